import type { Position } from '../domain/commit'
import type { ChangeBody } from '../domain/state'
import { byDestination } from '../store/changes'
import { type Entry, indexOf, inOrder, type Table } from './table'
import { itemAt } from './tree'
import { difference } from './tree-diff'

interface Placed {
  readonly entry: Entry
  readonly index: number
  /** How many of the untouched rows stand before it. */
  readonly untouchedBefore: number
}

function place(table: Table, entries: readonly Entry[]): Placed[] {
  return entries.map((entry, touchedBefore) => {
    const index = indexOf(table, entry)
    return { entry, index, untouchedBefore: index - touchedBefore }
  })
}

function positionOf(table: Table, { index }: Pick<Placed, 'index'>): Position {
  return index === 0 ? { index } : { index, after: itemAt(table.tree, index - 1)!.key }
}

/** What became of each row between two tables, in an order in which the changes can be applied one by one. */
export function rowChanges(before: Table, after: Table): ChangeBody[] {
  const { gone, added } = difference(before.tree, after.tree, inOrder)
  // The commonest edit: one row has another value, in the same place.
  if (gone.length === 1 && added.length === 1) {
    const old = gone[0]!
    const next = added[0]!
    if (old.key === next.key && old.order === next.order) {
      if (Object.is(old.row, next.row)) return []
      const at = positionOf(after, { index: indexOf(after, next) })
      return [{ kind: 'updated', key: next.key, before: old.row, after: next.row, from: at, to: at }]
    }
  }

  const olds = new Map(place(before, gone).map((old) => [old.entry.key, old]))
  const news = place(after, added)

  // A row has not moved if it has passed neither an untouched row nor another row that has not moved.
  const unmoved = longestRisingRun(
    news.flatMap((next) => {
      const old = olds.get(next.entry.key)
      return old?.untouchedBefore === next.untouchedBefore ? [old] : []
    }),
  )

  const changes: ChangeBody[] = []
  for (const next of news) {
    const { key, row } = next.entry
    const old = olds.get(key)
    olds.delete(key)
    if (old === undefined) {
      changes.push({ kind: 'added', key, before: undefined, after: row, to: positionOf(after, next) })
    } else if (!unmoved.has(old) || !Object.is(old.entry.row, row)) {
      const kind = unmoved.has(old) ? 'updated' : 'moved'
      const [from, to] = [positionOf(before, old), positionOf(after, next)]
      changes.push({ kind, key, before: old.entry.row, after: row, from, to })
    }
  }
  for (const [key, old] of olds) {
    changes.push({
      kind: 'removed',
      key,
      before: old.entry.row,
      after: undefined,
      from: positionOf(before, old),
    })
  }
  return changes.sort(byDestination)
}

/** The largest choice of rows whose indexes rise. */
function longestRisingRun(rows: readonly Placed[]): Set<Placed> {
  interface Link {
    readonly row: Placed
    readonly previous: Link | undefined
  }
  /** For each length, the run of that length that ends lowest. */
  const ends: Link[] = []
  for (const row of rows) {
    let low = 0
    let high = ends.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (ends[middle]!.row.index < row.index) low = middle + 1
      else high = middle
    }
    ends[low] = { row, previous: ends[low - 1] }
  }
  const run = new Set<Placed>()
  for (let link = ends.at(-1); link !== undefined; link = link.previous) run.add(link.row)
  return run
}
