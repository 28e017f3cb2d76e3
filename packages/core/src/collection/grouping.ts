import { defaultCompare } from '../domain/compare'
import { depend, get } from '../graph/evaluate'
import { Node, type Role } from '../graph/node'
import { fold, type Since, type Source } from './fold'
import { type Routed, Router } from './router'
import type { Entry, Sorted } from './table'
import { EMPTY, find, fromSorted, itemsOf, put, remove, type Tree } from './tree'

interface Group {
  /** The content key of `key`. */
  readonly id: string
  readonly key: unknown
  /** Never empty. */
  readonly entries: Tree<Entry>
}

const idToGroup = (id: string, group: Group): number => (id < group.id ? -1 : id === group.id ? 0 : 1)
const inIdOrder = (a: Group, b: Group): number => idToGroup(a.id, b)

function sameRows(a: unknown, b: unknown): boolean {
  const [left, right] = [a, b] as [Sorted, Sorted]
  return left.tree === right.tree && defaultCompare(left.guards, right.guards)
}

/** Keeps the entries of a source in a tree for each group, in the source's order. */
export class Grouping {
  /** The node for the keys of the groups, in the order of their first rows. */
  readonly keys: Node
  private readonly groups: Node
  private readonly router: Router

  constructor(
    private readonly role: Role,
    root: Routed,
    private readonly source: Source<Entry>,
    private readonly by: (row: unknown) => unknown,
    private readonly idOf: (key: unknown) => string,
  ) {
    this.groups = fold<Entry, Sorted<Group>>(role, source, ({ tree, guards }, since) => ({
      tree: (since && this.update(since)) ?? this.build(tree),
      guards,
    }))
    this.router = new Router(root, role, this.groups, ({ row }) => idOf(by(row)))

    const byFirstRow = (a: Group, b: Group): number => source.compare(a.entries.first, b.entries.first)
    this.keys = fold<Group, unknown[]>(role, { node: this.groups, compare: inIdOrder }, ({ tree }, since) => {
      const stands = (old: Group, index: number): boolean =>
        old.id === since!.added[index]!.id && byFirstRow(old, since!.added[index]!) === 0
      if (since && since.gone.length === since.added.length && since.gone.every(stands)) return since.result
      return itemsOf(tree)
        .sort(byFirstRow)
        .map((group) => group.key)
    })
  }

  /** The entries of one group. `onWatched` hears when they get their first watched reader, or lose their last. */
  sourceOf(id: string, onWatched: (watched: boolean) => void): Source<Entry> {
    const watched = (node: Node, isWatched: boolean): void => {
      this.router.setWatched(id, node, isWatched)
      onWatched(isWatched)
    }
    const node = new Node({ ...this.role, watched }, sameRows, (): Sorted => {
      const { tree, guards } = this.readGroups()
      // The router hears of edits, but not of a filter that changes.
      for (const guard of guards) depend(guard)
      return { tree: find(tree, id, idToGroup)?.entries ?? EMPTY, guards }
    })
    return { node, compare: this.source.compare }
  }

  private readGroups(): Sorted<Group> {
    try {
      return get(this.router.gate) as Sorted<Group>
    } catch {
      // A row of any group may mend the failure, so for now go around the gate.
      return get(this.groups) as Sorted<Group>
    }
  }

  private build(entries: Tree<Entry>): Tree<Group> {
    const lists = new Map<string, { key: unknown; list: Entry[] }>()
    for (const entry of itemsOf(entries)) {
      const key = this.by(entry.row)
      const id = this.idOf(key)
      if (!lists.get(id)?.list.push(entry)) lists.set(id, { key, list: [entry] })
    }
    const groups = Array.from(lists, ([id, { key, list }]) => ({ id, key, entries: fromSorted(list) }))
    return fromSorted(groups.sort(inIdOrder))
  }

  /** Returns nothing if a row is not where it should be. A rebuild follows. */
  private update({ result, gone, added }: Since<Entry, Sorted<Group>>): Tree<Group> | undefined {
    let groups = result.tree
    const edit = (entry: Entry, operation: typeof put): boolean => {
      const key = this.by(entry.row)
      const id = this.idOf(key)
      const old = find(groups, id, idToGroup) ?? { id, key, entries: EMPTY }
      const entries = operation(old.entries, entry, this.source.compare)
      groups = (entries.size > 0 ? put : remove)(groups, { id, key: old.key, entries }, inIdOrder)
      return entries !== old.entries
    }
    return gone.every((entry) => edit(entry, remove)) && added.every((entry) => edit(entry, put))
      ? groups
      : undefined
  }
}
