import { append } from './append'
import type { Edge } from './edge'
import { Flag, type Node } from './node'
import type { Watcher } from './watcher'

/** The siblings to come back to. */
const forks: Edge[] = []

/** The push half of the graph: flags everything watched downstream as stale, and queues its watchers. */
export function markReaders(source: Node): void {
  let edge = source.readers
  // The nearest sibling waits here, so that a branch which does not fork again never touches `forks`.
  let next: Edge | undefined
  while (edge !== undefined) {
    if (edge.nextReader !== undefined) {
      if (next !== undefined) forks.push(next)
      next = edge.nextReader
    }
    const reader = edge.reader
    const flags = reader.flags
    edge = undefined
    if (!(flags & Flag.Stale)) {
      reader.flags = flags | Flag.Stale
      if (flags & Flag.Watcher) {
        const watcher = reader as Watcher
        append(watcher.queue, watcher)
      } else {
        const node = reader as Node
        if (!(flags & Flag.Heeded) || node.role.marked?.(node)) edge = node.readers
      }
    }
    if (edge === undefined) {
      edge = next ?? forks.pop()
      next = undefined
    }
  }
}

/** Marks a derived node as if one of its inputs had been written. */
export function mark(node: Node): void {
  if (node.flags & Flag.Stale) return
  node.flags |= Flag.Stale
  if (!(node.flags & Flag.Heeded) || node.role.marked?.(node)) markReaders(node)
}
