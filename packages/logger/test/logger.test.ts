import { applyChanges, createStore, invertChanges, withOrigin } from '@ambit/core'
import { logger } from '@ambit/logger'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { cart, withoutTimes } from './support'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
})

it('logs a commit with its commands, changes, events, cause and duration', () => {
  const { store, ref, send, Book, entries, take } = cart()
  store.igniteDomain(ref)
  send(Book(2))
  expect(take().split('\n')).toEqual([
    '#1 Cart.Book(2)',
    '  command Cart.Book(2)',
    '  state   Cart.Seats 0 → 2',
    '  event   Cart.Booked(2)',
    '#2 Audit.Note',
    '  cause   effect Cart.Auditing, after commit #1',
    '  command Audit.Note',
    '  state   Audit.Count 0 → 1',
  ])
  expect(JSON.parse(JSON.stringify(entries[0]))).toMatchObject({
    type: 'commit',
    store: 'store',
    origin: 'local',
    changes: [{ domain: { name: 'Cart' }, name: 'Seats', kind: 'updated', before: 0, after: 2 }],
  })
  expect(entries[0].duration).toBeGreaterThan(0)
})

it('logs a rollback with its reason', () => {
  const { send, Book, take } = cart()
  expect(() => send(Book(9))).toThrow()
  expect(take()).toMatch(
    /^rolled back Cart.Book\(9\) Too many seats.\n {2}command Cart.Book\(9\)\n {2}error +AmbitError: .*AtMostEight/,
  )
})

it('logs rows with their places, and the origin', () => {
  const { send, Rows, take } = cart({}, 7)
  send(Rows.replace([...'abc'].map((id) => ({ id, done: false }))))
  take()
  send(withOrigin('storage', [Rows.remove('a'), Rows.put({ id: 'b', done: true }), Rows.put({ id: 1 })]))
  send(Rows.move(1, { index: 0 }))
  expect(take().split('\n')).toEqual([
    '#2 Cart(7).Rows [storage]',
    '  state   Cart(7).Rows["a"] removed from 0: { id: "a", done: false }',
    '  state   Cart(7).Rows["b"] done: false → true',
    '  state   Cart(7).Rows[1] added at 2: { id: 1 }',
    '#3 Cart(7).Rows',
    '  state   Cart(7).Rows[1] moved from 2 to 0',
  ])
})

it('prints a few lines of a large commit, and gives a sink all of it', () => {
  const { send, Rows, entries, take } = cart()
  send(Rows.replace(Array.from({ length: 1000 }, (_, id) => ({ id }))))
  expect(take().split('\n').slice(21)).toEqual(['  state   … and 980 more'])
  expect(entries[0].changes).toHaveLength(1000)
})

it('logs a jump back to a BigInt, a Map and a cycle, and leaves them as they are', () => {
  const { store, send, Any, entries, take } = cart()
  const value = { big: 1n, map: new Map([[1, 2]]) }
  value.self = value
  const commits = []
  store.onCommit((commit) => commits.push(commit))
  send(Any().new(value))
  send(Any().new(0))
  take()
  send(withOrigin('devtools', applyChanges(invertChanges(commits[1].changes))))
  expect(take().split('\n')).toEqual([
    '#3 Cart.Any [devtools]',
    '  state   Cart.Any 0 → { big: 1n, map: Map(1 => 2), self: [circular] }',
  ])
  expect(entries[2].changes[0].after).toBe(value)
  expect(value).toStrictEqual({ big: 1n, map: new Map([[1, 2]]), self: value })
})

