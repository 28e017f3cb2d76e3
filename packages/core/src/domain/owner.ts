import type { Node } from '../graph/node'
import type { Handle } from './handle'

/** Names one instance of a domain. The same object stands for it for as long as it lives. */
export interface DomainInfo {
  readonly name: string
  readonly arg: unknown
  /** The name with the argument, as in `UserDomain("7")`. It is the same in every run, so it can be stored. */
  readonly id: string
  /** What `store.getKey` gives for it. */
  readonly key: string
}

/** What handles need of their store. */
export interface Host {
  /** Called when the node of an invariant, or of a query with a `changed` hook, may be about to change. */
  ruleMarked(node: Node): void
  /** Set if a plugin follows states and queries. */
  readonly nodeChanged: ((type: 'made' | 'updated' | 'freed', node: Node) => void) | undefined
}

/** What handles need of their domain's instance. */
export interface Owner {
  readonly info: DomainInfo
  readonly host: Host
  readonly freed: boolean
  readonly isBuilding: boolean
  readonly inspectable: boolean
  /** Takes a new handle in, and numbers it. */
  register<H extends Handle>(handle: H): H
  /** The handle that stands for this one now that its instance is freed. Makes the instance again if need be. */
  successorOf<H extends Handle>(handle: H): H
  /** Runs a function once `impl` has returned, since what it reads may be defined further down. */
  whenBuilt(run: () => void): void
  addCleanup(cleanup: () => void): void
}

/** The instance whose `impl` is running. */
export let building: Owner | undefined

export function build<T>(owner: Owner, impl: () => T): T {
  const outer = building
  building = owner
  try {
    return impl()
  } finally {
    building = outer
  }
}
