import type { RowKey } from '../domain/commit'
import { type Handle, type HandleKind, handleOf } from '../domain/handle'
import type { DomainInfo } from '../domain/owner'
import type { Readable } from '../domain/read'
import type { Schema } from '../domain/schema'
import { StateHandle, Unwritten, type Writable, WritableHandle, writableHandleOf } from '../domain/state'
import { needsRefresh } from '../graph/clock'
import { lastGood, Node } from '../graph/node'
import { assertReadable } from '../graph/readable'
import type { RowsHandle } from './changes'
import { contentsOf, inputsOf, neighbours, type NodeContents, readersOf } from './node-update'
import type { Runtime } from './runtime'
import { runtimeOf, type Store } from './store'

export interface DomainDetails {
  readonly domain: DomainInfo
  readonly ignited: boolean
  readonly uses: readonly DomainInfo[]
  /** Its states and collections, and the cached results of the queries that its `impl` made. */
  readonly nodes: readonly Readable[]
}

export interface NodeDetails extends NodeContents {
  readonly kind: Exclude<HandleKind, 'command' | 'event'>
  readonly domain: DomainInfo
  readonly name: string
  readonly arg: unknown
  /** For a state or a collection: what `applyChanges` takes. */
  readonly target: Writable | undefined
  /** Whether the next read would have to check it first. */
  readonly stale: boolean
  readonly watched: boolean
  /** What it read in its last evaluation. */
  readonly inputs: readonly Readable[]
  /** The watched queries and invariants that read it. */
  readonly readers: readonly Readable[]
}

export interface StateDetails {
  readonly kind: 'state' | 'collection'
  readonly domain: DomainInfo
  readonly name: string
  /** False for a deferred state before its first write. */
  readonly hasValue: boolean
  /** That of a collection is an array of its rows, made when this is read. */
  readonly value: unknown
  /** Made anew each time that this is read. That of a deferred state is `undefined`. */
  readonly default: unknown
  /** That of a collection is for each row. */
  readonly schema: Schema | undefined
  /** For a collection. It throws for a row that has no valid key. */
  readonly keyOf: ((row: unknown) => RowKey) | undefined
}

/** For tools: the live domains of a store. It evaluates nothing. */
export function inspectStore(store: Store): DomainDetails[] {
  const isShown = (instance: { freed: boolean; inspectable: boolean }): boolean =>
    !instance.freed && instance.inspectable
  return [...runtimeOf(store).instances.values()].filter(isShown).map((instance) => ({
    domain: instance.info,
    ignited: instance.ignited,
    uses: [...instance.uses].filter(isShown).map((used) => used.info),
    nodes: instance.handles
      .filter((handle) => handle.inspectable)
      .flatMap((handle) => handle.nodes()) as unknown as Readable[],
  }))
}

/** For tools: a state, collection or query, with its edges in the graph. It evaluates nothing. */
export function inspectNode(ref: Readable): NodeDetails {
  const node: unknown = ref
  assertReadable(node, node instanceof Node ? node.role.scope : {})
  const handle = node.role as unknown as Handle
  const writable = handle instanceof WritableHandle ? handle : undefined
  ;(handle.scope as Runtime).overlay?.show(false)
  return Object.assign(contentsOf(node), {
    kind: handle.kind as NodeDetails['kind'],
    domain: handle.owner.info,
    name: handle.name,
    arg: node.arg,
    target: writable?.target,
    stale: needsRefresh(node),
    watched: node.readers !== undefined,
    inputs: neighbours(node, inputsOf) as unknown as Readable[],
    readers: neighbours(node, readersOf) as unknown as Readable[],
  })
}

/** For modules: what a state or a collection is, and what it holds now without optimistic layers. */
export function inspectState(state: Writable): StateDetails {
  const handle = writableHandleOf(state, handleOf(state)?.scope as Runtime)
  const rows = handle instanceof StateHandle ? undefined : (handle as RowsHandle)
  const shown = (value: unknown): unknown => (rows ? rows.present(value) : lastGood(value))
  ;(handle.scope as Runtime).overlay?.show(false)
  const { value } = handle.node
  return {
    kind: rows ? 'collection' : 'state',
    domain: handle.owner.info,
    name: handle.name,
    hasValue: !(value instanceof Unwritten),
    get value() {
      return shown(value)
    },
    get default() {
      return shown(handle.initial())
    },
    schema: handle.schema,
    keyOf: rows && ((row) => rows.keyOf(row)),
  }
}
