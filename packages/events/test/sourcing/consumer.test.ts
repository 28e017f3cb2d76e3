import {
  consumerGroup,
  consumerNames,
  createRepository,
  memoryEventStore,
  removeConsumer,
  startConsumer,
} from '@ambit/events'
import { describe, expect, it } from 'vitest'
import { Account } from './bank'
import { all, eventsOf, fail, gate, line, outage, stopAfter, turn, until } from './support'

function setUp() {
  const store = memoryEventStore()
  const seen: unknown[] = []
  const errors: unknown[] = []
  const put = (...names: string[]) =>
    store.append(names.map((name) => ({ subject: `/s/${name[0]}`, type: 'put', data: name })))
  const start = (options = {}, on = store) =>
    stopAfter(
      startConsumer(on, {
        name: 'group',
        handle: ({ data }) => seen.push(data),
        onError: (error) => errors.push(error),
        ...options,
      }),
    )
  return { store, seen, errors, put, start }
}

describe('a consumer', () => {
  it('gets old and live events in order, and goes on from its checkpoint', async () => {
    const { seen, put, start, store } = setUp()
    await put('a1', 'b1')
    await store.append([
      { subject: '/other', type: 'put' },
      { subject: '/s/a', type: 'other' },
    ])
    const filter = { subject: '/s', types: ['p*'] }
    const first = await start(filter)
    await put('a2')
    await first.caughtUp()
    await first.stop()
    await put('b2', 'c1')
    expect(await consumerGroup(store, 'group').status()).toMatchObject({ lag: 2, position: 5, members: [] })
    await (await start(filter)).caughtUp()
    expect(seen).toEqual(['a1', 'b1', 'a2', 'b2', 'c1'])
  })

  it('starts from now only the first time', async () => {
    const { seen, put, start } = setUp()
    await put('a1')
    await (await start({ from: 'now' })).stop()
    await put('a2')
    await (await start({ from: 'now' })).caughtUp()
    expect(seen).toEqual(['a2'])
  })

  it('handles subjects side by side up to its concurrency, and each one in order', async () => {
    const { seen, put, start } = setUp()
    const gates = Object.fromEntries(['a1', 'a2', 'b1', 'c1'].map((name) => [name, gate()]))
    await put('a1', 'a2', 'b1', 'c1')
    const consumer = await start({
      concurrency: 2,
      handle: ({ data }) => (seen.push(data), gates[data].passed),
    })
    await until(() => expect(seen).toEqual(['a1', 'b1']))
    gates.b1.open()
    gates.c1.open()
    await until(async () => expect((await consumer.status()).lag).toBe(2))
    expect(seen).toEqual(['a1', 'b1', 'c1'])
    gates.a1.open()
    gates.a2.open()
    await consumer.caughtUp()
    expect(seen).toEqual(['a1', 'b1', 'c1', 'a2'])
  })

  it('keeps to its rate limit', async () => {
    const { put, start } = setUp()
    await put(...'abcdef')
    const began = performance.now()
    await (await start({ rateLimit: 50, concurrency: 6 })).caughtUp()
    expect(performance.now() - began).toBeGreaterThanOrEqual(100)
  })

  it('reads only so far ahead of a slow handler', async () => {
    const { store, put, start } = setUp()
    await put(...Array(2000).fill('a'))
    let read = 0
    const observe = async function* (subject, options) {
      for await (const event of store.observe(subject, options)) yield (read++, event)
    }
    const slow = gate()
    const consumer = await start({ handle: () => slow.passed }, { ...store, observe })
    await until(() => expect(read).toBeGreaterThan(200))
    await turn()
    expect(read).toBeLessThan(300)
    slow.open()
    await consumer.caughtUp()
    expect(read).toBe(2000)
  })

  it('retries, sets aside what keeps failing, and can deliver that again', async () => {
    const { seen, errors, put, start } = setUp()
    let isBroken = true
    const handle = ({ data }, { attempt }) => {
      seen.push(`${data}#${attempt}`)
      if ((data === 'a1' && attempt < 2) || (data[0] === 'b' && isBroken)) throw new Error('Broken')
    }
    const [, b1] = await put('a1', 'b1', 'a2', 'b2')
    const consumer = await start({ handle, retry: (_, failures) => failures < 2 && 0 })
    await consumer.caughtUp()
    expect(seen).toEqual(['a1#1', 'a1#2', 'b1#1', 'b1#2', 'a2#1', 'b2#1', 'b2#2'])
    expect(errors).toHaveLength(2)
    const letters = await all(consumer.deadLetters())
    expect(letters).toMatchObject([{ id: b1.id, attempts: 2, error: { message: 'Broken' } }, { position: 4 }])

    await expect(consumer.redeliver(letters[0])).rejects.toThrow('Broken')
    isBroken = false
    await consumer.redeliver(letters[0])
    await consumer.dismiss(letters[1])
    expect(await all(consumer.deadLetters())).toEqual([])
    await expect(consumer.redeliver(letters[0])).rejects.toMatchObject({ code: 'event-not-found' })
  })

  it('delivers again an event whose handler was cut short by a stop', async () => {
    const { seen, errors, put, start } = setUp()
    await put('a1')
    const handle = (_, { signal }) =>
      new Promise((_, reject) => (seen.push('begun'), (signal.onabort = reject)))
    const first = await start({ handle, retry: 0 })
    await until(() => expect(seen).toEqual(['begun']))
    await first.stop()
    await (await start()).caughtUp()
    expect([seen, errors]).toEqual([['begun', 'a1'], []])
  })

  it('gives what it appends a cause, and stores that once', async () => {
    const { store, put, start, errors } = setUp()
    const accounts = createRepository(store, Account)
    const [cause] = await put('a1')
    const handle = async (_, { append, execute, attempt }) => {
      await append([{ subject: '/mails/1', type: 'sent', data: attempt }])
      await execute(accounts, '7', 'openWith', 1)
      await execute(accounts, '7', 'openWith', 1)
      if (attempt === 1) throw new Error('Late')
    }
    await (await start({ subject: '/s', handle, retry: () => 0 })).caughtUp()
    const effects = (await eventsOf(store)).slice(1)
    expect(effects).toMatchObject(
      Array(5).fill({ causationid: cause.id, correlationid: cause.correlationid }),
    )
    expect(errors).toEqual([])
  })

  it('rides out an outage, and a lost answer', async () => {
    const { store, seen, errors, put, start } = setUp()
    const wire = line(store)
    const consumer = await start({ lease: 60 }, wire.store)
    wire.isDown = true
    await put('a1')
    await until(() => expect(errors).toMatchObject([{ code: 'unavailable' }]))
    wire.isDown = false
    wire.after = () => ((wire.after = undefined), fail(outage())())
    await consumer.caughtUp()
    expect(seen).toEqual(['a1'])
  })

  it('goes back when its checkpoints do, as after a restore from a backup', async () => {
    const { store, seen, put, start } = setUp()
    const consumer = await start({ lease: 90 })
    await put('a1').then(() => consumer.caughtUp())
    const { key, value } = (await store.getRecord('ambit/consumers/group'))!
    await put('a2').then(() => consumer.caughtUp())
    await store.write({ records: [{ key, value }] })
    await consumer.caughtUp()
    expect(seen).toEqual(['a1', 'a2', 'a2'])
  })

  it('can be listed and removed, and stops then or when its store closes', async () => {
    const { store, put, start, errors } = setUp()
    const removed = await start({ name: 'a/b', lease: 30, retry: 0, handle: fail(new Error('No')) })
    const kept = await start({ name: 'a' })
    await put('a1')
    await removed.caughtUp()
    expect(await all(consumerNames(store))).toEqual(['a', 'a/b'])
    await removeConsumer(store, 'a/b')
    await removed.stopped
    expect((await all(store.records(''))).map(({ key }) => key)).toEqual(['ambit/consumers/a'])
    await expect(removed.status()).rejects.toMatchObject({ code: 'missing-consumer' })
    await store.close()
    await kept.stopped
    expect(errors).toMatchObject([{ message: 'No' }, { code: 'missing-consumer' }])
  })

  it.each([{ subject: 'orders' }, { concurrency: 0 }, { form: 'now' }, { name: '' }])(
    'refuses %o, and makes no group',
    async (bad) => {
      const { store, start } = setUp()
      await expect(start(bad)).rejects.toMatchObject({ code: expect.stringMatching(/^invalid-/) })
      expect(await all(consumerNames(store))).toEqual([])
    },
  )
})

