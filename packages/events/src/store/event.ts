/** Any JSON value. */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json }

/** An event to append. */
export interface EventInput<Data = unknown> {
  /** What the event is about, as a path: `/orders/7`. */
  readonly subject: string
  /** What happened: `order.placed`. Types that start with `ambit.` are the library's own. */
  readonly type: string
  /** Any JSON; `null` if left out. Properties that are `undefined` are dropped. */
  readonly data?: Data
  /** Unique in the store. Give one, and the append is safe to repeat. */
  readonly id?: string
  /** Who did it. */
  readonly actor?: string
  /** The piece of work that it is part of. By default that of its cause, or else the id of the append's first event. */
  readonly correlationid?: string
  /** The version of the shape of `data`, for upcasters. By default 1. */
  readonly dataversion?: number
  /** The application that it comes from, as a URI reference. By default the store's `source`. */
  readonly source?: string
}

/** An event in a store: a CloudEvent 1.0. */
export interface StoredEvent<Data = unknown> {
  readonly specversion: '1.0'
  readonly id: string
  readonly source: string
  readonly subject: string
  readonly type: string
  /** When the store took it, as `Date.toISOString` writes it. It never goes back within a subject. */
  readonly time: string
  readonly datacontenttype: 'application/json'
  readonly data: Data
  readonly dataversion: number
  /** Its place in the store, from 1. Positions rise, but may have gaps. */
  readonly position: number
  /** Its place in its subject, from 1, with no gaps. */
  readonly version: number
  readonly actor?: string
  readonly correlationid: string
  /** The id of the event that led to this one. Only the library sets it. */
  readonly causationid?: string
  /** The hash of the event before it in its subject. The first has none. */
  readonly predecessorhash?: string
  /** SHA-256 of everything above but `position`, in hex. */
  readonly hash: string
  /** The Ed25519 signature of `hash`, in hex, if the store has a `signingKey`. */
  readonly signature?: string
}

/** The type of the marker that `deleteSubject` leaves as the one event of a subject. */
export const SUBJECT_DELETED = 'ambit.subject.deleted'
