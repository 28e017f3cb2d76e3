import { type QueryRef, renderedValue } from '@ambit/core'
import { useCallback, useContext, useId, useMemo, useSyncExternalStore } from 'react'
import { StreamContext, useStoreIn } from './provider'

/**
 * A query's value. The component renders again only when it changes, and a throw goes to the nearest error
 * boundary. An argument needs no memoising: one with the same content is the same query.
 */
export function useQuery<T>(query: QueryRef<T>): T {
  const store = useStoreIn('useQuery')
  const subscribe = useCallback(
    (onChange: () => void) => store.subscribeQuery(query, { next: onChange, error: onChange }).unsubscribe,
    [store, query],
  )
  const read = useCallback(() => store.query(query), [store, query])

  // React calls this on the server and while it hydrates, more than once, and compares the results.
  const stream = useContext(StreamContext)
  const id = useId()
  const readRendered = useMemo(() => {
    let known: [T] | undefined
    return () => (known ??= [stream ? stream.read(query, id) : renderedValue(store, query)])[0]
  }, [store, stream, query, id])

  return useSyncExternalStore(subscribe, read, readRendered)
}
