import {
  type Action,
  type Command,
  type DomainContext,
  type DomainEvent,
  type Query,
  type ReadContext,
  track,
} from '@ambit/core'
import { deserialize, serialize } from '@ambit/core/serialize'
import { checkOptionalName } from '../../backend/checks'
import type { CommandsOf, StateOf } from '../aggregate/define'
import { emptyHead, type Head } from '../aggregate/head'
import { modelOf } from '../aggregate/model'
import { type AnyAggregate, type ArgOf, checkSchemas, commandsOf } from '../aggregate/root'
import { newId } from '../ids'
import { checkOptions, FUNCTION, isObject, NAME, TEXT } from '../options'
import { Decisions, type Entry } from './decisions'
import { storesOf } from './externs'
import { Link, type SyncStatus } from './link'
import { Outbox } from './outbox'
import { type News, Replica, type Settled } from './replica'
import { Sender } from './sender'

export interface SourcedAggregateOptions<A> {
  readonly aggregate: A
  readonly id: string
  /** Who gives a command. It is read when the command is sent. */
  readonly actor?: (context: ReadContext) => string | undefined
  /** What its handles are named after. By default the aggregate's name: set it if a domain holds two of a kind. */
  readonly name?: string
}

/** Any one of an aggregate's commands, as `{ name, arg }`. */
export type CommandCall<A extends AnyAggregate> = {
  [Name in keyof CommandsOf<A> & string]: { readonly name: Name; readonly arg: CommandsOf<A>[Name] }
}[keyof CommandsOf<A> & string]

export type RefusedCommand<A extends AnyAggregate> = CommandCall<A> & {
  readonly error: unknown
  /** Fit to show to the user. */
  readonly reason: string
}

export interface SourcedAggregate<A extends AnyAggregate> {
  readonly query: {
    /** With the commands that wait. */
    readonly StateQuery: Query<[], StateOf<A>>
    /** As the store last had it, without the commands that wait. */
    readonly ConfirmedQuery: Query<
      [],
      { readonly state: StateOf<A>; readonly version: number; readonly deleted: boolean }
    >
    /** The commands that wait, oldest first. */
    readonly PendingQuery: Query<[], readonly CommandCall<A>[]>
    readonly SyncQuery: Query<[], SyncStatus>
  }
  /** One for each of the aggregate's. It decides at once, and a refusal then is thrown to the sender. */
  readonly command: { readonly [Name in keyof CommandsOf<A>]: Command<ArgOf<CommandsOf<A>[Name]>> }
  readonly event: {
    /** The store has taken a command, or it has turned out to need no event. */
    readonly SavedEvent: DomainEvent<[CommandCall<A>], CommandCall<A>>
    /** A command was taken back: it no longer fits the state, or the store refused its events. */
    readonly RefusedEvent: DomainEvent<[RefusedCommand<A>], RefusedCommand<A>>
  }
}

/**
 * Puts an aggregate into a domain. Its commands show at once, and wait until the store of `EventStoreExtern` takes
 * them. It starts to read and to send when the domain is ignited.
 *
 * @example
 * const AccountDomain = defineDomain({
 *   name: 'AccountDomain',
 *   impl: (domain, id: string) => sourcedAggregate(domain, { aggregate: Account, id }),
 * })
 */
