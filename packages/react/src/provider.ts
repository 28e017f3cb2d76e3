import { AmbitError, createStore, type Store, type StoreOptions } from '@ambit/core'
import * as React from 'react'
import { createContext, createElement, type ReactElement, type ReactNode } from 'react'
import { useCallback, useContext, useEffect, useInsertionEffect, useRef, useState } from 'react'
import { noteMade, noteMounted } from './first-render'
import type { SnapshotStream } from './stream/protocol'

const StoreContext = /* @__PURE__ */ createContext<Store | undefined>(undefined)

export const StreamContext: React.Context<SnapshotStream | undefined> = /* @__PURE__ */ createContext<
  SnapshotStream | undefined
>(undefined)

export type StoreProviderProps = { readonly children?: ReactNode } & (
  | {
      readonly store: Store
      /** For a page that is streamed: see `@ambit/react/stream`. */
      readonly stream?: SnapshotStream
      readonly options?: never
    }
  | {
      /** For a store that the provider makes when it first renders, and discards when it is removed. */
      readonly options?: StoreOptions
      readonly store?: never
      readonly stream?: never
    }
)

/** Gives a store to the components below. A store that is passed in stays the caller's to discard. */
export function StoreProvider({ store, stream, options, children }: StoreProviderProps): ReactElement {
  if (store === undefined) return createElement(OwnStore, { options }, children)
  if (options !== undefined) {
    throw new AmbitError('invalid-options', 'StoreProvider got both `store` and `options`. Pass one of them.')
  }
  if (stream !== undefined && stream.store !== store) {
    throw new AmbitError(
      'invalid-options',
      'StoreProvider got a `stream` of another store. Make it for this one.',
    )
  }
  return provide(store, stream, children)
}

function provide(store: Store, stream: SnapshotStream | undefined, children: ReactNode): ReactElement {
  const inner = createElement(StreamContext.Provider, { value: stream }, children)
  return createElement(StoreContext.Provider, { value: store }, inner)
}

function OwnStore({ options, children }: { options?: StoreOptions; children?: ReactNode }): ReactElement {
  const [store] = useState(() => noteMade(createStore(options)))
  useEffect(() => noteMounted(store), [store])
  useDiscardOnRemoval(store)
  return provide(store, undefined, children)
}

/**
 * StrictMode and a hidden `<Activity>` clean up ordinary effects but keep the state, so the store must outlive that.
 * It is discarded once no effect holds it a microtask later, which also lets the children's clean-ups send.
 */
function useDiscardOnRemoval(store: Store): void {
  const holds = useRef(0)
  const hold = useCallback(() => {
    holds.current++
    return () => {
      holds.current--
      void Promise.resolve().then(() => holds.current > 0 || store.discard())
    }
  }, [store])

  useEffect(hold, [hold])
  // Only removal cleans up an insertion effect. Before `<Activity>`, even that skipped a tree hidden by Suspense.
  useInsertionEffect(() => ('Activity' in React ? hold() : undefined), [hold])
}

/** The store of the nearest `StoreProvider`. */
export function useStore(): Store {
  return useStoreIn('useStore')
}

/** The store's `send`, which stays the same from render to render. */
export function useSend(): Store['send'] {
  return useStoreIn('useSend').send
}

export function useStoreIn(user: string): Store {
  const store = useContext(StoreContext)
  if (store !== undefined) return store
  throw new AmbitError('missing-provider', `${user} found no store. Wrap the app in <StoreProvider>.`)
}
