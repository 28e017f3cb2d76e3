import { type QueryRef, renderedValue } from '@ambit/core'
import { useId, useMemo, useSyncExternalStore } from 'react'
import { useProvided } from './provider'

/**
 * A query's value. The component renders again only when it changes, and a throw goes to the nearest error
 * boundary. An argument needs no memoising: one with the same content is the same query.
 */
export function useQuery<T>(query: QueryRef<T>): T {
  const { store, stream } = useProvided('useQuery')
  const id = useId()
  const { subscribe, read, readRendered } = useMemo(() => {
    let known: [T] | undefined
    return {
      subscribe: (onChange: () => void) =>
        store.subscribeQuery(query, { next: onChange, error: onChange }).unsubscribe,
      read: () => store.query(query),
      // React calls this on the server and while it hydrates, more than once, and compares the results.
      readRendered: () => (known ??= [stream ? stream.read(query, id) : renderedValue(store, query)])[0],
    }
  }, [store, stream, query, id])

  return useSyncExternalStore(subscribe, read, readRendered)
}
