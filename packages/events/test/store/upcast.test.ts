import { memoryEventStore, verifyEvents, withUpcasters } from '@ambit/events'
import { expect, it } from 'vitest'
import { code, collect, everything, note } from './support'

const upcasters = { noted: { 2: (euros) => ({ euros }), 3: ({ euros }) => ({ cents: euros * 100 }) } }

it('brings each old version up to date, and leaves what is stored alone', async () => {
  const plain = memoryEventStore()
  const store = withUpcasters(plain, upcasters)
  const [first] = await plain.append([note('/a', 1), { subject: '/a', type: 'constructor', data: 'other' }])
  await store.append([{ ...note('/a', { euros: 2 }), dataversion: 2 }, note('/a', { cents: 300 })])
  await store.write({ events: [note('/a', { cents: 400 })] })
  const events = await everything(store)
  expect(events.map(({ data }) => data.cents ?? data)).toEqual([100, 'other', 200, 300, 400])
  expect(events.map(({ dataversion }) => dataversion)).toEqual([3, 1, 3, 3, 3])
  expect(await collect(store.observe('/a'), 5)).toEqual(events)
  expect(await store.getEvent(first.id)).toEqual(events[0])
  expect(await everything(store, { raw: true })).toEqual(await everything(plain))
  expect(await verifyEvents(store)).toEqual({ ok: true, events: 5 })
})

it('refuses an event from a newer app, and names one whose upcaster fails', async () => {
  const plain = memoryEventStore()
  await plain.append([
    { ...note('/newer'), dataversion: 4 },
    { ...note('/broken'), dataversion: 2 },
  ])
  const store = withUpcasters(plain, upcasters)
  await expect(collect(store.read('/newer'))).rejects.toMatchObject(code('newer-format'))
  await expect(collect(store.observe('/broken'))).rejects.toThrow(/Event 1 of "\/broken".*\(upcast-failed\)/)
  const forgetful = withUpcasters(plain, { noted: { ...upcasters.noted, 3() {} } })
  await expect(collect(forgetful.read('/broken'))).rejects.toMatchObject(code('upcast-failed'))
})

it('refuses upcasters with a gap', () => {
  for (const noted of [{ 1: String }, { 3: String }, { 2: String, 4: String }, { 2: 'text' }, String]) {
    expect(() => withUpcasters(memoryEventStore(), { noted })).toThrow(
      expect.objectContaining(code('invalid-options')),
    )
  }
})
