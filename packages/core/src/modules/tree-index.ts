import { AmbitError, show } from '../errors'

export interface TreeShape<T> {
  readonly getKey: (node: T) => string
  readonly getChildren: (node: T) => readonly T[] | null | undefined
  /** Returns a copy of the node, with these children. */
  readonly setChildren: (node: T, children: T[]) => T
}

/** One row for each node of the tree. */
export interface NodeRow<T> {
  readonly key: string
  /** The root has none. */
  readonly parent: string | undefined
  /** With everything below it. */
  readonly node: T
}

export interface RowEdits<T> {
  readonly put: NodeRow<T>[]
  readonly remove: string[]
}

/** Works out what an edit of the tree does to its rows. It changes nothing itself. */
export class TreeIndex<T> {
  constructor(
    private readonly shape: TreeShape<T>,
    readonly rowOf: (key: string) => NodeRow<T> | undefined,
    private readonly module: { label(): string },
  ) {}

  childrenOf(node: T): readonly T[] {
    return this.shape.getChildren(node) ?? []
  }

  /** The row, and those of its ancestors up to the root. */
  *lineOf(first: NodeRow<T>): Iterable<NodeRow<T>> {
    for (let row: NodeRow<T> | undefined = first; row !== undefined;) {
      yield row
      row = row.parent === undefined ? undefined : this.rowOf(row.parent)
    }
  }

  /** The rows for subtrees that take the place of others. One that is the same object on both sides is not entered. */
  exchange(gone: readonly T[], added: readonly T[], parent: string | undefined): RowEdits<T> {
    const { getKey } = this.shape
    const put = new Map<string, NodeRow<T>>()
    const kept = new Set<T>()
    const coming = added.map((node) => ({ node, parent }))
    for (const { node, parent } of coming) {
      const key = getKey(node)
      if (put.has(key)) throw this.repeatError(key)
      put.set(key, { key, parent, node })
      if (this.rowOf(key)?.node === node) kept.add(node)
      else for (const child of this.childrenOf(node)) coming.push({ node: child, parent: key })
    }

    const going = [...gone]
    for (const node of going)
      if (!kept.has(node)) for (const child of this.childrenOf(node)) going.push(child)
    const freed = new Set(going.map((node) => getKey(node)))
    for (const key of put.keys())
      if (!freed.has(key) && this.rowOf(key) !== undefined) throw this.repeatError(key)
    return { put: [...put.values()], remove: [...freed].filter((key) => !put.has(key)) }
  }

  /** The rows of a node that has changed and of its ancestors, each of which gets a copy that holds the one below. */
  pathCopy(row: NodeRow<T>, node: T): NodeRow<T>[] {
    const rows: NodeRow<T>[] = []
    let below: { readonly old: T; readonly next: T } | undefined
    for (const ancestor of this.lineOf(row)) {
      const swap = (child: T): T => (child === below!.old ? below!.next : child)
      const next = below
        ? this.shape.setChildren(ancestor.node, this.childrenOf(ancestor.node).map(swap))
        : node
      rows.push({ ...ancestor, node: next })
      below = { old: ancestor.node, next }
    }
    return rows
  }

  private repeatError(key: string): AmbitError {
    return new AmbitError(
      'duplicate-key',
      `${this.module.label()} would hold the key ${show(key)} twice. Give each node its own key, or move the node.`,
    )
  }
}
