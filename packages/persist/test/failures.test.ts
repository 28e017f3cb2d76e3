import { track } from '@ambit/core'
import { memoryStorage } from '@ambit/persist'
import * as v from 'valibot'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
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

async function filled(options?) {
  const storage = controlled(memoryStorage())
  const tab = await openTab(storage, options)
  await tab.save([tab.Notes.replace(rows('abc')), tab.setTitle('Plans')])
  tab.store.discard()
  return storage
}

describe('a storage that fails', () => {
  it('lets the command stand, is reported once, and gets both changes with the next save', async () => {
    const storage = await filled()
    const tab = await openTab(storage)
    storage.updateError = diskFull()
    await tab.save(tab.Notes.put(row('d')))
    await tab.save(tab.Notes.remove('a'))
    expect([tab.ids(), tab.status(), tab.reported()]).toEqual(['bcd', 'failed', ['storage-full']])
    expect(tab.error()).toMatchObject({
      reason: 'There is no room left to save.',
      cause: storage.updateError,
    })
    storage.updateError = undefined
    await tab.save(tab.setTitle('More'))
    const next = await openTab(storage)
    expect([next.ids(), next.title(), tab.status(), tab.error()]).toEqual(['bcd', 'More', 'ready', undefined])
  })

  it('is tried again after a while, and is not written to until it was read', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    const storage = await filled()
    storage.readError = new Error('Busy')
    const tab = await openTab(storage)
    await tab.save(tab.Notes.put(row('d')))
    expect([tab.ids(), tab.status(), tab.reported(), storage.writes.length]).toEqual([
      'd',
      'failed',
      ['storage-failed'],
      1,
    ])
    storage.readError = undefined
    await vi.advanceTimersByTimeAsync(30_000)
    expect([tab.ids(), tab.status(), (await openTab(storage)).ids()]).toEqual(['abcd', 'ready', 'abcd'])
  })

  it('is tried again at once when the page is hidden', async () => {
    const page = new EventTarget()
    vi.stubGlobal('addEventListener', page.addEventListener.bind(page))
    vi.stubGlobal('document', { visibilityState: 'hidden' })
    onTestFinished(() => void vi.unstubAllGlobals())
    const storage = await filled()
    const tab = await openTab(storage)
    for (const type of ['visibilitychange', 'pagehide']) {
      storage.updateError = diskFull()
      await tab.save(tab.setTitle(type))
      storage.updateError = undefined
      page.dispatchEvent(new Event(type))
      await tab.store.settled()
      expect([(await openTab(storage)).title(), tab.reported()]).toEqual([type, ['storage-full']])
    }
  })
})

