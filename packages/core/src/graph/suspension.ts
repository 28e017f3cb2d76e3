import type { Edge } from './edge'
import { Flag, type Node } from './node'

/**
 * How deep evaluations may nest. Past it, a node that needs a stale input gives up its run, the loop in `refresh`
 * computes the input, and the node runs again. So no chain is too long, at the price of a second run.
 */
export const MAX_DEPTH = 500

const SUSPENSION: unknown = { reason: 'Ambit runs this query again once its input is ready.' }

/** For a `Retried` node, how many inputs it had read when it last gave up. */
const reached = /* @__PURE__ */ new WeakMap<Node, number>()

/**
 * Cuts a run short at an input, if it has come further than the run before. A query may make a new node each time it
 * runs, as a row lookup does, and to give up at that one again would never end.
 */
export function suspendAt(reader: Node, input: Edge): void {
  let count = 0
  for (let edge = reader.sources; edge !== input; edge = edge!.nextSource) count++
  if (reader.flags & Flag.Retried && count <= reached.get(reader)!) return
  reached.set(reader, count)
  input.version = -1
  reader.flags |= Flag.Suspended | Flag.Retried
  throw SUSPENSION
}

/** Whether a throw is the graph's own way to cut a run short. Code that catches must let it pass. */
export function isSuspension(thrown: unknown): boolean {
  return thrown === SUSPENSION
}
