declare const VALUE: unique symbol

/** Something that `get` can read: a state, or a query with its argument. */
export interface Readable<T = unknown> {
  readonly [VALUE]: T
}

export type Get = <T>(source: Readable<T>) => T

/** What queries, commands, hooks and invariants are given. */
export interface ReadContext {
  readonly get: Get
}
