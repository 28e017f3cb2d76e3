import type { DomainRef } from '@ambit/core'
import { DomainScope, StoreProvider } from '@ambit/react'
import {
  type Context,
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react'
import { RemeshStore, type RemeshStoreOptions, remeshStoreOf } from '../store/store'

/** What `RemeshRoot` provides. */
export type RemeshReactContext = { remeshStore: RemeshStore }

/** For reading. To give the hooks a store, use `RemeshRoot`. */
export const RemeshReactContext: Context<RemeshReactContext | null> =
  /* @__PURE__ */ createContext<RemeshReactContext | null>(null)

/** A store, or the options for one that the root makes. */
export type RemeshRootProps =
  | { children: ReactNode; store?: RemeshStore }
  | { children: ReactNode; store?: never; options: RemeshStoreOptions }

/** Gives a store to the hooks below, Remesh's and Ambit's. A store that is passed in stays the caller's to discard. */
export function RemeshRoot(props: RemeshRootProps): ReactElement {
  const [makeOwn] = useState(() => {
    let own: RemeshStore | undefined
    return (options?: RemeshStoreOptions) => (own ??= RemeshStore(options))
  })
  const isOwn = !props.store
  const remeshStore = remeshStoreOf(props.store ?? makeOwn('options' in props ? props.options : undefined))
  useDiscardOnUnmount(isOwn ? remeshStore : undefined)
  const value = useMemo(() => ({ remeshStore }), [remeshStore])
  const inner = createElement(RemeshReactContext.Provider, { value }, props.children)
  return createElement(StoreProvider, { store: remeshStore }, inner)
}

/** It waits a microtask, since StrictMode mounts again at once. */
function useDiscardOnUnmount(store: RemeshStore | undefined): void {
  const mounted = useRef<RemeshStore | undefined>(undefined)
  useEffect(() => {
    mounted.current = store
    return () => {
      mounted.current = undefined
      queueMicrotask(() => mounted.current === store || store?.discard())
    }
  }, [store])
}

/** The domains to hold, and what to render. */
export type RemeshScopeProps = { domains: DomainRef[]; children: ReactNode }

/** Holds and ignites domains for as long as it is mounted, whichever of its children come and go. */
export function RemeshScope({ domains, children }: RemeshScopeProps): ReactElement {
  return createElement(DomainScope, { domains }, children)
}

/** The domains to hold. */
export type RemeshDomainHolderContainerProps = { domains: DomainRef[] }

/** A `RemeshScope` with no children. */
export function RemeshDomainHolderContainer({ domains }: RemeshDomainHolderContainerProps): ReactElement {
  return createElement(DomainScope, { domains })
}
