import type { DeleteOptions, JsonSchema } from '@ambit/events'
import { checkArguments } from '@ambit/events/backend'
import { append, type BeforeAppend, writeOf } from '../append'
import type { ServerLimits } from '../limits'
import type { Metrics } from '../metrics'
import type { Route } from '../route'
import { anyJson, choice, count, flag, list, mapOf, named, object, text } from '../shapes'

export function writingRoutes(
  limits: ServerLimits,
  metrics: Metrics,
  hook: BeforeAppend | undefined,
): Route[] {
  return [
    {
      name: 'write',
      summary: 'Appends events and writes records: all of them, or none.',
      methods: ['POST'],
      path: '/stores/:store/events',
      access: 'write',
      fields: {
        events: list(named('EventInput')),
        expect: mapOf({ oneOf: [count(), choice('exists')] }, 'The version that each subject must be at.'),
        require: list({ oneOf: [object({ none: named('Query') }), object({ some: named('Query') })] }),
        records: list(named('RecordWrite')),
        id: text('The revision of the records that it puts.'),
      },
      answer: object({ events: list(named('Event')), revision: text(), repeated: flag() }),
      async handle(visit) {
        const written = await append(visit, writeOf(visit, limits.batchSize), hook)
        if (!written.repeated) metrics.countAppend(visit.path.store, written.events.length)
        return written
      },
    },
    {
      name: 'deleteSubject',
      summary: "Erases a subject's events, and gives the marker that is left.",
      methods: ['POST'],
      path: '/stores/:store/deletions',
      access: 'admin',
      fields: { subject: text(), expect: count(), actor: text(), records: list(named('RecordWrite')) },
      required: ['subject'],
      answer: object({ event: named('Event') }),
      async handle({ caller, input, open }) {
        const { subject, ...options } = input as unknown as DeleteOptions & { subject: string }
        checkArguments.deleteSubject(subject, options)
        caller.needsSubject(subject)
        for (const { key } of options.records ?? []) caller.needsRecord(key)
        const actor = caller.actorFor(options.actor)
        return { event: await (await open()).deleteSubject(subject, { ...options, actor }) }
      },
    },
    {
      name: 'registerSchema',
      summary: 'Gives an event type its JSON Schema, for good.',
      methods: ['POST'],
      path: '/stores/:store/schemas',
      access: 'admin',
      fields: { type: text(), schema: anyJson('A JSON Schema.') },
      required: ['type', 'schema'],
      answer: object({}),
      async handle({ caller, input, open }) {
        caller.needsSubject('/')
        await (await open()).registerSchema(input.type as string, input.schema as JsonSchema)
        return {}
      },
    },
  ]
}
