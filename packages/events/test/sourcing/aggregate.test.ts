import { AggregateRoot, Result } from '@ambit/ddd'
import { createRegistry, createRepository, defineAggregate, memoryEventStore, refuse } from '@ambit/events'
import { given } from '@ambit/events/testing'
import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { Account } from './bank'
import { all, eventsOf, property } from './support'

const counter = {
  name: 'Counter',
  subject: '/counters',
  initial: () => 0,
  evolve: { added: (sum, n) => sum + n },
}
const withDecide = (decide, more = {}) => new (defineAggregate({ ...counter, decide, ...more }))('1')
const code = (code: string) => expect.objectContaining({ code })

describe('an aggregate', () => {
  it('applies the events of a command, and keeps them unsaved', () => {
    const account = new Account('7')
    expect(account.exists).toBe(false)
    account.execute('openWith', 5)
    expect(account).toMatchObject({
      state: { isOpen: true, cents: 5 },
      version: 2,
      savedVersion: 0,
      exists: true,
    })
    expect(account.unsavedEvents).toMatchObject([
      { subject: '/accounts/7', type: 'account.opened', data: null, version: 1 },
      { type: 'account.credited', data: { cents: 5 }, version: 2 },
    ])
  })

  it('is left as it was by a command whose second event is bad', () => {
    const root = withDecide({ two: () => [{ type: 'added', data: 1 }, { type: 'toString' }] })
    expect(() => root.execute('two')).toThrow(code('unknown-event'))
    expect([root.state, root.unsavedEvents]).toEqual([0, []])
  })

  it.each([
    ['invalid-decision', () => undefined],
    ['invalid-decision', () => ['added']],
    ['async-command', async () => null],
    ['invalid-event', () => ({ type: 'added', data: new Date() })],
    ['invalid-event', () => ({ type: 'added', data: NaN })],
  ])('gives %s for a bad decision', (expected, go) => {
    expect(() => withDecide({ go }).execute('go')).toThrow(code(expected))
  })

  it('says so when evolve returns nothing', () => {
    const root = withDecide({ go: () => ({ type: 'added' }) }, { evolve: { added() {} } })
    expect(() => root.execute('go')).toThrow(code('invalid-state'))
  })

  it.each([
    { initial: 0 },
    { snapshots: 5 },
    { revert: { taken: () => null } },
    { schemas: { add: {} }, decide: { add: () => null } },
    { version: 0 },
  ])('refuses the options %o', (bad) => {
    expect(() => defineAggregate({ ...counter, ...bad })).toThrow(code('invalid-options'))
  })

  it('takes any text as an id, and keeps ids apart', async () => {
    const odd = ['.', '..', 'a/b', 'a%2Fb', '%', '\0', '\ud800', '%uD800', '__proto__', '😀']
    const store = memoryEventStore()
    const accounts = createRepository(store, Account)
    for (const id of odd) await accounts.execute(id, 'open')
    await store.append([{ subject: '/accounts/a/b', type: 'note' }])
    expect((await all(accounts.ids())).sort()).toEqual(odd.sort())
    fc.assert(
      fc.property(
        fc.string({ unit: 'binary', minLength: 1 }),
        (id) => Account.idOf(Account.subjectOf(id)) === id,
      ),
      property(200),
    )
    await expect(accounts.load('')).rejects.toMatchObject({ code: 'invalid-subject' })
  })

  it('replays whole histories alone, and passes over types that it does not know', async () => {
    const store = memoryEventStore()
    await createRepository(store, Account).execute('7', 'openWith', 5)
    await store.append([{ subject: '/accounts/7', type: 'constructor' }])
    const events = await eventsOf(store)
    expect(Account.replay('7', events)).toMatchObject({ state: { cents: 5 }, version: 3 })
    expect(() => Account.replay('7', events.slice(1))).toThrow(code('invalid-history'))
    expect(() => Account.replay('8', events)).toThrow(code('invalid-history'))
  })
})

class Tally extends defineAggregate(counter) {
  static readonly commands = ['add', 'halve'] as const

  add(n: number) {
    this.record('added', n)
    if (this.state > 10) refuse('Too many.')
  }

  halve() {
    if (this.state % 2 === 1) return Result.err('It is odd.')
    return Result.ok(this.record('added', -this.state / 2))
  }

  wipe() {
    this.record('added', -this.state)
  }
}

