import type { Node } from './node'

/** These nodes and all that they last read, near or far, the nearest first. */
export function upstreamOf(roots: readonly Node[]): Node[] {
  const found = new Set(roots)
  for (const node of found) {
    for (let edge = node.sources; edge !== undefined; edge = edge.nextSource) found.add(edge.source)
  }
  return [...found]
}
