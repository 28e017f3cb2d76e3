import type { QueryRef } from '@ambit/core'
import { useCallback, useSyncExternalStore } from 'react'
import { useStoreIn } from './provider'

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
  return useSyncExternalStore(subscribe, read, read)
}
