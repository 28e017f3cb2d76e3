import { createRepository, defineSaga, memoryEventStore, sagaInstances, startSaga } from '@ambit/events'
import { describe, expect, it } from 'vitest'
import { Account, request, Transfers } from './bank'
import { all, eventsOf, fail, gate, line, once, outage, stopAfter, typesOf, until } from './support'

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

  it.each(['before', 'after'])(
    'that is killed %s any one of its writes finishes after a restart, and moves the money once',
    async (side) => {
      const stepsAtDeath = new Set()
      for (let fatal = 1; !stepsAtDeath.has(6); fatal++) {
        const { store, balances, outcomes, ended } = await setUp()
        await store.append([request('1', 'a', 'b', 30), request('2', 'a', 'none', 20)])
        const wire = line(store)
        let [writes, steps] = [0, 0]
        const die = () => void (++writes === fatal && ((wire.isDown = true), fail(outage())()))
        wire.before = () => side === 'before' && die()
        wire.after = (write) => {
          if (write.events) steps++
          if (side === 'after') die()
        }
        const options = { member: 'bank', lease: 30, onError() {} }
        const doomed = await startSaga(wire.store, Transfers, options).catch(() => undefined)
        await until(() => expect(wire.isDown).toBe(true))
        await doomed?.stop()
        stepsAtDeath.add(steps)

        const restarted = await startSaga(store, Transfers, { member: 'bank' })
        await ended(2)
        await restarted.caughtUp()
        await restarted.stop()
        expect([await balances(), await outcomes()]).toEqual([
          [70, 30],
          ['done', 'It is not open.'],
        ])
        expect(await eventsOf(store)).toHaveLength(3 + 2 * 4)
      }
      expect([...stepsAtDeath]).toEqual([0, 1, 2, 3, 4, 5, 6])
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

describe('a timer', () => {
  function setUp(onFire = () => {}) {
    const store = memoryEventStore()
    const clock = { now: Date.UTC(2030, 2, 30) }
    const fired: string[] = []
    const errors: unknown[] = []
    const Alarm = defineSaga({
      name: 'Alarm',
      subject: '/alarms',
      initial: () => null,
      on: {
        set: (_, when, step) => step.schedule('ring', when),
        unset: (_, __, step) => step.cancel('ring'),
      },
      startOn: ['set'],
      key: ({ subject }) => subject.slice(8),
      timers: {
        async ring(_, step) {
          fired.push(step.key)
          await onFire()
          step.append([{ subject: `/rings/${step.key}`, type: 'rang' }])
        },
      },
    })
    const start = (options = {}) =>
      stopAfter(
        startSaga(store, Alarm, {
          now: () => clock.now,
          retry: 0,
          onError: (error) => errors.push(error),
          ...options,
        }),
      )
    const put = (type, key, data?) => store.append([{ subject: `/alarms/${key}`, type, data }])
    return { store, clock, fired, errors, start, put }
  }

  it('outlives a restart, and fires once, caused by the event that set it', async () => {
    const { store, clock, fired, start, put } = setUp()
    const first = await start()
    const [cause] = await put('set', 'a', { after: 1000 })
    await put('set', 'b', { at: '2030-03-31' })
    await first.caughtUp()
    await first.stop()
    expect((await first.instances.get('a'))!.timers).toEqual([
      { name: 'ring', due: '2030-03-30T00:00:01.000Z' },
    ])
    clock.now += 1000
    const second = await start()
    await second.caughtUp()
    await second.caughtUp()
    expect(fired).toEqual(['a'])
    expect(await eventsOf(store, '/rings')).toMatchObject([{ causationid: cause.id }])
  })

  it('fires by itself on the real clock', async () => {
    const { fired, start, put } = setUp()
    await start({ now: undefined })
    await put('set', 'a', { after: 20 })
    await until(() => expect(fired).toEqual(['a']))
  })

  it('gives way to an event that came while no process ran', async () => {
    const { clock, fired, start, put } = setUp()
    const first = await start()
    await put('set', 'a', { after: 1000 }).then(() => first.caughtUp())
    await first.stop()
    for (let n = 0; n < 20; n++) await put('unset', 'other')
    await put('unset', 'a')
    clock.now += 5000
    await (await start()).caughtUp()
    expect(fired).toEqual([])
  })

  it('repeats by cron in its time zone, and makes up for no missed turn', async () => {
    const { clock, fired, start, put } = setUp()
    const saga = await start()
    const due = async () => (await saga.caughtUp(), (await saga.instances.get('a'))!.timers[0].due)
    await put('set', 'a', { cron: '0 9 * * *', timezone: 'Europe/Berlin' })
    expect(await due()).toBe('2030-03-30T08:00:00.000Z')
    clock.now = Date.UTC(2030, 2, 30, 8)
    expect(await due()).toBe('2030-03-31T07:00:00.000Z')
    clock.now = Date.UTC(2030, 3, 9)
    expect([await due(), fired]).toEqual(['2030-04-09T07:00:00.000Z', ['a', 'a']])
  })

  it.each([
    { cron: 'daily' },
    { cron: '0 9 * * *', timezone: 'Mars' },
    { cron: '0 0 30 2 *' },
    { after: -1 },
    { after: 1, at: 1 },
    {},
  ])('refuses %o', async (when) => {
    const { errors, start, put } = setUp()
    await put('set', 'a', when)
    await (await start()).caughtUp()
    expect(errors).toMatchObject([{ code: 'invalid-options' }])
  })

  it('that fails is tried again, and holds up no other', async () => {
    let calls = 0
    const { store, fired, errors, start, put } = setUp(() => ++calls === 1 && fail(new Error('Busy'))())
    const saga = await start()
    await put('set', 'a', { after: 0 })
    await put('set', 'b', { after: 0 })
    await saga.caughtUp()
    expect([fired.length, errors.length, await typesOf(store, '/rings')]).toEqual([3, 1, ['rang', 'rang']])
  })

  it('fires in one process alone, even while its instance is handed over', async () => {
    const slow = gate()
    const { store, clock, fired, start, put } = setUp(() => slow.passed)
    const keys = [...'abcdefghijkl']
    const options = { concurrency: 12, lease: 60_000 }
    const first = await start(options)
    for (const key of keys) await put('set', key, { after: 1000 })
    await first.caughtUp()
    clock.now += 1000
    const firing = first.caughtUp().catch(() => {})
    await until(() => expect(fired).toHaveLength(12))
    const second = await start(options)
    const stopping = first.stop()
    await expect(second.caughtUp({ timeout: 100 })).rejects.toMatchObject({ code: 'timeout' })
    slow.open()
    await Promise.all([firing, stopping, second.caughtUp()])
    expect([fired.sort(), (await eventsOf(store, '/rings')).length]).toEqual([keys, 12])
  })
})
