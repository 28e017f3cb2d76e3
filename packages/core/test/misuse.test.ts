import { applyChanges, collection, createStore, defineDomain, defineExtern, withOrigin } from '@ambit/core'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { cell, coded, commitsOf, heard, setUp, testStore } from './support'

function arrange() {
  return setUp((domain) => ({
    domain,
    a: cell(domain, 'A', 0),
    Event: domain.event({ name: 'Event' }),
    Rows: collection(domain, { name: 'Rows', key: (row) => row.id, default: [{ id: 'a' }] }),
    command: (impl, options = {}) => domain.command({ name: 'BadCommand', impl, ...options })(1),
    reading: (impl) => {
      const Query = domain.query({ name: 'BadQuery', impl: (context) => impl(context, Query) })
      return domain.command({ name: 'ReadCommand', impl: ({ get }) => (get(Query()), null) })()
    },
  }))
}

const asyncSchema = v.pipeAsync(
  v.number(),
  v.checkAsync(() => Promise.reject(new Error('never heard'))),
)

describe('a transaction changes nothing, and names the handle and the remedy, for', () => {
  it.each([
    [
      'a cycle',
      ({ reading }) => reading(({ get }, Self) => get(Self())),
      ['query-cycle', 'BadQuery -> TestDomain.BadQuery', 'read a state'],
    ],
    [
      'a send inside a query',
      ({ reading, store, a }) => reading(() => store.send(a.Set(2))),
      ['send-not-allowed', 'TestDomain.BadQuery', 'Return actions'],
    ],
    [
      'a send inside a command',
      ({ command, store, a }) => command(() => store.send(a.Set(2))),
      ['send-not-allowed', 'TestDomain.BadCommand', 'Return actions'],
    ],
    [
      'a discard inside a command',
      ({ command, store }) => command(() => store.discard()),
      ['send-not-allowed', 'store.discard', 'BadCommand'],
    ],
    [
      'an async command',
      ({ command }) => command(() => Promise.reject(new Error('never heard'))),
      ['async-command', 'TestDomain.BadCommand', 'in an effect'],
    ],
    [
      'an async schema of a command',
      ({ command }) => command(() => null, { schema: asyncSchema }),
      ['async-schema', 'TestDomain.BadCommand', 'synchronous schema'],
    ],
    [
      'an async schema of a state',
      ({ domain }) => cell(domain, 'B', 0, { schema: asyncSchema }).Set(1),
      ['async-schema', 'TestDomain.BState', 'synchronous schema'],
    ],
    [
      "another store's command",
      () => arrange().a.Set(1),
      ['foreign-handle', 'TestDomain.SetACommand', 'getDomain'],
    ],
    [
      "another store's state",
      () => arrange().a.State().new(1),
      ['foreign-handle', 'TestDomain.AState', 'getDomain'],
    ],
    ["another store's event", () => arrange().Event(), ['foreign-handle', 'TestDomain.Event', 'getDomain']],
    [
      "another store's collection",
      () => arrange().Rows.remove('a'),
      ['foreign-handle', 'TestDomain.Rows', 'getDomain'],
    ],
    [
      "another store's query",
      ({ reading }, other = arrange()) => reading(({ get }) => get(other.a.Query())),
      ['foreign-handle', 'TestDomain.AQuery', 'getDomain'],
    ],
    [
      'a repeated key in an insert',
      ({ Rows }) => Rows.insert({ id: 'a' }),
      ['duplicate-key', 'TestDomain.Rows', '"a"', 'use put'],
    ],
    [
      'a repeated key in a bulk write',
      ({ Rows }) => Rows.replace([{ id: 'x' }, { id: 'y' }, { id: 'x' }]),
      ['duplicate-key', 'TestDomain.Rows', '"x"'],
    ],
    [
      'a row with no key',
      ({ Rows }) => Rows.put({}),
      ['invalid-key', 'TestDomain.Rows', 'undefined', 'a string or a number'],
    ],
    ['a NaN key', ({ Rows }) => Rows.put({ id: NaN }), ['invalid-key', 'NaN']],
    [
      'rows that are no array',
      ({ Rows }) => Rows.replace({ id: 'b' }),
      ['invalid-options', 'TestDomain.Rows', 'an array'],
    ],
    [
      'a move of a missing row',
      ({ Rows }) => Rows.move('z', { index: 0 }),
      ['missing-key', 'TestDomain.Rows', '"z"', 'has(key)'],
    ],
    [
      'a place beside a missing row',
      ({ Rows }) => Rows.insert({ id: 'b' }, { after: 'z' }),
      ['missing-key', '"z"'],
    ],
    [
      'an index out of range',
      ({ Rows }) => Rows.insert({ id: 'b' }, { index: 2 }),
      ['invalid-place', 'from 0 to 1'],
    ],
    [
      'two places',
      ({ Rows }) => Rows.insert({ id: 'b' }, { index: 0, after: 'a' }),
      ['invalid-place', 'one of'],
    ],
    [
      'a command that returns nothing',
      ({ command }) => command(() => {}),
      ['invalid-action', 'BadCommand returned undefined', 'or null'],
    ],
    [
      'a command that is not called',
      ({ a }) => a.Set,
      ['invalid-action', 'TestDomain.SetACommand', 'Call it'],
    ],
    ['a write to a query', ({ a }) => a.Query().new(1), ['invalid-action']],
    [
      'a state that is read without a call',
      ({ reading, a }) => reading(({ get }) => get(a.State)),
      ['invalid-handle', 'Call the handle'],
    ],
    [
      'a command that returns itself',
      ({ command }, call = command(() => call)) => call,
      ['nesting-limit', 'BadCommand', 'condition to stop'],
    ],
    [
      'a local write beside one from storage',
      ({ Rows }) => withOrigin('storage', Rows.remove('a')),
      ['mixed-origins', '"storage"'],
    ],
    [
      'two origins',
      () => [withOrigin('history', null), withOrigin('peer', null)],
      ['mixed-origins', '"history" and "peer"'],
    ],
    [
      'a change to something that is no state',
      ({ a }) => applyChanges([{ kind: 'updated', target: a.Query }]),
      ['invalid-handle', 'the query TestDomain.AQuery'],
    ],
  ])('%s', (_, misuse, [code, ...parts]) => {
    const made = arrange()
    const { store, a, Event, Rows } = made
    const notices = [heard(store, a.Query()), heard(store, Event), commitsOf(store)]
    expect(() => store.send([a.Set(1), Event(), misuse(made)])).toThrow(coded(code, ...parts))
    expect([store.query(a.Query()), store.query(Rows.keys()), notices]).toEqual([0, ['a'], [[], [], []]])
    store.send(a.Set(2))
    expect(notices[0]).toEqual([2])
  })
})

