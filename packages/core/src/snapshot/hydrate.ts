import { entries } from '../async/resource-entry'
import { step } from '../store/apply'
import { withOrigin } from '../store/changes'
import { send } from '../store/send'
import { runtimeOf, type Store } from '../store/store'
import type { Transaction } from '../store/transaction'
import { type Arrival, givenOf, StoreArrivals } from './arrivals'
import { contentsOf, liveInstances } from './contents'
import { assertSnapshot, type Snapshot } from './format'

/**
 * Applies a snapshot to a store, new or live, as one commit. Data for a domain that is not yet in use waits for it.
 * A snapshot that the store has had before is ignored.
 *
 * @example
 * hydrate(store, deserialize(text))
 */
export function hydrate(store: Store, snapshot: Snapshot): void {
  const runtime = runtimeOf(store)
  runtime.assertUnlocked('hydrate')
  assertSnapshot(snapshot)
  const known = runtime.arrivals as StoreArrivals | undefined
  if (snapshot.part <= (known?.lastParts.get(snapshot.id) ?? -1)) return

  const action = step((transaction) => {
    const arrivals = (runtime.arrivals = known ?? new StoreArrivals(runtime))
    const { waiting, lastParts } = arrivals
    transaction.onRollback(() => {
      runtime.arrivals = known
      Object.assign(arrivals, { waiting, lastParts })
    })
    arrivals.waiting = new Map(waiting)
    arrivals.lastParts = new Map(lastParts).set(snapshot.id, snapshot.part)
    for (const arrival of arrivalsIn(snapshot)) arrivals.add(arrival)
    deliverToLive(transaction, arrivals, snapshot)
  })
  send(runtime, withOrigin('snapshot', action))
}

function* arrivalsIn({ domains, part }: Snapshot): Iterable<Arrival> {
  for (const [domain, sections] of Object.entries(domains)) {
    for (const section of ['states', 'collections'] as const) {
      for (const [name, sent] of Object.entries(sections[section] ?? {}))
        yield { domain, section, name, part, sent }
    }
    for (const [name, byArg] of Object.entries(sections.resources ?? {})) {
      for (const [arg, sent] of Object.entries(byArg))
        yield { domain, section: 'resources', name, arg, part, sent }
    }
  }
}

function deliverToLive(transaction: Transaction, arrivals: StoreArrivals, { domains }: Snapshot): void {
  const mentioned = liveInstances(transaction.runtime).filter(({ info }) => Object.hasOwn(domains, info.id))
  const { states, resources } = contentsOf(mentioned)
  for (const handle of states) {
    const arrival = arrivals.deliver(handle, handle.node)
    if (arrival === undefined || handle.outranksSnapshots) continue
    const taken = arrivals.stateValue(handle, arrival)
    if (taken.length > 0) transaction.set(handle, taken[0])
  }
  for (const handle of resources) {
    for (const node of handle.nodes()) {
      const entry = entries.get(node)
      const arrival = entry && arrivals.deliver(handle, node)
      if (arrival !== undefined) entry!.offer(transaction, givenOf(arrival))
    }
  }
}

const pauses = /* @__PURE__ */ new WeakMap<object, () => void>()

/**
 * For view adapters, which hydrate while they render and must not be called back meanwhile: holds a store's notices
 * until the returned function is called, or at the latest until the next microtask.
 */
export function pauseNotices(store: Store): () => void {
  const { notices } = runtimeOf(store)
  // One pause serves all callers, since a render may be repeated or thrown away without ending its own.
  if (!pauses.has(notices)) pauses.set(notices, notices.holdBack())
  const resume = (): void => {
    const end = pauses.get(notices)
    pauses.delete(notices)
    end?.()
  }
  void Promise.resolve().then(resume)
  return resume
}
