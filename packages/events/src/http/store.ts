import { AmbitError } from '@ambit/core'
import { checkArguments } from '../backend/arguments'
import { show } from '../backend/checks'
import { createGate } from '../backend/gate'
import { randomId } from '../backend/request'
import { streamOf } from '../backend/stream'
import { causeOf } from '../store/cause'
import type {
  EventStore,
  ReadOptions,
  StoredRecord,
  SubjectInfo,
  TypeInfo,
  Write,
  Written,
} from '../store/contract'
import type { StoredEvent } from '../store/event'
import type { EventQuery, QueryRow } from '../store/query'
import { type Call, fetchJson } from './exchange'
import { type HttpEventStoreOptions, settingsOf } from './options'
import { listPages, Observers, POSITION, post, type Range, readPages } from './resume'
import { Patience } from './retry'

/** Refusals that come before the server looks for an earlier try of the same write. */
const AT_THE_DOOR = ['unauthorized', 'forbidden', 'store-not-found']

const get = (path: string, parameters: Record<string, string> = {}): Call => ({
  method: 'GET',
  path: `${path}?${new URLSearchParams(parameters).toString()}`,
})

/** A copy, since it is sent again at each reconnection. */
const rangeOf = (subject: string, options: ReadOptions | undefined): Range =>
  JSON.parse(JSON.stringify({ ...options, subject, signal: undefined, raw: undefined })) as Range

/**
 * An event store on an Ambit server, for browsers and Node. Each write gets its ids before it is sent, so trying it
 * again stores it once. Reads and observers that are cut off go on from where they were.
 *
 * @example
 * const events = httpEventStore('http://127.0.0.1:4720', { token })
 */
export function httpEventStore(url: string | URL, options: HttpEventStoreOptions): EventStore {
  const settings = settingsOf(url, options)
  const observers = new Observers(settings)
  const { isOpen, checkOpen, call, close } = createGate()
  /** One for each call or stream under way. */
  const running = new Set<AbortController>()

  /** `doubts` are the codes that, after a try with no answer, no longer prove that nothing was stored. */
  async function send<Answer>(call: Call, doubts: readonly string[] = []): Promise<Answer> {
    const controller = new AbortController()
    const patience = new Patience(settings.retry, controller.signal)
    running.add(controller)
    try {
      for (;;) {
        try {
          return await fetchJson<Answer>(settings, call)
        } catch (cause) {
          if (patience.failures > 0 && cause instanceof AmbitError && doubts.includes(cause.code)) {
            const message = `A write got no answer, and its repeat was refused (${cause.code}). It may have been stored.`
            throw new AmbitError('unavailable', message, { cause })
          }
          await patience.after(cause)
        }
      }
    } finally {
      running.delete(controller)
    }
  }

  async function write(given: Write): Promise<Written> {
    const { events = [], id = randomId() } = given
    const sent = events.map((event) => ({ ...event, id: event.id ?? randomId(), cause: causeOf(event) }))
    // Records keep no trace of a write once they are removed or overwritten, so its repeat can meet a conflict.
    const doubts = events.length > 0 ? AT_THE_DOOR : [...AT_THE_DOOR, 'conflict']
    const hasNewId = events.length > 0 ? events.some((event) => event.id === undefined) : !given.id
    const written = await send<Written>(post('/events', { ...given, events: sent, id }), doubts)
    // With an id that was made here, only a try of this very call can have come before.
    return { ...written, repeated: written.repeated && !hasNewId }
  }

  function stream<Item>(
    open: (signal: AbortSignal) => AsyncGenerator<Item[]>,
    outer?: AbortSignal,
    goesOn: () => boolean = checkOpen,
  ): AsyncIterable<Item> {
    return streamOf(
      () => {
        checkOpen()
        const controller = new AbortController()
        const inner = open(controller.signal)
        const end = (): void => {
          controller.abort()
          running.delete(controller)
          outer?.removeEventListener('abort', end)
          inner.return(undefined).catch(() => undefined)
        }
        running.add(controller)
        outer?.addEventListener('abort', end)
        // Once it is aborted, `goesOn` says how it ends: an empty page has that asked again.
        const next = async (): Promise<IteratorResult<Item[]>> => {
          const result = await inner.next().catch((error: unknown) => {
            if (!controller.signal.aborted) throw error
          })
          return result === undefined || controller.signal.aborted ? { value: [] } : result
        }
        return { pages: { next }, goesOn, end }
      },
      (item) => item,
    )
  }

  return {
    append: (events, options) =>
      call(async () => {
        checkArguments.append(events, options)
        return (await write({ ...options, events })).events
      }),

    write: (given) =>
      call(() => {
        checkArguments.write(given)
        return write(given)
      }),

    deleteSubject: (subject, options) =>
      call(async () => {
        checkArguments.deleteSubject(subject, options)
        return (await send<{ event: StoredEvent }>(post('/deletions', { ...options, subject }), AT_THE_DOOR))
          .event
      }),

    read: (subject, options) =>
      stream(
        (signal) => {
          checkArguments.read(subject, options)
          return readPages(settings, rangeOf(subject, options), signal)
        },
        options?.signal,
        () => {
          if (!options?.signal?.aborted) return checkOpen()
          const cause: unknown = options.signal.reason
          throw new AmbitError('canceled', `Reading ${show(subject)} was aborted.`, { cause })
        },
      ),

    observe: (subject, options) =>
      stream(
        (signal) => {
          checkArguments.observe(subject, options)
          return observers.pages(rangeOf(subject, options), signal)
        },
        options?.signal,
        () => isOpen() && !options?.signal?.aborted,
      ),

    getEvent: (id) =>
      call(async () => {
        checkArguments.getEvent(id)
        return (await send<{ event?: StoredEvent }>(get('/event', { id }))).event
      }),

    query: <const Query extends EventQuery>(query: Query) =>
      call(async () => {
        checkArguments.query(query)
        return (await send<{ rows: QueryRow<Query>[] }>(post('/query', query))).rows
      }),

    lastPosition: () => call(async () => (await send<{ position: number }>(POSITION)).position),

    subjects: (root = '/', options) =>
      stream((signal) => {
        checkArguments.subjects(root, options)
        const callOf = (page: object): Call => post('/subjects', { ...page, root })
        return listPages<SubjectInfo>(settings, callOf, ({ subject }) => subject, options ?? {}, signal)
      }),

    types: () => call(async () => (await send<{ types: TypeInfo[] }>(get('/types'))).types),

    registerSchema: (type, schema) =>
      call(async () => {
        checkArguments.registerSchema(type, schema)
        await send(post('/schemas', { type, schema }), AT_THE_DOOR)
      }),

    getRecord: (key) =>
      call(async () => {
        checkArguments.getRecord(key)
        return (await send<{ record?: StoredRecord }>(get('/record', { key }))).record
      }),

    records: (prefix, options) =>
      stream((signal) => {
        checkArguments.records(prefix, options)
        const callOf = (page: object): Call => post('/records', { ...page, prefix })
        return listPages<StoredRecord>(settings, callOf, ({ key }) => key, options ?? {}, signal)
      }),

    close: () =>
      close(() => {
        for (const controller of running) controller.abort()
      }),
  }
}
