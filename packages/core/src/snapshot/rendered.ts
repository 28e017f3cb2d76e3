import { firstValueOf } from '../async/cell'
import { liveEntryOf, type ResourceEntry } from '../async/resource-entry'
import type { QueryRef } from '../domain/query'
import { isWritable } from '../domain/state'
import { freshen, peek } from '../graph/evaluate'
import { Flag, isSame, type Node } from '../graph/node'
import { assertReadable } from '../graph/readable'
import type { Runtime } from '../store/runtime'
import { runtimeOf, type Store } from '../store/store'
import type { Transaction } from '../store/transaction'
import type { StoreArrivals } from './arrivals'

type Rewind = (transaction: Transaction) => void

/**
 * For view adapters: the value that server and browser agree on, for HTML and its hydration. That is the one which
 * the store's snapshots give, up to `part`, however the store has moved on. With the part `'next'`, or in a store that
 * had no snapshot, it is the one which a snapshot taken now would give: no failure, progress or task is in it.
 */
export function renderedValue<T>(store: Store, query: QueryRef<T>, part: number | 'next' = Infinity): T {
  const runtime = runtimeOf(store)
  const root: unknown = query
  assertReadable(root, runtime)
  runtime.assertUnlocked('renderedValue')
  const view = new RenderedView(runtime, part)
  runtime.overlay?.show(false)
  try {
    // Read as it is first, so that what is missing starts to load. Mostly nothing differs, and that is all.
    const rewinds = view.rewindsFor(root)
    return (rewinds.length === 0 ? peek(root) : readRewound(runtime, root, view, rewinds)) as T
  } finally {
    runtime.notices.flushAfterRead()
  }
}

/** Rewinds the inputs in a transaction that is then taken back. With them rewound, the query may read others. */
function readRewound({ transaction }: Runtime, root: Node, view: RenderedView, first: Rewind[]): unknown {
  transaction.begin(undefined)
  transaction.keepsDomains = true
  try {
    for (let rewinds = first; rewinds.length > 0; rewinds = view.rewindsFor(root)) {
      for (const rewind of rewinds) rewind(transaction)
    }
    return peek(root)
  } finally {
    transaction.takeBack()
    transaction.end()
  }
}

/** Every view adapter brings this into a bundle. So what concerns snapshots or resources alone is asked of them. */
class RenderedView {
  private readonly arrivals: StoreArrivals | undefined
  private readonly part: number
  private readonly rewound = new Set<Node>()

  constructor(runtime: Runtime, part: number | 'next') {
    this.part = part === 'next' ? Infinity : part
    this.arrivals = part === 'next' ? undefined : (runtime.arrivals as StoreArrivals | undefined)
  }

  /** The writes that would put a query's present inputs back to what was rendered. Each is given once. */
  rewindsFor(root: Node): Rewind[] {
    freshen(root)
    const rewinds: Rewind[] = []
    const found = new Set([root])
    for (const node of found) {
      const entry = liveEntryOf(node)
      if (entry) found.add(entry.wanted)
      else for (let edge = node.sources; edge !== undefined; edge = edge.nextSource) found.add(edge.source)

      if (this.rewound.has(node) || (!entry && node.flags & Flag.Derived)) continue
      const rewind = entry ? this.rewindResource(node, entry) : this.rewindWritten(node)
      if (rewind === undefined) continue
      this.rewound.add(node)
      rewinds.push(rewind)
    }
    return rewinds
  }

  private rewindWritten(node: Node): Rewind | undefined {
    const handle = node.role
    if (!isWritable(handle)) {
      const first = firstValueOf(node)
      return node.value === first ? undefined : (transaction) => transaction.journal.write(node, first)
    }
    const value = this.arrivals ? this.arrivals.renderedState(handle, this.part) : node.value
    return isSame(node, node.value, value) ? undefined : (transaction) => transaction.set(handle, value)
  }

  private rewindResource(node: Node, entry: ResourceEntry): Rewind | undefined {
    const given = this.arrivals?.renderedLoad(node, this.part)
    if (entry.isAsRendered(given, this.arrivals !== undefined)) return undefined
    return (transaction) => entry.offer(transaction, given, true)
  }
}
