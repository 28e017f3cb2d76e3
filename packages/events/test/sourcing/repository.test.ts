import { createRepository, defineAggregate, memoryEventStore } from '@ambit/events'
import { describe, expect, it } from 'vitest'
import { Account } from './bank'
import { all, eventsOf, fail, line, once, outage, turn, typesOf } from './support'

async function setUp(options = {}) {
  const clock = { now: Date.UTC(2030, 0, 1) }
  const store = memoryEventStore({ now: () => clock.now })
  const wire = line(store)
  const accounts = createRepository(wire.store, Account, options)
  const rival = createRepository(store, Account)
  await accounts.execute('7', 'openWith', 10)
  const cents = async (id = '7', at?) => (await rival.load(id, at)).state.cents
  return { clock, store, wire, accounts, rival, cents }
}

describe('saving', () => {
  it('gives the version and the times of the store', async () => {
    const { accounts, clock } = await setUp()
    const account = await accounts.load('7')
    clock.now += 1000
    account.execute('debit', { cents: 3 })
    expect(await accounts.save(account, { actor: 'desk' })).toMatchObject([{ version: 3, actor: 'desk' }])
    expect(account).toMatchObject({
      savedVersion: 3,
      unsavedEvents: [],
      createdAt: '2030-01-01T00:00:00.000Z',
      updatedAt: '2030-01-01T00:00:01.000Z',
    })
    expect(await accounts.save(account)).toEqual([])
    expect(await all(accounts.events('7', { fromVersion: 3 }))).toMatchObject([{ type: 'account.debited' }])
  })

  it('leaves the state that a replay gives, where evolve reads the time and the actor', async () => {
    const Visit = defineAggregate({
      name: 'Visit',
      subject: '/visits',
      initial: () => '',
      evolve: { seen: (_, __, event) => `${event.actor} ${event.time}` },
      decide: { see: () => ({ type: 'seen' }) },
    })
    const visits = createRepository(memoryEventStore({ now: () => 0 }), Visit)
    const { aggregate } = await visits.execute('1', 'see', undefined, { actor: 'desk' })
    expect(aggregate.state).toBe('desk 1970-01-01T00:00:00.000Z')
  })

  it('refuses a stale aggregate, which keeps its events', async () => {
    const { accounts, rival, cents } = await setUp()
    const account = await accounts.load('7')
    await rival.execute('7', 'debit', { cents: 8 })
    account.execute('debit', { cents: 8 })
    await expect(accounts.save(account)).rejects.toMatchObject({ code: 'conflict' })
    expect([account.unsavedEvents.length, await cents()]).toEqual([1, 2])
  })

  it('saves once after a lost answer, with the events that came since', async () => {
    const { accounts, wire, cents } = await setUp({ retry: 0 })
    const account = await accounts.load('7')
    account.execute('debit', { cents: 1 })
    wire.after = once(fail(outage()))
    await expect(accounts.save(account)).rejects.toMatchObject({ code: 'unavailable' })
    account.execute('debit', { cents: 2 })
    await Promise.all([accounts.save(account), accounts.save(account)])
    expect([await cents(), account.state.cents, account.savedVersion]).toEqual([7, 7, 4])
  })
})

