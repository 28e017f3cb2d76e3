import { createStore, hydrate, inspectStore, takeSnapshot } from '@ambit/core'
import { createRepository, memoryEventStore } from '@ambit/events'
import { describe, expect, it } from 'vitest'
import { Account } from './bank'
import { AccountDomain, device, TotalsDomain } from './device'
import { eventsOf, fail, gate, once, turn, until } from './support'

async function setUp(options = {}) {
  const events = memoryEventStore()
  const rival = createRepository(events, Account)
  await rival.execute('7', 'openWith', 10)
  const tab = device(events, options)
  await tab.store.settled()
  return { events, rival, tab, stored: async () => (await rival.load('7')).state.cents }
}

describe('an aggregate in a domain', () => {
  it('shows a command at once, and confirms it without a flicker', async () => {
    const { events, tab } = await setUp()
    const { query } = tab.account
    tab.debit(3)
    tab.debit(2)
    expect([tab.cents(), tab.sync()]).toEqual([5, { status: 'syncing', pending: 2 }])
    expect(tab.store.query(query.ConfirmedQuery())).toMatchObject({ state: { cents: 10 }, version: 2 })
    expect(tab.store.query(query.PendingQuery())[0]).toEqual({ name: 'debit', arg: { cents: 3 } })
    await tab.store.settled()
    expect([tab.shown, tab.sync(), tab.saved.length]).toEqual([
      [10, 7, 5],
      { status: 'synced', pending: 0 },
      2,
    ])
    const debits = (await eventsOf(events)).slice(2)
    expect(debits).toMatchObject(debits.map(({ id }) => ({ actor: 'desk', correlationid: id })))
  })

  it('throws a refusal to the sender, and sends nothing of a transaction that fails', async () => {
    const { tab, stored } = await setUp()
    const { debit } = tab.account.command
    expect(() => tab.store.send([debit({ cents: 6 }), debit({ cents: 6 })])).toThrow('Not enough money.')
    await tab.store.settled()
    expect([tab.cents(), await stored()]).toEqual([10, 10])
  })

  it('is not moved by a later change to an argument', async () => {
    const { tab, stored, rival } = await setUp()
    const move = { cents: 1 }
    tab.wire.before = once(() => rival.execute('7', 'credit', { cents: 5 }))
    tab.store.send(tab.account.command.debit(move))
    move.cents = 9
    await tab.store.settled()
    expect(await stored()).toBe(14)
  })

  it("shows others' commands whole", async () => {
    const { tab, events } = await setUp()
    const move = (type) => ({ subject: '/accounts/7', type, data: { cents: 4 } })
    await events.append([move('account.debited'), move('account.credited'), move('account.credited')])
    await until(() => expect(tab.shown).toEqual([10, 14]))
  })

  it('decides again after a conflict, and takes back only what no longer fits', async () => {
    const { tab, rival, stored } = await setUp()
    tab.wire.before = once(() => rival.execute('7', 'debit', { cents: 5 }))
    tab.debit(8)
    tab.debit(1)
    await tab.store.settled()
    expect([tab.cents(), await stored(), tab.errors]).toEqual([4, 4, []])
    expect(tab.refused).toMatchObject([{ name: 'debit', arg: { cents: 8 }, reason: 'Not enough money.' }])
    expect(tab.saved).toEqual([{ name: 'debit', arg: { cents: 1 } }])
  })

  it('takes back the one command whose event the store refuses', async () => {
    const { tab, events, stored } = await setUp()
    await events.registerSchema('account.debited', { properties: { cents: { type: 'integer' } } })
    for (const cents of [1, 0.5, 2]) tab.debit(cents)
    await tab.store.settled()
    expect([tab.cents(), await stored()]).toEqual([7, 7])
    expect(tab.refused).toMatchObject([{ arg: { cents: 0.5 }, error: { code: 'schema-refused' } }])
  })

  it('keeps its commands through any other failure', async () => {
    const { tab, stored } = await setUp()
    const expired = Object.assign(new Error('The token has expired.'), { code: 'unauthorized' })
    tab.wire.before = fail(expired)
    tab.debit(3)
    await tab.store.settled()
    expect([tab.sync(), tab.errors]).toEqual([{ status: 'failed', pending: 1, error: expired }, [expired]])
    tab.wire.before = undefined
    await tab.reconnect()
    expect(await stored()).toBe(7)
  })

  it('does not judge a command before it knows the state', async () => {
    const { tab, stored } = await setUp({ ignite: false })
    tab.debit(3)
    tab.debit(30)
    expect(tab.sync()).toEqual({ status: 'loading', pending: 2 })
    tab.store.igniteDomain(AccountDomain('7'))
    await tab.store.settled()
    expect([await stored(), tab.refused.length]).toEqual([7, 1])
  })

  it('hears of a rebase and of a deletion', async () => {
    const { tab, rival } = await setUp()
    await rival.rebase('7', 1)
    await until(() => expect(tab.cents()).toBe(0))
    tab.wire.before = once(() => rival.delete('7'))
    tab.credit(1)
    await tab.store.settled()
    expect(tab.refused).toMatchObject([{ error: { code: 'subject-deleted' } }])
    await until(() => expect(tab.store.query(tab.account.query.ConfirmedQuery()).deleted).toBe(true))
  })

  it('lives until its commands are sent, whatever reset() does', async () => {
    const { tab, stored } = await setUp()
    const slow = gate()
    tab.wire.before = () => slow.passed
    tab.debit(3)
    tab.store.reset()
    expect(tab.cents()).toBe(7)
    tab.leave()
    await turn()
    expect(inspectStore(tab.store)).toHaveLength(1)
    slow.open()
    await until(() => expect(inspectStore(tab.store)).toHaveLength(0))
    expect([await stored(), tab.errors]).toEqual([7, []])
  })

  it('reports commands that a discard loses', async () => {
    const { tab } = await setUp()
    tab.wire.isDown = true
    tab.debit(3)
    tab.store.discard()
    await until(() => expect(tab.errors).toMatchObject([{ code: 'unsaved-changes' }]))
  })

  it("goes on from a server's snapshot", async () => {
    const { tab: server, events, rival } = await setUp()
    await rival.execute('7', 'debit', { cents: 1 })
    const tab = device(events, { ignite: false })
    hydrate(tab.store, takeSnapshot(server.store))
    expect(tab.cents()).toBeGreaterThanOrEqual(9)
    tab.store.igniteDomain(AccountDomain('7'))
    await tab.store.settled()
    expect(tab.cents()).toBe(9)
    expect(tab.wire.eventsRead).toBeLessThan(3)
  })

  it('works with no event store', () => {
    const store = createStore()
    const { command, query } = store.getDomain(AccountDomain('7'))
    store.send([command.openWith(5), command.debit({ cents: 2 })])
    expect(() => store.send(command.debit({ cents: 9 }))).toThrow('Not enough money.')
    expect([store.query(query.StateQuery()).cents, store.query(query.SyncQuery())]).toEqual([
      3,
      { status: 'synced', pending: 0 },
    ])
  })
})