describe('filters', () => {
  it('by kind, and leaves out a commit of which nothing remains', () => {
    const { send, Book, Note, Hidden, take } = cart({ exclude: ['command', 'state', 'rollback'] })
    for (const action of [Note(), Hidden().new(1), Book(1)]) send(action)
    expect(() => send(Book(9))).toThrow()
    expect(take()).toBe('#3 Cart.Booked\n  event   Cart.Booked(1)')
  })

  it.each([[['Audit']], [({ name }) => name !== 'Cart']])('by domain', (domains) => {
    const { send, Book, Note, take } = cart({ domains })
    send([Book(1), Note()])
    expect(() => send(Book(9))).toThrow()
    expect(take()).toBe('#1 Audit.Note\n  command Audit.Note\n  state   Audit.Count 0 → 1')
  })

  it('queries and domains in, on request', () => {
    const { store, ref, send, Book, Price, take } = cart({ include: ['query', 'domain'], domains: ['Cart'] })
    send(Book(2))
    store.query(Price(40))
    expect(() => store.query(Price(null))).toThrow()
    store.discardDomain(ref)
    expect(take().split('\n')).toEqual([
      'domain  Cart made',
      'query   Cart.Price(40) = 80',
      expect.stringContaining('query   Cart.Price(null) threw TypeError('),
      'domain  Cart freed',
    ])
  })
})

describe('redact', () => {
  it('sees every value before it reaches an entry or its text', () => {
    const asked = new Set()
    const redact = (_, { kind, part }) => asked.add(`${kind} ${part}`) && '***'
    const include = ['command', 'event', 'state', 'rollback', 'query', 'domain']
    const { store, ref, send, Book, Rows, Price, entries, take } = cart({ include, redact }, 'secret')
    store.igniteDomain(ref)
    send([Book({ valueOf: () => 1, text: 'secret' }), Rows.put({ id: 'secret' })])
    store.query(Price(1))
    expect(() => store.query(Price('secret'))).toThrow()
    expect(() => send(Rows.insert({ id: 'secret' }))).toThrow('secret')
    expect(take() + JSON.stringify(entries)).not.toContain('secret')
    expect([...asked].sort().join()).toBe(
      'command arg,domain arg,event value,query arg,query error,query value,rollback error,state key,state value',
    )
  })

  it('that throws is reported, and nothing is logged', () => {
    const { store, send, Book, Price, errors, take } = cart({ redact: (value) => value.missing.field })
    send(Book(2))
    expect([take(), errors.splice(0).length, store.query(Price(1))]).toEqual(['', 1, 2])
  })
})

describe('the console', () => {
  function printed(options) {
    const calls = []
    for (const method of ['log', 'group', 'groupCollapsed', 'groupEnd']) {
      vi.spyOn(console, method).mockImplementation((...args) => calls.push([method, ...args]))
    }
    const { send, Any } = cart({ sink: undefined, ...options })
    vi.unstubAllGlobals()
    send(Any().new({ text: '%c100%' }))
    return calls
  }

  it('of a terminal gets one text for a commit, in colour only where that is wanted', () => {
    vi.stubEnv('FORCE_COLOR', '0')
    const [[, format, text], ...rest] = printed()
    expect([format, rest]).toEqual(['%s', []])
    expect(withoutTimes(text)).toBe('#1 Cart.Any\n  state   Cart.Any null → { text: "%c100%" }')
    vi.stubEnv('FORCE_COLOR', '1')
    expect(printed()[0][2]).toContain('\x1b[32mstate')
    expect(printed({ colors: false })[0][2]).not.toContain('\x1b')
  })

  it.each([
    [undefined, 'groupCollapsed'],
    [false, 'group'],
  ])('of a browser gets a group with values to unfold, for collapsed: %s', (collapsed, opening) => {
    vi.stubGlobal('process', { ...process, type: 'renderer' })
    const calls = printed({ collapsed, colors: { state: 'teal' } })
    expect(calls.map(([method]) => method)).toEqual([opening, 'log', 'groupEnd'])
    expect(calls[1].slice(1)).toEqual([
      '%cstate   %cCart.Any null → { text: "%%c100%%" }',
      'font-weight: normal; color: teal',
      'font-weight: normal',
      { before: null, after: { text: '%c100%' } },
    ])
  })
})

it.each([
  { include: ['states'] },
  { exclude: 'event' },
  { domains: [() => {}] },
  { redact: 1 },
  { sink: console },
])('refuses a bad option: %#', (options) =>
  expect(() => logger(options)).toThrow(`\`${Object.keys(options)[0]}\``),
)

it('says so when it is listed without being called', () => {
  const onError = vi.fn()
  createStore({ plugins: [logger], onError })
  expect(onError.mock.calls[0][0].message).toContain('plugins: [logger()]')
})
