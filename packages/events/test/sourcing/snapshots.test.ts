import { createRepository, defineAggregate, memoryEventStore } from '@ambit/events'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { all, eventsOf, fail, line, property } from './support'

const options = {
  name: 'Log',
  subject: '/logs',
  initial: () => ({ seen: new Map<number, Date>(), order: [] as number[] }),
  evolve: {
    noted: ({ seen, order }, n: number, { time }) => ({
      seen: new Map(seen).set(n, new Date(time)),
      order: [...order, n],
    }),
  },
  decide: { note: (_, list: number[]) => list.map((data) => ({ type: 'noted' as const, data })) },
}
const Log = defineAggregate(options)

async function setUp() {
  const store = memoryEventStore()
  const wire = line(store)
  const errors: unknown[] = []
  const logs = createRepository(wire.store, Log, { snapshotEvery: 3, onError: (error) => errors.push(error) })
  await logs.execute('1', 'note', [1, 2, 3, 4])
  await logs.load('1')
  const [record] = await all(store.records('ambit/snapshots/'))
  wire.eventsRead = 0
  return { store, wire, logs, errors, record }
}

describe('a snapshot', () => {
  it('plus the later events equals a full replay, now and at every version', async () => {
    const step = fc.oneof(
      { weight: 5, arbitrary: fc.record({ note: fc.array(fc.nat(9), { maxLength: 4 }) }) },
      { weight: 1, arbitrary: fc.record({ rebase: fc.nat() }) },
    )
    let snapshots = 0
    const run = async (steps, snapshotEvery) => {
      let now = 0
      const store = memoryEventStore({ now: () => now++ })
      const logs = createRepository(store, Log, { snapshotEvery })
      const model: number[][] = [[]]
      for (const { note, rebase } of steps) {
        const target = rebase % model.length
        if (note) await logs.execute('1', 'note', note)
        else await logs.rebase('1', target)
        if (note) for (const n of note) model.push([...model.at(-1)!, n])
        else if (target < model.length - 1) model.push(model[target])

        const [loaded, replayed] = [await logs.load('1'), Log.replay('1', await eventsOf(store))]
        expect(loaded.state).toEqual(replayed.state)
        expect([loaded.state.order, loaded.version]).toEqual([model.at(-1), model.length - 1])
        if (loaded.exists)
          expect([loaded.createdAt, loaded.updatedAt]).toEqual([replayed.createdAt, replayed.updatedAt])
      }
      for (const [version, order] of model.entries())
        expect((await logs.load('1', { version })).state.order).toEqual(order)
      snapshots += (await all(store.records('ambit/snapshots/'))).length
    }
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 12 }), fc.integer({ min: 1, max: 6 }), run),
      property(60),
    )
    expect(snapshots).toBeGreaterThan(20)
  })

  it('spares the reading of the events before it', async () => {
    const { logs, wire } = await setUp()
    expect((await logs.load('1')).state.order).toEqual([1, 2, 3, 4])
    expect(wire.eventsRead).toBe(1)
  })

  it.each([
    ['changed', (value) => ({ ...value, text: value.text.replace('[1,2,3,4]', '[9]') })],
    ['cut', (value) => ({ ...value, text: value.text.slice(0, 20) })],
    ['of a newer format', (value) => ({ ...value, format: 2 })],
    ['foreign', () => null],
  ])('that is %s is ignored, and replaced', async (_, damage) => {
    const { store, logs, record, errors } = await setUp()
    expect(damage(record.value)).not.toEqual(record.value)
    await store.write({ records: [{ key: record.key, value: damage(record.value) }] })
    expect((await logs.load('1')).state.order).toEqual([1, 2, 3, 4])
    expect([(await store.getRecord(record.key))!.value, errors]).toEqual([record.value, []])
  })

  it.each([[[7]], [[7, 7, 7, 7, 7]]])('of another history than %j is ignored', async (list) => {
    const { record } = await setUp()
    const store = memoryEventStore()
    const logs = createRepository(store, Log)
    await logs.execute('1', 'note', list)
    await store.write({ records: [{ key: record.key, value: record.value }] })
    expect((await logs.load('1')).state.order).toEqual(list)
  })

  it.each([
    { version: 2 },
    { initial: () => ({ ...options.initial(), added: true }) },
    { evolve: { ...options.evolve, cleared: options.initial } },
  ])('of other code is ignored: %o', async (change) => {
    const { wire } = await setUp()
    await createRepository(wire.store, defineAggregate({ ...options, ...change })).load('1')
    expect(wire.eventsRead).toBe(4)
  })

  it('that cannot be saved is reported, and the load stands', async () => {
    const { logs, wire, errors } = await setUp()
    await logs.execute('1', 'note', [5, 6, 7])
    wire.before = fail(new Error('Full'))
    expect((await logs.load('1')).version).toBe(7)
    expect(errors).toEqual([new Error('Full')])
  })

  it('does not outlive a deletion, nor come back after one', async () => {
    const { store, logs, wire } = await setUp()
    await logs.execute('1', 'note', [5, 6, 7])
    wire.before = () => store.deleteSubject('/logs/1')
    await logs.load('1')
    expect((await logs.load('1')).state.order).toEqual([])
    expect(await all(store.records('ambit/'))).toEqual([])
  })
})
