import { readFileSync } from 'node:fs'
import { createStore, defineDomain } from '@ambit/core'
import { reduxDevtools } from '@ambit/devtools'
import { describe, expect, it, vi } from 'vitest'
import { defineShop, installExtension, testStore } from './support'

const Shop = defineShop()

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  [Symbol.for('ambit.content')]() {
    return this.#cents
  }
  static fromContent(cents) {
    return new Money(cents)
  }
}

function connected(options?, Domain = Shop) {
  const monitors = installExtension()
  const { store } = testStore({ name: 'shop', plugins: [reduxDevtools(options)] })
  const { query, command } = store.getDomain(Domain())
  return { store, monitor: monitors[0], ...query, ...command }
}

function oddValue() {
  const value = { big: 2n ** 70n, map: new Map([[1, new Set(['a'])]]), when: new Date(0), self: null }
  return Object.assign(value, { self: value })
}

describe('reduxDevtools', () => {
  it('does nothing with no extension', () => {
    expect(reduxDevtools()(createStore(), { pending: () => () => {} })).toBeUndefined()
    const { store } = testStore({ plugins: [reduxDevtools()] })
    const { query, command } = store.getDomain(Shop())
    const clock = vi.spyOn(performance, 'now')
    store.send(command.Write(1))
    // A store times its transactions as soon as anyone follows them.
    expect(clock).not.toHaveBeenCalled()
    clock.mockRestore()
    expect(store.query(query.Note())).toBe(1)
  })

  it('shows the state before any commit, and then each commit with the state after it', async () => {
    const { store, monitor, Write, Put, Ring } = connected()
    expect(monitor.options).toMatchObject({ name: 'shop', maxAge: 50, features: { import: 'custom' } })
    await expect.poll(() => monitor.states[0].Shop).toEqual({ NoteState: 0, Rows: [] })

    store.send([Put({ id: 'a' }), Write(1), Ring('loud')])
    expect(monitor.actions[1]).toMatchObject({
      type: 'Shop.Put',
      commands: [{ arg: { id: 'a' } }, { name: 'Shop.Write', arg: 1 }, { arg: 'loud' }],
      events: [{ name: 'Shop.RungEvent', value: 'loud' }],
      changes: [
        { state: 'Shop.Rows', kind: 'added', key: 'a' },
        { before: 0, after: 1 },
      ],
    })
    expect(monitor.states[1].Shop).toEqual({ NoteState: 1, Rows: [{ id: 'a' }] })
  })

  it('gives each commit its own state, though a listener sent several at once', () => {
    const { store, monitor, Note, Write, Put } = connected()
    store.subscribeQuery(Note(), () => [1, 2].forEach((id) => store.send(Put({ id }))))
    store.send(Write(1))
    expect(monitor.states.map(({ Shop }) => Shop.Rows.length)).toEqual([0, 0, 1, 2])
  })

  it('sends nothing of a state that is not inspectable', () => {
    const { store, monitor, Do } = connected()
    store.send(Do(({ SecretState, NoteState }) => [SecretState().new('hunter2'), NoteState().new(1)]))
    expect(monitor.states[1].Shop.NoteState).toBe(1)
    expect(JSON.stringify(monitor.export())).not.toMatch(/hunter2|SecretState/)
  })

  it('jumps back to the very BigInt, Map and cycle that a state held', () => {
    const { store, monitor, Note, Write } = connected()
    const odd = { ...oddValue(), run: () => {}, price: new Money(5) }
    store.send(Write(odd))
    store.send(Write('later'))
    expect(monitor.states[1].Shop.NoteState).toMatchObject({
      big: '1180591620717411303424n',
      map: { '(Map)': [[1, { '(Set)': ['a'] }]] },
      self: { self: '(cycle)' },
      price: { '(Money)': { content: 5 } },
    })
    const origins = []
    store.onCommit(({ origin }) => origins.push(origin))
    monitor.jump(1)
    expect(store.query(Note())).toBe(odd)
    monitor.dispatch({ type: 'JUMP_TO_STATE', index: 2 }, monitor.states[2])
    expect(store.query(Note())).toBe('later')
    expect(origins).toEqual(['devtools', 'devtools'])
    expect(monitor.actions).toHaveLength(3)
  })

  it('does not bring back what a discarded domain held', async () => {
    const { store, monitor, Note, Write } = connected()
    store.send(Write('private'))
    store.discardDomain(Shop())
    await expect.poll(monitor.types).toEqual(['@@INIT', 'Shop.Write', '[domain] Shop freed'])
    expect(monitor.states[2].Shop).toBeUndefined()
    monitor.jump(0)
    monitor.jump(2)
    expect(store.query(Note())).toBe(0)
  })

  it('obeys commit, revert, reset and pause', () => {
    const { store, monitor, Note, Write } = connected()
    const seen = () => [store.query(Note()), monitor.states.map(({ Shop }) => Shop.NoteState)]
    store.send(Write(1))
    monitor.dispatch({ type: 'COMMIT' })
    store.send(Write(2))
    expect(seen()).toEqual([2, [1, 2]])
    monitor.dispatch({ type: 'ROLLBACK' }, monitor.states[0])
    expect(seen()).toEqual([1, [1]])
    monitor.dispatch({ type: 'RESET' })
    expect(seen()).toEqual([0, [0]])
    monitor.dispatch({ type: 'PAUSE_RECORDING', status: true })
    store.send(Write(3))
    monitor.dispatch({ type: 'PAUSE_RECORDING', status: false })
    store.send(Write(4))
    expect(seen()).toEqual([4, [0, 4]])
    store.discard()
    expect(monitor.isHeard()).toBe(false)
  })

  it.each([
    [{ exclude: ['command'] }, ['Shop.NoteState', 'Shop.RungEvent']],
    [{ include: ['event'] }, ['Shop.RungEvent']],
    [{ include: ['command', 'query'] }, ['Shop.Write', '[query] Shop.Note', 'Shop.Ring']],
  ])('lists the kinds that %j asks for', (options, types) => {
    const { store, monitor, Note, Write, Ring } = connected(options)
    store.subscribeQuery(Note(), () => {})
    store.send(Write(1))
    store.send(Ring())
    expect(monitor.types().slice(1)).toEqual(types)
  })

  it('keeps apart domains that share a name, and takes any name for a key', () => {
    const { store, monitor, Write } = connected()
    const impl = (domain) => (domain.state({ name: '__proto__', default: 7 }), {})
    store.getDomain(defineDomain({ name: 'Shop', impl })())
    store.send(Write(1))
    expect(Object.entries(monitor.states[1]['Shop #2'])).toEqual([['__proto__', 7]])
  })

  it('reads a bounded number of rows for an edit and for a jump, however many there are', () => {
    const { store, monitor, Item, Fill, Put, Write } = connected({ maxSize: 1000 })
    let looks = 0
    const spy = { ownKeys: (row) => (looks++, Reflect.ownKeys(row)) }
    store.send(Fill(Array.from({ length: 5000 }, (_, id) => new Proxy({ id }, spy))))
    looks = 0
    store.send(Write(1))
    expect(looks).toBe(0)
    store.send(Put({ id: 4000, name: 'new' }))
    monitor.jump(2)
    expect(looks).toBeLessThan(20)
    expect(store.query(Item(4000))).toEqual({ id: 4000 })
    expect(monitor.states[3].Shop.Rows).toMatchObject({ size: 5000, first: { length: 10 } })
    expect(JSON.stringify(monitor.export()).length).toBeLessThan(20_000)
  })

  it.each([{ include: ['effect'] }, { exclude: 'query' }, { limit: 1 }, { maxSize: 0 }, { types: { A: 1 } }])(
    'refuses %j',
    (options) => expect(() => reduxDevtools(options)).toThrow(/invalid-options/),
  )
})

