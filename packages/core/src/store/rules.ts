import { freshen } from '../graph/evaluate'
import { Flag, type Node } from '../graph/node'
import { InvariantHandle } from '../domain/invariant'

export interface Before {
  readonly value: unknown
  readonly version: number
}

/**
 * The invariants, and the queries with `changed` hooks, that the running transaction may have changed. They are
 * fresh whenever a transaction begins, so what one holds when it is first marked is what it held before.
 */
export class Rules {
  /** Whether anything was noted since `clear`. */
  due = false
  readonly queries = new Map<Node, Before>()
  readonly invariants = new Map<Node, Before>()

  note(node: Node): void {
    const noted = node.role instanceof InvariantHandle ? this.invariants : this.queries
    if (!noted.has(node)) noted.set(node, { value: node.value, version: node.version })
    this.due = true
  }

  /** Forgets what was noted. The nodes are brought up to date, or no later write would reach them. */
  clear(): void {
    if (!this.due) return
    for (const noted of [this.queries, this.invariants]) {
      for (const node of noted.keys()) if (!(node.flags & Flag.Loose)) freshen(node)
      noted.clear()
    }
    this.due = false
  }
}
