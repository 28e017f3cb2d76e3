import type { DomainRef, Store } from '@ambit/core'
import {
  computed,
  type ComputedRef,
  getCurrentInstance,
  isRef,
  type MaybeRefOrGetter,
  onBeforeMount,
  type Ref,
  shallowRef,
  watch,
} from 'vue'
import { follow, isServerRender, resolved } from './follow'
import { useStoreIn } from './provider'

/**
 * A domain's queries, commands and events. The domain is held until the component or the effect scope ends. Its
 * effects start when the component mounts, or at once outside a component.
 */
export function useDomain<Api>(domain: DomainRef<Api>): Api
/** A ref to whichever domain the ref or the getter gives. Each is held and ignited in its turn. */
export function useDomain<Api>(
  domain: Readonly<Ref<DomainRef<Api>>> | (() => DomainRef<Api>),
): ComputedRef<Api>
export function useDomain<Api>(domain: MaybeRefOrGetter<DomainRef<Api>>): Api | ComputedRef<Api> {
  const store = useStoreIn('useDomain')
  const current = resolved(domain)
  const api = computed(() => store.getDomain(current.value))
  // Read before any watcher starts, so that a domain that cannot be made throws once, and to the caller.
  const first = api.value
  follow(current, store.subscribeDomain)
  if (!isServerRender()) igniteOnMount(store, current)
  return isRef(domain) || typeof domain === 'function' ? api : first
}

/**
 * `onMounted` is too late: children's hooks run first, and may send what the effects must hear. `onBeforeMount` is
 * too early: the tree has yet to hydrate, and `<Suspense>` may never show it. A post watcher that is queued before
 * the children exist runs between the two.
 */
function igniteOnMount(store: Store, domain: ComputedRef<DomainRef>): void {
  const isDue = shallowRef(getCurrentInstance()?.isMounted ?? true)
  if (!isDue.value) onBeforeMount(() => (isDue.value = true))
  watch([isDue, domain], ([due, current]) => due && store.igniteDomain(current), {
    flush: 'post',
    immediate: true,
  })
}
