import type { Handle } from '../domain/handle'
import { validate } from '../domain/schema'
import { isWritable, type WritableHandle } from '../domain/state'
import { NO_VALUE, type Node } from '../graph/node'
import type { Arrivals, Given, Runtime } from '../store/runtime'
import { liveInstances, type Slot, slotOf } from './contents'
import { fingerprint } from './fingerprint'
import type { Loaded } from './format'

/** One value that a snapshot brought. */
export interface Arrival extends Slot {
  readonly part: number
  /** As the snapshot has it. */
  readonly sent: unknown
  /** What an earlier part brought for the same slot. Some of the page may have been rendered with that. */
  earlier?: Arrival
  /** As a node holds it, once that is known. An empty box means that it was refused. */
  taken?: [value?: unknown]
}

const keyOf = ({ domain, section, name, arg }: Slot): string => JSON.stringify([domain, section, name, arg])

/** All that snapshots have brought to a store: what still waits for its domain, and what the server rendered with. */
export class StoreArrivals implements Arrivals {
  waiting = new Map<string, Arrival>()
  /** The latest for each state, collection and argument of a resource. */
  private readonly delivered = new WeakMap<Node, Arrival>()
  /** What a state that no snapshot mentions had on the server. */
  private readonly unmentioned = new WeakMap<Node, unknown>()
  /** The last part that was applied, by the id of its snapshot. */
  lastParts = new Map<string, number>()

  constructor(private readonly runtime: Runtime) {
    // An app sets up a transient state on both sides, so what it holds by now is the best guess.
    for (const handle of liveInstances(runtime).flatMap(({ handles }) => handles.filter(isWritable))) {
      const isSetUp = handle.isTransient && handle.node.version !== NO_VALUE && !handle.outranksSnapshots
      if (isSetUp) this.unmentioned.set(handle.node, handle.node.value)
    }
  }

  /** For the transaction of `hydrate`, which has made `waiting` a copy of its own. */
  add(arrival: Arrival): void {
    const key = keyOf(arrival)
    if (arrival.part > 0) arrival.earlier = this.waiting.get(key)
    this.waiting.set(key, arrival)
  }

  /** Takes what waits for a node. It goes back to waiting if the domain cannot be made, or is rolled back. */
  deliver(handle: Handle, node: Node): Arrival | undefined {
    const { waiting, delivered, runtime } = this
    if (waiting.size === 0) return undefined
    const key = keyOf(slotOf(handle, isWritable(handle) ? undefined : fingerprint(node.arg)))
    const arrival = waiting.get(key)
    const before = delivered.get(node)
    if (arrival === undefined || arrival === before) return undefined

    if (arrival.part > 0) arrival.earlier ??= before
    delivered.set(node, arrival)
    handle.owner.whenBuilt(() => waiting.delete(key))
    if (!runtime.transaction.keepsDomains) {
      runtime.transaction.onRollback(() => {
        waiting.set(key, arrival)
        // A node that was made with the value keeps it, if it outlives the rollback.
        if (runtime.transaction.origin !== 'snapshot') return
        if (before === undefined) delivered.delete(node)
        else delivered.set(node, before)
      })
    }
    return arrival
  }

  claimState(handle: WritableHandle): void {
    const arrival = handle.isTransient ? undefined : this.deliver(handle, handle.node)
    const taken = arrival && this.stateValue(handle, arrival)
    if (taken?.length) handle.startWith(taken[0])
  }

  claimLoaded(node: Node): Given | undefined {
    const arrival = this.deliver(node.role as unknown as Handle, node)
    return arrival && givenOf(arrival)
  }

  clear(): void {
    const { waiting, lastParts } = this
    this.waiting = new Map()
    // Parts that are still on their way belong to the user who has left.
    this.lastParts = new Map([...lastParts.keys()].map((id) => [id, Infinity]))
    this.runtime.transaction.onRollback(() => Object.assign(this, { waiting, lastParts }))
  }

  /** What a state held when the server rendered this part. */
  renderedState(handle: WritableHandle, part: number): unknown {
    const { node } = handle
    const arrival = this.deliveredBy(node, part)
    const taken = arrival ? this.stateValue(handle, arrival) : []
    if (taken.length > 0) return taken[0]
    if (node.version === NO_VALUE) return node.value
    if (!this.unmentioned.has(node)) this.unmentioned.set(node, handle.initial())
    return this.unmentioned.get(node)
  }

  /** What a resource had loaded when the server rendered this part. */
  renderedLoad(node: Node, part: number): Given | undefined {
    const arrival = this.deliveredBy(node, part)
    return arrival && givenOf(arrival)
  }

  private deliveredBy(node: Node, part: number): Arrival | undefined {
    let arrival = this.delivered.get(node)
    while (arrival !== undefined && arrival.part > part) arrival = arrival.earlier
    return arrival
  }

  /** What a state's node would hold. Whatever does not fit the state as it is now is left out and reported. */
  stateValue(handle: WritableHandle, arrival: Arrival): [value?: unknown] {
    if (arrival.taken !== undefined) return arrival.taken
    const { runtime } = this
    const complain = (error: unknown): void => runtime.transaction.complain(error, 'schema', handle)
    const { schema } = handle
    const accepted = (value: unknown): [value?: unknown] => {
      const result = schema === undefined ? { value } : validate(schema, value, handle)
      if (!result.error) return [result.value]
      complain(result.error)
      return []
    }
    try {
      if (handle.absorb === undefined) return (arrival.taken = accepted(arrival.sent))
      const rows = arrival.sent as unknown[]
      return (arrival.taken = [handle.absorb(schema === undefined ? rows : rows.flatMap(accepted))])
    } catch (error) {
      complain(error)
      return (arrival.taken = [])
    }
  }
}

export function givenOf(arrival: Arrival): Given {
  const { input, value } = arrival.sent as Loaded
  arrival.taken ??= [
    {
      input,
      data: { type: 'success', value },
      fits: (other) => fingerprint(other) === input,
    } satisfies Given,
  ]
  return arrival.taken[0] as Given
}
