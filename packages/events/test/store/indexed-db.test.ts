import { readFileSync } from 'node:fs'
import { indexedDbEventStore, verifyEvents } from '@ambit/events'
import { eventStoreConformance } from '@ambit/events/testing'
import 'fake-indexeddb/auto'
import { deleteDB, openDB } from 'idb'
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { code, collect, everything, note } from './support'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

function open(name) {
  const store = indexedDbEventStore(name)
  onTestFinished(store.close)
  return store
}

// The gallery's tests run all of the suite in Chromium, where Web Locks keep writers from racing.
describe('without Web Locks', () => {
  const checks = eventStoreConformance(indexedDbEventStore, { shared: true })
  for (const { name, run } of checks.filter(({ name }) => /racing|repeated|never ends up/.test(name))) {
    it(name, () => (vi.stubGlobal('navigator', undefined), run()))
  }
})

it('opens a database of format 1, and appends to it', async () => {
  const { stores, read } = JSON.parse(
    readFileSync(new URL('../fixtures/indexed-db-1.json', import.meta.url), 'utf8'),
  )
  const database = await openDB('ambit-events:fixture', 1, {
    upgrade(database) {
      for (const { name, keyPath, indexes, entries } of stores) {
        const store = database.createObjectStore(name, { keyPath })
        for (const { name, keyPath, ...options } of indexes) store.createIndex(name, keyPath, options)
        for (const { key, value } of entries)
          store.add(value, key && Uint8Array.from(Buffer.from(key, 'hex')).buffer)
      }
    },
  })
  database.close()
  const store = open('fixture')
  expect(await everything(store)).toEqual(read.events)
  expect(await collect(store.read('/orders', { recursive: true }))).toEqual(read.events.slice(0, 2))
  expect(await everything(store, { causationid: 'placed-7' })).toEqual([read.events[1]])
  expect([await store.getRecord('checkpoint'), await store.types()]).toEqual([read.records[0], read.types])
  const publicKey = await crypto.subtle.importKey('jwk', read.publicKey, 'Ed25519', false, ['verify'])
  expect(await verifyEvents(store, { publicKey })).toEqual({ ok: true, events: 3 })
  await store.append([note('/orders/7')], { expect: { '/orders/7': 2 } })
  expect(await verifyEvents(store)).toEqual({ ok: true, events: 4 })
})

it('gives way to a newer version of the app, and then refuses its format', async () => {
  const store = open('newer')
  await store.append([note('/a')])
  ;(await openDB('ambit-events:newer', 2)).close()
  await expect(store.append([note('/a')])).rejects.toMatchObject(code('newer-format'))
})

it('tells an observer that the database was deleted under it', async () => {
  const store = open('deleted')
  await store.registerSchema('noted', { type: 'null' })
  await store.append([note('/a'), note('/a')])
  const events = store.observe('/a', { fromVersion: 2 })[Symbol.asyncIterator]()
  await events.next()
  await deleteDB('ambit-events:deleted')
  expect(await store.append([note('/a', 'free of the schema')])).toMatchObject([{ position: 1 }])
  await expect(events.next()).rejects.toMatchObject(code('store-rewound'))
})

it('stores nothing of a write that runs out of space, but does store those beside it', async () => {
  const store = open('full')
  const { put } = IDBObjectStore.prototype
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, key) {
    if (value.subject === '/large') throw new DOMException('full', 'QuotaExceededError')
    return put.call(this, value, key)
  })
  const appends = ['/a', '/large', '/b'].map((subject) => store.append([note(subject)]))
  expect(await Promise.allSettled(appends)).toMatchObject([{}, { reason: code('storage-failed') }, {}])
  expect(await everything(store)).toMatchObject([{ subject: '/a' }, { subject: '/b' }])
})

it('finds an event whose notice never came', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  vi.stubGlobal('BroadcastChannel', undefined)
  const [store, other] = [open('silent'), open('silent')]
  const observed = collect(store.observe('/a'), 1)
  await store.lastPosition()
  await other.append([note('/a')])
  vi.advanceTimersToNextTimer()
  expect(await observed).toHaveLength(1)
})

it('can be made where there is no IndexedDB, and says so when it is used', async () => {
  vi.stubGlobal('indexedDB', undefined)
  await expect(open('absent').lastPosition()).rejects.toMatchObject(code('storage-failed'))
  expect(() => indexedDbEventStore('')).toThrow(expect.objectContaining(code('invalid-options')))
})
