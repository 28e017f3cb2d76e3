import { defineDomain, replaceDefinitions } from '@ambit/core'
import { createRepository, memoryEventStore, sourcedAggregate, unsentIds } from '@ambit/events'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Account } from './bank'
import { AccountDomain, device } from './device'
import { all, eventsOf, fail, line, once, outage, property, turn } from './support'

async function setUp() {
  // Stands in for the browser's window, whose `online` event spares the tests the wait for a retry.
  const window = new EventTarget()
  vi.stubGlobal('addEventListener', window.addEventListener.bind(window))
  vi.stubGlobal('removeEventListener', window.removeEventListener.bind(window))
  onTestFinished(() => void vi.unstubAllGlobals())
  const events = memoryEventStore()
  const rival = createRepository(events, Account)
  await rival.execute('7', 'openWith', 10)

  async function open(outbox, isDown = false) {
    const tab = device(events, { outbox, isDown })
    await tab.store.settled()
    return tab
  }
  async function connect(tab) {
    tab.wire.isDown = false
    window.dispatchEvent(new Event('online'))
    await tab.store.settled()
  }
  const outbox = memoryEventStore()
  const tab = await open(outbox)
  return {
    events,
    rival,
    outbox,
    tab,
    open,
    connect,
    stored: async () => (await rival.load('7')).state.cents,
  }
}

