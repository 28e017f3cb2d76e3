import type { SingleAction } from '../domain/action'
import type { RowKey } from '../domain/commit'
import type { HandleOptions } from '../domain/options'
import type { Query } from '../domain/query'
import type { Writable } from '../domain/state'
import type { OrderBy, Where } from './filter'
import type { Place } from './place'

export interface PageRange {
  readonly offset: number
  readonly limit: number
}

export interface ViewOptions<Row> extends HandleOptions {
  /** It may read other queries. The view is rebuilt when one of them changes. */
  readonly where?: Where<Row>
  /** Ties keep the collection's order. Without it, a view has the order of what it is stacked on. */
  readonly orderBy?: OrderBy<Row>
}

export interface SumOptions<Row> extends HandleOptions {
  readonly of: (row: Row) => number
}

export interface GroupOptions<Row, GroupKey> extends HandleOptions {
  /** Group keys are told apart by content, as arguments are. */
  readonly by: (row: Row) => GroupKey
}

/** Rows in an order, kept up from the changed rows alone. Its queries are ordinary ones. */
export interface View<Row, Key extends RowKey = RowKey> {
  /** `undefined` if there is no such row. */
  readonly item: Query<[key: Key], Row | undefined>
  readonly has: Query<[key: Key], boolean>
  readonly size: Query<[], number>
  /** It costs O(n) when rows come, go or move, and nothing when one is edited in its place. */
  readonly keys: Query<[], readonly Key[]>
  /** It costs O(n) after every edit. For a long list, prefer `page`. */
  readonly items: Query<[], readonly Row[]>
  readonly page: Query<[range: PageRange], readonly Row[]>

  readonly view: (options: ViewOptions<Row>) => View<Row, Key>
  /** The exact sum, rounded once. It never drifts. */
  readonly sum: (options: SumOptions<Row>) => Query<[], number>
  readonly groupBy: <GroupKey>(options: GroupOptions<Row, GroupKey>) => Groups<Row, Key, GroupKey>
}

export interface Groups<Row, Key extends RowKey, GroupKey> {
  /** Those of the groups that have rows, in the order of their first rows. */
  readonly keys: Query<[], readonly GroupKey[]>
  /** The view of one group, which may be empty. It can be called anywhere, inside a query too. */
  readonly group: (key: GroupKey) => View<Row, Key>
  /** A query for the sum of whichever group it is given. */
  readonly sum: (options: SumOptions<Row>) => Query<[key: GroupKey], number>
}

/** Rows by key, in order. Its writes are actions, to be returned from commands. */
export interface Collection<Row, Key extends RowKey = RowKey> extends View<Row, Key>, Writable {
  /** Replaces the row with the same key, in its place; or appends. */
  readonly put: (row: Row) => SingleAction
  /** Adds a row with a new key, by default at the end. */
  readonly insert: (row: Row, place?: Place<Key>) => SingleAction
  /** An `index` is the one that the row has afterwards. */
  readonly move: (key: Key, place: Place<Key>) => SingleAction
  /** Does nothing if there is no such row. */
  readonly remove: (key: Key) => SingleAction
  readonly replace: (rows: readonly Row[]) => SingleAction
}
