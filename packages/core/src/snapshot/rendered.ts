import type { AsyncData } from '../async/async-data'
import { firstValueOf } from '../async/cell'
import { liveEntryOf, type ResourceEntry } from '../async/resource-entry'
import type { QueryRef } from '../domain/query'
import { isWritable, type WritableHandle } from '../domain/state'
import { freshen, peek } from '../graph/evaluate'
import { Flag, isSame, NO_VALUE, type Node } from '../graph/node'
import { assertReadable } from '../graph/readable'
import type { Runtime } from '../store/runtime'
import { runtimeOf, type Store } from '../store/store'
import type { Transaction } from '../store/transaction'
import { type Arrival, givenOf, type StoreArrivals } from './arrivals'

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

class RenderedView {
  private readonly arrivals: StoreArrivals | undefined
  private readonly rewound = new Set<Node>()

  constructor(
    runtime: Runtime,
    private readonly part: number | 'next',
  ) {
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

  private arrivalFor(node: Node): Arrival | undefined {
    let arrival = this.arrivals?.delivered.get(node)
    while (arrival !== undefined && arrival.part > (this.part as number)) arrival = arrival.earlier
    return arrival
  }

  private rewindResource(node: Node, entry: ResourceEntry): Rewind | undefined {
    const data = node.value as AsyncData<unknown> | undefined
    const arrival = this.arrivalFor(node)
    const given = arrival && givenOf(arrival)
    const isBare =
      data?.type === 'default' || (data?.type === 'loading' && !('previous' in data || 'progress' in data))
    const isAsRendered = given ? data === given.data : isBare || (!this.arrivals && data?.type === 'success')
    return isAsRendered ? undefined : (transaction) => entry.offer(transaction, given, true)
  }

  private rewindWritten(node: Node): Rewind | undefined {
    const handle = node.role
    if (!isWritable(handle)) {
      const first = firstValueOf(node)
      return node.value === first ? undefined : (transaction) => transaction.journal.write(node, first)
    }
    const value = this.stateValue(handle)
    return isSame(node, node.value, value) ? undefined : (transaction) => transaction.set(handle, value)
  }

  private stateValue(handle: WritableHandle): unknown {
    const { arrivals } = this
    const { node } = handle
    if (arrivals === undefined) return node.value
    const arrival = this.arrivalFor(node)
    const taken = arrival ? arrivals.stateValue(handle, arrival) : []
    if (taken.length > 0) return taken[0]
    if (node.version === NO_VALUE) return node.value
    if (!arrivals.unmentioned.has(node)) arrivals.unmentioned.set(node, handle.initial())
    return arrivals.unmentioned.get(node)
  }
}
