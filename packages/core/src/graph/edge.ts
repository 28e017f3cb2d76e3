import { now } from './clock'
import { Flag, type Node } from './node'
import type { Watcher } from './watcher'

/**
 * One read. It is always in its reader's list of sources, and in its source's list of readers only while the
 * reader is watched.
 */
export class Edge {
  /** The version of the source that the reader saw. */
  version = -1
  previousReader: Edge | undefined = undefined
  nextReader: Edge | undefined = undefined

  constructor(
    readonly source: Node,
    readonly reader: Node | Watcher,
    public nextSource: Edge | undefined,
  ) {}
}

/** The edges that `attach` and `detach` have yet to visit. Neither runs inside the other. */
const todo: Edge[] = []

function visitSources(node: Node): void {
  for (let edge = node.sources; edge !== undefined; edge = edge.nextSource) todo.push(edge)
}

/** Lists an edge among its source's readers. A source that was loose becomes watched, and so on upstream. */
export function attach(first: Edge): void {
  for (let edge: Edge | undefined = first; edge !== undefined; edge = todo.pop()) {
    const source = edge.source
    const last = source.lastReader
    edge.previousReader = last
    source.lastReader = edge
    if (last === undefined) source.readers = edge
    else last.nextReader = edge

    if (source.flags & Flag.Loose) {
      source.flags &= ~Flag.Loose
      if (source.checkedAt !== now) source.flags |= Flag.Stale
      source.role.watched?.(source, true)
      visitSources(source)
    }
  }
}

/** The reverse of `attach`. A source that loses its last reader becomes loose, and keeps its value. */
export function detach(first: Edge): void {
  for (let edge: Edge | undefined = first; edge !== undefined; edge = todo.pop()) {
    const { source, previousReader, nextReader } = edge
    if (previousReader === undefined) source.readers = nextReader
    else previousReader.nextReader = nextReader
    if (nextReader === undefined) source.lastReader = previousReader
    else nextReader.previousReader = previousReader
    edge.previousReader = edge.nextReader = undefined

    if (source.readers === undefined && source.flags & Flag.Derived) {
      source.flags |= Flag.Loose
      if (!(source.flags & Flag.Busy)) source.checkedAt = now
      source.role.watched?.(source, false)
      visitSources(source)
    }
  }
}

/** Adds an input to a node, after its cursor, and moves the cursor on to it. */
export function addSource(node: Node, source: Node): Edge {
  const last = node.cursor
  const edge = new Edge(source, node, last === undefined ? node.sources : last.nextSource)
  if (last === undefined) node.sources = edge
  else last.nextSource = edge
  node.cursor = edge
  if (!(node.flags & Flag.Loose)) attach(edge)
  return edge
}

/** Drops the inputs after a node's cursor: those that its latest run did not read. */
export function trimSources(node: Node): void {
  const last = node.cursor
  let edge = last === undefined ? node.sources : last.nextSource
  if (edge === undefined) return
  if (last === undefined) node.sources = undefined
  else last.nextSource = undefined
  if (node.flags & Flag.Loose) return
  for (; edge !== undefined; edge = edge.nextSource) detach(edge)
}
