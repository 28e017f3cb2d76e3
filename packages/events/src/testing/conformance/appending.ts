import { causedBy } from '../../store/cause'
import { verifyEvents } from '../../store/verify'
import {
  appendOne,
  AWKWARD,
  type Checks,
  codeOf,
  collect,
  dataOf,
  event,
  everything,
  holds,
  range,
  refused,
  same,
} from './expectations'

const count = (codes: string[], code: string): number => codes.filter((other) => other === code).length

export const appending: Checks = {
  async 'stores CloudEvents with a position, a version and a chain of hashes'(store, other) {
    same(await store.lastPosition(), 0)
    const input = { ...event('/a', { n: 1 }), id: 'one', actor: 'clerk', source: 'urn:shop', dataversion: 2 }
    const stored = await store.append([input, { subject: '/b', type: 'noted' }, event('/a')])
    const [first, second, third] = stored
    same(
      { ...first, time: 0, position: 0, hash: 0, signature: undefined },
      {
        ...input,
        specversion: '1.0',
        datacontenttype: 'application/json',
        version: 1,
        correlationid: 'one',
        time: 0,
        position: 0,
        hash: 0,
      },
    )
    same(first?.time, new Date(first?.time ?? 0).toISOString())
    same([second?.data, second?.dataversion, second?.correlationid], [null, 1, 'one'])
    same([second?.version, third?.version], [1, 2])
    same([second?.predecessorhash ?? null, third?.predecessorhash], [null, first?.hash])
    holds(
      stored.every(({ position }, index) => position > (stored[index - 1]?.position ?? 0)),
      'rising positions',
    )
    same(await everything(other), stored)
    same(await other.lastPosition(), third?.position)
    same(await verifyEvents(other), { ok: true, events: 3 })
    same(await store.append([]), [])
  },

  async 'gives back any JSON, and any name, as it went in'(store, other) {
    const values = [
      ...AWKWARD,
      'nul \u0000, half \ud800, line\n\u2028',
      [0, -1.5, 1e21, 5e-324, Number.MAX_SAFE_INTEGER, true, false, null, '', [], {}],
      JSON.parse('{"__proto__":{"a":1},"constructor":2,"\\u0000":3,"":4}') as unknown,
      0,
      false,
      '',
    ]
    await store.append(values.map((value) => event('/values', value)))
    same(await dataOf(other.read('/values')), values)
    for (const name of AWKWARD) {
      const input = { subject: `/${name}`, type: name, id: name, actor: name, correlationid: name }
      const [stored] = await store.append([input], { expect: { [input.subject]: 0 } })
      same(stored, { ...stored, ...input })
      same(
        await collect(other.read(input.subject, { recursive: true, types: [name], correlationid: name })),
        [stored],
      )
      same(await other.getEvent(name), stored)
    }
    same((await verifyEvents(other)).ok, true)
  },

  async 'shares no object with its caller'(store) {
    const data = { list: [1], gone: undefined }
    const appended = store.append([event('/a', data)])
    data.list.push(2)
    for (const stored of [...(await appended), ...(await everything(store))])
      (stored.data as typeof data).list.push(3)
    same(await dataOf(store.read('/a')), [{ list: [1] }])
  },

  async 'checks that a subject is new, exists, or is at a version'(store, other) {
    await refused(store.append([event('/a')], { expect: { '/a': 'exists' } }), 'conflict')
    await refused(store.append([event('/a')], { expect: { '/a': 1 } }), 'conflict')
    await store.append([event('/a', 1)], { expect: { '/a': 0 } })
    await refused(other.append([event('/a')], { expect: { '/a': 0 } }), 'conflict')
    await other.append([event('/a', 2)], { expect: { '/a': 'exists' } })
    await refused(store.append([event('/b'), event('/a')], { expect: { '/b': 0, '/a': 1 } }), 'conflict')
    await refused(store.append([event('/b')], { expect: { '/a': 1 } }), 'conflict')
    await refused(store.append([], { expect: { '/a': 1 } }), 'conflict')
    await store.append([event('/b', 3)], { expect: { '/a': 2, '/b': 0 } })
    same(await dataOf(store.read('/', { recursive: true })), [1, 2, 3])
  },

  async 'checks a query as a precondition'(store, other) {
    const { position } = await appendOne(store, event('/seats/1', { seat: 'A1' }, 'booked'))
    const seats = { subject: '/seats', recursive: true, types: ['booked'] }
    await refused(other.append([event('/x')], { require: [{ none: seats }] }), 'conflict')
    await other.append([event('/x', 1)], {
      require: [{ none: { ...seats, after: position } }, { some: seats }],
    })
    const seat = { ...seats, where: { field: 'data.seat', op: '=', value: 'A2' } } as const
    await refused(store.append([event('/x')], { require: [{ some: seats }, { some: seat }] }), 'conflict')
    const full = { ...seats, totals: { n: 'count' }, having: { field: 'n', op: '>=', value: 2 } } as const
    await store.append([event('/seats/2', null, 'booked')], { require: [{ none: full }] })
    await refused(
      store.append([event('/seats/3', null, 'booked')], { require: [{ none: full }] }),
      'conflict',
    )
    same(await dataOf(store.read('/x')), [1])
  },

  async 'lets exactly one of 20 racing writers win'(store, other) {
    const race = async (append: (index: number, writer: typeof store) => Promise<unknown>): Promise<void> => {
      const codes = await Promise.all(
        range(20).map((index) => codeOf(append(index, index % 2 ? store : other))),
      )
      same([count(codes, 'ok'), count(codes, 'conflict')], [1, 19])
    }
    for (const version of range(2)) {
      await race((index, writer) => writer.append([event('/a', index)], { expect: { '/a': version } }))
    }
    const none = { subject: '/b', recursive: true }
    await race((index, writer) => writer.append([event(`/b/${index}`)], { require: [{ none }] }))
    await race((index, writer) => writer.write({ records: [{ key: 'lease', value: index, expect: null }] }))
    same((await everything(store)).length, 3)
  },

  async 'takes every append of racing writers that expect nothing, each in one piece'(store, other) {
    const results = await Promise.all(
      range(30).map((index) => (index % 2 ? store : other).append([event('/a', index), event('/a', index)])),
    )
    const stored = await everything(store)
    same(
      stored,
      results.flat().sort((a, b) => a.position - b.position),
    )
    same(
      stored.map(({ version }) => version - 1),
      range(60),
    )
    holds(
      stored.every(({ data }, index) => data === stored[index ^ 1]?.data),
      'the events of an append side by side',
    )
    same(await verifyEvents(store), { ok: true, events: 60 })
  },

  async 'answers a repeated append as it did the first'(store, other) {
    const events = [
      { ...event('/a', { x: 1, y: 2 }), id: '1' },
      { ...event('/b'), id: '2' },
    ]
    const options = { expect: { '/a': 0 }, require: [{ none: { subject: '/a' } }] }
    const [first, ...racing] = await Promise.all(
      [store, other, store].map((writer) => writer.append(events, options)),
    )
    same(racing, [first, first])
    await store.append([event('/a')])
    same(await store.append(events), first)
    const again = await other.write({ events, ...options, records: [{ key: 'k', value: 1 }] })
    same([again.events, again.repeated, await store.getRecord('k')], [first, true, undefined])
    same(await store.append([{ ...event('/a', { y: 2, x: 1 }), id: '1' }]), first?.slice(0, 1))
    same((await everything(store)).length, 3)
  },

  async 'refuses any other use of a stored id'(store) {
    const input = { ...event('/a', 1), id: '1' }
    await store.append([input])
    for (const change of [{ data: 2 }, { subject: '/b' }, { type: 'other' }, { actor: 'other' }]) {
      await refused(store.append([{ ...input, ...change }]), 'duplicate-id')
    }
    await refused(store.append([input, event('/a')]), 'duplicate-id')
    await refused(
      store.append([
        { ...input, id: '2' },
        { ...input, id: '2' },
      ]),
      'duplicate-id',
    )
    same((await everything(store)).length, 1)
  },

  async 'finds events by id, cause and correlation'(store, other) {
    const root = await appendOne(store, { ...event('/a', 'root'), correlationid: 'work' })
    const child = await appendOne(store, causedBy(root, event('/b', 'child')))
    await store.append([event('/b', 'stranger'), causedBy(child, event('/c', 'grandchild'))])
    same([child.causationid, child.correlationid], [root.id, 'work'])
    same([await other.getEvent(child.id), await other.getEvent('unknown')], [child, undefined])
    same(await dataOf(other.read('/', { recursive: true, causationid: root.id })), ['child'])
    same(await dataOf(other.read('/', { recursive: true, correlationid: 'work' })), [
      'root',
      'child',
      'grandchild',
    ])
    same(await dataOf(other.read('/b', { correlationid: 'work' })), ['child'])
    await refused(store.append([{ ...event('/a'), causationid: root.id } as never]), 'invalid-event')
  },
}