describe('export and import', () => {
  const types = { Money }

  it('carries a history to another run of the app, with types and order intact', () => {
    const first = connected({ types })
    first.store.send([first.Write(oddValue()), first.Fill([{ id: 1 }, { id: '1', price: new Money(5) }])])
    first.store.send([first.Write({ $jsan: '$', $0: undefined }), first.Fill([{ id: 2 }, { id: 1 }])])

    const { store, monitor, Note, Items, Put } = connected({ types })
    store.send([Put({ id: 1 }), Put({ id: 9 })])
    monitor.import(first.monitor.export())
    expect(monitor.types()).toEqual(first.monitor.types())
    expect(store.query(Note())).toStrictEqual({ $jsan: '$', $0: undefined })
    expect(store.query(Items())).toEqual([{ id: 2 }, { id: 1 }])

    monitor.jump(1)
    const note = store.query(Note())
    expect(note).toEqual(oddValue())
    expect(note.self).toBe(note)
    expect(store.query(Items())[1].price[Symbol.for('ambit.content')]()).toBe(5)
  })

  it('opens a file of format 1', () => {
    const { store, monitor, Note, Items } = connected()
    monitor.import(JSON.parse(readFileSync(new URL('fixtures/redux-export-1.json', import.meta.url), 'utf8')))
    expect(store.query(Note())).toEqual(new Map([['big', 1n]]))
    expect(store.query(Items())).toEqual([{ id: 'a' }])
  })

  it('never writes a shortened or unreadable value into a state, and says what it left', () => {
    const first = connected({ maxSize: 10 })
    first.store.send([first.Write(new Money(1)), first.Fill(Array.from({ length: 8 }, (_, id) => ({ id })))])
    const { store, monitor, Note, Items, Put } = connected()
    store.send(Put({ id: 'mine' }))
    monitor.import(first.monitor.export())
    expect([store.query(Note()), store.query(Items())]).toEqual([0, [{ id: 'mine' }]])
    expect(monitor.errors.splice(0)).toEqual([
      expect.stringMatching(/Shop.NoteState, Shop.Rows.*partly-restored/),
    ])
  })

  it('puts a deferred state back to unwritten', () => {
    const Late = defineDomain({
      name: 'Late',
      impl: (domain) => {
        const State = domain.state({ name: 'State', defer: true })
        return {
          query: { Note: domain.query({ name: 'Note', impl: ({ get }) => get(State()) }) },
          command: { Write: domain.command({ name: 'Write', impl: (_, value) => State().new(value) }) },
        }
      },
    })
    const first = connected({}, Late)
    first.store.send(first.Write(1))
    const { store, monitor, Note } = connected({}, Late)
    monitor.import(first.monitor.export())
    expect(store.query(Note())).toBe(1)
    monitor.jump(0)
    expect(() => store.query(Note())).toThrow(/state-not-ready/)
  })

  const file = (state) => ({ computedStates: [{ state }], currentStateIndex: 0 })
  const notes = { '@ambit': { version: 1 } }
  it.each([
    [[{ type: 'INCREMENT' }], 'invalid-import'],
    [file({ counter: 1 }), 'invalid-import'],
    [file({ '@ambit': { version: 2 } }), 'newer-format'],
    [file({ ...notes, Shop: { NoteState: 5, Rows: 'none' } }), 'invalid-import'],
    [file({ ...notes, Shop: { NoteState: 5, Rows: [{}] } }), 'invalid-key'],
    [
      file({ '@ambit': { version: 1, exact: { Shop: { NoteState: '{' } } }, Shop: { NoteState: 5 } }),
      'unreadable-text',
    ],
  ])('changes nothing for the file %j', (history, code) => {
    const { store, monitor, Note, Write } = connected()
    store.send(Write(1))
    monitor.import(history)
    expect(monitor.errors.splice(0)).toEqual([expect.stringContaining(`(${code})`)])
    expect([store.query(Note()), monitor.types()]).toEqual([1, ['@@INIT', 'Shop.Write']])
  })
})
