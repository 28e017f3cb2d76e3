import type { Json, StoredEvent } from './event'

/** Narrows down the events of a subject. An event must meet all that is given. */
export interface EventFilter {
  /** Takes in the subjects below too. `/` is above them all. */
  readonly recursive?: boolean
  /** Types, or patterns in which `*` stands for any text: `order.*`. */
  readonly types?: readonly string[]
  /** Only events past this position. */
  readonly after?: number
  /** Only events short of this position. */
  readonly before?: number
  /** Only events that the event with this id caused directly. */
  readonly causationid?: string
  readonly correlationid?: string
}

/** A path into an event: `'type'`, `'data.seat.row'`, or `['data', 'a.b']` where a name holds a dot. */
export type Field = string | readonly string[]

/** A test of fields. A field that is missing counts as `null`. `<` and its kin hold between two numbers or two strings. */
export type Condition =
  | { readonly field: Field; readonly op: '=' | '!='; readonly value: Json }
  | { readonly field: Field; readonly op: '<' | '<=' | '>' | '>='; readonly value: number | string }
  | { readonly field: Field; readonly op: 'in'; readonly value: readonly Json[] }
  | { readonly field: Field; readonly op: 'startsWith'; readonly value: string }
  /** An array holds the value, or a string holds the text. */
  | { readonly field: Field; readonly op: 'contains'; readonly value: Json }
  | { readonly and: readonly Condition[] }
  | { readonly or: readonly Condition[] }
  | { readonly not: Condition }

/**
 * A question about events, as plain JSON. Its rows are whole events, or what `select` picks from each, or one row
 * for each group.
 *
 * @example
 * { subject: '/orders', recursive: true, groupBy: { city: 'data.city' }, totals: { orders: 'count', takings: { sum: 'data.price' } } }
 */
export interface EventQuery extends EventFilter {
  /** Without it, the whole store. */
  readonly subject?: string
  readonly where?: Condition
  /** The columns of a row, by name. Not with `groupBy` or `totals`. */
  readonly select?: Readonly<Record<string, Field>>
  readonly groupBy?: Readonly<Record<string, Field>>
  /** Columns that add up a group. Without `groupBy` there is exactly one group, even of no events. */
  readonly totals?: Readonly<Record<string, 'count' | { readonly sum: Field }>>
  /** A test of the rows, whose fields are the columns. */
  readonly having?: Condition
  /** By fields of the rows. Ties, and rows without `orderBy`, keep the order of the store. */
  readonly orderBy?: readonly { readonly field: Field; readonly descending?: boolean }[]
  readonly limit?: number
}

/** A row of a query: a whole event, or the columns that it names. */
export type QueryRow<Query extends EventQuery = EventQuery> = EventQuery extends Query
  ? Readonly<Record<string, unknown>>
  : Extract<keyof Query, 'select' | 'groupBy' | 'totals'> extends never
    ? StoredEvent
    : Columns<Query, 'select' | 'groupBy', Json> & Columns<Query, 'totals', number>

type Columns<Query, Part, Value> = {
  readonly [Name in Part extends keyof Query ? keyof Query[Part] : never]: Value
}
