import type { EventQuery, ListOptions, ReadOptions } from '@ambit/events'
import { AmbitError, checkArguments } from '@ambit/events/backend'
import type { Route, Visit } from '../route'
import {
  anyJson,
  choice,
  count,
  filterFields,
  flag,
  list,
  mapOf,
  named,
  object,
  queryFields,
  text,
} from '../shapes'
import { LINES, SERVER_SENT, type Streams } from '../streams'

function rangeOf({ caller, input }: Visit, method: 'read' | 'observe'): [string, ReadOptions] {
  const { subject, ...options } = input as unknown as ReadOptions & { subject: string }
  checkArguments[method](subject, options)
  caller.needsSubject(subject)
  return [subject, options]
}

/** What an `EventSource` sends when it connects again. */
function resumed(options: ReadOptions, request: Request, last: number): ReadOptions {
  const id = request.headers.get('last-event-id')
  if (id === null) return options
  if (!/^\d{1,15}$/.test(id)) throw new AmbitError('invalid-request', 'Last-Event-ID must be a position.')
  if (Number(id) > last)
    throw new AmbitError(
      'store-rewound',
      `Last-Event-ID is ${id}, but the store ends at position ${last}: it was cleared, or restored from a backup. Observe it anew, and rebuild what was made from it.`,
    )
  return { ...options, fromLatest: undefined, after: Math.max(options.after ?? 0, Number(id)) }
}

export function readingRoutes(streams: Streams): Route[] {
  const observeFields = {
    ...filterFields(),
    fromVersion: count(),
    fromLatest: object({ type: text() }, { ifNone: choice('all', 'nothing', 'fail') }),
  }
  const page = { after: text('Only names past this one.'), limit: count() }
  const get = { methods: ['GET'], access: 'read' } as const
  const stream = { methods: ['GET', 'POST'], access: 'read', mediaType: LINES } as const
  return [
    {
      ...stream,
      name: 'read',
      summary: 'Streams the events of a subject or of a subtree.',
      path: '/stores/:store/read',
      fields: { ...observeFields, toVersion: count(), backwards: flag(), limit: count() },
      required: ['subject'],
      answer: named('Event'),
      async handle(visit) {
        const [subject, options] = rangeOf(visit, 'read')
        const store = await visit.open()
        // The client is told where the read ends, so that it can end there too if it has to ask again.
        const last = await store.lastPosition()
        const items = store.read(subject, {
          ...options,
          before: Math.min(options.before ?? Infinity, last + 1),
        })
        return streams.answer(visit, { items, last, mediaType: LINES })
      },
    },
    {
      ...stream,
      name: 'observe',
      summary: 'Streams old events and then live ones. It resumes after the position in Last-Event-ID.',
      path: '/stores/:store/observe',
      fields: observeFields,
      required: ['subject'],
      answer: named('Event'),
      mediaType: SERVER_SENT,
      async handle(visit) {
        const [subject, options] = rangeOf(visit, 'observe')
        const store = await visit.open()
        const last = await store.lastPosition()
        const rest = resumed(options, visit.request, last)
        return streams.answer(visit, { items: store.observe(subject, rest), last, mediaType: SERVER_SENT })
      },
    },
    {
      ...get,
      name: 'getEvent',
      summary: 'Gives the event with an id, if there is one.',
      path: '/stores/:store/event',
      fields: { id: text() },
      required: ['id'],
      answer: object({}, { event: named('Event') }),
      async handle({ caller, input, open }) {
        const event = await (await open()).getEvent(input.id as string)
        if (event === undefined || caller.hasSubject(event.subject)) return { event }
        throw new AmbitError('forbidden', 'This token may not use the subject of that event.')
      },
    },
    {
      name: 'query',
      summary: 'Filters, projects, orders, groups, counts and sums events.',
      methods: ['POST'],
      path: '/stores/:store/query',
      access: 'read',
      fields: queryFields(),
      answer: object({ rows: list(mapOf(anyJson())) }),
      async handle({ caller, input, open }) {
        const query = input as EventQuery
        checkArguments.query(query)
        caller.needsSubject(query.subject ?? '/')
        return { rows: await (await open()).query(query) }
      },
    },
    {
      ...get,
      name: 'lastPosition',
      summary: 'Gives the position of the newest event.',
      path: '/stores/:store/position',
      answer: object({ position: count() }),
      handle: async ({ open }) => ({ position: await (await open()).lastPosition() }),
    },
    {
      ...stream,
      name: 'subjects',
      summary: 'Lists a subject and those below it.',
      path: '/stores/:store/subjects',
      fields: { root: text('By default /.'), ...page },
      answer: object({ subject: text(), version: count(), hash: text(), time: text(), deleted: flag() }),
      async handle(visit) {
        const { root = '/', ...options } = visit.input as ListOptions & { root?: string }
        checkArguments.subjects(root, options)
        visit.caller.needsSubject(root)
        return streams.answer(visit, {
          items: (await visit.open()).subjects(root, options),
          mediaType: LINES,
        })
      },
    },
    {
      ...get,
      name: 'types',
      summary: 'Lists the event types, with their schemas.',
      path: '/stores/:store/types',
      answer: object({ types: list(object({ type: text() }, { schema: anyJson('A JSON Schema.') })) }),
      async handle({ caller, open }) {
        caller.needsSubject('/')
        return { types: await (await open()).types() }
      },
    },
    {
      ...get,
      name: 'getRecord',
      summary: 'Gives the record with a key, if there is one.',
      path: '/stores/:store/record',
      fields: { key: text() },
      required: ['key'],
      answer: object({}, { record: named('Record') }),
      async handle({ caller, input, open }) {
        const key = input.key as string
        checkArguments.getRecord(key)
        caller.needsRecord(key)
        return { record: await (await open()).getRecord(key) }
      },
    },
    {
      ...stream,
      name: 'records',
      summary: 'Lists the records whose keys start with a prefix.',
      path: '/stores/:store/records',
      fields: { prefix: text(), ...page },
      answer: named('Record'),
      async handle(visit) {
        const { prefix = '', ...options } = visit.input as ListOptions & { prefix?: string }
        checkArguments.records(prefix, options)
        visit.caller.needsRecord(prefix)
        return streams.answer(visit, {
          items: (await visit.open()).records(prefix, options),
          mediaType: LINES,
        })
      },
    },
  ]
}