describe('a projection in a domain', () => {
  function totalsOf({ store }, subject?: string) {
    const { query } = store.getDomain(TotalsDomain(subject))
    store.igniteDomain(TotalsDomain(subject))
    return () => [store.query(query.StateQuery()).cents, store.query(query.SyncQuery()).status]
  }

  it('is live, for its own subject or another', async () => {
    const { tab, rival } = await setUp()
    const [everyone, one] = [totalsOf(tab), totalsOf(tab, '/accounts/8')]
    expect(everyone()).toEqual([0, 'loading'])
    await tab.store.settled()
    expect(everyone()).toEqual([10, 'synced'])
    await rival.execute('8', 'openWith', 5)
    await until(() =>
      expect([everyone(), one()]).toEqual([
        [15, 'synced'],
        [5, 'synced'],
      ]),
    )
  })

  it('shows its last state offline, and drops that if the store turns out to be another', async () => {
    const outbox = memoryEventStore()
    const { tab } = await setUp({ outbox })
    totalsOf(tab)
    await tab.store.settled()
    const other = memoryEventStore()
    await createRepository(other, Account).execute('9', 'openWith', 3)
    const reloaded = device(other, { outbox, isDown: true })
    const totals = totalsOf(reloaded)
    await reloaded.store.settled()
    expect(totals()).toEqual([10, 'offline'])
    await reloaded.reconnect()
    await until(() => expect([totals(), reloaded.cents()]).toEqual([[3, 'synced'], 0]))
  })
})
