import type { Position, RowKey } from '../domain/commit'
import { AmbitError, show } from '../errors'
import { entryOf, indexOf, type Table } from './table'

/** Where to put a row: at an index, or next to another row. */
export type Place<Key extends RowKey = RowKey> =
  | { readonly index: number; readonly before?: never; readonly after?: never }
  | { readonly before: Key; readonly index?: never; readonly after?: never }
  | { readonly after: Key; readonly index?: never; readonly before?: never }

interface Labelled {
  label(): string
}

/** How many of the table's rows stand before a place. */
export function indexAt(table: Table, place: Place, collection: Labelled): number {
  const { index, before, after } = (place as Place | undefined) ?? {}
  if ([index, before, after].filter((part) => part !== undefined).length !== 1) {
    throw new AmbitError(
      'invalid-place',
      `${collection.label()} got no single place for a row. Give one of { index }, { before: key } and { after: key }.`,
    )
  }
  if (index === undefined) {
    const neighbour = entryOf(table, before ?? after)
    if (neighbour === undefined) throw missingKey(before ?? after, collection)
    return indexOf(table, neighbour) + (after === undefined ? 0 : 1)
  }
  if (Number.isInteger(index) && index >= 0 && index <= table.tree.size) return index
  throw new AmbitError(
    'invalid-place',
    `${collection.label()} has no index ${show(index)}. Give a whole number from 0 to ${table.tree.size}.`,
  )
}

/** Like `indexAt`, for a position that was taken when the rows may have been others. It always finds one. */
export function indexNear(table: Table, position: Position | undefined): number {
  const neighbour = entryOf(table, position?.after)
  if (neighbour !== undefined) return indexOf(table, neighbour) + 1
  const { size } = table.tree
  const index = position?.index ?? size
  return Number.isInteger(index) ? Math.min(Math.max(index, 0), size) : size
}

export function missingKey(key: unknown, collection: Labelled): AmbitError {
  return new AmbitError(
    'missing-key',
    `${collection.label()} has no row ${show(key)}. Check with has(key) first.`,
  )
}
