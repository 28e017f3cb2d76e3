import { createDispatcher } from '@ambit/ddd'
import {
  createRepository,
  defineAggregate,
  defineSaga,
  memoryEventStore,
  startConsumer,
  startSaga,
} from '@ambit/events'
import { describe, expect, it } from 'vitest'
import { eventsOf, fail, line, once, outage, stopAfter, typesOf } from './support'

const counterAt = (subject: string) =>
  defineAggregate({
    name: 'Counter',
    subject,
    initial: () => 0,
    evolve: { added: (sum, n: number) => sum + n },
    decide: { add: (_, n: number) => ({ type: 'added', data: n }) },
  })
const [Left, Right] = [counterAt('/left'), counterAt('/right')]

describe('a dispatcher', () => {
  async function setUp() {
    const wire = line(memoryEventStore())
    const counters = createRepository(wire.store, Left, { retry: 0 })
    const counter = await counters.load('7')
    const dispatcher = createDispatcher()
    const heard: unknown[] = []
    dispatcher.on('added', ({ payload }) => heard.push(payload))
    const save = () => dispatcher.dispatchAfter(counter, () => counters.save(counter))
    return { wire, counters, counter, heard, save }
  }

  it('delivers the events that a repository has saved, once', async () => {
    const { wire, counter, heard, save } = await setUp()
    counter.execute('add', 1)
    counter.execute('add', 2)
    wire.before = once(() => counter.execute('add', 3))
    await save()
    expect(heard).toEqual([1, 2])
    await save()
    await save()
    expect([heard, counter.pendingEvents]).toEqual([[1, 2, 3], []])
  })

  it('delivers nothing until the save works', async () => {
    const { wire, counter, heard, save } = await setUp()
    counter.execute('add', 1)
    wire.after = once(fail(outage()))
    await expect(save()).rejects.toMatchObject({ code: 'unavailable' })
    expect(heard).toEqual([])
    await save()
    expect(heard).toEqual([1])
  })

  it('hears nothing of an update that was taken back', async () => {
    const { counters } = await setUp()
    let seen
    const update = counters.update('7', (counter) => {
      ;(seen = counter).execute('add', 1)
      throw new Error('No.')
    })
    await expect(update).rejects.toThrow('No.')
    expect(seen.pendingEvents).toEqual([])
  })
})

describe('a consumer', () => {
  it('gives each try the event as it was stored', async () => {
    const store = memoryEventStore()
    const text = '{"list":[1,2],"__proto__":{"a":1}}'
    await store.append([{ subject: '/go', type: 'go', data: JSON.parse(text) }])
    const seen: string[] = []
    function handle({ data }, { attempt }) {
      seen.push(JSON.stringify(data))
      data.list.pop()
      if (attempt === 1) throw new Error('Not yet.')
    }
    await (await stopAfter(startConsumer(store, { name: 'pop', retry: () => 0, handle }))).caughtUp()
    expect(seen).toEqual([text, text])
  })

  it('runs a command once when a retry leaves out its namesake on another kind of aggregate', async () => {
    const store = memoryEventStore()
    const [left, right] = [createRepository(store, Left), createRepository(store, Right)]
    await store.append([{ subject: '/go', type: 'go' }])
    const consumer = await stopAfter(
      startConsumer(store, {
        name: 'both',
        types: ['go'],
        retry: () => 0,
        async handle(_, { execute, attempt }) {
          if (!(await left.load('7')).exists) await execute(left, '7', 'add', 1)
          await execute(right, '7', 'add', 1)
          if (attempt === 1) throw new Error('Not yet.')
        },
      }),
    )
    await consumer.caughtUp()
    expect([(await left.load('7')).state, (await right.load('7')).state]).toEqual([1, 1])
  })
})

describe('a saga', () => {
  async function setUp(go, timers?) {
    const store = memoryEventStore()
    const clock = { now: 0 }
    const errors: unknown[] = []
    const start = (steps) =>
      stopAfter(
        startSaga(
          store,
          defineSaga({
            name: 'Go',
            initial: () => 0,
            on: { go },
            startOn: ['go'],
            key: () => 'k',
            timers: steps,
          }),
          { now: () => clock.now, retry: 0, onError: (error) => errors.push(error) },
        ),
      )
    await store.append([{ subject: '/go', type: 'go', data: [1, 2] }])
    const saga = await start(timers)
    await saga.caughtUp()
    return { store, clock, errors, start, saga }
  }

  it('stores what a step does on the aggregate that execute gave it', async () => {
    const { store, errors } = await setUp(async (_, __, step) => {
      const counter = await step.execute(Left, '7', 'add', 1)
      counter.execute('add', 2)
      await step.execute(Left, '7', 'add', 3)
      counter.execute('add', 4)
    })
    expect([(await eventsOf(store, '/left')).map(({ data }) => data), errors]).toEqual([[1, 2, 3, 4], []])
  })

  it('gives a step that runs again the event as it was stored', async () => {
    let runs = 0
    const { store } = await setUp(async (_, amounts, step) => {
      while (amounts.length > 0) await step.execute(Left, '7', 'add', amounts.shift())
      if (runs++ === 0) throw outage()
    })
    expect((await eventsOf(store, '/left')).map(({ data }) => data)).toEqual([1, 2])
  })

  it('goes on from a step whose events the store has already', async () => {
    const { store, clock, errors, saga } = await setUp(
      (_, __, step) => step.schedule('remind', { cron: '* * * * *' }),
      {
        remind(count, step) {
          step.append([{ id: 'the-one', subject: '/reminders', type: 'reminded' }])
          return count + 1
        },
      },
    )
    for (const minute of [1, 2]) {
      clock.now = minute * 60_000
      await saga.caughtUp({ timeout: 3000 })
    }
    expect((await saga.instances.get('k'))!.state).toBe(2)
    expect([await typesOf(store, '/reminders'), errors]).toEqual([['reminded'], []])
  })

  it('reports a stored timer after its last timer step was removed', async () => {
    const { clock, errors, start, saga } = await setUp((_, __, step) => step.schedule('ring', { after: 1 }), {
      ring() {},
    })
    await saga.stop()
    clock.now = 1
    await start(undefined)
    await expect.poll(() => errors, { timeout: 3000 }).toMatchObject([{ code: 'unknown-timer' }])
  })
})
