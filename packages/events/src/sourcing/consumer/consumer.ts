import { AmbitError } from '@ambit/core'
import { causedBy } from '../../store/cause'
import type { AppendOptions, EventStore } from '../../store/contract'
import type { EventInput, StoredEvent } from '../../store/event'
import type { CommandsOf } from '../aggregate/define'
import { modelOf } from '../aggregate/model'
import { aggregateOf, type AggregateRepository } from '../aggregate/repository'
import type { AnyAggregate, ArgOf } from '../aggregate/root'
import { CAUSE, type Executed, type SaveOptions } from '../aggregate/writer'
import { digestOf } from '../ids'
import {
  checkOptions,
  checkStore,
  codeOf,
  FUNCTION,
  invalidOptions,
  isList,
  NAME,
  reporterOf,
  TEXT,
  TEXTS,
} from '../options'
import { valueOf } from '../records'
import { copyOf } from './copy'
import { type DeadLetter, letterKeyOf } from './dead-letters'
import { type ConsumerGroup, groupOf } from './group'
import { type GroupName, labelOf } from './group-record'
import { Member, type MemberOptions, memberRules } from './member'
import type { Work } from './shift'

/** What `append` and `execute` store has the handled event as its cause, and is stored once however often that comes. */
export interface Delivery {
  /** Aborted when the member stops, or hands its work over. A handler that then throws has not failed. */
  readonly signal: AbortSignal
  /** From 1. It starts again after a restart. */
  readonly attempt: number
  append(events: readonly EventInput[], options?: AppendOptions): Promise<StoredEvent[]>
  execute<A extends AnyAggregate, Name extends keyof CommandsOf<A> & string>(
    repository: AggregateRepository<A>,
    id: string,
    name: Name,
    ...rest: ArgOf<CommandsOf<A>[Name], [options?: SaveOptions]>
  ): Promise<Executed<InstanceType<A>>>
}

export interface ConsumerOptions extends MemberOptions {
  /** Of the group. Those who start it under one name share its work and its checkpoints. */
  readonly name: string
  /** It gets the events of this subject and of those below. By default all. */
  readonly subject?: string
  /** Types, or patterns such as `order.*`. By default all. */
  readonly types?: readonly string[]
  /** Gets each event at least once, and those of one subject in order. A throw is a failure. */
  readonly handle: (event: StoredEvent, delivery: Delivery) => unknown
}

/** A running member of a group. */
export interface Consumer extends ConsumerGroup {
  /**
   * Saves the checkpoints, and hands its share to the other members. It waits for the handlers that are running, so
   * a handler must not await it.
   */
  stop(): Promise<void>
  /** Resolves when it has stopped for any reason, such as the store's closing or the group's removal. */
  readonly stopped: Promise<void>
  /** Handles a dead letter once more, here and now. It is forgotten if that works, and the failure is thrown if not. */
  redeliver(letter: Pick<DeadLetter, 'position'>): Promise<void>
}

/** Joins a group. `redeliver` handles an event again, and removes the record of its dead letter. */
export async function join(
  work: Omit<Work, 'concurrency' | 'retry'>,
  options: MemberOptions,
  redeliver: (
    event: StoredEvent,
    letter: { key: string; revision: string; attempts: number },
  ) => Promise<unknown>,
): Promise<Consumer> {
  const { store, group, laneOf } = work
  const member = new Member(
    { ...work, concurrency: options.concurrency ?? 1, retry: options.retry ?? 5 },
    options,
  )
  await member.start()
  return {
    ...groupOf(store, group, { laneOf, hurry: () => member.hurry() }),
    stop: () => member.stop(),
    stopped: member.stopped,
    async redeliver(letter) {
      const record = await store.getRecord(letterKeyOf(group, letter))
      const known = record && valueOf<{ letter: DeadLetter }>(record).letter
      const event = known && (await store.getEvent(known.id))
      if (event === undefined)
        throw new AmbitError(
          'event-not-found',
          `${labelOf(group)} has no dead letter at position ${letter.position}, or its event was deleted.`,
        )
      await redeliver(event, { key: record!.key, revision: record!.revision, attempts: known!.attempts })
    },
  }
}

function deliveryOf(
  store: EventStore,
  name: string,
  event: StoredEvent,
  attempt: number,
  signal: AbortSignal,
): Delivery {
  // Counted by target, so that a call which one try leaves out does not shift the ids of the others.
  const counts = new Map<string, number>()
  // A command's `kind` stays out of the digest, since the ids of its events take in their subject.
  const idFor = (whom: string, what: string, kind = ''): string => {
    const target = JSON.stringify([whom, what])
    const count = (counts.get(kind + target) ?? 0) + 1
    counts.set(kind + target, count)
    return digestOf('consumer', name, event.id, target, count)
  }
  return {
    signal,
    attempt,
    async append(events, options) {
      if (!isList(events)) throw invalidOptions('append', 'needs an array of events')
      const marked = events.map((input) =>
        causedBy(event, { ...input, id: input.id ?? idFor(input.subject, input.type) }),
      )
      try {
        return await store.append(marked, options)
      } catch (error) {
        if (codeOf(error) !== 'duplicate-id') throw error
        // An earlier delivery stored them, with other data: the time of day, say.
        const earlier = await Promise.all(marked.map(({ id }) => store.getEvent(id)))
        if (earlier.every((found) => found?.causationid === event.id)) return earlier as StoredEvent[]
        throw error
      }
    },
    async execute(repository, id, command, ...[arg, options]) {
      const label = "A delivery's execute"
      const kind = modelOf(label, aggregateOf(label, repository)).subject
      const rest = [arg, { ...options, commandId: idFor(id, command, kind), [CAUSE]: event }]
      return repository.execute(id, command, ...(rest as never))
    },
  }
}

/**
 * Starts a member of a consumer group, and makes the group if it is new.
 *
 * @example
 * const mailer = await startConsumer(events, { name: 'mailer', types: ['order.placed'], handle: sendReceipt })
 */
export async function startConsumer(store: EventStore, options: ConsumerOptions): Promise<Consumer> {
  checkStore('startConsumer', store)
  checkOptions(
    'startConsumer',
    options,
    { name: NAME, handle: FUNCTION },
    { subject: TEXT, types: TEXTS, ...memberRules() },
  )
  const { name, subject = '/', types } = options
  const group: GroupName = { kind: 'consumers', name }
  const handle: Work['handle'] = (event, attempt, signal) =>
    options.handle(copyOf(event), deliveryOf(store, name, event, attempt, signal))
  const report = reporterOf(labelOf(group), options.onError)
  return join(
    { store, group, subject, types, report, handle, laneOf: (event) => event.subject },
    options,
    async (event, letter) => {
      await handle(event, letter.attempts + 1, new AbortController().signal)
      await store.write({ records: [{ key: letter.key, remove: true }] })
    },
  )
}
