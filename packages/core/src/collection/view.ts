import { BoundedCache } from '../domain/bounded-cache'
import type { RowKey } from '../domain/commit'
import { contentKey } from '../domain/content'
import { assertFunction, invalidOptions } from '../domain/options'
import type { ReadContext } from '../domain/read'
import { get } from '../graph/evaluate'
import type { GroupOptions, Groups, PageRange, SumOptions, View, ViewOptions } from './api'
import { filter } from './filter'
import { fold, type Since, type Source } from './fold'
import { Grouping } from './grouping'
import type { Part } from './part'
import { sumOf } from './sum'
import type { Entry, Sorted } from './table'
import { type Compare, rank, slice, type Tree } from './tree'

type ReadItem = (context: ReadContext, key: RowKey) => unknown

const rowOf = (entry: Entry): unknown => entry.row
const keyOf = (entry: Entry): RowKey => entry.key

export function createView(part: Part, source: Source<Entry>, readItem: ReadItem): View<unknown> {
  const tree = (): Tree<Entry> => (get(source.node) as Sorted).tree
  const item = part.query('item', { impl: readItem, compare: Object.is })
  const keys = fold<Entry, RowKey[]>(part.role, source, ({ tree }, since) =>
    since && keepsOrder(since, tree, source.compare) ? since.result : slice(tree, 0, Infinity, keyOf),
  )

  return {
    item,
    has: part.query('has', { impl: ({ get }, key: RowKey) => get(item(key)) !== undefined }),
    size: part.query('size', { impl: () => tree().size }),
    keys: part.query('keys', { impl: () => get(keys) as RowKey[] }),
    items: part.query('items', { impl: () => slice(tree(), 0, Infinity, rowOf) }),
    page: part.query('page', {
      impl: (_, range: PageRange) => {
        assertRange(range, part)
        return slice(tree(), range.offset, range.offset + range.limit, rowOf)
      },
    }),

    view(options: ViewOptions<unknown>) {
      const view = part.part(options)
      const { where, orderBy } = options
      if (where !== undefined) assertFunction(where, 'where', view)
      if (orderBy !== undefined) assertFunction(orderBy, 'orderBy', view)
      return createView(view, filter(view.role, source, where, orderBy), narrow(item, where))
    },
    sum(options: SumOptions<unknown>) {
      const sum = part.part(options)
      assertFunction(options.of, 'of', sum)
      return sum.query(undefined, { impl: sumOf(sum.role, source, options.of) })
    },
    groupBy: (options) => createGroups(part.part(options), source, item, options),
  }
}

/** One row of a view needs no tree: it is the parent's row, if that passes. So it wakes for its own key alone. */
function narrow(item: View<unknown>['item'], where: ViewOptions<unknown>['where']): ReadItem {
  return (context, key) => {
    const row = context.get(item(key))
    return row === undefined || where === undefined || where(row, context) ? row : undefined
  }
}

/** Whether every changed row is still there, at the same index. */
function keepsOrder(
  { tree, gone, added }: Since<Entry, unknown>,
  now: Tree<Entry>,
  compare: Compare<Entry>,
): boolean {
  return (
    gone.length === added.length &&
    gone.every(
      (old, i) => old.key === added[i]!.key && rank(tree, old, compare) === rank(now, added[i]!, compare),
    )
  )
}

function assertRange(range: PageRange | undefined, part: Part): void {
  const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0
  if (!isCount(range?.offset) || !(isCount(range?.limit) || range?.limit === Infinity)) {
    throw invalidOptions(`${part.label()}.page`, 'needs { offset, limit }, as whole numbers from 0 up')
  }
}

interface GroupView {
  readonly source: Source<Entry>
  readonly view: View<unknown>
}

function createGroups<GroupKey>(
  part: Part,
  source: Source<Entry>,
  item: View<unknown>['item'],
  { name, by }: GroupOptions<unknown, GroupKey>,
): Groups<unknown, RowKey, GroupKey> {
  assertFunction(by, 'by', part)
  const idOf = (key: unknown): string => contentKey(key, part)
  const grouping = new Grouping(part.role, part.root, source, by, idOf)
  const cache = new BoundedCache<GroupView>()

  const groupOf = (key: GroupKey): GroupView => {
    const id = idOf(key)
    const known = cache.get(id)
    if (known !== undefined) return known
    const entries = grouping.sourceOf(id, (watched) => cache.setInUse(id, group, watched))
    const readItem = narrow(item, (row) => idOf(by(row)) === id)
    const group: GroupView = {
      source: entries,
      view: createView(part.part({ name: `${name}.group(${id})` }), entries, readItem),
    }
    cache.add(id, group)
    return group
  }

  return {
    keys: part.query('keys', { impl: () => get(grouping.keys) as GroupKey[] }),
    group: (key) => groupOf(key).view,
    sum(options) {
      const sum = part.part(options)
      assertFunction(options.of, 'of', sum)
      const readers = new WeakMap<GroupView, () => number>()
      return sum.query(undefined, {
        impl: (_, key: GroupKey) => {
          const group = groupOf(key)
          if (!readers.has(group)) readers.set(group, sumOf(sum.role, group.source, options.of))
          return readers.get(group)!()
        },
      })
    },
  }
}
