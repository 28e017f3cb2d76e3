import { AmbitError, type DomainRef, type QueryRef, type SubscribeOnlyEvent } from '@ambit/core'
import { useDomain, useEvent, useQuery, useStore } from '@ambit/react'
import { useMemo } from 'react'
import type { Followed } from '../handles/event'
import { layerOf } from '../layer'
import { type RemeshStore, remeshStoreOf } from '../store/store'
import type { Args } from '../vocabulary'
import type { RemeshReactContext } from './components'

/** The store of the nearest `RemeshRoot`, or of Ambit's `StoreProvider`. */
export function useRemeshStore(): RemeshStore {
  try {
    return remeshStoreOf(useStore())
  } catch (cause) {
    if (!(cause instanceof AmbitError && cause.code === 'missing-provider')) throw cause
    throw new AmbitError(cause.code, 'A Remesh hook found no store. Wrap the app in <RemeshRoot>.')
  }
}

/** The same store, as `{ remeshStore }`. */
export function useRemeshReactContext(): RemeshReactContext {
  const remeshStore = useRemeshStore()
  return useMemo(() => ({ remeshStore }), [remeshStore])
}

/** The store's `send`, which stays the same from render to render. */
export function useRemeshSend(): RemeshStore['send'] {
  return useRemeshStore().send
}

/** A domain's queries, commands and events. The component ignites the domain, and holds it while it is mounted. */
export function useRemeshDomain<Api>(domain: DomainRef<Api>): Api {
  useRemeshStore()
  return useDomain(domain)
}

/** A query's value. The component renders again when it changes. */
export function useRemeshQuery<U>(query: QueryRef<U>): U {
  return useQuery(layerOf(useRemeshStore()).resolve(query))
}

/** Calls the callback of the latest render for each event, while the component is mounted. */
export function useRemeshEvent<T extends Args, U>(
  Event: Followed<T, U>,
  callback: (data: U) => unknown,
): void {
  useEvent(layerOf(useRemeshStore()).resolveHandle(Event) as SubscribeOnlyEvent<U>, callback)
}
