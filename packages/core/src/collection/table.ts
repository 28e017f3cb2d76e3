import type { RowKey } from '../domain/commit'
import type { Node } from '../graph/node'
import { KeyIndex } from './key-index'
import { find, fromSorted, itemsOf, put, rank, remove, type Tree } from './tree'

export class Entry {
  constructor(
    readonly key: RowKey,
    readonly row: unknown,
    /** Sorts the entries into the collection's order. An insert takes a number between those of its neighbours. */
    readonly order: number,
  ) {}
}

/** What a collection, a view or a grouping holds. */
export interface Sorted<T = Entry> {
  readonly tree: Tree<T>
  /** One node for each view on the way here that reads other queries. See `view-inputs.ts`. */
  readonly guards: readonly Node[]
}

/** The value of a collection: its entries in order, and the way to each from its key. */
export interface Table extends Sorted {
  readonly byKey: KeyIndex
}

const NO_GUARDS: readonly Node[] = []

function tableOf(tree: Tree<Entry>, byKey: KeyIndex): Table {
  return { tree, byKey, guards: NO_GUARDS }
}

export function inOrder(a: Entry, b: Entry): number {
  return a.order - b.order
}

export function isKey(key: unknown): key is RowKey {
  return typeof key === 'string' || (typeof key === 'number' && !Number.isNaN(key))
}

const orderToEntry = (order: number, entry: Entry): number => order - entry.order

export function entryOf(table: Table, key: unknown): Entry | undefined {
  const order = table.byKey.get(key)
  return order === undefined ? undefined : find(table.tree, order, orderToEntry)
}

export function indexOf(table: Table, entry: Entry): number {
  return rank(table.tree, entry, inOrder)
}

/** `onRepeat` must throw. */
export function fromEntries(entries: readonly Entry[], onRepeat: (key: RowKey) => never): Table {
  return tableOf(fromSorted(entries), KeyIndex.of(entries, onRepeat))
}

/** Gives an entry another row. The index stays as it is, which spares the commonest edit a copy. */
export function withRow(table: Table, { key, order }: Entry, row: unknown): Table {
  return tableOf(put(table.tree, new Entry(key, row, order), inOrder), table.byKey)
}

function withEntry(table: Table, entry: Entry): Table {
  return tableOf(put(table.tree, entry, inOrder), table.byKey.with(entry.key, entry.order))
}

export function withoutEntry(table: Table, entry: Entry): Table {
  const tree = remove(table.tree, entry, inOrder)
  // The index remembers keys that are gone. Making it anew once they outnumber the rows costs little for each removal.
  const isBloated = table.byKey.keysSeen > 2 * tree.size + 64
  return tableOf(tree, isBloated ? KeyIndex.of(itemsOf(tree)) : table.byKey.with(entry.key, undefined))
}

/** Adds a row whose key is not in the table. */
export function withRowAt(table: Table, key: RowKey, row: unknown, index: number): Table {
  const { size } = table.tree
  // Mostly there is room between the two neighbours. If not, ever more rows around them are spread out.
  for (let reach = 0; ; reach = reach * 2 || 4) {
    const start = Math.max(index - reach, 0)
    const end = Math.min(index + reach, size)
    const entries = itemsOf(table.tree, start - 1, end + 1)
    const above = start > 0 ? entries.shift()!.order : undefined
    const below = end < size ? entries.pop()!.order : undefined
    const count = entries.length + 1
    const low = above ?? Math.floor(below ?? count) - count - 1
    const high = below ?? Math.ceil(low) + count + 1
    const gap = (high - low) / (count + 1)
    // The wider the stretch, the more room it must leave. That keeps the renumbering to O(log n) rows an insert.
    if (gap < Math.max(Math.abs(low), Math.abs(high), 1) * Number.EPSILON * 4 * count) continue

    let result = entries.reduce(withoutEntry, table)
    entries.splice(index - start, 0, new Entry(key, row, 0))
    entries.forEach((entry, offset) => {
      result = withEntry(result, new Entry(entry.key, entry.row, low + gap * (offset + 1)))
    })
    return result
  }
}
