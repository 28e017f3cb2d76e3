import { get } from '../graph/evaluate'
import { lastGood, Node, type Role } from '../graph/node'
import type { Sorted } from './table'
import type { Compare, Tree } from './tree'
import { type Difference, difference } from './tree-diff'

/** An earlier result, and how the source has changed since. */
export interface Since<T, Result> extends Difference<T> {
  readonly result: Result
  readonly tree: Tree<T>
}

/** A node whose value is `Sorted`, with the order that its tree is in. */
export interface Source<T> {
  readonly node: Node
  readonly compare: Compare<T>
}

interface Carried<T, Result> {
  readonly tree: Tree<T>
  readonly result: Result
}

/**
 * A node that is kept up from the changes to a source. `step` gets no `since` at first, nor when so much has changed
 * that starting afresh is cheaper. It must not change the earlier result, which a rollback may bring back.
 */
export function fold<T, Result>(
  role: Role,
  source: Source<T>,
  step: (current: Sorted<T>, since: Since<T, Result> | undefined) => Result,
): Node {
  const carrier: Node = new Node(role, Object.is, (): Carried<T, Result> => {
    const current = get(source.node) as Sorted<T>
    const { tree } = current
    const last = lastGood(carrier.value) as Carried<T, Result> | undefined
    let since: Since<T, Result> | undefined
    if (last !== undefined) {
      const { gone, added } = difference(last.tree, tree, source.compare)
      if (gone.length + added.length <= 16 + tree.size / 2)
        since = { result: last.result, tree: last.tree, gone, added }
    }
    return { tree, result: step(current, since) }
  })
  // The carrier changes with every edit, since it must remember the tree. This one changes only with the result.
  return new Node(role, Object.is, () => (get(carrier) as Carried<T, Result>).result)
}
