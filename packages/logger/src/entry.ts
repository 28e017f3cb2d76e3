import type { Change, Origin } from '@ambit/core'

/** A domain's instance, with its argument redacted. */
export interface LoggedDomain {
  readonly name: string
  readonly arg: unknown
}

export interface Named {
  readonly domain: LoggedDomain
  readonly name: string
}

export interface LoggedCommand extends Named {
  readonly arg: unknown
}

export interface LoggedEvent extends Named {
  readonly value: unknown
}

export interface LoggedChange extends Named {
  readonly kind: Change['kind']
  readonly before: unknown
  readonly after: unknown
  /** For a row: its key, and its indexes before and after. */
  readonly row?: { readonly key: unknown; readonly from?: number; readonly to?: number }
}

export interface CommitEntry {
  readonly type: 'commit'
  readonly id: number
  readonly origin: Origin
  readonly commands: readonly LoggedCommand[]
  readonly events: readonly LoggedEvent[]
  readonly changes: readonly LoggedChange[]
  readonly cause: { readonly commit?: number; readonly effect?: Named }
  readonly duration: number
}

export interface RollbackEntry {
  readonly type: 'rollback'
  readonly origin: Origin
  readonly commands: readonly LoggedCommand[]
  readonly error: unknown
}

export interface QueryEntry extends Named {
  readonly type: 'query'
  readonly arg: unknown
  readonly failed: boolean
  /** What it gave, or what it threw. */
  readonly value: unknown
}

export interface DomainEntry {
  readonly type: 'domain'
  readonly domain: LoggedDomain
  readonly stage: 'made' | 'ignited' | 'freed'
}

export type EntryBody = CommitEntry | RollbackEntry | QueryEntry | DomainEntry

/** One thing that happened, filtered and redacted. It holds no handle of the store. */
export type LogEntry = EntryBody & {
  /** The store's name. */
  readonly store: string
  /** As `Date.now()` gives it. */
  readonly time: number
}
