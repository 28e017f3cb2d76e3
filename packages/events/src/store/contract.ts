import type { EventInput, Json, StoredEvent } from './event'
import type { EventFilter, EventQuery, QueryRow } from './query'

/** A query that must have no row, or at least one, at the moment of an append. */
export type Precondition = { readonly none: EventQuery } | { readonly some: EventQuery }

/** What must hold for an append to be stored. */
export interface AppendOptions {
  /** The version that each subject must be at (`0`: no event yet), or `'exists'`. It need not be one that is appended to. */
  readonly expect?: Readonly<Record<string, number | 'exists'>>
  /** `{ none: { ...filter, after: position } }` says that no such event came after a position. */
  readonly require?: readonly Precondition[]
}

/** A durable value beside the events: a checkpoint, a snapshot, a timer, a lease. */
export interface StoredRecord<Value = unknown> {
  readonly key: string
  readonly value: Value
  /** The id of the write that put it. No two writes share one, so a record that was removed and put again differs. */
  readonly revision: string
}

/** Puts a record, removes it, or with neither `value` nor `remove` only checks it. */
export interface RecordWrite {
  readonly key: string
  /** Any JSON. */
  readonly value?: unknown
  readonly remove?: boolean
  /** The revision that it must have, or `null` if it must not exist. Left out, anything goes. */
  readonly expect?: string | null
}

/** Events and records that are stored together, or not at all. */
export interface Write extends AppendOptions {
  readonly events?: readonly EventInput[]
  readonly records?: readonly RecordWrite[]
  /** The revision of the records that it puts; by default a random one. Give one only to retry the very same write. */
  readonly id?: string
}

/** What a `write` stored. */
export interface Written {
  readonly events: StoredEvent[]
  /** The revision of each record that was put. */
  readonly revision: string
  /**
   * The store already had all these events, by id, or with no events a record of this revision. Nothing was
   * checked or written this time, records included.
   */
  readonly repeated: boolean
}

/** Which events to observe. */
export interface ObserveOptions extends EventFilter {
  /** Only events of this version or a later one. Not with `recursive`. */
  readonly fromVersion?: number
  /** Starts at the newest event of a type, that event included. If there is none: by default `'all'`; `observe` waits for one on `'nothing'`. */
  readonly fromLatest?: { readonly type: string; readonly ifNone?: 'all' | 'nothing' | 'fail' }
  /** Leaves events as they were stored, even through `withUpcasters`. */
  readonly raw?: boolean
  /** Ends `observe` quietly. A `read` rejects with `code: 'canceled'`, so that a part is never taken for the whole. */
  readonly signal?: AbortSignal
}

/** Which events to read. */
export interface ReadOptions extends ObserveOptions {
  /** Only events of this version or an earlier one. Not with `recursive`. */
  readonly toVersion?: number
  /** Newest first. The bounds keep their meaning. */
  readonly backwards?: boolean
  readonly limit?: number
}

/** A page of a listing, which is in the order of code points. */
export interface ListOptions {
  /** Only names past this one. */
  readonly after?: string
  readonly limit?: number
}

/** A subject and its newest event. */
export interface SubjectInfo {
  readonly subject: string
  readonly version: number
  readonly hash: string
  readonly time: string
  readonly deleted: boolean
}

/** A JSON Schema of draft 2020-12, or of 2019-09 or 7 if its `$schema` says so. */
export type JsonSchema = boolean | { readonly [keyword: string]: Json }

/** An event type, and its schema if it has one. */
export interface TypeInfo {
  readonly type: string
  readonly schema?: JsonSchema
}

/** What `deleteSubject` takes. */
export interface DeleteOptions {
  /** The version that the subject must be at. */
  readonly expect?: number
  readonly actor?: string
  /** Written in the same step: a snapshot to remove, say. */
  readonly records?: readonly RecordWrite[]
}

/**
 * Keeps events in order, by subject. Every method is usable detached from the store, and fails with an `AmbitError`.
 * What it returns is the caller's own copy. `code: 'unavailable'` means that the storage could not be reached, and
 * that a write may or may not have happened: repeat it with the same ids. Any other code means that nothing was stored.
 */
export interface EventStore {
  /**
   * Stores all of the events or none. A failed precondition rejects with `code: 'conflict'`. Repeating an append whose
   * events bring ids succeeds as the first did; any other use of a stored id rejects with `code: 'duplicate-id'`.
   */
  append(events: readonly EventInput[], options?: AppendOptions): Promise<StoredEvent[]>
  /** `append` with records. A record that is not at its expected revision is a `conflict` too. */
  write(write: Write): Promise<Written>
  /** Streams the events that were stored when it began, in the order of their positions. */
  read(subject: string, options?: ReadOptions): AsyncIterable<StoredEvent>
  /** `read` that goes on with live events, with no gap and no repeat, until its signal, a `break` or `close`. */
  observe(subject: string, options?: ObserveOptions): AsyncIterable<StoredEvent>
  getEvent(id: string): Promise<StoredEvent | undefined>
  /** Queries see events as they were stored, before any upcaster. */
  query<const Query extends EventQuery>(query: Query): Promise<QueryRow<Query>[]>
  /** The position of the newest event, or 0. No event will turn up at or before it later. */
  lastPosition(): Promise<number>
  /** Lists a subject and those below it; by default all. */
  subjects(root?: string, options?: ListOptions): AsyncIterable<SubjectInfo>
  /** Lists the types that have an event or a schema. */
  types(): Promise<TypeInfo[]>
  /** Gives a type its JSON Schema, for good. Past events must fit it. Giving the same one again does nothing. */
  registerSchema(type: string, schema: JsonSchema): Promise<void>
  /**
   * Erases a subject's events and appends a marker of type `SUBJECT_DELETED`, which it returns, also when repeated.
   * Later appends to the subject reject with `code: 'subject-deleted'`.
   */
  deleteSubject(subject: string, options?: DeleteOptions): Promise<StoredEvent>
  getRecord(key: string): Promise<StoredRecord | undefined>
  /** Lists the records whose keys start with a prefix. */
  records(prefix: string, options?: ListOptions): AsyncIterable<StoredRecord>
  /** Finishes the writes under way, ends observers and lets go of connections. Later calls reject with `code: 'store-closed'`. */
  close(): Promise<void>
}

/** What every store that keeps its own events takes. */
export interface EventStoreOptions {
  /** The `source` of events that bring none. By default `urn:ambit`. */
  readonly source?: string
  /** A private Ed25519 key of the Web Crypto API, to sign each event. */
  readonly signingKey?: CryptoKey
  /** The clock, in milliseconds. By default `Date.now`. */
  readonly now?: () => number
}
