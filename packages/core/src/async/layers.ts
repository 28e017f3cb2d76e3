import type { Action } from '../domain/action'
import type { DomainInfo } from '../domain/owner'
import type { ReadContext } from '../domain/read'
import { isWritable, type WritableHandle } from '../domain/state'
import { tick } from '../graph/clock'
import { freshen, get } from '../graph/evaluate'
import { countSwapper, swap } from '../graph/journal'
import { Flag, isSame, Node } from '../graph/node'
import { apply } from '../store/apply'
import { CONFIRMED, type Notices } from '../store/notices'
import type { Overlay, Runtime } from '../store/runtime'

export interface Layer {
  /** Layers lie in the order of their ids. */
  readonly id: number
  readonly domain: DomainInfo
  readonly name: string
  readonly action: (context: ReadContext) => Action
}

interface Versioned {
  readonly value: unknown
  readonly version: number
}

/** Adds a layer. It shows once the running transaction has committed. */
export function addLayer(runtime: Runtime, layer: Layer): void {
  const { all } = (runtime.overlay ??= new Layers(runtime)) as Layers
  all.add(layer)
  runtime.transaction.onRollback(() => all.delete(layer))
}

export function dropLayer(runtime: Runtime, layer: Layer | undefined): void {
  const all = (runtime.overlay as Layers | undefined)?.all
  if (layer !== undefined && all?.delete(layer)) runtime.transaction.onRollback(() => all.add(layer))
}

/** Makes the running query run again when the layers change, even if that leaves its other inputs as they are. */
export function followLayers(runtime: Runtime): void {
  if (runtime.overlay !== undefined) get((runtime.overlay as Layers).revision)
}

/**
 * After each commit, the layers are applied in a transaction that is then taken back, which shows the values that they
 * give to states. From then on those states are swapped between their two values, as views or logic come to read.
 * Each value keeps its version, so a query that was computed for it is fresh again when it comes back.
 */
class Layers implements Overlay {
  readonly all = new Set<Layer>()
  readonly revision: Node
  private states = new Map<Node, { confirmed: Versioned; layered: Versioned }>()
  private shown = false
  /** The watchers that a swap has marked. A swap is no news, so they wait for the next commit. */
  private readonly parked: Notices['watchers'] = []
  private counted = false

  constructor(private readonly runtime: Runtime) {
    this.revision = new Node({ scope: runtime, label: () => 'The layers' }, Object.is)
  }

  layeredValue(node: Node): unknown {
    return this.states.get(node)?.layered.value
  }

  show(layered: boolean): void {
    if (layered === this.shown || this.runtime.locked) return
    this.shown = layered
    const { notices, transaction } = this.runtime
    const queued = notices.watchers.length
    for (const [node, both] of this.states) {
      const before = node.value
      const { value, version } = layered ? both.layered : both.confirmed
      swap(node, value, version)
      ;(node.role as WritableHandle).written?.(before)
    }
    for (const watcher of notices.watchers.splice(queued)) this.parked.push(watcher)
    if (layered) return
    // Invariants and hooks must start each transaction from confirmed values, and from what effects then watch.
    for (const { listener, node } of this.parked)
      if (CONFIRMED in listener && !(node.flags & Flag.Loose)) freshen(node)
    transaction.rules.clear()
  }

  renew(): void {
    const { runtime } = this
    this.show(false)
    this.setCounted(this.all.size > 0)
    swap(this.revision, undefined, tick())
    runtime.transaction.rules.clear()
    while (!this.tryLayers());
    this.show(true)

    // With the logic's watchers together, the states are swapped twice and not for each of them.
    const parked = this.parked.splice(0)
    for (const isLogic of [true, false]) {
      for (const watcher of parked)
        if (CONFIRMED in watcher.listener === isLogic) runtime.notices.watchers.push(watcher)
    }
    if (this.all.size > 0) return
    this.setCounted(false)
    runtime.overlay = undefined
  }

  private setCounted(counted: boolean): void {
    if (counted !== this.counted) countSwapper(counted ? 1 : -1)
    this.counted = counted
  }

  /** Finds the values that the layers give. Returns false if one threw, and was dropped. */
  private tryLayers(): boolean {
    const { runtime } = this
    const { transaction } = runtime
    let failure: { layer: Layer; error: unknown } | undefined
    transaction.begin(undefined)
    transaction.keepsDomains = true
    for (const layer of [...this.all].sort((a, b) => a.id - b.id)) {
      try {
        apply(transaction, layer.action(runtime.context), 0)
      } catch (error) {
        failure = { layer, error }
        break
      }
    }
    const states = failure ? this.states : this.writtenStates()
    transaction.takeBack()
    transaction.end()
    this.states = states
    if (failure === undefined) return true

    const { layer, error } = failure
    this.all.delete(layer)
    runtime.notices.tell(() =>
      runtime.report(error, { source: 'layer', domain: layer.domain, name: layer.name }),
    )
    return false
  }

  private writtenStates(): Layers['states'] {
    const states: Layers['states'] = new Map()
    for (const { node, value, version } of this.runtime.transaction.journal.memos()) {
      if (!isWritable(node.role) || node.flags & Flag.Derived || node.version === version) continue
      const last = this.states.get(node)?.layered
      const layered =
        last && isSameValue(node, last.value) ? last : { value: node.value, version: node.version }
      states.set(node, { confirmed: { value, version }, layered })
    }
    return states
  }
}

/** A `compare` that throws has already had its say, when the layer wrote. */
function isSameValue(node: Node, value: unknown): boolean {
  try {
    return isSame(node, value, node.value)
  } catch {
    return false
  }
}
