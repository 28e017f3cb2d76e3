import { get } from '../graph/evaluate'
import { mark } from '../graph/mark'
import { Flag, Node, type Role } from '../graph/node'
import type { Entry } from './table'

/** The collection at the root, as a router needs it. */
export interface Routed {
  /** The routers that have a watched reader. */
  readonly routers: Set<Router>
  readonly owner: { readonly freed: boolean }
}

/**
 * Lets many readers share one source, and wakes only those whose key an edit concerns.
 *
 * They read the source through a gate, which passes no mark on. The collection tells the router of each edit, and
 * it marks the readers of that key. An unwatched reader needs no mark: it finds the gate's new version when read.
 */
export class Router {
  readonly gate: Node
  private readonly readers = new Map<unknown, Set<Node>>()

  constructor(
    private readonly root: Routed,
    role: Role,
    source: Node,
    private readonly keyOf: (entry: Entry) => unknown,
  ) {
    // A freed collection hears of no more edits. Its source leads to the successor, so from then on marks must pass.
    this.gate = new Node({ ...role, marked: () => root.owner.freed }, Object.is, () => get(source))
    this.gate.flags |= Flag.Heeded
  }

  setWatched(key: unknown, reader: Node, watched: boolean): void {
    const readers = this.readers.get(key) ?? new Set()
    if (watched) readers.add(reader)
    else readers.delete(reader)

    if (readers.size > 0) this.readers.set(key, readers)
    else this.readers.delete(key)
    if (this.readers.size > 0) this.root.routers.add(this)
    else this.root.routers.delete(this)
  }

  wake(entries: readonly Entry[]): void {
    try {
      for (const entry of entries) this.readers.get(this.keyOf(entry))?.forEach(mark)
    } catch {
      // The row may be one that a view keeps from these readers. If not, they will meet the error themselves.
      this.wakeAll()
    }
  }

  wakeAll(): void {
    for (const readers of this.readers.values()) readers.forEach(mark)
  }
}
