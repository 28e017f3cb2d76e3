import { AmbitError } from '@ambit/core'
import type { DeleteOptions, EventStore, ListOptions, ReadOptions } from '../../store/contract'
import type { StoredEvent } from '../../store/event'
import { newId } from '../ids'
import * as is from '../options'
import { checkOptions, checkStore, invalidOptions, type OnError, quote, reporterOf } from '../options'
import { type Retry, WAIT, type WaitOptions, within } from '../waiting'
import type { CommandsOf, StateOf } from './define'
import { advance, AGGREGATE_REBASED, collect, type Head, standing } from './head'
import { MODEL, modelOf } from './model'
import { type AnyAggregate, type ArgOf, change, checkSchemas, draftOf, isRoot, open, run } from './root'
import { Loader, snapshotKeyOf } from './snapshots'
import { type Executed, type ExecuteOptions, type SaveOptions, Writer } from './writer'

export interface RepositoryOptions {
  /** After a conflict or an outage. By default 10 more tries: after about 5 ms, and twice as long each time. */
  readonly retry?: Retry
  /** A load that reads this many events saves a snapshot. By default 100; `Infinity` for none. */
  readonly snapshotEvery?: number
  /** Hears of a snapshot that could not be read or saved. */
  readonly onError?: OnError
}

export interface LoadOptions {
  /** As it was at this version. */
  readonly version?: number
  /** As it was at this time: a date, milliseconds, or ISO 8601 text. */
  readonly time?: Date | number | string
  readonly signal?: AbortSignal
}

export interface CloneOptions {
  /** Chooses the events to copy. By default all. */
  readonly filter?: (event: StoredEvent) => boolean
  /** By default each copy keeps the actor of its original. */
  readonly actor?: string
}

/** Loads and saves the aggregates of one kind. Every method is usable detached. */
export interface AggregateRepository<A extends AnyAggregate> {
  /** One that has no event is at version 0, with the initial state. */
  load(id: string, options?: LoadOptions): Promise<InstanceType<A>>
  /** Stores the unsaved events, or rejects with `code: 'conflict'` if others came first. */
  save(aggregate: InstanceType<A>, options?: SaveOptions): Promise<StoredEvent[]>
  /** Loads, decides and saves, and after a conflict does it all again. The commands of one aggregate queue. */
  execute<Name extends keyof CommandsOf<A> & string>(
    id: string,
    name: Name,
    ...rest: ArgOf<CommandsOf<A>[Name], [options?: ExecuteOptions]>
  ): Promise<Executed<InstanceType<A>>>
  /** `execute` with a function that calls the aggregate's methods. It may run again, and cannot be async. */
  update(
    id: string,
    change: (aggregate: InstanceType<A>) => unknown,
    options?: ExecuteOptions,
  ): Promise<Executed<InstanceType<A>>>
  /** Streams its saved events. */
  events(id: string, options?: Omit<ReadOptions, 'recursive'>): AsyncIterable<StoredEvent>
  /** Lists the aggregates that exist. */
  ids(options?: ListOptions): AsyncIterable<string>
  /** Copies its events to a new id, all at once. */
  clone(id: string, newId: string, options?: CloneOptions): Promise<InstanceType<A>>
  /** Takes the state back to that of an earlier version, by one more event. The history stays. */
  rebase(id: string, version: number, options?: SaveOptions): Promise<InstanceType<A>>
  /** Erases its events and its snapshot, for good. */
  delete(id: string, options?: Omit<DeleteOptions, 'records'>): Promise<void>
  /** Resolves once the saved state meets a condition. By default it waits for 30 s. */
  waitFor(
    id: string,
    condition: (state: StateOf<A>) => boolean,
    options?: WaitOptions,
  ): Promise<InstanceType<A>>
}

const SAVE = { actor: is.TEXT, correlationid: is.TEXT, signal: is.SIGNAL }
const EXECUTE = { ...SAVE, commandId: is.TEXT, expect: is.FROM_0 }
const EVERY: is.Rule = [
  'a whole number from 1, or Infinity',
  (value) => value === Infinity || is.FROM_1[1](value),
]

/**
 * Makes the repository of one kind of aggregate.
 *
 * @example
 * const accounts = createRepository(events, Account)
 * const { aggregate } = await accounts.execute('7', 'credit', 500)
 */
