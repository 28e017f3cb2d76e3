import { type QueryRef, renderedValue } from '@ambit/core'
import { type MaybeRefOrGetter, type ShallowRef, shallowRef, toRef, triggerRef } from 'vue'
import { follow, isServerRender, resolved } from './follow'
import { useStoreIn } from './provider'
import { preloadOnServer, whileHydrating } from './server'

/**
 * A query's value, as a readonly ref that never wraps it in a proxy. While the query throws, so does reading the
 * ref. Pass a getter to follow props or other refs.
 *
 * @example
 * const todo = useQuery(() => query.TodoQuery(props.id))
 */
export function useQuery<T>(query: MaybeRefOrGetter<QueryRef<T>>): Readonly<ShallowRef<T>> {
  const store = useStoreIn('useQuery')
  const current = resolved(query)
  const changes = shallowRef()
  const wake = (): void => triggerRef(changes)

  follow(current, (target) => {
    const subscription = store.subscribeQuery(target, { next: wake, error: wake })
    // A new query may have been read, and then changed, before this subscription began.
    wake()
    return subscription
  })

  const isServer = isServerRender()
  if (isServer) preloadOnServer(store, current, wake)
  const isHydrating = whileHydrating(wake)

  // The store is the only cache. A `computed` would be out of date in event listeners, which run before query
  // notices, and would throw for its first reader alone.
  return toRef(() => {
    void changes.value
    if (isServer) return renderedValue(store, current.value, 'next')
    return isHydrating() ? renderedValue(store, current.value) : store.query(current.value)
  })
}
