import { AmbitError } from '@ambit/core'
import type { EventStore, EventStoreOptions, JsonSchema, StoredRecord, Written } from '../store/contract'
import type { StoredEvent } from '../store/event'
import type { EventQuery, QueryRow } from '../store/query'
import {
  checkId,
  checkPrefix,
  checkRecordKey,
  checkSchemaType,
  checkStoreOptions,
  writeOf,
} from './arguments'
import type { Backend, RecordRow } from './backend'
import { checkSubject, show } from './checks'
import { createGate } from './gate'
import { checkListOptions, exactly, listPages, startingWith } from './listing'
import { compareText } from './order'
import { planQuery, runQuery } from './query'
import { Bell, observePages, readPages } from './read'
import { deletionOf, type Request, requestOf } from './request'
import { toEvent } from './row'
import { checkRead } from './scan'
import { checkSchema } from './schema'
import { streamOf } from './stream'
import { Writer } from './writer'

const NOTHING = { subjects: [], ids: [], keys: [], types: [] }

const toRecord = ({ key, value, revision }: RecordRow): StoredRecord => ({
  key,
  value: JSON.parse(value),
  revision,
})

/** Makes an event store of a backend. All checks, hashes, preconditions and queries happen here, the same for each. */
export function createEventStore(backend: Backend, options: EventStoreOptions = {}): EventStore {
  checkStoreOptions(options)
  const bells = new Set<Bell>()
  const ring = (): void => bells.forEach((bell) => bell.ring())
  const writer = new Writer(backend, { ...options }, ring)
  const { checkOpen, call, close } = createGate()
  let unwatch: (() => void) | undefined

  async function store(request: Request): Promise<Written> {
    const outcome = await writer.write(request)
    if ('error' in outcome) throw outcome.error
    return { events: outcome.rows.map(toEvent), revision: request.revision, repeated: outcome.repeated }
  }

  function listen(signal: AbortSignal | undefined): { bell: Bell; end: () => void } {
    const bell = new Bell()
    const end = (): void => {
      bell.stop()
      signal?.removeEventListener('abort', end)
      if (bells.delete(bell) && bells.size === 0) stopWatching()
    }
    if (signal?.aborted) bell.stop()
    else {
      signal?.addEventListener('abort', end)
      bells.add(bell)
      unwatch ??= backend.watch(ring)
    }
    return { bell, end }
  }

  function stopWatching(): void {
    unwatch?.()
    unwatch = undefined
  }

  return {
    append: (events, options) => call(async () => (await store(requestOf(writeOf(events, options)))).events),
    write: (write) => call(() => store(requestOf(write))),
    deleteSubject: (subject, options) =>
      call(async () => (await store(deletionOf(subject, options))).events[0] as StoredEvent),

    read: (subject, options) =>
      streamOf(() => {
        const pages = readPages(backend, checkRead('read', subject, options), options?.fromLatest)
        const signal = options?.signal
        const goesOn = (): true => {
          if (!signal?.aborted) return checkOpen()
          throw new AmbitError('canceled', `Reading ${show(subject)} was aborted.`, { cause: signal.reason })
        }
        return { pages, goesOn, signal }
      }, toEvent),

    observe: (subject, options) =>
      streamOf(() => {
        checkOpen()
        const scan = checkRead('observe', subject, options)
        const { bell, end } = listen(options?.signal)
        return {
          pages: observePages(backend, scan, options?.fromLatest, bell),
          goesOn: () => !bell.stopped,
          signal: options?.signal,
          end,
        }
      }, toEvent),

    getEvent: (id) =>
      call(async () => (await backend.find({ ...NOTHING, ids: [checkId(id)] })).events.map(toEvent)[0]),
    query: <const Query extends EventQuery>(query: Query) =>
      call(() => runQuery(backend, planQuery(query)) as Promise<QueryRow<Query>[]>),
    lastPosition: () => call(async () => (await backend.find(NOTHING)).last),

    subjects: (root = '/', options) =>
      streamOf(
        () => {
          const spans =
            checkSubject(root) === '/' ? [startingWith('/')] : [exactly(root), startingWith(`${root}/`)]
          const pages = listPages(
            (range) => backend.subjects(range),
            (head) => head.subject,
            spans,
            checkListOptions(options),
          )
          return { pages, goesOn: checkOpen }
        },
        ({ subject, version, hash, time, deleted }) => ({ subject, version, hash, time, deleted }),
      ),

    types: () =>
      call(async () =>
        (await backend.types())
          .map(({ type, schema }) => (schema ? { type, schema: JSON.parse(schema) as JsonSchema } : { type }))
          .sort((a, b) => compareText(a.type, b.type)),
      ),

    registerSchema: (type, schema) =>
      call(() => {
        checkSchemaType(type)
        return writer.registerSchema(type, checkSchema(schema))
      }),

    getRecord: (key) =>
      call(
        async () => (await backend.records({ ...exactly(checkRecordKey(key)), limit: 1 })).map(toRecord)[0],
      ),

    records: (prefix, options) =>
      streamOf(() => {
        const spans = [startingWith(checkPrefix(prefix))]
        const pages = listPages(
          (range) => backend.records(range),
          (record) => record.key,
          spans,
          checkListOptions(options),
        )
        return { pages, goesOn: checkOpen }
      }, toRecord),

    close: () =>
      close(
        () => {
          for (const bell of bells) bell.stop()
          stopWatching()
        },
        () => backend.close(),
      ),
  }
}
