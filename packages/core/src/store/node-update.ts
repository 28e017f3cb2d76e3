import { Handle } from '../domain/handle'
import type { Readable } from '../domain/read'
import { isWritable, type RowsDetails, Unwritten } from '../domain/state'
import { Failure, Flag, lastGood, type Node } from '../graph/node'
import type { Runtime } from './runtime'

/** What a state, a collection or a query holds at one moment. */
export interface NodeContents {
  /** The last value it had. That of a collection is an array of its rows, made when this is read. */
  readonly value: unknown
  /** For a collection. */
  readonly rows: RowsDetails | undefined
  /** Set if its last evaluation threw. */
  readonly failure: { readonly error: unknown } | undefined
  /** Stands for the value: it stays when a query gives an equal result. It is 0 before a query's first run. */
  readonly version: number
}

/** A node as it was when it was written or evaluated. By the time that a plugin hears of it, it may have moved on. */
export interface NodeUpdate extends NodeContents {
  /** The id of the transaction that was running, which is that of its commit. */
  readonly transaction: number | undefined
  /** What a query read, with the version of each. */
  readonly inputs: ReadonlyMap<Readable, number>
}

export function contentsOf({ role, value, version }: Node): NodeContents {
  const writable = isWritable(role) && value !== undefined && !(value instanceof Failure) ? role : undefined
  return {
    get value() {
      return writable?.present ? writable.present(value) : lastGood(value)
    },
    rows: writable?.rowsIn?.(value),
    failure: value instanceof Failure && !(value instanceof Unwritten) ? { error: value.error } : undefined,
    version,
  }
}

export function updateOf(node: Node, { transaction }: Runtime): NodeUpdate {
  return Object.assign(contentsOf(node), {
    transaction: transaction.open ? transaction.id : undefined,
    inputs: new Map(neighbours(node, inputsOf).map((input) => [input as unknown as Readable, input.version])),
  })
}

/** Looks through the nodes that tools are not shown, to those beyond. */
export function neighbours(start: Node, adjacent: (node: Node) => Iterable<Node>): Node[] {
  const isShown = (node: Node): boolean => node.role instanceof Handle && node.role.inspectable
  const found = new Set(adjacent(start))
  for (const node of found) if (!isShown(node)) for (const next of adjacent(node)) found.add(next)
  return [...found].filter(isShown)
}

export function* inputsOf(node: Node): Iterable<Node> {
  for (let edge = node.sources; edge !== undefined; edge = edge.nextSource) yield edge.source
}

export function* readersOf(node: Node): Iterable<Node> {
  for (let edge = node.readers; edge !== undefined; edge = edge.nextReader) {
    if (!(edge.reader.flags & Flag.Watcher)) yield edge.reader as Node
  }
}
