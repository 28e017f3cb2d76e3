import type { EventStore, ListOptions } from '../../store/contract'
import { SUBJECT_DELETED } from '../../store/event'
import { verifyEvents } from '../../store/verify'
import {
  appendOne,
  AWKWARD,
  type Checks,
  collect,
  event,
  everything,
  holds,
  meanwhile,
  range,
  refused,
  same,
} from './expectations'

const keysOf = async (store: EventStore, prefix: string, options?: ListOptions): Promise<string[]> =>
  (await collect(store.records(prefix, options))).map(({ key }) => key)

export const keeping: Checks = {
  async 'lists subjects and types in the order of code points'(store, other) {
    const subjects = ['/B', '/a', '/a.b', '/a/1', '/a/10', '/a/2', '/a/\uffff', '/a/😀', '/a0']
    await store.append([...subjects].reverse().map((subject) => event(subject, null, subject.slice(1, 2))))
    const { hash, time } = await appendOne(store, event('/a', null, 'a'))
    await store.registerSchema('Z', false)
    const list = async (root?: string, options?: ListOptions): Promise<string[]> =>
      (await collect(other.subjects(root, options))).map(({ subject }) => subject)
    same(await list(), subjects)
    same(await list('/a'), ['/a', ...subjects.slice(3, 8)])
    same(await list('/a', { after: '/a', limit: 2 }), ['/a/1', '/a/10'])
    same(await list('/a', { after: '/a/\uffff' }), ['/a/😀'])
    same(await list('/a', { after: '/b' }), [])
    same(await collect(other.subjects('/a', { limit: 1 })), [
      { subject: '/a', version: 2, hash, time, deleted: false },
    ])
    same(await other.types(), [{ type: 'B' }, { type: 'Z', schema: false }, { type: 'a' }])
  },

  async 'deletes a subject, and leaves a marker that observers get'(store, other) {
    const [erased, kept] = await store.append([event('/a', 'secret', 'private'), event('/a/1')])
    await store.write({ records: [{ key: 'snapshot', value: 'secret' }] })
    const observed = meanwhile(collect(other.observe('/a', { after: kept?.position }), 1))
    await refused(other.deleteSubject('/a', { expect: 2 }), 'conflict')
    await refused(other.deleteSubject('/absent'), 'subject-not-found')
    const options = { expect: 1, actor: 'clerk', records: [{ key: 'snapshot', remove: true }] }
    const marker = await other.deleteSubject('/a', options)
    same(
      [marker.type, marker.version, marker.actor, marker.predecessorhash],
      [SUBJECT_DELETED, 2, 'clerk', erased?.hash],
    )
    same(await observed, [marker])
    same(await store.deleteSubject('/a', options), marker)
    await refused(store.append([event('/b'), event('/a')]), 'subject-deleted')
    await refused(store.append([event('/b')], { expect: { '/a': 'exists' } }), 'conflict')
    same(await everything(store), [kept, marker])
    same([await store.getEvent(erased?.id ?? ''), await store.getRecord('snapshot')], [undefined, undefined])
    same(
      (await collect(store.subjects())).map(({ deleted }) => deleted),
      [true, false],
    )
    same(await store.types(), [{ type: SUBJECT_DELETED }, { type: 'noted' }])
    same(await verifyEvents(store), { ok: true, events: 2 })
  },

  async 'never gives out the position of an erased event again'(store) {
    const { position } = await appendOne(store, event('/a'))
    holds((await store.deleteSubject('/a')).position > position, 'a later position')
  },

  async 'puts, checks and removes records by revision'(store, other) {
    const { revision } = await store.write({ records: [{ key: 'k', value: { a: '\u0000' }, expect: null }] })
    same(await other.getRecord('k'), { key: 'k', value: { a: '\u0000' }, revision })
    await refused(other.write({ records: [{ key: 'k', value: 2, expect: null }] }), 'conflict')
    await refused(
      other.write({
        records: [
          { key: 'j', value: 2 },
          { key: 'k', expect: 'stale' },
        ],
      }),
      'conflict',
    )
    await refused(other.write({ records: [{ key: 'j', value: 2, expect: revision }] }), 'conflict')
    await other.write({
      records: [
        { key: 'l', value: null },
        { key: 'k', expect: revision },
        { key: 'j', expect: null },
      ],
    })
    same([(await store.getRecord('k'))?.revision, (await store.getRecord('l'))?.value], [revision, null])
    await other.write({
      records: [
        { key: 'k', remove: true, expect: revision },
        { key: 'absent', remove: true },
      ],
    })
    same(await keysOf(store, ''), ['l'])
    await store.write({ records: [{ key: 'k', value: 3 }] })
    await refused(store.write({ records: [{ key: 'k', value: 4, expect: revision }] }), 'conflict')
    const bad = [
      [{ key: '' }],
      [{ key: 'k', value: NaN }],
      [{ key: 'k', value: 1, remove: true }],
      [{ key: 'k' }, { key: 'k' }],
    ]
    for (const records of bad) await refused(store.write({ records }), 'invalid-record')
  },

  async 'stores events and records together, or neither'(store) {
    await refused(
      store.write({ events: [event('/a')], records: [{ key: 'k', value: 1, expect: 'stale' }] }),
      'conflict',
    )
    await refused(
      store.write({ events: [event('/a')], expect: { '/a': 1 }, records: [{ key: 'k', value: 1 }] }),
      'conflict',
    )
    await refused(store.write({ expect: { '/a': 1 }, records: [{ key: 'k', value: 1 }] }), 'conflict')
    same([await everything(store), await keysOf(store, '')], [[], []])
    const { events, repeated } = await store.write({
      events: [event('/a')],
      records: [{ key: 'k', value: 1 }],
    })
    same([await everything(store), await keysOf(store, ''), repeated], [events, ['k'], false])
  },

  async 'knows a repeated write of records by its id'(store, other) {
    const write = { id: 'write-1', records: [{ key: 'k', value: 1, expect: null }] }
    same(await store.write(write), { events: [], revision: 'write-1', repeated: false })
    same(await other.write(write), { events: [], revision: 'write-1', repeated: true })
  },

  async 'lists records by prefix'(store, other) {
    const many = range(520).map((index) => `many/${1000 + index}`)
    const keys = [...many, 'many0', 'a\u{10ffff}', 'a\u{10ffff}b', 'b', ...AWKWARD]
    await store.write({ records: keys.map((key) => ({ key, value: key })) })
    same(await keysOf(other, 'many/'), many)
    same(await keysOf(other, 'many/', { after: 'many/1001', limit: 2 }), ['many/1002', 'many/1003'])
    same(await keysOf(other, 'a\u{10ffff}'), ['a\u{10ffff}', 'a\u{10ffff}b'])
    same(
      [await keysOf(other, '%'), await keysOf(other, '_'), await other.getRecord('many')],
      [[], ['__proto__'], undefined],
    )
    for (const key of AWKWARD) same((await other.getRecord(key))?.value, key)
  },
}
