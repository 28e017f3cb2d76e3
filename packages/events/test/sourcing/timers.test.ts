import { defineSaga, memoryEventStore, startSaga } from '@ambit/events'
import { describe, expect, it } from 'vitest'
import { eventsOf, fail, gate, stopAfter, typesOf, until } from './support'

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

  it('goes with its instance, which can be removed once its events cannot come again', async () => {
    const { store, clock, fired, start, put } = setUp()
    const saga = await start()
    const early = await store.getRecord('ambit/sagas/Alarm')
    await put('set', 'a', { after: 1000 }).then(() => saga.caughtUp())
    await saga.stop()
    const late = await store.getRecord('ambit/sagas/Alarm')
    await store.write({ records: [{ key: early!.key, value: early!.value }] })
    await expect(saga.instances.remove('a')).rejects.toMatchObject({ code: 'conflict' })
    await store.write({ records: [{ key: late!.key, value: late!.value }] })
    await saga.instances.remove('a')
    clock.now += 1000
    await (await start()).caughtUp()
    expect([fired, await saga.instances.get('a')]).toEqual([[], undefined])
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