describe('a clear error is given for', () => {
  const made = (impl) => () => testStore().store.getDomain(defineDomain({ name: 'BadDomain', impl })())

  it.each([
    ['a domain with no name', () => defineDomain({ impl: () => ({}) }), ['invalid-options', 'name']],
    [
      'a negative keepFor',
      () => defineDomain({ name: 'D', keepFor: -1, impl: () => ({}) }),
      ['invalid-options', 'keepFor'],
    ],
    ['an extern with no default', () => defineExtern({}), ['invalid-options', 'default']],
    [
      'an extern with no value',
      () => createStore({ externs: [defineExtern({ default: 1 })] }),
      ['invalid-options', 'Extern.impl'],
    ],
    [
      'a state with no default',
      made((domain) => domain.state({ name: 'S' })),
      ['invalid-options', 'BadDomain.S', 'defer'],
    ],
    [
      'a query with no impl',
      made((domain) => domain.query({ name: 'Q' })),
      ['invalid-options', 'BadDomain.Q', 'impl'],
    ],
    [
      'a schema that is none',
      made((domain) => domain.event({ name: 'E', schema: {} })),
      ['invalid-options', 'Standard Schema'],
    ],
    ['an async impl', made(async () => ({})), ['invalid-domain', 'BadDomain', 'async']],
    [
      'an async invariant',
      made((domain) => domain.invariant({ name: 'I', check: async () => true })),
      ['async-invariant', 'BadDomain.I'],
    ],
    [
      'an exposed state',
      made((domain) => ({ query: { S: cell(domain, 'A', 0).State } })),
      ['invalid-domain', 'the state BadDomain.AState', 'let a query read'],
    ],
    [
      'a section of states',
      made((domain) => ({ state: { S: cell(domain, 'A', 0).State } })),
      ['invalid-domain', '`state`'],
    ],
    [
      'an exposed event that is emitted',
      () => made((domain) => ({ event: { E: domain.event({ name: 'E' }) } }))().event.E(),
      ['subscribe-only', 'BadDomain.E', 'Send a command'],
    ],
    [
      'a domain that is not called',
      () => testStore().store.getDomain(arrange().TestDomain),
      ['invalid-handle', 'Call the domain'],
    ],
    [
      "a read of another store's query",
      () => testStore().store.query(arrange().a.Query()),
      ['foreign-handle', 'AQuery'],
    ],
    [
      "a subscription to another store's query",
      () => heard(testStore().store, arrange().a.Query()),
      ['foreign-handle', 'AQuery'],
    ],
    [
      "a subscription to another store's event",
      () => heard(testStore().store, arrange().Event),
      ['foreign-handle', 'Event'],
    ],
    [
      'a subscription with no listener',
      ({ store, a } = arrange()) => store.subscribeQuery(a.Query()),
      ['invalid-options', 'listener'],
    ],
    [
      'a page with no limit',
      ({ store, Rows } = arrange()) => store.query(Rows.page({ offset: 0 })),
      ['invalid-options', 'Rows.page'],
    ],
    [
      'a sum of text',
      ({ store, Rows } = arrange()) => store.query(Rows.sum({ name: 'Sum', of: (row) => row.id })()),
      ['invalid-sum', 'TestDomain.Sum', '"a"'],
    ],
  ])('%s', (_, misuse, [code, ...parts]) => {
    expect(() => misuse()).toThrow(coded(code, ...parts))
  })

  it('domains that need each other to be made', () => {
    const A = defineDomain({ name: 'A', impl: (domain) => domain.getDomain(B()) })
    const B = defineDomain({ name: 'B', impl: (domain) => domain.getDomain(A()) })
    expect(() => testStore().store.getDomain(A())).toThrow(
      coded('domain-cycle', 'A -> B -> A', 'inside a command'),
    )
  })

  it('a get after an await in a query', async () => {
    const { store, domain, a } = arrange()
    const Late = domain.query({ name: 'Late', impl: async ({ get }) => (await null, get(a.State())) })
    await expect(store.query(Late())).rejects.toEqual(
      coded('get-outside-query', 'TestDomain.AState', 'before the query'),
    )
  })
})