describe('the class form', () => {
  it('is an AggregateRoot that a repository loads and saves', async () => {
    const store = memoryEventStore()
    const tallies = createRepository(store, Tally)
    const tally = await tallies.load('1')
    tally.add(4)
    expect(tally).toBeInstanceOf(AggregateRoot)
    expect(tally.pullEvents()).toMatchObject([{ type: 'added', aggregateId: '1', payload: 4 }])
    expect(tally.pendingEvents).toEqual([])
    expect(await tallies.save(tally)).toMatchObject([{ data: 4 }])

    await tallies.execute('1', 'halve')
    const { aggregate } = await tallies.update('1', (loaded) => loaded.add(1))
    expect(aggregate).toBeInstanceOf(Tally)
    expect(aggregate.state).toBe(3)
    await expect(tallies.execute('1', 'halve')).rejects.toMatchObject({
      code: 'command-refused',
      reason: 'It is odd.',
    })
    await expect(tallies.update('1', async () => {})).rejects.toMatchObject({ code: 'async-command' })
  })

  it('takes back what a command recorded before it refused', () => {
    const tally = new Tally('1')
    expect(() => tally.execute('add', 11)).toThrow(code('command-refused'))
    expect([tally.state, tally.version]).toEqual([0, 0])
  })
})

describe('a registry', () => {
  const Checked = defineAggregate({
    ...counter,
    name: 'Checked',
    subject: '/checked',
    decide: { add: (_, n) => ({ type: 'added', data: n }) },
    schemas: { add: v.pipe(v.string('Give text.'), v.transform(Number)) },
  })
  const setUp = (store = memoryEventStore()) =>
    createRegistry([createRepository(store, Tally), createRepository(store, Checked)])

  it('dispatches by name, through the schema', async () => {
    const commands = setUp()
    expect(commands.names).toEqual(['Counter.add', 'Counter.halve', 'Checked.add'])
    const { events } = await commands.dispatch({ name: 'Checked.add', id: '1', arg: '5' }, { actor: 'desk' })
    expect(events).toMatchObject([{ data: 5, actor: 'desk' }])
    await expect(commands.dispatch({ name: 'Checked.add', id: '1', arg: 5 })).rejects.toMatchObject({
      code: 'schema-refused',
      reason: 'Give text.',
    })
  })

  it.each(['Counter.wipe', 'Counter.record', 'Counter.constructor', '__proto__'])(
    'does not reach %s',
    async (name) => {
      await expect(setUp().dispatch({ name, id: '1' })).rejects.toMatchObject({ code: 'unknown-command' })
    },
  )

  it('refuses two aggregates of one name', () => {
    const tallies = createRepository(memoryEventStore(), Tally)
    expect(() => createRegistry([tallies, tallies])).toThrow(code('invalid-options'))
  })
})

describe('given, when, then', () => {
  const funded = given(Account, [
    { type: 'account.opened' },
    { type: 'account.credited', data: { cents: 5 } },
  ])

  it('checks events, state and refusals, and fails on each difference', () => {
    const debit = funded.when('debit', { cents: 2 })
    debit.expect({
      events: [{ type: 'account.debited', data: { cents: 2 } }],
      state: { cents: 3, isOpen: true },
    })
    funded.when('debit', { cents: 9 }).expect({ refused: /enough/ })
    given(Tally, [{ type: 'added', data: 3 }])
      .when('halve')
      .expect({ refused: 'It is odd.' })

    for (const wrong of [{ events: [] }, { state: { cents: 5, isOpen: true } }, { refused: true }] as const)
      expect(() => debit.expect(wrong)).toThrow(code('expectation-failed'))
    expect(() => funded.when('debit', { cents: 9 }).expect({ refused: 'Closed.' })).toThrow(
      code('expectation-failed'),
    )
    expect(() => funded.when('debit', { cents: 9 }).expect({ events: [] })).toThrow(code('command-refused'))
    expect(() => debit.expect({})).toThrow(code('invalid-options'))
  })

  it('catches an evolve that changes its state in place', () => {
    const List = defineAggregate({
      ...counter,
      initial: () => ({ items: [] as number[] }),
      evolve: { added: (state, n: number) => (state.items.push(n), state) },
      decide: { add: (_, n: number) => ({ type: 'added', data: n }) },
    })
    expect(() =>
      given(List)
        .when('add', 1)
        .expect({ state: { items: [1] } }),
    ).toThrow(TypeError)
  })
})