describe('a record that cannot be read', () => {
  const NAME = '["notes","b"]'
  it.each([
    ['is empty', () => ''],
    ['is cut off', (text) => text.slice(0, -3)],
    ['has no place', (text) => text.slice(text.indexOf(' '))],
    ['has a byte-order mark in it', (text) => text.replace(' ', ' \ufeff')],
    ['holds another row', (text) => text.replace('"id":"b"', '"id":"z"')],
    ['holds no row', () => '1 {"ambit":1,"value":null}'],
    ['has a newer text format', (text) => text.replace('"ambit":1', '"ambit":2')],
  ])('is left out and left alone if it %s, while the other rows work', async (_, damage) => {
    const storage = await filled()
    const damaged = damage((await recordsOf(storage))[NAME])
    await writeRecords(storage, { [NAME]: damaged })
    const tab = await openTab(storage)
    expect([tab.ids(), tab.status(), tab.reported()]).toEqual(['ac', 'failed', ['unreadable-record']])
    expect(tab.error().message).toContain('the row "b" of NotesDomain.Notes')
    await tab.save(tab.Notes.replace(rows('dc')))
    const records = await recordsOf(storage)
    expect([records[NAME], '["notes","d"]' in records, '["notes","a"]' in records]).toEqual([
      damaged,
      true,
      false,
    ])
  })

  it.each([
    ['["title"]', (tab) => tab.setTitle('Mine')],
    [NAME, (tab) => tab.Notes.put(row('b', 'mine'))],
    [NAME, (tab) => tab.Notes.remove('b')],
  ])(
    'stops a save that would replace it, with all of its commit, even unheard of: %s',
    async (name, edit) => {
      const storage = await filled()
      const tab = await openTab(storage)
      storage.isDeaf = true
      await writeRecords(storage, { [name]: '1 {"amb' })
      const before = await recordsOf(storage)
      await tab.save([tab.Notes.put(row('d')), edit(tab)])
      expect([tab.status(), tab.reported(), await recordsOf(storage)]).toEqual([
        'failed',
        ['unreadable-record'],
        before,
      ])
      expect(tab.ids()).toContain('d')
    },
  )

  it('is there again for a build that has its type', async () => {
    const storage = memoryStorage()
    const [knowing, ignorant] = [await openTab(storage, { types: { Money } }), await openTab(storage)]
    await knowing.save(knowing.setTitle(new Money(5)))
    await settle(ignorant)
    await ignorant.save(ignorant.setTitle('Mine'))
    expect(ignorant.reported()).toEqual(['unreadable-record'])
    expect((await openTab(storage, { types: { Money } })).title()).toStrictEqual(new Money(5))
  })

  it.each([
    ['a state that was a collection', (Notes, TitleState) => ({ notes: TitleState, other: Notes })],
    ['a collection that was a state', (Notes, TitleState) => ({ title: Notes, other: TitleState })],
  ])('is what %s has, without a migration', async (_, states) => {
    const storage = await filled()
    const tab = await openTab(storage, { states })
    expect([tab.title(), tab.ids(), tab.reported()]).toEqual(['Untitled', '', ['unreadable-record']])
    const before = await recordsOf(storage)
    await tab.save([tab.setTitle('Mine'), tab.Notes.put(row('d'))])
    expect([await recordsOf(storage), tab.status()]).toEqual([before, 'failed'])
  })

  it.each([undefined, '', 'null', '{"format":1}', '{"format":1,"version":1,"epoch":"e","collections":[]}'])(
    'stops all saving if it is the head (%s), until the data is erased',
    async (head) => {
      const storage = await filled()
      await writeRecords(storage, { head })
      const before = await recordsOf(storage)
      const tab = await openTab(storage)
      await tab.save(tab.Notes.put(row('d')))
      expect([tab.ids(), tab.status(), tab.reported()]).toEqual(['d', 'failed', ['unreadable-record']])
      expect(await recordsOf(storage)).toEqual(before)
      await tab.save(tab.clear())
      await tab.save(tab.Notes.put(row('e')))
      expect([tab.status(), (await openTab(storage)).ids()]).toEqual(['ready', 'e'])
    },
  )
})

describe('a value that fails its schema', () => {
  const strict = {
    list: { schema: v.object({ id: v.string(), text: v.pipe(v.string(), v.notValue('b')) }) },
    title: { schema: v.picklist(['Untitled', 'Fine']) },
  }

  it('is left out, reported, and still there for a build that accepts it', async () => {
    const storage = await filled()
    const tab = await openTab(storage, strict)
    expect([tab.ids(), tab.title(), tab.status()]).toEqual(['ac', 'Untitled', 'ready'])
    expect(tab.reported()).toEqual(['schema-refused', 'schema-refused'])
    await tab.save([tab.Notes.remove('a'), tab.Notes.put(row('d'))])
    const lenient = await openTab(storage)
    expect([lenient.ids(), lenient.title()]).toEqual(['bcd', 'Plans'])
    await lenient.save([lenient.Notes.put(row('c', 'b')), lenient.Notes.insert(row('e'), { after: 'b' })])
    await settle(tab)
    expect([tab.notes(), tab.reported()]).toEqual([rows('ecd'), ['schema-refused']])
  })

  it('is kept under another name when the user writes in its place', async () => {
    const storage = await filled()
    const before = await recordsOf(storage)
    const tab = await openTab(storage, strict)
    tab.reported()
    await tab.save([tab.Notes.put(row('b', 'fine')), tab.setTitle('Fine')])
    const next = await openTab(storage, strict)
    expect([next.notes(), next.title()]).toEqual([tab.notes(), 'Fine'])
    expect(Object.values(await recordsOf(storage))).toEqual(
      expect.arrayContaining([before['["notes","b"]'], before['["title"]']]),
    )
  })
})

