import { LIMITS, memoryEventStore, verifyEvents } from '@ambit/events'
import { createEventStore } from '@ambit/events/backend'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { code, collect, everything, note } from './support'

it('gives writes of one tick the outcomes that they would have had one by one', async () => {
  const subject = fc.constantFrom('/a', '/b')
  const key = fc.constantFrom('j', 'k')
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined })
  const write = fc.record({
    events: fc.array(fc.record({ subject, type: fc.constant('noted'), id: fc.nat(12).map(String) }), {
      maxLength: 2,
    }),
    expect: fc.dictionary(subject, fc.nat(2), { maxKeys: 1 }),
    require: optional(subject.map((subject) => [{ none: { subject, after: 2 } }])),
    records: fc.array(
      fc.record({ key, value: optional(fc.nat(9)), expect: fc.constantFrom(undefined, null, 'w0', 'w1') }),
      { maxLength: 1 },
    ),
  })
  const outcomeOf = (call) => call.catch((error) => error.code)
  const property = fc.asyncProperty(fc.array(write, { maxLength: 12 }), async (writes) => {
    const [together, apart] = [memoryEventStore({ now: () => 0 }), memoryEventStore({ now: () => 0 })]
    const calls = writes.map(
      (write, index) => (store) => outcomeOf(store.write({ ...write, id: `w${index % 4}` })),
    )
    const expected = []
    for (const call of calls) expected.push(await call(apart))
    expect(await Promise.all(calls.map((call) => call(together)))).toEqual(expected)
    expect(await everything(together)).toEqual(await everything(apart))
    expect(await collect(together.records(''))).toEqual(await collect(apart.records('')))
  })
  await fc.assert(property, { seed: 9, numRuns: 200 })
})

it('keeps any JSON, and verifies it', () =>
  fc.assert(
    fc.asyncProperty(fc.jsonValue({ stringUnit: 'binary' }), async (data) => {
      const store = memoryEventStore()
      await store.append([note('/a', data)])
      expect(JSON.stringify((await everything(store))[0].data)).toBe(JSON.stringify(data))
      expect((await verifyEvents(store)).ok).toBe(true)
    }),
    { seed: 9 },
  ))

it('takes its source and its clock from the options, and lets no time go back within a subject', async () => {
  const times = [2000, 1000, NaN]
  const store = memoryEventStore({ source: 'urn:shop', now: () => times.shift() })
  await store.append([note('/a')])
  await store.append([note('/a'), note('/b')])
  await expect(store.append([note('/a')])).rejects.toMatchObject(code('invalid-options'))
  expect((await everything(store)).map(({ source, time }) => [source, Date.parse(time)])).toEqual([
    ['urn:shop', 2000],
    ['urn:shop', 2000],
    ['urn:shop', 1000],
  ])
})

it('says where data is not JSON, and where it fails its schema', async () => {
  const store = memoryEventStore()
  await expect(store.append([note('/a', { lines: [{ due: new Date() }] })])).rejects.toThrow(
    'an instance of "Date" at "lines.0.due"',
  )
  const line = { type: 'object', properties: { count: { type: 'integer' } }, required: ['constructor'] }
  await store.registerSchema('noted', { type: 'array', items: { $ref: '#/$defs/line' }, $defs: { line } })
  await expect(store.append([note('/a', [{ constructor: 1, count: 1.5 }])])).rejects.toMatchObject({
    reason: expect.stringMatching(/^data\/0\/count: .*integer/),
  })
  await expect(store.append([note('/a', [{}])])).rejects.toMatchObject(code('schema-refused'))
  expect(await store.append([note('/a', [{ constructor: 1, count: 1 }])])).toHaveLength(1)
})

it('holds no more of a query than its limits allow, but finds the top of any number of events', async () => {
  const store = memoryEventStore()
  const text = 'x'.repeat(1_000_000)
  const select = Object.fromEntries(
    Array.from({ length: LIMITS.queryBytes / text.length / 2 + 1 }, (_, index) => [index, 'data']),
  )
  await store.append([note('/large', text), note('/large', text)])
  await expect(store.query({ select })).rejects.toMatchObject(code('too-large'))
  await store.append(Array.from({ length: 2500 }, (_, index) => note('/a', index % 1200)))
  const top = await store.query({ subject: '/a', orderBy: [{ field: 'data', descending: true }], limit: 3 })
  expect(top.map(({ version }) => version)).toEqual([1200, 2400, 1199])
})

it('takes a schema while appends keep coming', async () => {
  const store = memoryEventStore()
  let isRegistered = false
  const registered = store.registerSchema('noted', true).then(() => (isRegistered = true))
  for (let count = 0; count < 100 && !isRegistered; count++) await store.append([note('/a')])
  expect(isRegistered).toBe(true)
  await registered
})

it('ends a read or an observer at once when it is aborted, though the storage does not answer', async () => {
  const store = createEventStore({ scan: () => new Promise(() => {}), watch: () => () => {} })
  const controller = new AbortController()
  const [read, observed] = [store.read, store.observe].map((method) =>
    collect(method('/a', { signal: controller.signal })),
  )
  controller.abort()
  await expect(read).rejects.toMatchObject(code('canceled'))
  expect(await observed).toEqual([])
})
