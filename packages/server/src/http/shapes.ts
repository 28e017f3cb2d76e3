import type { Shape } from './route'

export const text = (description?: string): Shape => ({ type: 'string', description })
export const count = (description?: string): Shape => ({ type: 'integer', minimum: 0, description })
export const flag = (description?: string): Shape => ({ type: 'boolean', description })
export const anyJson = (description?: string): Shape => ({ description })
export const list = (items: Shape, description?: string): Shape => ({ type: 'array', items, description })
export const choice = (...values: string[]): Shape => ({ type: 'string', enum: values })
export const named = (name: string): Shape => ({ $ref: `#/components/schemas/${name}` })

export const mapOf = (values: Shape, description?: string): Shape => ({
  type: 'object',
  additionalProperties: values,
  description,
})

/** Its properties are required, but for those of `optional`. */
export const object = (required: Record<string, Shape>, optional: Record<string, Shape> = {}): Shape => ({
  type: 'object',
  properties: { ...required, ...optional },
  required: Object.keys(required),
})

export const filterFields = (): Record<string, Shape> => ({
  subject: text('A path such as /orders/7.'),
  recursive: flag('Takes in the subjects below too.'),
  types: list(text(), 'Types, or patterns such as order.*.'),
  after: count('Only events past this position.'),
  before: count('Only events short of this position.'),
  causationid: text(),
  correlationid: text(),
})

export const queryFields = (): Record<string, Shape> => ({
  ...filterFields(),
  where: named('Condition'),
  select: mapOf(named('Field')),
  groupBy: mapOf(named('Field')),
  totals: mapOf({ oneOf: [choice('count'), object({ sum: named('Field') })] }),
  having: named('Condition'),
  orderBy: list(object({ field: named('Field') }, { descending: flag() })),
  limit: count(),
})

/** The shapes that `named` refers to. */
export const namedShapes = (): Record<string, Shape> => ({
  EventInput: object(
    { subject: text(), type: text() },
    {
      data: anyJson(),
      id: text('Give one, and the append is safe to repeat.'),
      actor: text(),
      correlationid: text(),
      dataversion: count(),
      source: text(),
      cause: text("The id of the event that led to this one. It is for Ambit's own client."),
    },
  ),
  Event: object(
    {
      specversion: choice('1.0'),
      id: text(),
      source: text(),
      subject: text(),
      type: text(),
      time: { type: 'string', format: 'date-time' },
      datacontenttype: choice('application/json'),
      data: anyJson(),
      dataversion: count(),
      position: count('Its place in the store.'),
      version: count('Its place in its subject.'),
      correlationid: text(),
      hash: text(),
    },
    { actor: text(), causationid: text(), predecessorhash: text(), signature: text() },
  ),
  Record: object({ key: text(), value: anyJson(), revision: text() }),
  RecordWrite: object(
    { key: text() },
    { value: anyJson(), remove: flag(), expect: { oneOf: [text('A revision.'), { type: 'null' }] } },
  ),
  Field: { oneOf: [text('A path such as data.seat.row.'), list(text())] },
  Condition: {
    oneOf: [
      object({
        field: named('Field'),
        op: choice('=', '!=', '<', '<=', '>', '>=', 'in', 'startsWith', 'contains'),
        value: anyJson(),
      }),
      object({ and: list(named('Condition')) }),
      object({ or: list(named('Condition')) }),
      object({ not: named('Condition') }),
    ],
  },
  Query: object({}, queryFields()),
  Error: object(
    { code: text(), message: text() },
    { reason: text('In words fit to show to a user.'), place: anyJson('Which event is damaged.') },
  ),
  Control: object({ stream: choice('start', 'end', 'error') }, { last: count(), error: named('Error') }),
})
