import { readFileSync } from 'node:fs'
import { memoryStorage } from '@ambit/persist'
import * as v from 'valibot'
import { afterEach, describe, expect, it, vi } from 'vitest'
import {
  coldTab,
  controlled,
  diskFull,
  Money,
  nextTurn,
  openTab,
  recordsOf,
  row,
  rows,
  settle,
  writeRecords,
} from './support'

afterEach(() => void vi.unstubAllGlobals())

/** A tab in a page of its own. Once that is closed, its storage answers no more, and takes only what `leave` writes. */
async function closable(storage, options?, { isSlow = false } = {}) {
  const [page, view] = [new EventTarget(), controlled(storage)]
  const left = []
  const connect = (key, listener) => ({
    ...view.connect(key, listener),
    leave: (name, text) => void left.push(writeRecords(storage.direct ?? storage, { [name]: text }, key)),
  })
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page))
  const tab = coldTab({ ...view, connect }, options)
  if (isSlow) view.hold()
  tab.store.igniteDomain(tab.NotesDomain())
  vi.unstubAllGlobals()
  await (isSlow ? nextTurn() : tab.store.settled())
  let resume
  return Object.assign(tab, {
    async closeAfter(before, during = null) {
      resume = view.hold()
      view.isDeaf = true
      tab.store.send(before)
      await nextTurn()
      page.dispatchEvent(new Event('pagehide'))
      tab.store.send(during)
      await Promise.all(left)
    },
    restore() {
      resume()
      view.isDeaf = false
      page.dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true }))
      return tab.store.settled()
    },
  })
}

async function filled() {
  const storage = memoryStorage()
  const tab = await openTab(storage)
  await tab.save([tab.Notes.replace(rows('abc')), tab.setTitle('Plans')])
  tab.store.discard()
  return storage
}

const shown = (tab) => [tab.ids(), tab.title()]

