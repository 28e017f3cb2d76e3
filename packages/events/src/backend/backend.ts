import type { SubjectInfo } from '../store/contract'
import type { EventRow } from './row'
import type { Scan } from './scan'

/** A page ends with the event that takes its data past this size, so that large events do not fill the memory. */
export const PAGE_BYTES = 4_194_304

/** Some of the events of a scan. */
export interface Page {
  /** At least one, unless `more` is false. */
  readonly rows: readonly EventRow[]
  /** Whether there may be further ones. */
  readonly more: boolean
  /** The position of the store's newest event, at the same moment. */
  readonly last: number
}

/** A record, with its value as JSON text. */
export interface RecordRow {
  readonly key: string
  readonly value: string
  readonly revision: string
}

/** The first `limit` names from `from` up to but without `until`, in the order of code points. */
export interface NameRange {
  readonly from: string
  readonly until?: string
  readonly limit: number
}

/** What a write needs to know of the store. */
export interface Wanted {
  readonly subjects: readonly string[]
  readonly ids: readonly string[]
  readonly keys: readonly string[]
  readonly types: readonly string[]
}

/** Those of the wanted things that exist, all as of one moment. */
export interface Found {
  readonly heads: readonly SubjectInfo[]
  readonly events: readonly EventRow[]
  readonly records: readonly Omit<RecordRow, 'value'>[]
  readonly schemas: readonly { readonly type: string; readonly schema: string }[]
  readonly last: number
}

/** What to store, and what the store must still look like. The ids of its events must be new, too. */
export interface Change {
  /** The hash of the newest event of each subject, or `null` for none. */
  readonly ifHeads: readonly { readonly subject: string; readonly hash: string | null }[]
  readonly ifRecords: readonly { readonly key: string; readonly revision: string | null }[]
  /** Types that must have no schema. */
  readonly ifNoSchema: readonly string[]
  /** The position of the newest event. */
  readonly ifLast?: number
  /** A subject whose events go, before the new ones come. */
  readonly erase?: string
  /** They take the positions after the newest event, one by one, whatever their `position` says. */
  readonly events: readonly EventRow[]
  readonly heads: readonly SubjectInfo[]
  readonly put: readonly RecordRow[]
  readonly remove: readonly string[]
  readonly schema?: { readonly type: string; readonly schema: string }
}

/** What a write does to the storage. */
export interface Session {
  scan(scan: Scan): Promise<Page>
  find(wanted: Wanted): Promise<Found>
  /**
   * Stores all of a change and gives the position before its first event; or stores nothing and gives `undefined`, if
   * one of its conditions fails. Events must become visible in the order of their positions.
   */
  commit(change: Change): Promise<number | undefined>
}

/**
 * The storage under an event store. It checks no input and makes no decision: `createEventStore` does.
 * It fails with `AmbitError`s.
 */
export interface Backend extends Session {
  /** A round trip is costly, and so is the lock. Writes are then tried on what is remembered, and without the lock, first. */
  readonly remote?: boolean
  /** Runs work while others append nothing, as far as that can be had. It saves retries: `commit` checks all the same. */
  locked<Result>(work: (session: Session) => Promise<Result>): Promise<Result>
  /** May give fewer than the limit, but none only if there is none. So may `records`. */
  subjects(range: NameRange): Promise<readonly SubjectInfo[]>
  records(range: NameRange): Promise<readonly RecordRow[]>
  types(): Promise<readonly { readonly type: string; readonly schema?: string | null }[]>
  /** Calls `wake` when someone else may have appended, until the function that it returns is called. */
  watch(wake: () => void): () => void
  close(): Promise<void>
}
