import { AmbitError, type Command, type DomainContext, type Query, track } from '@ambit/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { Courier } from './binding/courier'
import type { Awareness } from './extern'
import type { Values } from './layout/cells'
import { assertStorable } from './merge/storable'

/** Someone else who is in the room now. */
export interface Peer<Presence> {
  /** The id of their Yjs client. Each tab has its own. */
  readonly client: number
  readonly presence: Presence
}

interface Options<Presence> {
  readonly awareness: Awareness | undefined
  readonly key: string
  readonly values: Values
  readonly named: (name: string) => string
  readonly schema: StandardSchemaV1<unknown, Presence> | undefined
}

interface PresenceHandles<Presence> {
  readonly SetPresenceCommand: Command<[presence: Presence | null]>
  readonly PeersQuery: Query<[], readonly Peer<Presence>[]>
}

/** What each user tells the others about themselves while they are there. It is never stored. */
export function presence<Presence>(
  domain: DomainContext,
  { awareness, key, values, named, schema }: Options<Presence>,
): PresenceHandles<Presence> {
  const label = `${domain.info.name}.SetPresenceCommand`
  const OwnState = domain.state<unknown>({ name: named('PresenceState'), default: null, transient: true })
  const PeersState = domain.state<readonly Peer<Presence>[]>({
    name: named('PeersState'),
    default: [],
    transient: true,
  })

  function parse(value: unknown, whose: string): Presence {
    const result = schema?.['~standard'].validate(value) ?? { value: value as Presence }
    if ('then' in result)
      throw new AmbitError(
        'async-schema',
        `The \`presence\` schema of ${domain.info.name} is asynchronous. Use a synchronous one.`,
      )
    if (!result.issues) return result.value
    const reason = result.issues[0]?.message
    throw new AmbitError(
      'schema-refused',
      `The \`presence\` schema of ${domain.info.name} refused ${whose}: ${JSON.stringify(reason)}. Send a value that fits it.`,
      { reason, cause: result.issues },
    )
  }

  const handles: PresenceHandles<Presence> = {
    PeersQuery: domain.query({ name: 'PeersQuery', impl: ({ get }) => get(PeersState()) }),
    SetPresenceCommand: domain.command({
      name: 'SetPresenceCommand',
      impl: (_, value: Presence | null) => OwnState().new(value === null ? null : parse(value, 'a value')),
    }),
  }
  if (awareness === undefined) return handles

  const field = `ambit:${key}`
  const courier = new Courier(domain)
  const problems: unknown[] = []
  let isStarted = false
  /** What each peer last sent, so that it is read, and reported, once. */
  let known = new Map<number, { readonly sent: string; readonly peer: Peer<Presence> | undefined }>()

  function read(client: number, sent: string): Peer<Presence> | undefined {
    try {
      return { client, presence: parse(values.deserialize(sent), `that of client ${client}`) }
    } catch (error) {
      problems.push(error)
      return undefined
    }
  }

  const receive = (): void => {
    const previous = known
    known = new Map()
    for (const [client, state] of awareness.getStates()) {
      const stored = state[field] ?? null
      if (client === awareness.clientID || stored === null) continue
      const sent = typeof stored === 'string' ? stored : ''
      const old = previous.get(client)
      known.set(client, old?.sent === sent ? old : { sent, peer: read(client, sent) })
    }
    const peers = [...known.values()].flatMap(({ peer }) => peer ?? []).sort((a, b) => a.client - b.client)
    courier.deliver(() => [PeersState().new(peers)], receive)
    for (const problem of problems.splice(0)) courier.report(problem)
  }
  const publish = (value: unknown): void =>
    awareness.setLocalStateField(field, value === null ? null : values.serialize(value))

  track(domain, { name: 'bindYjs.peers', states: [PeersState], keepOnReset: true })
  track(domain, {
    name: 'bindYjs.presence',
    states: [OwnState],
    check: (_, { get }) => assertStorable(values, undefined, get(OwnState()), undefined, () => label),
    committed: (_, { get }) => isStarted && publish(get(OwnState())),
  })
  domain.effect({
    name: 'bindYjs.presence',
    impl: ({ get }) => {
      if (isStarted) return null
      isStarted = true
      awareness.on('change', receive)
      if (get(OwnState()) !== null) publish(get(OwnState()))
      receive()
      return null
    },
  })
  domain.onFree(({ get }) => {
    awareness.off('change', receive)
    if (isStarted && get(OwnState()) !== null) publish(null)
  })
  return handles
}
