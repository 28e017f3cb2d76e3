import { entries } from '../async/resource-entry'
import { invalidOptions } from '../domain/options'
import { Unwritten } from '../domain/state'
import { NO_VALUE } from '../graph/node'
import type { Runtime } from '../store/runtime'
import { runtimeOf, type Store } from '../store/store'
import type { StoreArrivals } from './arrivals'
import { contentsOf, liveInstances, type Slot, slotOf } from './contents'
import { fingerprint } from './fingerprint'
import { type Loaded, type Snapshot, SNAPSHOT_FORMAT, SNAPSHOT_VERSION } from './format'

/** What the parts of one snapshot have held so far. */
interface Progress {
  readonly runtime: Runtime
  /** For each source of a value, what it had when it was last taken. */
  readonly taken: WeakMap<object, unknown>
  transactionId: number
}

/** Only the latest part is listed. */
const progresses = /* @__PURE__ */ new WeakMap<Snapshot, Progress>()

/**
 * Gives every state and collection that was written and is not `transient`, and every resource that has loaded. It
 * copies no value. With `since`, it gives the next part of that snapshot, which holds only what has changed; if
 * nothing has, it gives `since` itself.
 *
 * @example
 * await preload(store, page.query.UserQuery('7'))
 * const text = serialize(takeSnapshot(store))
 */
export function takeSnapshot(store: Store, { since }: { readonly since?: Snapshot } = {}): Snapshot {
  const runtime = runtimeOf(store)
  runtime.assertUnlocked('takeSnapshot')
  const progress = since ? progresses.get(since) : { runtime, taken: new WeakMap(), transactionId: -1 }
  if (progress?.runtime !== runtime)
    throw invalidOptions('takeSnapshot', 'needs as `since` the latest part that it gave for this store')
  if (since && progress.transactionId === runtime.transaction.id) return since

  const values = newValues(progress)
  progress.transactionId = runtime.transaction.id
  if (since && values.length === 0) return since

  const snapshot: Snapshot = {
    format: SNAPSHOT_FORMAT,
    version: SNAPSHOT_VERSION,
    id: since?.id ?? randomId(),
    part: since ? since.part + 1 : 0,
    domains: nested(values),
  }
  if (since) progresses.delete(since)
  progresses.set(snapshot, progress)
  return snapshot
}

function newValues({ runtime, taken }: Progress): [Slot, unknown][] {
  runtime.overlay?.show(false)
  const { states, resources } = contentsOf(liveInstances(runtime))
  const values: [Slot, unknown][] = []
  const isNew = (source: object, mark: unknown): boolean =>
    taken.get(source) !== mark && !!taken.set(source, mark)

  for (const arrival of (runtime.arrivals as StoreArrivals | undefined)?.waiting.values() ?? []) {
    if (isNew(arrival, true)) values.push([arrival, arrival.sent])
  }
  for (const handle of states) {
    const { value, version } = handle.node
    const isWritten = (version !== NO_VALUE || handle.confirmsDefault) && !(value instanceof Unwritten)
    if (!isWritten || !isNew(handle, version)) continue
    values.push([slotOf(handle), handle.present ? handle.present(value) : value])
  }
  for (const handle of resources) {
    for (const node of handle.nodes()) {
      const loaded = entries.get(node)?.loaded()
      if (loaded === undefined || !isNew(node, loaded.data)) continue
      const input = 'loadedFor' in loaded ? fingerprint(loaded.loadedFor) : loaded.input
      values.push([
        slotOf(handle, fingerprint(node.arg)),
        { input, value: loaded.data.value } satisfies Loaded,
      ])
    }
  }
  return values
}

type Fields = Record<string, unknown>

function nested(values: [Slot, unknown][]): Snapshot['domains'] {
  // Defined and not assigned, since a name may be `__proto__`.
  const define = (parent: Fields, key: string, value: unknown): Fields =>
    Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true })[
      key
    ] as Fields
  const domains = {}
  for (const [{ domain, section, name, arg }, value] of values) {
    const path = arg === undefined ? [domain, section] : [domain, section, name]
    const parent = path.reduce<Fields>(
      (parent, key) => (Object.hasOwn(parent, key) ? (parent[key] as Fields) : define(parent, key, {})),
      domains,
    )
    define(parent, arg ?? name, value)
  }
  return domains
}

/** It need only differ from the others that one store is given. */
function randomId(): string {
  const half = (): string => Math.random().toString(36).slice(2, 10)
  return half() + half()
}
