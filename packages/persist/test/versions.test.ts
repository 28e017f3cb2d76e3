import { readFileSync } from 'node:fs'
import { memoryStorage } from '@ambit/persist'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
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

const shout = (old) => ({ ...old, notes: old.notes.map((note) => row(note.id, `${note.text}!`)) })
const second = { version: 2, migrations: { 2: shout } }
const texts = (tab) =>
  tab
    .notes()
    .map(({ text }) => text)
    .join('')

async function atFirstVersion() {
  const storage = memoryStorage()
  const view = controlled(storage)
  const old = await openTab(view)
  await old.save([old.Notes.replace(rows('cab')), old.setTitle('Plans')])
  view.isDeaf = true
  return { storage, view, old, before: await recordsOf(storage) }
}

describe('migrations', () => {
  it('run in turn on whole values, once', async () => {
    const { storage } = await atFirstVersion()
    const third = vi.fn(({ notes, title }) => ({ items: notes.toReversed(), heading: title.toUpperCase() }))
    const options = {
      version: 3,
      migrations: { 2: shout, 3: third },
      states: (items, heading) => ({ items, heading }),
    }
    for (const tab of [await openTab(storage, options), await openTab(storage, options)])
      expect([texts(tab), tab.title(), tab.status()]).toEqual(['b!a!c!', 'PLANS', 'ready'])
    expect(third).toHaveBeenCalledOnce()
    expect(Object.keys(await recordsOf(storage)).join()).not.toMatch(/notes|title/)
  })

  it('do not run when nothing is stored, nor on edits made meanwhile', async () => {
    const empty = await openTab(memoryStorage(), { version: 5 })
    expect(empty.status()).toBe('ready')
    const tab = coldTab((await atFirstVersion()).storage, second)
    tab.store.send(tab.Notes.put(row('d')))
    expect(texts(await tab.start())).toBe('c!a!b!d')
  })

  it('get the old default of what was never saved, which goes on following the default if they leave it', async () => {
    const storage = memoryStorage()
    const old = await openTab(storage, { title: { default: 'Old' } })
    await old.save(old.Notes.put(row('a')))
    const migration = vi.fn(shout)
    const tab = await openTab(storage, {
      version: 2,
      migrations: { 2: migration },
      title: { default: 'New' },
    })
    expect([migration.mock.calls[0][0].title, tab.title()]).toEqual(['Old', 'New'])
    expect(old.reported()).toEqual(['newer-version'])
  })

  it('keep data that they pass on and that no state takes', async () => {
    const { storage } = await atFirstVersion()
    const tab = await openTab(storage, {
      version: 2,
      migrations: { 2: (old) => old },
      states: (_, title) => ({ title }),
    })
    await tab.save(tab.setTitle('More'))
    expect((await openTab(storage, { version: 2 })).ids()).toBe('cab')
  })

  it.each([
    ['throws', () => JSON.parse('{'), /JSON/],
    ['is missing', undefined, /no migration to that version/],
    ['returns nothing', () => {}, /must return an object/],
    ['returns a Map', (old) => new Map(Object.entries(old)), /must return an object/],
    ['is asynchronous', async () => Promise.reject(new Error('Late')), /must be synchronous/],
    ['misspells a name', ({ notes }) => ({ note: notes }), /note.+ is not among the `states`/],
    ['gives no array for a collection', (old) => ({ ...old, notes: old.items }), /no array of rows/],
    ['repeats a key', (old) => ({ ...old, notes: rows('aa') }), /twice/],
    ['gives what a schema refuses', (old) => ({ ...old, title: 5 }), /schema of NotesDomain.TitleState/],
    ['gives what cannot be stored', (old) => ({ ...old, notes: [{ id: 1, shout }] }), /a function/],
  ])('leave the data as it is if one %s', async (_, migration, message) => {
    const { storage, before } = await atFirstVersion()
    const tab = await openTab(storage, {
      version: 3,
      migrations: { 2: shout, ...(migration && { 3: migration }) },
      title: { schema: v.string() },
    })
    await tab.save(tab.Notes.put(row('d')))
    expect([tab.ids(), tab.status(), tab.reported()]).toEqual(['d', 'failed', ['migration-failed']])
    expect(tab.error().message).toMatch(message)
    expect(await recordsOf(storage)).toEqual(before)
  })

  it('do not run on data of which a record cannot be read', async () => {
    const { storage, before } = await atFirstVersion()
    await writeRecords(storage, { '["notes","a"]': '?' })
    const tab = await openTab(storage, second)
    expect([tab.reported(), await recordsOf(storage)]).toEqual([
      ['unreadable-record'],
      { ...before, '["notes","a"]': '?' },
    ])
  })

  it('wait for room on a full disk', async () => {
    const { storage, before } = await atFirstVersion()
    const view = Object.assign(controlled(storage), { updateError: diskFull() })
    const tab = await openTab(view, second)
    expect([tab.reported(), await recordsOf(storage)]).toEqual([['storage-full'], before])
    view.updateError = undefined
    await tab.save(tab.Notes.put(row('d')))
    expect([texts(tab), tab.status()]).toEqual(['c!a!b!d', 'ready'])
  })

  it('run once when two tabs open together, and take in the last save of an old tab', async () => {
    const { storage, old } = await atFirstVersion()
    const view = controlled(storage)
    const open = view.hold()
    const opening = Promise.all([openTab(view, second), openTab(view, second)])
    await nextTurn()
    await old.save(old.Notes.put(row('d')))
    open()
    expect((await opening).map(texts)).toEqual(['c!a!b!d!', 'c!a!b!d!'])
    expect(view.writes).toHaveLength(1)
  })
})

