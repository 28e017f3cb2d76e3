import { defaultCompare } from '../domain/compare'
import type { ReadContext } from '../domain/read'
import type { Role } from '../graph/node'
import { fold, type Since, type Source } from './fold'
import { type Entry, inOrder, type Sorted } from './table'
import { type Compare, fromSorted, itemsOf, put, remove, type Tree } from './tree'
import { canBuildOn, InputReader, type Inputs } from './view-inputs'

export type Where<Row = unknown> = (row: Row, context: ReadContext) => boolean
export type OrderBy<Row = unknown> = (a: Row, b: Row) => number

interface Filtered extends Sorted {
  readonly inputs: Inputs | undefined
}

/** The entries of a source that pass `where`, in the order of `orderBy` or else in that of the source. */
export function filter(role: Role, source: Source<Entry>, where?: Where, orderBy?: OrderBy): Source<Entry> {
  const compare: Compare<Entry> = orderBy ? (a, b) => orderBy(a.row, b.row) || inOrder(a, b) : source.compare

  const node = fold<Entry, Filtered>(role, source, (current, earlier) => {
    const since = earlier && canBuildOn(earlier.result.inputs, current.tree.size) ? earlier : undefined
    const last = since?.result
    const reader = new InputReader(role, last?.inputs)
    const passes = (entry: Entry): boolean => where === undefined || where(entry.row, reader)

    let tree: Tree<Entry> | undefined
    let inputs: Inputs | undefined
    try {
      tree = since && update(since, passes, compare)
      if (tree === undefined) {
        const entries = itemsOf(current.tree).filter(passes)
        tree = fromSorted(orderBy ? entries.sort(compare) : entries)
      }
    } finally {
      // Even after a throw, since a change to what was read may mend it.
      inputs = reader.finish()
    }

    const guards = inputs ? [...current.guards, inputs.guard] : current.guards
    return last?.tree === tree && defaultCompare(last.guards, guards) ? last : { tree, guards, inputs }
  })
  return { node, compare }
}

/** Returns nothing if a row is not where it should be, as when `orderBy` is inconsistent. A rebuild follows. */
function update(
  { result, gone, added }: Since<Entry, Filtered>,
  passes: (entry: Entry) => boolean,
  compare: Compare<Entry>,
): Tree<Entry> | undefined {
  const leaving = gone.filter(passes)
  const arriving = added.filter(passes)
  // A row that keeps its place is replaced there by `put`, which saves copying a path twice.
  const staysInPlace =
    leaving.length === 1 && arriving.length === 1 && compare(leaving[0]!, arriving[0]!) === 0
  let { tree } = result
  if (!staysInPlace) for (const entry of leaving) tree = remove(tree, entry, compare)
  for (const entry of arriving) tree = put(tree, entry, compare)
  return tree.size === result.tree.size - leaving.length + arriving.length ? tree : undefined
}