export function createRepository<A extends AnyAggregate>(
  store: EventStore,
  aggregate: A,
  options: RepositoryOptions = {},
): AggregateRepository<A> {
  checkStore('createRepository', store)
  const model = modelOf('createRepository', aggregate)
  checkSchemas(model, aggregate)
  const label = `The repository of ${model.name}`
  checkOptions(label, options, {}, { retry: is.RETRY, snapshotEvery: EVERY, onError: is.FUNCTION })
  const loader = new Loader(store, model, reporterOf(label, options.onError), options.snapshotEvery)
  const writer = new Writer(store, aggregate, model, loader, options.retry ?? 10)

  function assertReached(subject: string, head: Head, version: number): void {
    if (head.version >= version) return
    throw new AmbitError(
      'missing-version',
      `${quote(subject)} has no version ${version}. It is at ${head.version}.`,
    )
  }

  const repository: AggregateRepository<A> = {
    async load(id, options = {}) {
      checkOptions(
        `${model.name}'s load`,
        options,
        {},
        { version: is.FROM_0, time: is.TIME, signal: is.SIGNAL },
      )
      const { version, time, signal } = options
      const subject = model.subjectOf(id)
      if (version === 0) return new aggregate(id) as InstanceType<A>
      const toTime = time === undefined ? undefined : is.timeOf(time)
      const head = await loader.load(subject, { toVersion: version, toTime, signal })
      if (version === undefined || time !== undefined || head.version === version)
        return open(aggregate, id, head)
      const present = await loader.load(subject, { signal })
      if (!present.deleted) assertReached(subject, head, version)
      return open(aggregate, id, present)
    },

    async save(root, options = {}) {
      checkOptions(`${model.name}'s save`, options, {}, SAVE)
      if (!isRoot(root) || draftOf(root).model !== model)
        throw invalidOptions(label, `saves only a ${model.name}, but got ${quote(root)}`)
      return writer.save(draftOf(root), options)
    },

    execute: (id, name, ...[arg, options]) => repository.update(id, (root) => run(root, name, arg), options),

    async update(id, work, options = {}) {
      checkOptions(`A command of ${model.name}`, options, {}, EXECUTE)
      checkOptions(`${model.name}'s update`, { change: work }, { change: is.FUNCTION })
      const decide = (root: InstanceType<A>): void =>
        change(root, `An update of ${model.name}`, () => work(root))
      return writer.update(id, decide, options, options.commandId ?? newId())
    },

    events: (id, options) => store.read(model.subjectOf(id), options),

    async *ids(options = {}) {
      checkOptions(`${model.name}'s ids`, options, {}, { after: is.TEXT, limit: is.FROM_0 })
      let left = options.limit ?? Infinity
      const after = options.after === undefined ? undefined : model.subjectOf(options.after)
      for await (const { subject, deleted } of store.subjects(model.subject, { after })) {
        if (left === 0) return
        const id = model.idOf(subject)
        if (id === undefined || deleted) continue
        left--
        yield id
      }
    },

    async clone(id, target, options = {}) {
      checkOptions(`${model.name}'s clone`, options, {}, { filter: is.FUNCTION, actor: is.TEXT })
      const { filter = () => true, actor } = options
      const subject = model.subjectOf(target)
      const copies = standing(await collect(repository.events(id)))
        .filter((event) => !event.type.startsWith('ambit.') && filter(event))
        .map(({ type, data, dataversion, actor: author }) => ({
          id: newId(),
          subject,
          type,
          data,
          dataversion,
          actor: actor ?? author,
        }))
      if (copies.length === 0)
        throw new AmbitError(
          'nothing-to-clone',
          `${model.name} ${quote(id)} has no event that passes the filter.`,
        )
      // Tried first, since a history that `evolve` throws on could never be loaded or mended.
      const time = new Date().toISOString()
      copies.reduce(
        (state, copy, index) => model.evolve(state, { ...copy, time, version: index + 1 }),
        model.initial(),
      )
      await writer.behind(subject, () => store.append(copies, { expect: { [subject]: 0 } }))
      return repository.load(target)
    },

    async rebase(id, version, options = {}) {
      checkOptions(`${model.name}'s rebase`, { ...options, version }, { version: is.FROM_0 }, SAVE)
      const { actor, correlationid, signal } = options
      const subject = model.subjectOf(id)
      const event = { id: newId(), subject, type: AGGREGATE_REBASED, data: { version }, actor, correlationid }
      await writer.queue(subject, signal, async () => {
        const head = await loader.load(subject, { signal })
        assertReached(subject, head, version)
        if (head.version > version || head.deleted)
          await store.append([event], { expect: { [subject]: head.version } })
      })
      return repository.load(id, { signal })
    },

    async delete(id, options = {}) {
      checkOptions(`${model.name}'s delete`, options, {}, { expect: is.FROM_0, actor: is.TEXT })
      const subject = model.subjectOf(id)
      const records = [{ key: snapshotKeyOf(subject), remove: true }]
      await writer.behind(subject, () => store.deleteSubject(subject, { ...options, records }))
    },

    async waitFor(id, condition, options = {}) {
      checkOptions(`${model.name}'s waitFor`, { ...options, condition }, { condition: is.FUNCTION }, WAIT)
      const subject = model.subjectOf(id)
      const { timeout = 30_000, signal } = options
      return within(`The wait for ${quote(subject)}`, { timeout, signal }, async (signal) => {
        let head = await loader.load(subject, { signal })
        const isMet = (): boolean => {
          if (condition(head.state)) return true
          draftOf(open(aggregate, id, head)).assertLive()
          return false
        }
        if (isMet()) return open(aggregate, id, head)
        for await (const { version } of store.observe(subject, { fromVersion: head.version + 1, signal })) {
          if (version <= head.version) continue
          // A read takes in whole appends, so the condition never sees half of a command.
          head = await advance(store, model, subject, head, { signal })
          if (isMet()) return open(aggregate, id, head)
        }
        throw new AmbitError('store-closed', `The store was closed during the wait for ${quote(subject)}.`)
      })
    },
  }
  return Object.defineProperty(repository, MODEL, { value: aggregate })
}

/** The kind of aggregate that a repository holds. */
export function aggregateOf(label: string, repository: unknown): AnyAggregate {
  const aggregate = is.isObject(repository) ? (repository as { [MODEL]?: AnyAggregate })[MODEL] : undefined
  if (aggregate !== undefined) return aggregate
  throw invalidOptions(label, `needs what createRepository returns, but got ${quote(repository)}`)
}
