import { AmbitError, createStore, type Store, type StoreOptions } from '@ambit/core'
import * as React from 'react'
import { createContext, createElement, type ReactElement, type ReactNode } from 'react'
import { useCallback, useContext, useEffect, useInsertionEffect, useMemo, useRef, useState } from 'react'
import { noteMade, noteMounted } from './first-render'
import type { SnapshotStream } from './stream/protocol'

interface Provided {
  readonly store: Store
  readonly stream: SnapshotStream | undefined
}

// One context for both: when a row of a list changes, React checks each context of each of its siblings.
const Context = /* @__PURE__ */ createContext<Provided | undefined>(undefined)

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
  return createElement(Provide, { store, stream }, children)
}

function Provide({ store, stream, children }: Provided & { children?: ReactNode }): ReactElement {
  const value = useMemo(() => ({ store, stream }), [store, stream])
  return createElement(Context.Provider, { value }, children)
}

function OwnStore({ options, children }: { options?: StoreOptions; children?: ReactNode }): ReactElement {
  const [store] = useState(() => noteMade(createStore(options)))
  useEffect(() => noteMounted(store), [store])
  useDiscardOnRemoval(store)
  return createElement(Provide, { store, stream: undefined }, children)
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
  return useProvided('useStore').store
}

/** The store's `send`, which stays the same from render to render. */
export function useSend(): Store['send'] {
  return useProvided('useSend').store.send
}

export function useProvided(user: string): Provided {
  const provided = useContext(Context)
  if (provided !== undefined) return provided
  throw new AmbitError('missing-provider', `${user} found no store. Wrap the app in <StoreProvider>.`)
}
