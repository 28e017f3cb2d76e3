import { readFileSync } from 'node:fs'
import {
  createRepository,
  createReverter,
  defineSaga,
  memoryEventStore,
  startConsumer,
  startProjection,
  startSaga,
  startTableProjection,
} from '@ambit/events'
import { causedBy } from '@ambit/events/backend'
import { describe, expect, it } from 'vitest'
import { Account, Totals } from './bank'
import { device, TotalsDomain } from './device'
import { all, line, stopAfter } from './support'

const fixture = JSON.parse(readFileSync(new URL('../fixtures/sourcing-1.json', import.meta.url), 'utf8'))

async function open() {
  const store = memoryEventStore({ now: () => Date.UTC(2030, 0, 1) })
  const events = fixture.events.map(({ causationid: id, ...event }) => (id ? causedBy({ id }, event) : event))
  await store.write({ events, records: fixture.records })
  return line(store)
}

describe('format 1', () => {
  it('gives aggregates with their snapshots, command ids, rebases and reverts', async () => {
    const wire = await open()
    const accounts = createRepository(wire.store, Account)
    expect(await accounts.load('7')).toMatchObject({ version: 7, state: { cents: 10 } })
    expect(wire.eventsRead).toBe(1)
    expect((await accounts.load('7', { version: 5 })).state.cents).toBe(6)
    expect(await all(accounts.ids())).toEqual(['7', 'a/b'])
    const { events } = await accounts.execute('7', 'openWith', 10, { commandId: 'first' })
    expect(events.map(({ version }) => version)).toEqual([1, 2])
    const { blockers } = await createReverter(wire.store, { aggregates: [Account] }).preview(
      fixture.events[4].id,
    )
    expect(blockers).toMatchObject([{ code: 'already-reverted' }])
  })

  it("gives a consumer's checkpoints and dead letters, and a projection's state", async () => {
    const { store } = await open()
    const seen: number[] = []
    const consumer = await stopAfter(
      startConsumer(store, { name: 'mail', handle: ({ position }) => seen.push(position) }),
    )
    await consumer.caughtUp()
    for (const letter of await all(consumer.deadLetters())) await consumer.redeliver(letter)
    expect(seen).toEqual([2])
    expect((await stopAfter(startProjection(store, Totals))).state).toEqual({ cents: 2, trail: [2, 3, 5, 9] })
  })

  it("gives a table projection's checkpoint", async () => {
    const { store } = await open()
    const seen: unknown[] = []
    const options = {
      name: 'totals',
      reset: () => seen.push('reset'),
      handle: ({ position }) => seen.push(position),
    }
    const transaction = (work) => work(null, store)
    await (await stopAfter(startTableProjection({ ...store, transaction }, options))).caughtUp()
    expect(seen).toEqual([8, 9])
  })

  it("gives a saga's instances and timers", async () => {
    const { store } = await open()
    const fired: unknown[] = []
    const Fees = defineSaga({
      name: 'Fees',
      initial: () => ({}),
      on: { 'account.opened': () => void fired.push('again') },
      startOn: ['account.opened'],
      key: ({ subject }) => Account.idOf(subject),
      timers: { fee: (state, { key }) => void fired.push([key, state]) },
    })
    const saga = await stopAfter(startSaga(store, Fees, { now: () => Date.UTC(2030, 1, 1) }))
    await saga.caughtUp()
    expect(fired.sort()).toEqual(['7', 'a/b'].map((key) => [key, { since: new Date(0) }]))
    expect((await saga.instances.get('7'))!.timers).toMatchObject([{ due: '2030-03-01T00:00:00.000Z' }])
  })

  it('gives what an outbox has kept', async () => {
    const [{ store }, outbox] = [await open(), memoryEventStore()]
    await outbox.write({ records: fixture.outbox })
    const tab = device(store, { outbox, isDown: true })
    tab.store.igniteDomain(TotalsDomain())
    await tab.store.settled()
    expect([
      tab.cents(),
      tab.store.query(tab.store.getDomain(TotalsDomain()).query.StateQuery()).cents,
    ]).toEqual([7, 2])
    await tab.reconnect()
    expect((await createRepository(store, Account).load('7')).state.cents).toBe(7)
  })

  it('of a later build is refused, and left as it is', async () => {
    const { store } = await open()
    const record = { key: 'ambit/consumers/mail', value: { format: 2 } }
    await store.write({ records: [record] })
    await expect(startConsumer(store, { name: 'mail', handle() {} })).rejects.toMatchObject({
      code: 'newer-format',
    })
    expect(await store.getRecord(record.key)).toMatchObject(record)
  })
})
