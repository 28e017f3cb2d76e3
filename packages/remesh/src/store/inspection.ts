import {
  attachPlugin,
  type DomainEvent,
  type DomainInfo,
  inspectNode,
  type NodeUpdate,
  type Readable,
} from '@ambit/core'
import type { RemeshCommand, RemeshEvent, RemeshQuery, RemeshState } from '../domain/handles'
import { nextId } from '../handles/common'
import { DefaultStateValue } from '../handles/state'
import type { Instance, Layer, Member } from '../layer'
import type { Any } from '../vocabulary'
import { type Channels, isInspectable, RemeshInspectorDomain } from './inspector'
import type { RemeshStore } from './store'

/** News that travels as a hidden event, so that it keeps its place in a transaction and rolls back with it. */
class Trace<Name extends keyof Channels = keyof Channels> {
  constructor(
    readonly channel: Name,
    readonly data: Channels[Name],
  ) {}
}

interface Known {
  storage?: Channels['RemeshDomainStorage']['storage']
  TraceEvent?: DomainEvent<[Trace]>
  readonly states: Set<unknown>
  readonly queries: Map<string, RemeshQuery<Any, Any>>
}

interface Shown {
  readonly id: number
  readonly version: number
  readonly value: unknown
}

/** Tells a store's inspectors what its Remesh domains do. */
export class Inspection {
  private stores: RemeshStore[] | undefined = undefined
  private readonly domains = new WeakMap<DomainInfo, Known>()
  private readonly nodes = new WeakMap<Readable, Shown>()

  constructor(
    private readonly layer: Layer,
    private readonly makeStores: () => RemeshStore[],
  ) {
    attachPlugin(layer.store, () => ({
      onDomain: (type, info) => this.onDomain(type, info),
      onNode: (type, node, update) => this.onNode(type, node, update),
    }))
    layer.store.onCommit(({ events }) => {
      for (const { value } of events) if (value instanceof Trace) this.tell(value as Trace)
    })
  }

  addDomain({ info, owner }: Member): void {
    const { Domain, arg } = owner as { Domain: Member['owner']['Domain']; arg: unknown }
    this.known(info).storage = {
      id: nextId(),
      type: 'RemeshDomainStorage',
      Domain,
      key: info.key,
      arg,
      domainAction: owner,
    }
  }

  addNode({ domain }: Instance, handle: RemeshState<Any> | RemeshQuery<Any, Any>): void {
    const { states, queries } = this.known(domain.info)
    if (handle.type === 'RemeshState') states.add(handle)
    else queries.set(handle.queryName, handle)
  }

  addCommand(instance: Instance, Command: RemeshCommand<Any>): void {
    if (!isInspectable(Command)) return
    const TraceEvent = this.traceEvent(instance)
    Command.before((_, arg) =>
      TraceEvent(new Trace('RemeshCommandReceived', { type: 'Command::Received', action: Command(arg) })),
    )
  }

  addEvent(instance: Instance, Event: RemeshEvent<Any, Any>): void {
    if (!isInspectable(Event)) return
    const TraceEvent = this.traceEvent(instance)
    Event.emitted((_, arg) =>
      TraceEvent(new Trace('RemeshEventEmitted', { type: 'Event::Emitted', action: Event(arg) })),
    )
  }

  /** Discards the inspectors' stores. New ones are made when there is news again. */
  close(): void {
    for (const store of this.stores ?? []) store.discard()
    this.stores = undefined
  }

  private known(info: DomainInfo): Known {
    const known = this.domains.get(info) ?? { states: new Set(), queries: new Map() }
    this.domains.set(info, known)
    return known
  }

  private traceEvent({ domain }: Instance): DomainEvent<[Trace]> {
    return (this.known(domain.info).TraceEvent ??= domain.event<Trace>({
      name: 'TraceEvent',
      inspectable: false,
    }))
  }

  private onDomain(type: 'made' | 'ignited' | 'freed', info: DomainInfo): void {
    const storage = this.domains.get(info)?.storage
    if (storage === undefined || type === 'ignited') return
    this.tell(
      new Trace('RemeshDomainStorage', {
        type: type === 'made' ? 'Domain::Created' : 'Domain::Discarded',
        storage,
      }),
    )
  }

  private onNode(type: 'made' | 'updated' | 'freed', node: Readable, update: NodeUpdate | undefined): void {
    const details = inspectNode(node)
    const known = this.domains.get(details.domain)
    const State = known?.states.has(details.target) ? (details.target as RemeshState<unknown>) : undefined
    const Query = details.kind === 'query' ? known?.queries.get(details.name) : undefined
    const before = this.nodes.get(node)
    // Remesh tells of a query once it has a value, and then of each other value.
    const now =
      type === 'freed' ? before : type === 'made' ? State && details : update?.failure ? undefined : update
    if (now === undefined || (type === 'updated' && before?.version === now.version)) return

    const stage = type === 'freed' ? 'Discarded' : before ? 'Updated' : 'Created'
    const isUnwritten = type === 'made' && State?.default === DefaultStateValue
    const { id, value } = { id: before?.id ?? nextId(), value: isUnwritten ? DefaultStateValue : now.value }
    this.nodes.set(node, { id, value, version: type === 'made' ? -1 : now.version })
    if (State) {
      const storage = {
        id,
        type: 'RemeshStateStorage',
        State,
        stateItem: State(),
        currentState: value,
      } as const
      this.tell(new Trace('RemeshStateStorage', { type: `State::${stage}`, storage }))
    } else if (Query) {
      const key = this.layer.store.getKey(node as never)
      const storage = {
        id,
        type: 'RemeshQueryStorage',
        Query,
        arg: details.arg,
        key,
        currentValue: value,
      } as const
      this.tell(new Trace('RemeshQueryStorage', { type: `Query::${stage}`, storage }))
    }
  }

  private tell({ channel, data }: Trace): void {
    for (const store of (this.stores ??= this.makeStores()))
      store.send(store.getDomain(RemeshInspectorDomain()).command[`${channel}Command`](data as never))
  }
}