describe('a page that closes before its save has ended', () => {
  it.each([
    ['saved data', filled],
    ['an empty storage', memoryStorage],
  ])('keeps its changes to %s, even those made as it closes', async (_, make) => {
    const storage = await make()
    const tab = await closable(storage)
    await tab.closeAfter(tab.Notes.replace(rows('cbd')), tab.setTitle('Last'))
    expect(shown(await openTab(storage))).toEqual(['cbd', 'Last'])
    expect(await recordsOf(storage)).not.toHaveProperty('parting')
  })

  it.each([
    ['a state', (tab) => tab.setTitle('First'), ['abc', 'First']],
    ['a collection', (tab) => tab.Notes.put(row('c', 'First')), ['abc', 'Untitled']],
  ])('keeps what followed the first save of %s, whose end it never hears of', async (_, first, expected) => {
    const [storage, options] = [memoryStorage(), { list: { default: rows('abc') } }]
    const unanswered = (key, listener) => {
      const connection = storage.connect(key, listener)
      const update = (...args) => connection.update(...args).then(() => new Promise(() => {}))
      return { ...connection, update }
    }
    const tab = await closable({ connect: unanswered, direct: storage }, options)
    tab.store.send(first(tab))
    await nextTurn()
    const other = await openTab(storage, options)
    expect(shown(other)).toEqual(expected)
    await tab.closeAfter([tab.Notes.remove('a'), tab.Notes.put(row('d'))])
    expect(shown(await openTab(storage, options))).toEqual(['bcd', expected[1]])
  })

  it('keeps its changes after a first save that failed', async () => {
    const storage = memoryStorage()
    const refusing = (key, listener) => ({
      ...storage.connect(key, listener),
      async update(_, decide) {
        decide(new Map())
        throw diskFull()
      },
    })
    const tab = await closable({ connect: refusing, direct: storage })
    await tab.save(tab.Notes.put(row('a')))
    await tab.closeAfter(tab.setTitle('Last'))
    expect([tab.reported(), ...shown(await openTab(storage))]).toEqual([['storage-full'], 'a', 'Last'])
  })

  it('keeps its erasure, and what followed that', async () => {
    const storage = await filled()
    const tab = await closable(storage)
    await tab.closeAfter(tab.clear(), tab.Notes.put(row('z')))
    expect(shown(await openTab(storage))).toEqual(['z', 'Untitled'])
  })

  it.each([false, true])('comes before the later edits of an open tab (unheard: %s)', async (isDeaf) => {
    const storage = await filled()
    const other = await openTab(Object.assign(controlled(storage), { isDeaf }))
    const tab = await closable(storage)
    await tab.closeAfter([tab.Notes.remove('a'), tab.setTitle('Earlier')])
    await settle(other)
    expect(other.ids()).toBe(isDeaf ? 'abc' : 'bc')
    await other.save(other.setTitle('Later'))
    expect([...shown(other), ...shown(await openTab(storage))]).toEqual(['bc', 'Later', 'bc', 'Later'])
  })

  it('has its changes migrated by the next build', async () => {
    const storage = await filled()
    const tab = await closable(storage)
    await tab.closeAfter(tab.setTitle('Last'))
    const migrations = { 2: (old) => ({ ...old, title: `${old.title}!` }) }
    expect((await openTab(storage, { version: 2, migrations })).title()).toBe('Last!')
  })

  it('brings back nothing that another tab has erased', async () => {
    const storage = await filled()
    const tab = await closable(storage)
    const other = await openTab(storage)
    const closing = tab.closeAfter(tab.Notes.put(row('d')))
    await other.save(other.clear())
    await closing
    await settle(other)
    expect([other.ids(), await recordsOf(storage)]).toEqual(['', {}])
  })

  it('goes on as before if it comes back from the back-forward cache', async () => {
    const storage = await filled()
    const tab = await closable(storage)
    await tab.closeAfter(tab.Notes.remove('a'))
    await tab.restore()
    await tab.save(tab.Notes.put(row('d')))
    expect(await recordsOf(storage)).not.toHaveProperty('parting')
    expect([tab.ids(), (await openTab(storage)).ids()]).toEqual(['bcd', 'bcd'])
  })

  it.each([
    ['cannot be read', '{', 'unreadable-record'],
    ['fails its schema', '{"ambit":1,"value":7}', 'schema-refused'],
  ])('overwrites no record that %s', async (_, text, code) => {
    const storage = await filled()
    await writeRecords(storage, { '["title"]': text })
    const before = await recordsOf(storage)
    const tab = await closable(storage, { title: { schema: v.string() } })
    await tab.closeAfter(tab.setTitle('Last'))
    expect([await recordsOf(storage), tab.reported()]).toEqual([before, [code]])
  })

  it('writes nothing over data that it has not loaded', async () => {
    const storage = await filled()
    const before = await recordsOf(storage)
    const tab = await closable(storage, {}, { isSlow: true })
    await tab.closeAfter(tab.setTitle('Last'))
    expect(await recordsOf(storage)).toEqual(before)
  })
})

describe('a parting save', () => {
  const fixture = (name) =>
    JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'))
  const records = { ...fixture('format-1'), ...fixture('format-1-parting') }

  it('is read from the fixture', async () => {
    const storage = memoryStorage()
    await writeRecords(storage, records)
    expect(shown(await openTab(storage, { version: 2, types: { Money } }))).toEqual(['77', 'Last words'])
  })

  it.each([
    ['a newer version', 1, records.parting, 'newer-version'],
    ['being cut off', 2, records.parting.slice(0, -1), 'unreadable-record'],
    ['a wrong shape', 2, '{"head":null,"erase":false,"writes":[7]}', 'unreadable-record'],
  ])('is left alone for %s', async (_, version, parting, code) => {
    const storage = memoryStorage()
    await writeRecords(storage, { ...records, parting })
    const tab = await openTab(storage, { version, types: { Money } })
    await tab.save(tab.setTitle('Mine'))
    expect([tab.reported(), await recordsOf(storage)]).toEqual([[code], { ...records, parting }])
  })
})
