import type { Action } from './action'
import type { NamedOptions } from './options'
import type { DomainInfo } from './owner'
import type { ReadContext } from './read'
import type { Writable } from './state'

/** Where a commit's changes come from. Commands and effects make `local` ones. */
export type Origin = 'local' | 'history' | 'storage' | 'peer' | 'snapshot' | 'devtools' | 'reset'

export type RowKey = string | number

/** Where a row stands in its collection. */
export interface Position {
  readonly index: number
  /** The key of the row before it. The first row has none. */
  readonly after?: RowKey
}

/** What a transaction did, all in all, to one state or to one row. */
export interface Change {
  /** A deferred state is `added` by its first write. A row that is `moved` may have a new value too. */
  readonly kind: 'added' | 'updated' | 'moved' | 'removed'
  readonly domain: DomainInfo
  /** The name of the state or collection. */
  readonly state: string
  /** The state or collection itself. */
  readonly target: Writable
  /** For a row. */
  readonly key?: RowKey
  readonly before: unknown
  readonly after: unknown
  /** For a row that was there before. */
  readonly from?: Position
  /** For a row that is there afterwards. */
  readonly to?: Position
}

export interface CommandRecord {
  readonly domain: DomainInfo
  readonly name: string
  readonly arg: unknown
}

export interface EventRecord {
  readonly domain: DomainInfo
  readonly name: string
  readonly value: unknown
}

export interface Cause {
  /** The id of the commit whose listeners were being told when this one was sent. */
  readonly commit?: number
  /** The effect that sent it. */
  readonly effect?: { readonly domain: DomainInfo; readonly name: string }
}

/** A transaction that succeeded, and that changed or emitted something. */
export interface Commit {
  /** Grows with every transaction of the store, so the ids of commits have gaps. */
  readonly id: number
  readonly origin: Origin
  readonly commands: readonly CommandRecord[]
  readonly events: readonly EventRecord[]
  readonly changes: readonly Change[]
  readonly cause: Cause
  /** In milliseconds, without the listeners. */
  readonly duration: number
}

/** Takes part in every transaction that changes its states. The commits it gets list only those changes. */
export interface Tracker {
  /** Runs after the commands and their hooks. The action that it returns becomes part of the commit. */
  record?(commit: Commit, context: ReadContext): Action
  /** Runs last, after the invariants. A throw refuses the transaction. */
  check?(commit: Commit, context: ReadContext): void
  /** Runs once the commit stands, before any listener. This is the place for side effects. */
  committed?(commit: Commit, context: ReadContext): void
}

export interface TrackOptions extends Tracker, NamedOptions {
  readonly states: readonly Writable[]
  /** Makes `store.reset()` leave these states alone. */
  readonly keepOnReset?: boolean
  /**
   * The origin under which the module writes these states back. A state takes one `storage` tracker at most, and
   * one with a `peer` tracker takes no other that has an origin.
   */
  readonly origin?: 'history' | 'storage' | 'peer'
  /** What the module keeps its data under. Two live trackers of a store cannot have the same origin and key. */
  readonly key?: string
}

/** What `track` returns. */
export interface Tracking {
  /**
   * For commands and hooks: the running transaction as far as it has come, with the changes to the tracker's states
   * since the last call, or since it began. The tracker's stages still get all of them.
   */
  readonly takeChanges: () => Commit
}

export interface TrackerEntry {
  readonly tracker: Tracker & Partial<TrackOptions>
  /** Left out for a plugin. */
  readonly domain?: DomainInfo
}