describe('the members of a group', () => {
  const names = (round: number) => [...'abcdefghijklmnop'].map((letter) => letter + round)
  const sharesOf = async (consumer) =>
    (await consumer.status()).members.map(({ partitions }) => partitions.length)

  it('share its work, with no repeat when one joins or leaves', async () => {
    const { put, start, seen } = setUp()
    const by = new Set()
    // The lease is long, so that a slow machine cannot end it. Events bring the others to look.
    const member = (name) =>
      start({ lease: 60_000, handle: async ({ data }) => (await turn(), seen.push(data), by.add(name)) })
    const first = await member('first')
    await put(...names(0))
    const second = await member('second')
    let round = 1
    await until(async () => {
      await put(...names(round++))
      await first.caughtUp()
      expect(await sharesOf(first)).toEqual([8, 8])
      expect(by.size).toBe(2)
    })
    await put(...names(round++))
    await first.stop()
    await second.caughtUp()
    for (const letter of 'abcdefghijklmnop')
      expect(seen.filter((name) => name[0] === letter)).toEqual(
        Array.from({ length: round }, (_, n) => letter + n),
      )
  })

  it('take over from one that dies, which does no more work meanwhile', async () => {
    const { store, put, start, seen } = setUp()
    const wire = line(store)
    const late: unknown[] = []
    const dying = await start(
      { lease: 90, handle: ({ data }) => late.push(data) },
      { ...wire.store, observe: store.observe },
    )
    const living = await start({ lease: 90 })
    await until(async () => expect(await sharesOf(living)).toEqual([8, 8]))
    wire.isDown = true
    await until(async () => expect(await sharesOf(living)).toEqual([16]))
    await put(...names(0))
    await living.caughtUp()
    expect([seen, late]).toEqual([names(0), []])

    wire.isDown = false
    await until(async () => expect(await sharesOf(dying)).toEqual([8, 8]))
    expect(late).toEqual([])
  })

  it('need not wait for the lease of their own last run', async () => {
    const { put, start, seen, errors } = setUp()
    const options = { member: 'desk', lease: 3_600_000 }
    const before = await start({ ...options, handle() {} })
    const after = await start(options)
    await put('a1')
    await Promise.all([after.caughtUp(), before.stopped])
    expect([seen, errors]).toMatchObject([['a1'], [{ code: 'member-replaced' }]])
  })
})
