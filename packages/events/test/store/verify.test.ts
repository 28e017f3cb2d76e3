import { createHash } from 'node:crypto'
import { indexedDbEventStore, memoryEventStore, verifyEvents } from '@ambit/events'
import 'fake-indexeddb/auto'
import fc from 'fast-check'
import { openDB } from 'idb'
import { expect, it } from 'vitest'
import { code, collect, everything, makeKeys, note } from './support'

/** The hash as the docs define it, by other means than the library's. */
function hashOf(event) {
  const sorted = (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value
  const text = JSON.stringify(
    { ...event, position: undefined, hash: undefined, signature: undefined },
    sorted,
  )
  return createHash('sha256').update(text).digest('hex')
}

/** Two subjects of five events each, in turns, and the database under them. */
async function fill(options = {}) {
  const name = crypto.randomUUID()
  const store = indexedDbEventStore(name, options)
  const events = await store.append(
    [1, 2, 3, 4, 5].flatMap((n) =>
      ['/a', '/b'].map((subject) => ({ ...note(subject, { n }), actor: 'clerk' })),
    ),
  )
  const database = await openDB(`ambit-events:${name}`)
  const eventAt = (version) => events.find((event) => event.subject === '/b' && event.version === version)
  const rowAt = (version) => database.get('events', eventAt(version).position)
  const change = async (version, fields) => database.put('events', { ...(await rowAt(version)), ...fields })
  const setHead = (version, hash) =>
    database.put(
      'subjects',
      { subject: '/b', version, hash, time: events[0].time, deleted: false },
      new TextEncoder().encode('/b').buffer,
    )
  return { store, database, eventAt, rowAt, change, setHead }
}

const faultOf = async (store, options = {}) => (await verifyEvents(store, options)).fault
const versions = fc.integer({ min: 1, max: 5 })
const check = (...property) => fc.assert(fc.asyncProperty(...property), { seed: 9, numRuns: 30 })

it('hashes the canonical JSON of an event', async () => {
  const events = await memoryEventStore().append([
    note('/é', { z: [1e21, '\u0000😀'], a: { y: null, b: -0 } }),
    { ...note('/é'), actor: 'a "clerk"' },
  ])
  expect(events.map(({ hash }) => hash)).toEqual(events.map(hashOf))
})

it('names an event of which any field was changed', async () => {
  const fields = {
    data: '{"n":0}',
    type: 'x',
    id: 'x',
    source: 'x',
    time: 'x',
    actor: undefined,
    dataversion: 2,
    correlationid: 'x',
    causationid: 'x',
    predecessorhash: 'x',
    hash: 'x',
  }
  for (const [index, [field, value]] of Object.entries(fields).entries()) {
    const { store, change, eventAt } = await fill()
    const version = (index % 5) + 1
    await change(version, { [field]: value })
    const { position } = eventAt(version)
    expect(await verifyEvents(store)).toMatchObject({
      ok: false,
      events: position - 1,
      fault: {
        kind: 'changed',
        subject: '/b',
        version,
        position,
        message: `Event ${version} of "/b" was changed.`,
      },
    })
    expect(await verifyEvents(store, { subject: '/a' })).toEqual({ ok: true, events: 5 })
  }
})

it('names a changed event that was given a hash to match', () =>
  check(versions, async (version) => {
    const { store, change, eventAt } = await fill()
    await change(version, { data: '0', hash: hashOf({ ...eventAt(version), data: 0 }) })
    expect(await faultOf(store)).toMatchObject({ kind: 'changed', subject: '/b', version })
  }))

it('names the first of any events that were removed', () =>
  check(fc.uniqueArray(versions, { minLength: 1 }), async (removed) => {
    const { store, database, eventAt } = await fill()
    for (const version of removed) await database.delete('events', eventAt(version).position)
    expect(await faultOf(store)).toMatchObject({
      kind: 'removed',
      subject: '/b',
      version: Math.min(...removed),
    })
  }))

it('names the first of two events that changed places', () =>
  check(fc.uniqueArray(versions, { minLength: 2, maxLength: 2 }), async (pair) => {
    const { store, database, rowAt } = await fill()
    const [early, late] = await Promise.all(pair.sort().map(rowAt))
    await database.delete('events', late.position)
    await database.put('events', { ...late, position: early.position })
    await database.put('events', { ...early, position: late.position })
    expect(await faultOf(store)).toMatchObject({ kind: 'reordered', id: late.id, position: early.position })
  }))

it('needs heads from elsewhere to find a chain that was cut along with its head', async () => {
  const { store, database, eventAt, setHead } = await fill()
  const heads = await collect(store.subjects())
  await database.delete('events', eventAt(5).position)
  await setHead(4, eventAt(4).hash)
  expect(await faultOf(store)).toBeUndefined()
  expect(await faultOf(store, { heads })).toMatchObject({ kind: 'removed', subject: '/b', version: 5 })
  await store.append([note('/b'), note('/b')])
  expect(await faultOf(store, { heads })).toMatchObject({ kind: 'changed', subject: '/b', version: 5 })
})

it('needs a key to find a forgery whose hashes all match', async () => {
  const [keys, strangers] = [await makeKeys(), await makeKeys()]
  const { store, change, eventAt, setHead } = await fill({ signingKey: keys.privateKey })
  const publicKey = [strangers.publicKey, keys.publicKey]
  expect(await verifyEvents(store, { publicKey })).toEqual({ ok: true, events: 10 })
  expect(await faultOf(store, { publicKey: strangers.publicKey })).toMatchObject({
    kind: 'bad-signature',
    position: 1,
  })
  const hash = hashOf({ ...eventAt(5), data: 0 })
  await change(5, { data: '0', hash })
  await setHead(5, hash)
  expect(await faultOf(store)).toBeUndefined()
  expect(await faultOf(store, { publicKey })).toMatchObject({
    kind: 'bad-signature',
    subject: '/b',
    version: 5,
  })
  await change(5, { signature: undefined })
  expect(await faultOf(store, { publicKey })).toMatchObject({ kind: 'unsigned', subject: '/b', version: 5 })
})

it('finds no fault in a store that is appended to and deleted from meanwhile', async () => {
  const store = memoryEventStore()
  await store.append([...Array.from({ length: 1000 }, () => note('/a')), note('/a'), note('/b')])
  let hasWritten = false
  async function* read(subject, options) {
    for await (const event of store.read(subject, options)) {
      yield event
      if (hasWritten) continue
      hasWritten = true
      await store.deleteSubject('/a')
      await store.append([note('/b')])
    }
  }
  expect(await verifyEvents({ ...store, read })).toEqual({ ok: true, events: 1001 })
  expect(await everything(store)).toHaveLength(3)
})

it('refuses the wrong half of a key, and can be aborted', async () => {
  const { privateKey, publicKey } = await makeKeys()
  const store = memoryEventStore()
  expect(() => memoryEventStore({ signingKey: publicKey })).toThrow(
    expect.objectContaining(code('invalid-options')),
  )
  for (const options of [
    { publicKey: privateKey },
    { publicKey: 'key' },
    { heads: [{}] },
    { key: publicKey },
  ]) {
    await expect(verifyEvents(store, options)).rejects.toMatchObject(code('invalid-options'))
  }
  await expect(verifyEvents(store, { signal: AbortSignal.abort() })).rejects.toMatchObject(code('canceled'))
})
