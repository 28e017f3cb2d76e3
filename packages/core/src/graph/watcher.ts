import { attach, detach, Edge } from './edge'
import { freshen } from './evaluate'
import { Flag, isSame, type Node } from './node'

/** Keeps a node watched, and joins a queue whenever that node may have changed. */
export class Watcher<Listener = unknown> {
  flags: number = Flag.Watcher
  /** The value, or the failure, that was last taken from the node. */
  value: unknown = undefined
  private edge: Edge | undefined

  constructor(
    readonly node: Node,
    readonly queue: Watcher<Listener>[],
    readonly listener: Listener,
  ) {
    const edge = (this.edge = new Edge(node, this, undefined))
    attach(edge)
    try {
      freshen(node)
    } catch (error) {
      detach(edge)
      throw error
    }
    edge.version = node.version
    this.value = node.value
  }

  /** Takes the node's latest value, and says whether it differs from the one taken before. */
  poll(): boolean {
    const { edge, node } = this
    if (edge === undefined) return false
    freshen(node)
    this.flags = Flag.Watcher
    if (edge.version === node.version) return false
    edge.version = node.version

    // Several commits may lie between two polls, and together they may have changed nothing.
    const previous = this.value
    this.value = node.value
    return !isSame(node, previous, node.value)
  }

  /** Stops waiting for a poll if the node is, after all, at the version last taken. Says whether it did. */
  dismiss(): boolean {
    if (this.edge === undefined) return true
    freshen(this.node)
    if (this.edge.version !== this.node.version) return false
    this.flags = Flag.Watcher
    return true
  }

  close(): void {
    if (this.edge !== undefined) detach(this.edge)
    this.edge = undefined
  }
}

/** Keeps a node watched, without a listener, until the returned function is called. */
export function pin(node: Node): () => void {
  // It is queued once at most: nobody polls it, so it stays stale.
  const watcher = new Watcher(node, [], undefined)
  return () => watcher.close()
}
