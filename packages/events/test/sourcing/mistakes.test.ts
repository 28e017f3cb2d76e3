import { createStore, defineDomain } from '@ambit/core'
import {
  createRepository,
  createReverter,
  defineAggregate,
  defineProjection,
  defineSaga,
  EventStoreExtern,
  memoryEventStore,
  sagaInstances,
  sourcedAggregate,
  startConsumer,
  startSaga,
} from '@ambit/events'
import * as v from 'valibot'
import { expect, it, onTestFinished, vi } from 'vitest'
import { eventsOf, stopAfter, typesOf } from './support'

const counter = {
  name: 'Counter',
  subject: '/counters',
  initial: () => 0,
  evolve: { added: (sum, n) => sum + n },
  decide: { add: (_, n) => ({ type: 'added', data: n }) },
}

it('refuses a decided event with a field that would not be stored', async () => {
  const store = memoryEventStore()
  const Counter = defineAggregate({
    ...counter,
    decide: { ...counter.decide, slip: (_, n) => ({ type: 'added', payload: n }) },
    revert: { added: (_, n) => ({ type: 'added', data: -n, subject: '/elsewhere' }) },
  })
  const counters = createRepository(store, Counter)
  await expect(counters.execute('7', 'slip', 1)).rejects.toThrow(/"payload".*invalid-decision/)
  const [added] = (await counters.execute('7', 'add', 1)).events
  const reverter = createReverter(store, { aggregates: [Counter] })
  await expect(reverter.revert(added.id)).rejects.toThrow(/"subject".*invalid-decision/)
  expect(await typesOf(store)).toEqual(['added'])
})

it('refuses a schema that is for no command, and takes one for a method', () => {
  const events = memoryEventStore()
  const Counter = defineAggregate({ ...counter, schemas: { double: v.number() } })
  expect(() => createRepository(events, Counter)).toThrow(/"double".*invalid-options/)
  const Domain = defineDomain({
    name: 'Domain',
    impl: (domain) => sourcedAggregate(domain, { aggregate: Counter, id: '7' }),
  })
  const store = createStore({ externs: [EventStoreExtern.impl(events)] })
  expect(() => store.getDomain(Domain())).toThrow(/"double"/)

  class Doubler extends Counter {
    static readonly commands = ['double']
    double() {}
  }
  expect(() => createRepository(events, Doubler)).not.toThrow()
})

it('does not offer a listed command that has no method', () => {
  class Counter extends defineAggregate(counter) {
    static readonly commands = ['double']
  }
  expect(() => new Counter('7').execute('double')).toThrow('It has: add.')
})

it('refuses a time that depends on the zone of the machine, or whose day does not exist', async () => {
  const counters = createRepository(memoryEventStore(), defineAggregate(counter))
  for (const time of ['5', '2030-1-5', '01-05-2030', '2030-01-05T10:00', '2030-02-29', '2030-04-31T10:00Z'])
    await expect(counters.load('7', { time })).rejects.toMatchObject({ code: 'invalid-options' })
  for (const time of [
    '2030',
    '2030-02',
    '2028-02-29',
    '2030-01-31T23:00-05:00',
    '2030-01-05',
    '2030-01-05T10:00+01:00',
    '+012030-01-05T10:00:00.000Z',
  ])
    await counters.load('7', { time })
})

it('replays a projection on the events of its own subject', async () => {
  const store = memoryEventStore()
  const subjects = ['/counters', '/counters/7', '/counters2', '/other']
  await store.append(subjects.map((subject) => ({ subject, type: 'added', data: 1 })))
  const { name, subject, initial, evolve } = counter
  expect(defineProjection({ name, subject, initial, evolve }).replay(await eventsOf(store))).toBe(2)
})

it("keeps a saga's state from a migration that returns none", async () => {
  const store = memoryEventStore()
  const options = { name: 'Go', initial: () => 1, on: { go() {} }, startOn: ['go'], key: () => 'k' }
  async function run(saga) {
    await store.append([{ subject: '/go', type: 'go' }])
    const running = await stopAfter(startSaga(store, saga, { retry: 0, onError() {} }))
    await running.caughtUp()
    await running.stop()
    return running
  }
  await run(defineSaga(options))
  for (const migration of [() => {}, async (old) => old]) {
    const { instances } = await run(defineSaga({ ...options, version: 2, migrations: { 2: migration } }))
    await expect(instances.get('k')).rejects.toMatchObject({ code: 'invalid-state' })
  }
  expect(await sagaInstances(store, defineSaga(options)).get('k')).toMatchObject({ state: 1 })
})

it('logs the failure of an async onError', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const store = memoryEventStore()
  await store.append([{ subject: '/go', type: 'go' }])
  const handle = () => Promise.reject(new Error('handler'))
  await stopAfter(
    startConsumer(store, { name: 'go', handle, retry: 0, onError: () => Promise.reject('down') }),
  )
  await vi.waitFor(() => expect(log.mock.calls.flat()).toContain('down'))
})
