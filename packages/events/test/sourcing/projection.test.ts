import {
  createRepository,
  defineProjection,
  memoryEventStore,
  startProjection,
  SUBJECT_DELETED,
} from '@ambit/events'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Account, Totals } from './bank'
import { eventsOf, fail, gate, line, outage, property, stopAfter, turn, until } from './support'

const credit = (store, ...amounts: number[]) =>
  store.append(
    amounts.map((cents) => ({
      subject: `/accounts/${cents % 3}`,
      type: 'account.credited',
      data: { cents },
    })),
  )

const sumOf = (evolve, more = {}) =>
  defineProjection({ name: 'Sum', initial: () => 0, evolve: { 'account.credited': evolve }, ...more })
const plain = (sum, { cents }) => sum + cents

describe('a projection', () => {
  it('that is stopped at random points ends equal to one that never stopped', async () => {
    const round = fc.record({
      appends: fc.array(fc.array(fc.nat(50), { minLength: 1, maxLength: 3 }), { maxLength: 4 }),
      ticks: fc.nat(60),
      end: fc.constantFrom('stop', 'crash', 'crash before a save', 'crash after a save'),
      saveEvery: fc.constantFrom(0, 0, 1000),
    })
    let resumed = 0
    const run = async (rounds) => {
      const store = memoryEventStore()
      const Steady = defineProjection({
        name: 'Steady',
        initial: () => [],
        evolve: { 'account.credited': (list, _, event) => [...list, event.position] },
      })
      const steady = await startProjection(store, Steady)
      for (const { appends, ticks, end, saveEvery } of rounds) {
        const wire = line(store)
        const crash = () => ((wire.isDown = true), fail(outage())())
        if (end === 'crash before a save') wire.before = crash
        if (end === 'crash after a save') wire.after = crash
        const running = await startProjection(wire.store, Totals, { saveEvery, onError() {} })
        if (running.position > 0) resumed++
        for (const amounts of appends) await credit(store, ...amounts)
        for (let tick = 0; tick < ticks; tick++) await null
        wire.isDown ||= end !== 'stop'
        await running.stop()
      }
      const last = await startProjection(store, Totals)
      await Promise.all([last.caughtUp(), steady.caughtUp()])
      expect(last.state.trail).toEqual(steady.state)
      expect(last.state).toEqual(Totals.replay(await eventsOf(store)))
      await store.close()
    }
    await fc.assert(fc.asyncProperty(fc.array(round, { minLength: 1, maxLength: 6 }), run), property(80))
    expect(resumed).toBeGreaterThan(20)
  })

  it('follows live events, and reads no event twice after a restart', async () => {
    const store = memoryEventStore()
    const first = await startProjection(store, Totals)
    await createRepository(store, Account).execute('7', 'openWith', 5)
    await until(() => expect(first.state.cents).toBe(5))
    await credit(store, 1)
    await first.caughtUp()
    await first.stop()
    await credit(store, 2, 3)
    expect(await first.lag()).toBe(2)

    const wire = line(store)
    const second = await stopAfter(startProjection(wire.store, Totals))
    expect(second.state.cents).toBe(6)
    await second.caughtUp()
    expect([second.state.cents, second.position, wire.eventsRead, await second.lag()]).toEqual([11, 5, 2, 0])
  })

  it('is rebuilt on demand or by a new version, which an older build does not overwrite', async () => {
    const store = memoryEventStore()
    await credit(store, 1, 2)
    let factor = 1
    const old = await stopAfter(
      startProjection(
        store,
        sumOf((sum, { cents }) => sum + cents * factor),
        { saveEvery: 0 },
      ),
    )
    await old.caughtUp()
    factor = 10
    await old.rebuild()
    expect(old.state).toBe(30)

    const Newer = sumOf(plain, { version: 2 })
    const newer = await startProjection(store, Newer)
    await newer.caughtUp()
    await newer.stop()
    for (const cents of [3, 4]) await credit(store, cents).then(() => old.caughtUp())
    expect(old.state).toBe(100)
    expect((await stopAfter(startProjection(store, Newer))).state).toBe(3)
  })

  it('gives each of two processes the whole state', async () => {
    const store = memoryEventStore()
    const both = await Promise.all(
      [1, 2].map(() => stopAfter(startProjection(store, Totals, { saveEvery: 0 }))),
    )
    for (let cents = 1; cents <= 20; cents++) await credit(store, cents).then(turn)
    for (const running of both) await running.caughtUp()
    expect(both.map(({ state }) => state.cents)).toEqual([210, 210])
  })

  it('skips no event that it fails on', async () => {
    const store = memoryEventStore()
    await credit(store, 1, 2, 3)
    let isBroken = true
    const errors: unknown[] = []
    const Sum = sumOf((sum, { cents }) => (isBroken && cents === 2 ? fail(new Error('Bug'))() : sum + cents))
    const running = await stopAfter(startProjection(store, Sum, { onError: (error) => errors.push(error) }))
    for (let times = 0; times < 2; times++) await expect(running.caughtUp()).rejects.toThrow('Bug')
    expect([errors.length, await running.lag()]).toEqual([1, 2])
    isBroken = false
    await running.caughtUp()
    expect(running.state).toBe(6)
  })

  it('goes back with a store that was restored from a backup', async () => {
    const [before, after] = [memoryEventStore(), memoryEventStore()]
    await credit(before, 1, 2, 3)
    await credit(after, 1, 10)
    const restore = gate()
    const store = {
      ...before,
      observe: () => ({
        [Symbol.asyncIterator]: () => ({ next: () => restore.passed.then(fail({ code: 'store-rewound' })) }),
      }),
    }
    const running = await stopAfter(startProjection(store, Totals, { onError() {} }))
    await running.caughtUp()
    Object.assign(store, after)
    restore.open()
    await until(() => expect(running.state.cents).toBe(11))
  })

  it('hears of a deletion', async () => {
    const store = memoryEventStore()
    const Live = defineProjection({
      name: 'Live',
      initial: () => new Set<string>(),
      evolve: {
        'account.credited': (set, _, { subject }) => new Set(set).add(subject),
        [SUBJECT_DELETED]: (set, _, { subject }) => new Set([...set].filter((other) => other !== subject)),
      },
    })
    const running = await stopAfter(startProjection(store, Live))
    await credit(store, 1, 2).then(() => running.caughtUp())
    await store.deleteSubject('/accounts/1')
    await until(() => expect([...running.state]).toEqual(['/accounts/2']))
  })

  it('refuses a pattern, which would never match', () => {
    expect(() => sumOf(plain, { evolve: { 'account.*': plain } })).toThrow(/no pattern/)
  })
})
