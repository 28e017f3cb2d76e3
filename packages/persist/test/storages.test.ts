import 'fake-indexeddb/auto'
import { indexedDbStorage, memoryStorage, webStorage } from '@ambit/persist'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { diskFull, openTab, recordsOf, row, rows, writeRecords } from './support'

function fakeArea(limit = Infinity) {
  const items = new Map()
  return {
    items,
    get length() {
      return items.size
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => void items.delete(key),
    setItem(key, text) {
      if (text.length > limit) throw diskFull()
      items.set(key, text)
    },
  }
}

let count = 0
/** Each gives a function that opens the same data, as another tab would. */
const kinds = {
  memoryStorage:
    (_, storage = memoryStorage()) =>
    () =>
      storage,
  webStorage:
    (name, area = fakeArea()) =>
    () =>
      webStorage(name, () => area),
  indexedDbStorage: (name) => () => indexedDbStorage(name),
}

describe.each(Object.entries(kinds))('%s', (_, kind) => {
  const make = () => kind(`app-${count++}`)

  it('keeps the records of each key apart, and finds those that are named', async () => {
    const storage = make()()
    const keys = ['a', 'ab', 'a":"b', '']
    for (const key of keys) await writeRecords(storage, { x: key, 'b":y': '', gone: 'soon' }, key)
    await writeRecords(storage, { gone: undefined }, 'a')
    expect(await recordsOf(storage, 'a')).toEqual({ x: 'a', 'b":y': '' })
    const connection = storage.connect('ab', () => {})
    expect(await connection.read(['x', 'absent'])).toEqual(new Map([['x', 'ab']]))
    connection.close()
    await storage.clear()
    for (const key of keys) expect(await recordsOf(storage, key)).toEqual({})
  })

  it('lets no write come between the read and the write of an update', async () => {
    const open = make()
    const connections = [open(), open()].map((storage) => storage.connect('k', () => {}))
    const add = (found) => new Map([['n', String(Number(found.get('n') ?? 0) + 1)]])
    await Promise.all([...connections, ...connections].map((connection) => connection.update(['n'], add)))
    connections.forEach((connection) => connection.close())
    expect(await recordsOf(open(), 'k')).toEqual({ n: '4' })
  })

  it('keeps two tabs in step, through edits and a clear', async () => {
    const open = make()
    const storage = open()
    const [one, two] = [await openTab(storage), await openTab(open())]
    one.store.send(one.Notes.put(row('a')))
    two.store.send([two.Notes.put(row('b')), two.setTitle('Plans')])
    const shown = () => [one, two].map((tab) => [...tab.ids()].sort().join('') + tab.title())
    await expect.poll(shown).toEqual(['abPlans', 'abPlans'])
    one.store.send(one.Notes.put(row('c')))
    await storage.clear()
    await expect.poll(shown).toEqual(['Untitled', 'Untitled'])
    expect(await recordsOf(open())).toEqual({})
  })
})

describe('webStorage', () => {
  it('takes back a commit that only partly fits, and erases nothing but its own', async () => {
    const area = fakeArea(200)
    area.setItem('theme', 'dark')
    const storage = webStorage('quota', () => area)
    const tab = await openTab(storage)
    await tab.save(tab.Notes.replace(rows('ab')))
    const before = new Map(area.items)
    await tab.save([tab.Notes.remove('a'), tab.Notes.put(row('b', '!')), tab.setTitle('x'.repeat(200))])
    expect([tab.reported(), area.items]).toEqual([['storage-full'], before])
    await storage.clear()
    expect([...area.items.keys()]).toEqual(['theme'])
  })

  it('fails, and lets the app go on, where there is no localStorage', async () => {
    const tab = await openTab(webStorage('absent', () => globalThis.noSuchStorage.get()))
    await tab.save(tab.setTitle('Plans'))
    expect([tab.title(), tab.status(), tab.reported()]).toEqual(['Plans', 'failed', ['storage-failed']])
    await tab.save(tab.clear())
  })
})

describe('indexedDbStorage', () => {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))

  async function filled(name) {
    const tab = await openTab(indexedDbStorage(name))
    await tab.save(tab.Notes.replace(rows('ab')))
    return tab
  }

  it('reports a database that is blocked, and loads and saves once it is free', async () => {
    ;(await filled('blocked')).store.discard()
    const holder = await done(indexedDB.open('blocked'))
    const upgrade = indexedDB.open('blocked', 2)
    upgrade.onupgradeneeded = () => upgrade.transaction.abort()
    upgrade.onerror = (event) => event.preventDefault()

    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    const opening = openTab(indexedDbStorage('blocked'))
    await vi.advanceTimersByTimeAsync(3000)
    const tab = await opening
    vi.useRealTimers()
    tab.store.send(tab.Notes.put(row('c')))
    expect([tab.status(), tab.reported()]).toEqual(['failed', ['storage-blocked']])
    holder.close()
    await tab.store.settled()
    expect([tab.status(), (await openTab(indexedDbStorage('blocked'))).ids()]).toEqual(['ready', 'abc'])
  })

  it('gives way to a newer database, and writes nothing to it', async () => {
    const tab = await filled('upgraded')
    const newer = await done(indexedDB.open('upgraded', 2))
    await tab.save(tab.Notes.put(row('c')))
    expect([tab.ids(), tab.reported()]).toEqual(['abc', ['newer-format']])
    expect(await done(newer.transaction('records').objectStore('records').count())).toBe(4)
  })

  it('takes the deletion of its database for a clear', async () => {
    const tab = await filled('deleted')
    await done(indexedDB.deleteDatabase('deleted'))
    await expect.poll(tab.ids).toBe('')
  })
})