describe('execute', () => {
  it('decides again on the newer state after a conflict', async () => {
    const { accounts, rival, wire, cents } = await setUp()
    wire.before = once(() => rival.execute('7', 'debit', { cents: 8 }))
    await expect(accounts.execute('7', 'debit', { cents: 8 })).rejects.toMatchObject({
      reason: 'Not enough money.',
    })
    wire.before = once(() => rival.execute('7', 'debit', { cents: 1 }))
    await accounts.execute('7', 'debit', { cents: 1 })
    expect(await cents()).toBe(0)
  })

  it('follows the retry policy', async () => {
    const seen: unknown[] = []
    const { accounts, rival, wire } = await setUp({
      retry: (error, n) => (seen.push([error.code, n]), n < 2 && 0),
    })
    wire.before = () => rival.execute('7', 'credit', { cents: 1 })
    await expect(accounts.execute('7', 'debit', { cents: 1 })).rejects.toMatchObject({ code: 'conflict' })
    expect(seen).toEqual([
      ['conflict', 1],
      ['conflict', 2],
    ])
  })

  it('queues the commands of one aggregate, so that they need no retry', async () => {
    const { accounts, cents } = await setUp({ retry: 0 })
    const debits = await Promise.allSettled(
      Array.from({ length: 12 }, () => accounts.execute('7', 'debit', { cents: 1 })),
    )
    expect(debits.map(({ status }) => status[0]).join('')).toBe('ffffffffffrr')
    expect(await cents()).toBe(0)
  })

  it('does not decide twice when the answer was lost', async () => {
    const { accounts, wire, cents } = await setUp()
    wire.after = once(fail(outage()))
    const { events } = await accounts.execute('7', 'debit', { cents: 10 })
    expect([events.length, await cents()]).toEqual([1, 0])
  })

  it('takes a commandId once, from racing repositories too', async () => {
    const { accounts, rival, cents } = await setUp()
    const options = { commandId: 'request-1' }
    const results = await Promise.all(
      [accounts, rival, accounts].map((one) => one.execute('7', 'openWith', 1, options)),
    )
    expect(results.map(({ events }) => events.map(({ version }) => version))).toEqual([
      [3, 4],
      [3, 4],
      [3, 4],
    ])
    await accounts.execute('8', 'openWith', 1, options)
    expect([await cents(), await cents('8')]).toEqual([11, 1])
  })

  it('holds to an expected version, and to its signal', async () => {
    const { accounts, cents } = await setUp()
    const debit = (options) => accounts.execute('7', 'debit', { cents: 1 }, options)
    await expect(debit({ expect: 1 })).rejects.toMatchObject({ code: 'conflict' })
    await expect(debit({ signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'canceled' })
    await expect(debit({ causationid: 'mine' })).rejects.toMatchObject({ code: 'invalid-options' })
    await debit({ expect: 2 })
    expect(await cents()).toBe(9)
  })
})

describe('the past', () => {
  it('is loaded by version or by time', async () => {
    const { accounts, clock, cents } = await setUp()
    clock.now += 1000
    await accounts.execute('7', 'debit', { cents: 3 })
    const at = [
      { version: 0 },
      { version: 2 },
      { time: clock.now - 1 },
      { time: new Date(clock.now) },
      { time: '2029-01-01' },
    ]
    expect(await Promise.all(at.map((when) => cents('7', when)))).toEqual([0, 10, 10, 7, 0])
    await expect(cents('7', { version: 4 })).rejects.toMatchObject({ code: 'missing-version' })
    await expect(cents('7', { time: '2030-01-01T00:00' })).rejects.toMatchObject({ code: 'invalid-options' })
  })

  it('is gone back to by a rebase, which a later rebase can undo', async () => {
    const { accounts, cents, store } = await setUp()
    await accounts.execute('7', 'debit', { cents: 3 })
    expect(await accounts.rebase('7', 2)).toMatchObject({ version: 4, state: { cents: 10 } })
    await accounts.execute('7', 'debit', { cents: 1 })
    await accounts.rebase('7', 3)
    expect(await Promise.all([3, 4, 5, 6].map((version) => cents('7', { version })))).toEqual([7, 10, 9, 7])
    expect(Account.replay('7', await eventsOf(store)).state.cents).toBe(7)
    await expect(accounts.rebase('7', 9)).rejects.toMatchObject({ code: 'missing-version' })
  })

  it('is cloned through a filter, without what a rebase set aside', async () => {
    const { accounts, store } = await setUp()
    await accounts.execute('7', 'credit', { cents: 100 })
    await accounts.rebase('7', 2)
    await accounts.execute('7', 'debit', { cents: 3 })
    const copy = await accounts.clone('7', '8', { filter: ({ type }) => type !== 'account.debited' })
    expect([copy.id, copy.state.cents]).toEqual(['8', 10])
    expect(await typesOf(store, '/accounts/8')).toEqual(['account.opened', 'account.credited'])
    await expect(accounts.clone('7', '8')).rejects.toMatchObject({ code: 'conflict' })
    await expect(accounts.clone('none', '9')).rejects.toMatchObject({ code: 'nothing-to-clone' })
  })

  it('is erased by a deletion, with its snapshot', async () => {
    const { accounts, store } = await setUp({ snapshotEvery: 1 })
    await accounts.load('7')
    expect(await all(store.records('ambit/'))).toHaveLength(1)
    await accounts.delete('7')
    expect(await all(store.records('ambit/'))).toEqual([])
    for (const at of [{}, { version: 1 }, { time: 0 }])
      expect(await accounts.load('7', at)).toMatchObject({
        deleted: true,
        exists: false,
        state: { cents: 0 },
      })
    await expect(accounts.execute('7', 'open')).rejects.toMatchObject({ code: 'subject-deleted' })
    expect(await all(accounts.ids())).toEqual([])
  })
})

describe('waitFor', () => {
  it('resolves when the condition holds, and never on half of a command', async () => {
    const { accounts, rival } = await setUp()
    expect((await accounts.waitFor('7', ({ isOpen }) => isOpen)).version).toBe(2)
    const waiting = accounts.waitFor('8', ({ isOpen }) => isOpen)
    await turn()
    await rival.execute('8', 'openWith', 4)
    expect((await waiting).state.cents).toBe(4)
  })

  it('rejects on a timeout, a signal, a deletion or a closed store', async () => {
    const { accounts, store } = await setUp()
    const never = (id, options?) => accounts.waitFor(id, () => false, options).catch((error) => error.code)
    const controller = new AbortController()
    const waits = [never('7', { signal: controller.signal }), never('7'), never('8')]
    expect(await never('7', { timeout: 5 })).toBe('timeout')
    controller.abort()
    await accounts.delete('7')
    await waits[1]
    await store.close()
    expect(await Promise.all(waits)).toEqual(['canceled', 'subject-deleted', 'store-closed'])
  })
})