describe('old code on new data', () => {
  it('goes on in memory, and writes nothing', async () => {
    const { storage } = await atFirstVersion()
    await openTab(storage, second)
    const before = await recordsOf(storage)
    const tab = await openTab(storage)
    await tab.save(tab.Notes.put(row('a')))
    expect([tab.ids(), tab.status(), tab.reported()]).toEqual(['a', 'failed', ['newer-version']])
    expect(await recordsOf(storage)).toEqual(before)
  })

  it.each([false, true])(
    'stops saving when the new version appears while it is open (unheard: %s)',
    async (isDeaf) => {
      const { storage, view, old } = await atFirstVersion()
      view.isDeaf = isDeaf
      const tab = await openTab(storage, second)
      await tab.save(tab.Notes.remove('b'))
      const before = await recordsOf(storage)
      await old.save(old.Notes.put(row('a', 'old')))
      await settle(old, tab)
      expect([texts(old), old.reported(), texts(tab)]).toEqual(['coldb', ['newer-version'], 'c!a!'])
      expect(await recordsOf(storage)).toEqual(before)
    },
  )

  it('leaves a newer format alone', async () => {
    const storage = memoryStorage()
    await writeRecords(storage, { head: '{"format":2}' })
    const tab = await openTab(storage)
    await tab.save(tab.setTitle('Mine'))
    expect([tab.reported(), await recordsOf(storage)]).toEqual([['newer-format'], { head: '{"format":2}' }])
  })
})

describe('format 1', () => {
  const fixture = JSON.parse(readFileSync(new URL('fixtures/format-1.json', import.meta.url), 'utf8'))
  const options = { version: 2, types: { Money }, list: { default: rows('x') } }
  const notes = [
    { id: 7, due: new Date('2030-01-02') },
    row('7', '</script>'),
    { id: 'rent', price: new Money(95_000) },
  ]

  it('is read from the fixture', async () => {
    const storage = memoryStorage()
    await writeRecords(storage, fixture)
    const tab = await openTab(storage, options)
    expect([tab.notes(), tab.title(), tab.status()]).toStrictEqual([notes, 'Plans', 'ready'])
  })

  it('is what is written, but for the random numbers', async () => {
    const storage = memoryStorage()
    const tab = await openTab(storage, options)
    await tab.save([tab.Notes.replace(notes), tab.setTitle('Plans')])
    const fixed = (records) =>
      Object.entries(records)
        .map(([name, text]) => [name, text.replace(/^[-\d,]+ |\d+-\d+(?=","coll)/, '')])
        .sort()
    expect(fixed(await recordsOf(storage))).toEqual(fixed(fixture))
  })
})
