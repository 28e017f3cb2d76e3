import type { SubscribeOnlyEvent } from '@ambit/core'
import type { MaybeRefOrGetter } from 'vue'
import { follow, resolved } from './follow'
import { useStoreIn } from './provider'

/** Calls the listener for each event, from now until the component or the effect scope ends. */
export function useEvent<T>(
  event: MaybeRefOrGetter<SubscribeOnlyEvent<T>>,
  listener: (value: T) => void,
): void {
  const store = useStoreIn('useEvent')
  // An event is a function too, and Vue would call it as a getter.
  const current = resolved('emitted' in Object(event) ? () => event as SubscribeOnlyEvent<T> : event)
  follow(current, (target) => store.subscribeEvent(target, listener))
}