export function sourcedAggregate<A extends AnyAggregate>(
  domain: DomainContext,
  options: SourcedAggregateOptions<A>,
): SourcedAggregate<A> {
  const stores = storesOf('sourcedAggregate', domain)
  const label = `sourcedAggregate in ${domain.info.id}`
  checkOptions(label, options, { aggregate: FUNCTION, id: TEXT }, { actor: FUNCTION, name: NAME })
  const { aggregate, id } = options
  const model = modelOf(label, aggregate)
  checkSchemas(model, aggregate)
  const { name = model.name } = options
  const subject = model.subjectOf(id)
  const decisions = new Decisions(aggregate, id)
  const empty = emptyHead(model)
  const link = new Link(domain, name, stores.store !== undefined)

  const HeadState = domain.state<Head | null>({
    name: `${name}.HeadState`,
    default: stores.store ? null : empty,
    compare: Object.is,
  })
  const PendingState = domain.state<readonly Entry[]>({
    name: `${name}.PendingState`,
    default: [],
    transient: true,
  })
  const ShownQuery = domain.query({
    name: `${name}.ShownQuery`,
    inspectable: false,
    compare: Object.is,
    impl({ get }) {
      const head = get(HeadState()) ?? empty
      return decisions.all(head, get(PendingState())).at(-1)?.after ?? head
    },
  })
  const SavedEvent = domain.event<CommandCall<A>>({ name: `${name}.SavedEvent` })
  const RefusedEvent = domain.event<RefusedCommand<A>>({ name: `${name}.RefusedEvent` })

  const callOf = ({ name, arg }: Entry): CommandCall<A> => ({ name, arg }) as CommandCall<A>
  function announce({ entry, refusal }: Settled): Action {
    if (refusal === undefined) return SavedEvent(callOf(entry))
    const { error } = refusal
    const reason =
      isObject(error) && typeof error.reason === 'string' ? error.reason : 'It could not be saved.'
    return RefusedEvent({ ...callOf(entry), error, reason } as unknown as RefusedCommand<A>)
  }

  /** Made by commands, and not yet handed to the replica. */
  const fresh = new WeakSet<Entry>()

  function give(context: ReadContext, command: string, arg: unknown): Action {
    const { get } = context
    const { types } = model
    // A copy, so that it is decided on the same value now, later and after a reload.
    const text = serialize(arg, { types })
    const actor = checkOptionalName(options.actor?.(context), 'The actor', 'invalid-options')
    const entry: Entry = {
      id: newId(),
      name: command,
      arg: deserialize(text, { types }),
      text,
      actor,
      time: new Date().toISOString(),
    }
    const { after, refusal } = decisions.one(get(ShownQuery()), entry)
    // While nothing is known, only the argument can be judged. The rest is decided when the state has come.
    const isKnown = get(HeadState()) !== null
    if (!isKnown) model.parse(command, entry.arg)
    else if (refusal) throw refusal.error
    else if (stores.store === undefined) return [HeadState().new(after), announce({ entry })]
    fresh.add(entry)
    return PendingState().new([...get(PendingState()), entry])
  }

  if (stores.store !== undefined) {
    const { store } = stores
    const SettleCommand = domain.command({
      name: `${name}.SettleCommand`,
      impl({ get }, { head, entries, settled }: News) {
        const pending = [...entries, ...get(PendingState()).filter((entry) => fresh.has(entry))]
        return [head ? HeadState().new(head) : null, PendingState().new(pending), settled.map(announce)]
      },
    })
    const outbox = stores.outbox && new Outbox(stores.outbox, aggregate, model, subject, link.report)
    const replica = new Replica(domain, link, outbox, SettleCommand)
    const sender = new Sender(store, model, subject, replica, decisions, link)
    track(domain, {
      name,
      states: [HeadState, PendingState],
      keepOnReset: true,
      committed({ changes }) {
        const entries = changes.find(({ target }) => target === PendingState)?.after as Entry[] | undefined
        const added = entries?.filter((entry) => fresh.delete(entry)) ?? []
        if (added.length > 0) replica.add(added)
      },
    })
    domain.effect({
      name: `${name}.StartEffect`,
      impl({ get }) {
        if (link.isStarted) return null
        replica.start(
          get(HeadState()) ?? undefined,
          get(PendingState()).filter((entry) => !fresh.has(entry)),
        )
        const position = (): number => replica.head?.position ?? 0
        link.start({ store, subject, filter: {}, position, step: (signal) => sender.step(signal) })
        return null
      },
    })
  }

  const commands = commandsOf(model, aggregate).map((command) => [
    command,
    domain.command({
      name: `${name}.${command}`,
      impl: (context, arg: unknown) => give(context, command, arg),
    }),
  ])
  return {
    query: {
      StateQuery: domain.query({ name: `${name}.StateQuery`, impl: ({ get }) => get(ShownQuery()).state }),
      ConfirmedQuery: domain.query({
        name: `${name}.ConfirmedQuery`,
        impl({ get }) {
          const { state, version, deleted = false } = get(HeadState()) ?? empty
          return { state, version, deleted }
        },
      }),
      PendingQuery: domain.query({
        name: `${name}.PendingQuery`,
        impl: ({ get }) => get(PendingState()).map(callOf),
      }),
      SyncQuery: domain.query({
        name: `${name}.SyncQuery`,
        impl: (context) =>
          link.statusOf(context, context.get(HeadState()) !== null, context.get(PendingState()).length),
      }),
    },
    command: Object.fromEntries(commands) as SourcedAggregate<A>['command'],
    event: { SavedEvent, RefusedEvent },
  }
}
