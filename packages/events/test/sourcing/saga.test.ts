import { createRepository, defineSaga, memoryEventStore, sagaInstances, startSaga } from '@ambit/events'
import { describe, expect, it } from 'vitest'
import { Account, request, Transfers } from './bank'
import { all, eventsOf, fail, line, once, outage, stopAfter, turn, typesOf, until } from './support'

async function setUp() {
  const store = memoryEventStore()
  const accounts = createRepository(store, Account)
  await accounts.execute('a', 'openWith', 100)
  await accounts.execute('b', 'open')
  const balances = () => Promise.all(['a', 'b'].map(async (id) => (await accounts.load(id)).state.cents))
  const outcomes = async () =>
    (await all(sagaInstances(store, Transfers).list())).map(({ state }) => state.outcome)
  const ended = (count: number) =>
    until(async () =>
      expect(await all(sagaInstances(store, Transfers).list({ status: 'finished' }))).toHaveLength(count),
    )
  return { store, accounts, balances, outcomes, ended }
}

describe('a saga', () => {
  it('runs its instances by key, with each event caused by the one before', async () => {
    const { store, balances, outcomes, ended } = await setUp()
    const saga = await stopAfter(startSaga(store, Transfers, { concurrency: 3 }))
    const [first] = await store.append([request('1', 'a', 'b', 30)])
    await store.append([request('2', 'a', 'b', 500), request('3', 'a', 'none', 20)])
    await ended(3)
    expect([await balances(), await outcomes()]).toEqual([
      [70, 30],
      ['done', 'Not enough money.', 'It is not open.'],
    ])
    const chain = (await eventsOf(store)).filter(({ correlationid }) => correlationid === first.id)
    expect(chain.map(({ causationid }) => causationid)).toEqual([
      undefined,
      ...chain.slice(0, 3).map(({ id }) => id),
    ])
    expect(await all(saga.instances.list({ after: '1', limit: 1 }))).toMatchObject([
      { key: '2', status: 'finished' },
    ])
    expect(await saga.instances.get('9')).toBeUndefined()
  })

  // Two transfers, one of which is refunded, take three steps each.
  const deaths = [1, 2, 3, 4, 5, 6].flatMap((step) =>
    ['before', 'after'].flatMap((side) => ['kept', 'lost'].map((checkpoint) => ({ step, side, checkpoint }))),
  )

  it.each(deaths)(
    'that is killed $side the write of step $step, its checkpoint $checkpoint, restarts and moves the money once',
    async ({ step, side, checkpoint }) => {
      const { store, balances, outcomes, ended } = await setUp()
      await store.append([request('1', 'a', 'b', 30), request('2', 'a', 'none', 20)])
      const wire = line(store)
      let steps = 0
      wire[side] = async ({ events }) => {
        if (events === undefined) return
        // It lets checkpoints be saved between the steps.
        await turn()
        if (++steps < step) return
        wire.isDown = true
        throw outage()
      }
      const doomed = await startSaga(wire.store, Transfers, { member: 'bank', lease: 30, onError() {} })
      await until(() => expect(wire.isDown).toBe(true))
      await doomed.stop()
      expect(await eventsOf(store)).toHaveLength(5 + (side === 'after' ? step : step - 1))
      if (checkpoint === 'lost')
        await store.write({ records: [{ key: 'ambit/sagas/Transfers', remove: true }] })

      const restarted = await stopAfter(startSaga(store, Transfers, { member: 'bank' }))
      await ended(2)
      await restarted.caughtUp()
      expect([await balances(), await outcomes()]).toEqual([
        [70, 30],
        ['done', 'It is not open.'],
      ])
      expect(await eventsOf(store)).toHaveLength(5 + 6)
    },
  )

  it('runs a step again when an aggregate moved under it, or its answer was lost', async () => {
    const { store, accounts, balances, outcomes, ended } = await setUp()
    const wire = line(store)
    await stopAfter(startSaga(wire.store, Transfers, { retry: 0 }))
    wire.before = once(() => accounts.execute('a', 'debit', { cents: 80 }))
    await store.append([request('1', 'a', 'b', 30)])
    await ended(1)
    wire.after = once(fail(outage()))
    await store.append([request('2', 'a', 'b', 10)])
    await ended(2)
    expect([await balances(), await outcomes()]).toEqual([
      [10, 10],
      ['Not enough money.', 'done'],
    ])
  })

  it('never overdraws when two members run many transfers at once', async () => {
    const { store, balances, outcomes, ended } = await setUp()
    await Promise.all([1, 2].map(() => stopAfter(startSaga(store, Transfers, { concurrency: 4, lease: 90 }))))
    await store.append(Array.from({ length: 30 }, (_, n) => request(`t${n}`, 'a', 'b', 7)))
    await ended(30)
    expect(await balances()).toEqual([2, 98])
    expect((await outcomes()).filter((outcome) => outcome === 'done')).toHaveLength(14)
  })

  const counting = (on, more = {}) =>
    defineSaga({ name: 'Count', initial: () => 0, on, startOn: ['go'], key: ({ data }) => data, ...more })
  const put = (store, ...types) =>
    store.append(types.map((type) => ({ subject: '/x', type, data: 'key/\0' })))

  it('ignores events with no instance, and starts afresh after it has finished', async () => {
    const store = memoryEventStore()
    const Count = counting({ go: (n) => n + 1, more: (n) => n + 10, end: (_, __, step) => step.finish() })
    const saga = await stopAfter(startSaga(store, Count))
    const after = async (...types) => (
      await put(store, ...types),
      await saga.caughtUp(),
      saga.instances.get('key/\0')
    )
    expect(await after('more')).toBeUndefined()
    expect(await after('go', 'go', 'more', 'end', 'more')).toMatchObject({ status: 'finished', state: 12 })
    expect(await after('go')).toMatchObject({ status: 'running', state: 1 })
  })

  it('stores nothing of a step that fails, and takes its dead letter once', async () => {
    const store = memoryEventStore()
    let isBroken = true
    const more = async (n, _, step) => {
      await step.execute(Account, 'a', 'open')
      return isBroken ? fail(new Error('Bug'))() : n + 10
    }
    const saga = await stopAfter(
      startSaga(store, counting({ go: (n) => n + 1, more }), { retry: 0, onError() {} }),
    )
    await put(store, 'go', 'more', 'go').then(() => saga.caughtUp())
    expect(await typesOf(store, '/accounts')).toEqual([])
    isBroken = false
    const [letter] = await all(saga.deadLetters())
    await Promise.all([saga.redeliver(letter), saga.redeliver(letter)])
    expect([(await saga.instances.get('key/\0'))!.state, await all(saga.deadLetters())]).toEqual([12, []])
  })

  it.each([
    ['step-ended', { go: (_, __, step) => void step.execute(Account, 'a', 'open') }, {}],
    ['invalid-key', { go() {} }, { key: () => 7 }],
    ['invalid-options', { go: (_, __, step) => step.schedule('unknown', { after: 1 }) }, {}],
    ['not-serializable', { go: () => () => {} }, {}],
  ])('sets aside a mistake as %s', async (code, on, more) => {
    const store = memoryEventStore()
    const saga = await stopAfter(startSaga(store, counting(on, more), { retry: 0, onError() {} }))
    await put(store, 'go').then(() => saga.caughtUp())
    expect(await all(saga.deadLetters())).toMatchObject([{ error: { code } }])
  })

  it('migrates the state of an older version', async () => {
    const store = memoryEventStore()
    const old = await startSaga(store, counting({ go: (n) => n + 1 }))
    await put(store, 'go').then(() => old.caughtUp())
    await old.stop()
    const on = { go: ({ n }) => ({ n: n + 1 }) }
    await expect(sagaInstances(store, counting(on, { version: 2 })).get('key/\0')).rejects.toMatchObject({
      code: 'missing-migration',
    })
    const saga = await stopAfter(
      startSaga(store, counting(on, { version: 2, migrations: { 2: (n) => ({ n }) } })),
    )
    await put(store, 'go').then(() => saga.caughtUp())
    expect((await saga.instances.get('key/\0'))!.state).toEqual({ n: 2 })
    await expect(old.instances.get('key/\0')).rejects.toMatchObject({ code: 'newer-version' })
  })
})
