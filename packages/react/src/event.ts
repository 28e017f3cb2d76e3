import type { SubscribeOnlyEvent, Subscription } from '@ambit/core'
import { useCallback, useEffect, useInsertionEffect, useRef } from 'react'
import { useProvided } from './provider'

/** Calls the listener of the latest render for each event, while the component is mounted. */
export function useEvent<T>(event: SubscribeOnlyEvent<T>, listener: (value: T) => void): void {
  const { store } = useProvided('useEvent')
  const latest = useRef(listener)
  useInsertionEffect(() => {
    latest.current = listener
  })

  const subscriptions = useRef(new Map<SubscribeOnlyEvent<T>, Subscription>())
  const subscribe = useCallback(() => {
    const open = subscriptions.current
    if (!open.has(event))
      open.set(
        event,
        store.subscribeEvent(event, (value) => latest.current(value)),
      )
    return () => {
      open.get(event)?.unsubscribe()
      open.delete(event)
    }
  }, [store, event])

  // It subscribes before any other effect of the commit can emit: a child's, or that of a domain being ignited.
  useInsertionEffect(subscribe, [subscribe])
  // The ordinary effect is the one that follows StrictMode and `<Activity>`.
  useEffect(subscribe, [subscribe])
}