describe('offline', () => {
  it('commands show, outlive a reload, and are sent later', async () => {
    const { tab, outbox, open, stored } = await setUp()
    tab.wire.isDown = true
    for (const cents of [1, 2, 3]) tab.debit(cents)
    await tab.store.settled()
    expect(tab.sync()).toMatchObject({ status: 'offline', pending: 3, error: { code: 'unavailable' } })
    tab.store.discard()
    expect(await unsentIds(outbox, Account)).toEqual(['7'])

    const reloaded = await open(outbox, true)
    expect(reloaded.shown).toEqual([4])
    expect(() => reloaded.debit(5)).toThrow('Not enough money.')
    reloaded.debit(4)
    await reloaded.reconnect()
    expect([await stored(), reloaded.shown, await unsentIds(outbox, Account)]).toEqual([0, [4, 0], []])
    expect([tab.errors, reloaded.errors]).toEqual([[], []])
  })

  it('of two users who spend the same money, one is told, and both see the same', async () => {
    const { tab, open, connect } = await setUp()
    const other = await open(memoryEventStore())
    for (const user of [tab, other]) {
      user.wire.isDown = true
      user.debit(8)
    }
    await Promise.all([tab, other].map(connect))
    expect([tab.cents(), other.cents(), [...tab.refused, ...other.refused].length]).toEqual([2, 2, 1])
  })

  it('a command is judged by the newest state, and not by one that has passed', async () => {
    const { tab, rival, connect, stored } = await setUp()
    tab.wire.isDown = true
    tab.debit(8)
    await rival.execute('7', 'debit', { cents: 10 })
    await rival.execute('7', 'credit', { cents: 9 })
    await connect(tab)
    expect([await stored(), tab.refused]).toEqual([1, []])
  })

  it('a command whose answer was lost is stored once, and is not refused because of itself', async () => {
    const { tab, outbox, open, stored } = await setUp()
    tab.wire.after = once(() => ((tab.wire.isDown = true), fail(outage())()))
    tab.debit(8)
    await tab.store.settled()
    tab.store.discard()
    const reloaded = await open(outbox)
    expect([await stored(), reloaded.shown, reloaded.saved.length, reloaded.refused]).toEqual([2, [2], 1, []])
  })

  it.each([8, 1])('nor when the saved state has its debit of %i already', async (cents) => {
    const { tab, outbox, open, connect, stored } = await setUp()
    tab.wire.isDown = true
    tab.debit(cents)
    await tab.store.settled()
    const records = (await all(outbox.records('ambit/outbox/'))).map(({ key, value }) => ({ key, value }))
    await connect(tab)
    await outbox.write({ records })
    const reloaded = await open(outbox)
    expect([await stored(), reloaded.cents(), reloaded.refused]).toEqual([10 - cents, 10 - cents, []])
  })

  it('a tab does not send what another tab has told the user was refused', async () => {
    const { tab, rival, outbox, open, connect, stored } = await setUp()
    tab.wire.isDown = true
    tab.debit(8)
    await tab.store.settled()
    await rival.execute('7', 'debit', { cents: 5 })
    expect((await open(outbox)).refused).toHaveLength(1)
    await rival.execute('7', 'credit', { cents: 5 })
    await connect(tab)
    expect([await stored(), tab.refused.length]).toEqual([10, 1])
  })

  it.each([true, false])(
    'waiting commands outlast a hot reload, and show once (outbox: %s)',
    async (hasOutbox) => {
      const { open, connect, stored } = await setUp()
      const tab = await open(hasOutbox ? memoryEventStore() : null)
      tab.wire.isDown = true
      tab.debit(3)
      await tab.store.settled()
      const next = defineDomain({
        name: 'AccountDomain',
        keepFor: 0,
        impl: (domain, id: string) =>
          sourcedAggregate(domain, { aggregate: Account, id, actor: () => 'desk' }),
      })
      replaceDefinitions({ AccountDomain }, { AccountDomain: next }, [tab.store])
      await tab.store.settled()
      expect(tab.cents()).toBe(7)
      await connect(tab)
      expect([tab.cents(), await stored(), tab.sync().pending]).toEqual([7, 7, 0])
    },
  )

  it('an outbox that fails is reported, and stops nothing', async () => {
    const { open, stored } = await setUp()
    const disk = line(memoryEventStore())
    const tab = await open(disk.store)
    disk.before = fail(new Error('Full'))
    tab.debit(1)
    await tab.store.settled()
    expect([await stored(), tab.errors]).toEqual([9, [new Error('Full')]])
    expect(tab.sync()).toEqual({ status: 'synced', pending: 0, error: new Error('Full') })
  })

  it.each([{ name: 'close' }, { format: 2 }])(
    'a command of a newer build stays in the outbox: %o',
    async (change) => {
      const { tab, outbox, open } = await setUp()
      tab.wire.isDown = true
      tab.debit(1)
      await tab.store.settled()
      tab.store.discard()
      const [{ key, value }] = await all(outbox.records('ambit/outbox/'))
      await outbox.write({ records: [{ key, value: { ...value, ...change } }] })
      const older = await open(outbox)
      expect([older.cents(), older.errors.length]).toEqual([10, 1])
      expect(await outbox.getRecord(key)).toBeDefined()
    },
  )

  it('a long line of commands goes in few appends', async () => {
    const { tab, connect, stored } = await setUp()
    tab.wire.isDown = true
    for (let count = 0; count < 500; count++) tab.credit(1)
    let appends = 0
    tab.wire.before = () => appends++
    await connect(tab)
    expect([await stored(), appends]).toEqual([510, 3])
  })

  it('every command ends stored once or refused, through outages, lost answers, reloads and shared outboxes', async () => {
    const action = fc.record({
      who: fc.nat(2),
      act: fc.constantFrom('debit', 'debit', 'credit', 'cut', 'connect', 'lose', 'reload'),
      cents: fc.integer({ min: 1, max: 9 }),
      ticks: fc.nat(80),
    })
    const run = async (actions) => {
      const { events, outbox, tab, open, connect, stored } = await setUp()
      const outboxes = [outbox, outbox, memoryEventStore()]
      const tabs = [tab, await open(outboxes[1]), await open(outboxes[2])]
      const everyTab = [...tabs]
      const given: string[] = []
      for (const [index, { who, act, cents, ticks }] of actions.entries()) {
        const { store, wire, account } = tabs[who]
        if (act === 'cut') wire.isDown = true
        else if (act === 'connect') void connect(tabs[who])
        else if (act === 'lose') wire.after = once(() => ((wire.isDown = true), fail(outage())()))
        else if (act === 'reload') {
          await store.settled()
          store.discard()
          everyTab.push((tabs[who] = await open(outboxes[who], wire.isDown)))
        } else if (act === 'credit' || cents <= tabs[who].cents()) {
          store.send(account.command[act]({ cents, transfer: `${index}` }))
          given.push(`${index}`)
        }
        for (let tick = 0; tick < ticks; tick++) await null
      }
      for (const one of tabs) one.wire.after = undefined
      for (const one of [...tabs, ...tabs]) await connect(one)
      await turn()

      const saved = (await eventsOf(events)).slice(2).map(({ data }) => data.transfer)
      const refused = new Set(everyTab.flatMap((one) => one.refused.map(({ arg }) => arg.transfer)))
      expect([...saved, ...refused].sort()).toEqual(given.sort())
      const cents = await stored()
      expect(cents).toBeGreaterThanOrEqual(0)
      expect(tabs.map((one) => [one.cents(), one.sync()])).toEqual(
        Array(3).fill([cents, { status: 'synced', pending: 0 }]),
      )
      expect(everyTab.flatMap(({ errors }) => errors)).toEqual([])
      for (const one of tabs) one.store.discard()
    }
    await fc.assert(
      fc.asyncProperty(fc.array(action, { minLength: 5, maxLength: 25, size: 'max' }), run),
      property(40),
    )
  })
})
