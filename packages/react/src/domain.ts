import type { DomainRef, Store } from '@ambit/core'
import { createElement, Fragment, type ReactElement, type ReactNode, useEffect, useMemo } from 'react'
import { useEarlyEffect } from './early-effect'
import { useProvided } from './provider'

/** Ignites domains on mount, and holds them until unmount. `identity` changes when they do. */
function useMounted(store: Store, given: readonly DomainRef[], identity: unknown): void {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- refs with an argument are new objects in each render
  const domains = useMemo(() => given, [store, identity])

  // Children's effects run before their parents', and may send what the domain's effects must hear.
  useEarlyEffect(() => domains.forEach(store.igniteDomain), [store, domains])

  // The hold is an ordinary effect, which Suspense leaves standing when it hides a tree.
  useEffect(() => {
    const holds = domains.map(store.subscribeDomain)
    // Nothing held them since the early effect, so one may have been freed and made again.
    domains.forEach(store.igniteDomain)
    return () => holds.forEach((hold) => hold.unsubscribe())
  }, [store, domains])
}

/**
 * A domain's queries, commands and events. The component holds the domain while it is mounted, and starts the
 * domain's effects when it mounts.
 */
export function useDomain<Api>(domain: DomainRef<Api>): Api {
  const { store } = useProvided('useDomain')
  const api = store.getDomain(domain)
  useMounted(store, [domain], api)
  return api
}

export interface DomainScopeProps {
  readonly domains: readonly DomainRef[]
  readonly children?: ReactNode
}

/** Holds and ignites domains for as long as it is mounted, whichever of its children come and go. */
export function DomainScope({ domains, children }: DomainScopeProps): ReactElement {
  const { store } = useProvided('DomainScope')
  useMounted(store, domains, JSON.stringify(domains.map(store.getKey)))
  return createElement(Fragment, null, children)
}
