import { SUBJECT_DELETED } from '../../store/event'
import { LIMITS } from '../../store/limits'
import { type Checks, collect, dataOf, event, everything, range, refused, same } from './expectations'

const nested = (depth: number): unknown => range(depth).reduce<unknown>((inner) => [inner], 0)
const textOfBytes = (bytes: number): string => 'x'.repeat(bytes - 2)

export const refusing: Checks = {
  async 'refuses a bad subject, and stores nothing'(store) {
    const tooLong = [`/${'é'.repeat(LIMITS.nameBytes / 2)}`, '/a'.repeat(LIMITS.subjectSegments + 1)]
    for (const subject of [
      '',
      'a',
      '/a/',
      '//a',
      '/a/../b',
      '/.',
      '/a\u0000',
      '/a\n',
      '/\ud800',
      7,
      null,
      ...tooLong,
    ]) {
      await refused(store.append([event('/good'), event(subject as string)]), 'invalid-subject')
      await refused(collect(store.read(subject as string)), 'invalid-subject')
    }
    await refused(store.append([event('/')]), 'invalid-subject')
    await refused(store.append([event('/good')], { expect: { good: 0 } }), 'invalid-subject')
    await refused(collect(store.observe('a')), 'invalid-subject')
    await refused(collect(store.subjects('a')), 'invalid-subject')
    await refused(store.deleteSubject('/'), 'invalid-subject')
    same([await everything(store), await collect(store.subjects())], [[], []])
  },

  async 'refuses a bad event, and stores nothing'(store) {
    const values = [NaN, Infinity, 1n, new Date(0), new Map(), () => 1, Symbol('a'), [undefined]]
    const changes = [
      ...values.map((value) => ({ data: { value } })),
      ...['', 'a*', 'a\n', undefined, SUBJECT_DELETED].map((type) => ({ type })),
      ...[{ id: '' }, { id: 1 }, { actor: {} }, { dataversion: 0 }, { payload: 1 }, { position: 1 }],
    ]
    for (const change of changes) {
      await refused(store.append([event('/a'), { ...event('/a'), ...change } as never]), 'invalid-event')
    }
    for (const events of [[null], event('/a'), undefined])
      await refused(store.append(events as never), 'invalid-event')
    same(await everything(store), [])
  },

  async 'refuses options that it does not know or cannot follow'(store) {
    const appends = [
      { expected: { '/a': 1 } },
      { expect: 0 },
      { expect: { '/a': -1 } },
      { expect: { '/a': undefined } },
      { require: [{}, 1] },
    ]
    for (const options of appends)
      await refused(store.append([event('/a')], options as never), 'invalid-options')
    const reads = [
      { after: -1 },
      { after: '1' },
      { limit: 1.5 },
      { types: 'a' },
      { reverse: true },
      { recursive: true, fromVersion: 1 },
    ]
    for (const options of reads) await refused(collect(store.read('/a', options as never)), 'invalid-options')
    await refused(collect(store.observe('/a', { backwards: true } as never)), 'invalid-options')
    same(await everything(store), [])
  },

  async 'takes an event at the limits, and refuses one or a batch past them'(store) {
    const cycle: unknown[] = []
    cycle.push(cycle)
    const largest = event('/a', textOfBytes(LIMITS.eventBytes))
    await refused(store.append([event('/a'), event('/a', textOfBytes(LIMITS.eventBytes + 1))]), 'too-large')
    await refused(store.append([event('/a', 'é'.repeat(LIMITS.eventBytes / 2))]), 'too-large')
    await refused(store.append(range(LIMITS.batchSize + 1).map(() => event('/a'))), 'too-large')
    await refused(
      store.append(range(LIMITS.batchBytes / LIMITS.eventBytes + 1).map(() => largest)),
      'too-large',
    )
    await refused(store.append([event('/a', nested(LIMITS.nesting + 1))]), 'too-deep')
    await refused(store.append([event('/a', cycle)]), 'too-deep')
    same(await everything(store), [])
    const longest = `/${'x'.repeat(LIMITS.nameBytes - 1)}`
    await store.append([largest, event(longest, nested(LIMITS.nesting))])
    same(await dataOf(store.read('/', { recursive: true })), [largest.data, nested(LIMITS.nesting)])
  },

  async 'holds the events of a type to its schema, for good'(store, other) {
    const schema = { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] }
    await other.append([event('/a', { n: 1 }, 'counted')])
    await store.registerSchema('counted', schema)
    await refused(other.append([event('/b'), event('/a', { n: 'two' }, 'counted')]), 'schema-refused')
    await refused(store.append([event('/a', {}, 'counted')]), 'schema-refused')
    await other.append([event('/a', { n: 2 }, 'counted')])
    await other.registerSchema('counted', { required: ['n'], properties: schema.properties, type: 'object' })
    await refused(other.registerSchema('counted', true), 'schema-exists')
    same(await dataOf(store.read('/', { recursive: true })), [{ n: 1 }, { n: 2 }])
    same(await other.types(), [{ type: 'counted', schema }])
  },

  async 'refuses a schema that a past event does not fit, or that is malformed'(store) {
    await store.append([event('/a', 1, 'counted'), event('/b', 'two', 'counted')])
    await refused(store.registerSchema('counted', { type: 'number' }), 'schema-refused')
    const malformed = [
      ...[null, [], { type: 'text' }, { required: 'n' }, { properties: { n: 'number' } }, { pattern: '(' }],
      ...[{ properties: { n: { $ref: '#/$defs/absent' } } }, { $ref: 'urn:elsewhere' }, { $ref: '#' }],
    ]
    for (const schema of malformed)
      await refused(store.registerSchema('other', schema as never), 'invalid-schema')
    same(await store.types(), [{ type: 'counted' }])
  },

  async 'never ends up with a schema and an event that does not fit it'(store, other) {
    for (const type of ['a', 'b', 'c']) {
      const results = await Promise.allSettled([
        store.registerSchema(type, { type: 'number' }),
        other.append([event('/a', 'text', type)]),
      ])
      same(results.map(({ status }) => status).sort(), ['fulfilled', 'rejected'])
    }
  },

  async 'finishes its writes when it is closed, and refuses later calls'(store) {
    const appended = store.append([event('/a')])
    await store.close()
    same((await appended).length, 1)
    await refused(store.append([event('/a')]), 'store-closed')
    await refused(collect(store.read('/a')), 'store-closed')
    await refused(collect(store.observe('/a')), 'store-closed')
    await refused(store.getRecord('k'), 'store-closed')
  },
}
