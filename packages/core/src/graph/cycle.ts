import { AmbitError, prose } from '../errors'
import { addSource, type Edge } from './edge'
import { Flag, type Node } from './node'

/**
 * The error for a running `reader` that asks for a `source` which is waiting for it.
 *
 * The edge that would close the cycle is never made, so the graph stays acyclic and can always be released. The
 * reader takes on instead what the nodes of the cycle had read so far: only a change there can open the cycle.
 */
export function cycleError(source: Node, reader?: Node): AmbitError {
  const path: Node[] = []
  const inputs: Edge[] = []
  for (let node: Node | undefined = source; node !== undefined && !path.includes(node);) {
    path.push(node)
    node = node === reader ? undefined : awaited(node, inputs)
  }
  if (reader !== undefined)
    for (const input of inputs) addSource(reader, input.source).version = input.version

  const labels = [...path, source].map((node) => node.role.label(node))
  return new AmbitError(
    'query-cycle',
    prose`${labels[0]} depends on itself: ${labels.join(' -> ')}. Make one of these queries read a state instead.`,
  )
}

/** Finds the input that a busy node is waiting for, and collects those that it read before. */
function awaited(node: Node, inputs: Edge[]): Node | undefined {
  for (let edge = node.sources; edge !== undefined; edge = edge.nextSource) {
    if (edge.source.flags & Flag.Busy) return edge.source
    inputs.push(edge)
    if (edge === node.cursor) break
  }
  return undefined
}