it('loads data that breaks an invariant, and reports the breach', async () => {
  const tab = coldTab(await filled())
  tab.handles.domain.invariant({ name: 'AtMostTwo', check: ({ get }) => get(tab.Notes.size()) <= 2 })
  await tab.start()
  expect([tab.ids(), tab.status(), tab.reported()]).toEqual(['abc', 'ready', ['invariant-broken']])
})

it('saves nothing over data that the store would not take', async () => {
  const storage = await filled()
  const tab = coldTab(storage)
  const check = ({ origin }) => {
    if (origin === 'storage') throw new Error('No')
  }
  track(tab.handles.domain, { name: 'Guard', states: [tab.Notes], check })
  await tab.start()
  await tab.save(tab.setTitle('Mine'))
  expect([tab.status(), tab.reported(), storage.writes.length]).toEqual(['failed', ['load-refused'], 1])
})

describe('freeing', () => {
  it.each(['loading', 'saving', 'idle'])(
    'a discarded store that was %s still saves its edits',
    async (moment) => {
      const storage = await filled()
      const tab = moment === 'loading' ? coldTab(storage) : await openTab(storage)
      const open = storage.hold()
      void tab.start()
      tab.store.send(tab.Notes.put(row('d')))
      if (moment !== 'idle') await nextTurn()
      tab.store.send(tab.Notes.put(row('e')))
      tab.store.discard()
      const next = openTab(storage)
      open()
      expect((await next).ids()).toBe('abcde')
    },
  )

  it('the next instance of a discarded domain loads after its last save', async () => {
    const storage = await filled()
    const tab = await openTab(storage)
    const open = storage.hold()
    tab.store.send(tab.setTitle('First'))
    await nextTurn()
    tab.store.send([tab.setTitle('Second'), tab.Notes.put(row('d'))])
    tab.store.discardDomain(tab.NotesDomain())
    const started = tab.start()
    tab.store.send(tab.setTitle('Third'))
    open()
    await started
    const next = await openTab(storage)
    expect([tab.ids(), tab.title(), next.ids(), next.title()]).toEqual(['abcd', 'Third', 'abcd', 'Third'])
  })

  it('keepFor waits for a save, even one that has failed', async () => {
    const storage = await filled()
    const tab = coldTab(storage, { keepFor: 0 })
    const hold = tab.store.subscribeDomain(tab.NotesDomain())
    await tab.start()
    const onFree = vi.fn()
    tab.handles.domain.onFree(onFree)
    storage.updateError = diskFull()
    hold.unsubscribe()
    await tab.save(tab.Notes.put(row('d')))
    await nextTurn()
    expect([onFree.mock.calls.length, tab.reported()]).toEqual([0, ['storage-full']])
    storage.updateError = undefined
    await tab.save(tab.Notes.put(row('e')))
    await nextTurn()
    expect([onFree.mock.calls.length, (await openTab(storage)).ids()]).toEqual([1, 'abcde'])
  })

  it('discarding makes a last try, and says so if that loses changes', async () => {
    const storage = await filled()
    const tab = await openTab(storage)
    for (const [id, lastTry, codes] of [
      ['d', undefined, []],
      ['e', diskFull(), ['unsaved-changes']],
    ]) {
      storage.updateError = diskFull()
      await tab.save(tab.Notes.put(row(id)))
      storage.updateError = lastTry
      tab.store.discardDomain(tab.NotesDomain())
      await tab.start()
      expect([tab.ids(), tab.reported()]).toEqual(['abcd', ['storage-full', ...codes]])
    }
  })
})
