import { applyChanges, hydrate, invertChanges, takeSnapshot, withOrigin } from '@ambit/core'
import { memoryStorage } from '@ambit/persist'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { coldTab, controlled, Money, nextTurn, openTab, recordsOf, row, rows } from './support'

describe('saving', () => {
  it('brings back states, and rows in their order', async () => {
    const storage = memoryStorage()
    const { Notes, save, setTitle } = await openTab(storage)
    await save([Notes.replace(rows('abc')), setTitle('Plans')])
    await save([Notes.move('c', { index: 0 }), Notes.insert(row('d'), { after: 'a' }), Notes.remove('b')])
    const next = await openTab(storage)
    expect([next.notes(), next.title(), next.status()]).toEqual([rows('cad'), 'Plans', 'ready'])
  })

  it('reads and writes one record for an edit, an insert, a move or a removal', async () => {
    const storage = controlled(memoryStorage())
    const { Notes, save } = await openTab(storage)
    await save(Notes.replace(Array.from({ length: 2000 }, (_, id) => row(id))))
    storage.writes.length = storage.reads = 0
    await save(Notes.put(row(700, 'edited')))
    await save(Notes.insert(row('new'), { index: 1000 }))
    await save(Notes.move(0, { index: 1999 }))
    await save(Notes.remove(5))
    expect(storage.writes).toEqual([['["notes",700]'], ['["notes","new"]'], ['["notes",0]'], ['["notes",5]']])
    expect(storage.reads).toBe(0)
  })

  it('keeps places short however many rows go in at one spot', async () => {
    const storage = memoryStorage()
    const tab = await openTab(storage)
    await tab.save(tab.Notes.replace(rows('az')))
    for (let id = 0; id < 2000; id++)
      tab.store.send(tab.Notes.insert(row(id), id % 2 ? { after: 'a' } : { before: 'z' }))
    await tab.store.settled()
    const lengths = Object.entries(await recordsOf(storage)).flatMap(([name, text]) =>
      name[0] === '[' ? [text.indexOf(' ')] : [],
    )
    expect(Math.max(...lengths)).toBeLessThan(60)
    expect((await openTab(storage)).notes()).toEqual(tab.notes())
  })

  it('makes one save of the commits of a turn, and one of those that come while it runs', async () => {
    const storage = controlled(memoryStorage())
    const { Notes, store, save, setTitle } = await openTab(storage)
    await save(Notes.put(row('a')))
    const open = storage.hold()
    for (const text of '123') store.send(Notes.put(row('a', text)))
    await nextTurn()
    store.send([Notes.put(row('a', 'last')), setTitle('Plans')])
    store.send(Notes.put(row('b')))
    open()
    await store.settled()
    expect(storage.writes.slice(1)).toEqual([
      ['["notes","a"]'],
      ['["notes","a"]', '["notes","b"]', '["title"]'],
    ])
    expect((await openTab(storage)).notes()).toEqual([row('a', 'last'), row('b')])
  })

  it('tells apart keys that look alike', async () => {
    const storage = memoryStorage()
    const all = [1, '1', '', '__proto__', 'head', '"],', '\ud800', Infinity, -Infinity, 1e21, 0.5].map((id) =>
      row(id),
    )
    const tab = await openTab(storage)
    await tab.save(tab.Notes.replace(all))
    expect((await openTab(storage)).notes()).toEqual(all)
  })

  it('keeps what JSON would lose, and the classes in `types`', async () => {
    const storage = memoryStorage()
    const value = { at: new Date(5), big: 2n ** 70n, tags: new Set([undefined]), price: new Money(250) }
    const tab = await openTab(storage, { types: { Money } })
    await tab.save([tab.setTitle(value), tab.Notes.put({ id: 1, value })])
    const next = await openTab(storage, { types: { Money } })
    expect([next.title(), next.notes()]).toStrictEqual([value, [{ id: 1, value }]])
  })

  it('refuses the transaction that writes a value which cannot be stored', async () => {
    const storage = memoryStorage()
    const tab = await openTab(storage)
    expect(() =>
      tab.store.send([tab.setTitle('Plans'), tab.Notes.put({ id: 'a', price: new Money(1) })]),
    ).toThrow(
      /the row "a" of NotesDomain\.Notes.*value\.price is an instance of Money.*\(not-serializable\)$/,
    )
    await tab.save(tab.Notes.put(row('b')))
    const next = await openTab(storage)
    expect([next.ids(), next.title(), tab.status()]).toEqual(['b', 'Untitled', 'ready'])
  })

  it('saves an undo, but nothing that a snapshot, the devtools or a reset does', async () => {
    const storage = memoryStorage()
    const tab = await openTab(storage)
    const commits = []
    tab.store.onCommit((commit) => commits.push(commit))
    await tab.save(tab.Notes.replace(rows('abc')))
    await tab.save(tab.Notes.remove('b'))
    await tab.save(withOrigin('history', applyChanges(invertChanges(commits[1].changes))))
    await tab.save(withOrigin('devtools', [tab.Notes.put(row('x')), tab.setTitle('Past')]))
    await tab.save(withOrigin('snapshot', tab.Notes.remove('a')))
    await tab.save(tab.Notes.put(row('d')))
    tab.store.reset()
    await tab.store.settled()
    const next = await openTab(storage)
    expect([tab.ids(), tab.status(), next.ids(), next.title()]).toEqual(['bcxd', 'ready', 'abcd', 'Untitled'])
  })

  it.each([
    ['a deferred state to no value', { defer: true }],
    [
      'a state to a default that its schema refuses',
      { default: '', schema: v.pipe(v.string(), v.nonEmpty()) },
    ],
  ])('deletes the record when an undo takes %s', async (_, title) => {
    const storage = memoryStorage()
    const tab = await openTab(storage, { title })
    const commits = []
    tab.store.onCommit((commit) => commits.push(commit))
    await tab.save(tab.setTitle('Plans'))
    expect((await openTab(storage, { title })).title()).toBe('Plans')
    await tab.save(withOrigin('history', applyChanges(invertChanges(commits[0].changes))))
    expect(await recordsOf(storage)).not.toHaveProperty(['["title"]'])
  })
})

describe('defaults', () => {
  const list = { default: rows('abc') }

  it('are not saved, so a later release may change them', async () => {
    const storage = memoryStorage()
    const tab = await openTab(storage, { list })
    expect(await recordsOf(storage)).toEqual({})
    await tab.save(tab.setTitle('Plans'))
    expect((await openTab(storage, { list: { default: rows('xy') } })).ids()).toBe('xy')
  })

  it('stay removed, even the last of them', async () => {
    const storage = memoryStorage()
    const first = await openTab(storage, { list })
    await first.save(first.Notes.remove('b'))
    const second = await openTab(storage, { list })
    expect(second.ids()).toBe('ac')
    await second.save(second.Notes.replace([]))
    expect((await openTab(storage, { list })).ids()).toBe('')
  })
})

describe('before the load ends', () => {
  async function loading(options?) {
    const storage = controlled(memoryStorage())
    const first = await openTab(storage, options)
    await first.save([
      first.Notes.replace([row('a', 'saved'), row('b', 'saved'), row('c', 'saved')]),
      first.setTitle('Saved'),
    ])
    first.store.discard()
    const open = storage.hold()
    const tab = coldTab(storage, options)
    const started = tab.start()
    await nextTurn()
    const finish = async () => {
      open()
      await started
      const next = await openTab(storage, options)
      expect([next.notes(), next.title()]).toEqual([tab.notes(), tab.title()])
    }
    return { tab, finish }
  }

  it('a write wins over its saved value, the rest is loaded, and both are saved', async () => {
    const { tab, finish } = await loading()
    tab.store.send(tab.setTitle('New'))
    expect(tab.status()).toBe('loading')
    await finish()
    expect([tab.ids(), tab.title()]).toEqual(['abc', 'New'])
  })

  it('a saved row that is put keeps its place, and new rows follow the saved ones', async () => {
    const { tab, finish } = await loading()
    tab.store.send(rows('ybx').map(tab.Notes.put))
    await finish()
    expect(tab.notes()).toEqual([row('a', 'saved'), row('b'), row('c', 'saved'), row('y'), row('x')])
  })

  it('edits of default rows apply to the saved ones, and bring back no default', async () => {
    const { tab, finish } = await loading({ list: { default: rows('abcd') } })
    tab.store.send([tab.Notes.remove('b'), tab.Notes.insert(row('x'), { after: 'a' })])
    tab.store.send(tab.Notes.move('c', { index: 0 }))
    await finish()
    expect(tab.notes()).toEqual([row('c', 'saved'), row('a', 'saved'), row('x')])
  })

  it('records from the start, and touches the storage only once it is ignited', async () => {
    const storage = controlled(memoryStorage())
    const tab = coldTab(storage)
    await tab.save(tab.Notes.put(row('a')))
    expect([storage.reads, storage.writes]).toEqual([0, []])
    await tab.start()
    expect((await openTab(storage)).ids()).toBe('a')
  })

  it.each([
    ['an edit', (tab) => tab.Notes.put(row('c')), 'abc'],
    ['an erasure', (tab) => tab.clear(), ''],
  ])('saves %s when a domain that was never ignited is freed', async (_, change, ids) => {
    const storage = memoryStorage()
    const first = await openTab(storage)
    await first.save(first.Notes.replace(rows('ab')))
    const tab = coldTab(storage, { keepFor: 0 })
    const { handles } = tab
    tab.store.send(change(tab))
    tab.store.subscribeDomain(tab.NotesDomain()).unsubscribe()
    await nextTurn()
    await tab.store.settled()
    expect((await openTab(storage)).ids()).toBe(ids)
    expect(tab.handles).toBe(handles)
  })

  it('gives the data and the status in one commit from storage', async () => {
    const { tab, finish } = await loading()
    const seen = []
    tab.store.onCommit(({ origin }) => seen.push([origin, tab.status(), tab.ids(), tab.title()]))
    await finish()
    expect(seen).toEqual([['storage', 'ready', 'abc', 'Saved']])
  })
})

describe('with snapshots', () => {
  async function snapshotOf(notes, title) {
    const server = coldTab(undefined)
    await server.save([server.Notes.replace(notes), server.setTitle(title)])
    return takeSnapshot(server.store)
  }

  it.each(['before', 'after'])(
    'what is stored wins over one that comes %s the load, even a default',
    async (when) => {
      const storage = memoryStorage()
      const first = await openTab(storage)
      await first.save([first.Notes.put(row('a')), first.setTitle('Plans')])
      await first.save([first.Notes.remove('a'), first.setTitle('Untitled')])
      const tab = when === 'before' ? coldTab(storage) : await openTab(storage)
      hydrate(tab.store, await snapshotOf(rows('xy'), 'Server'))
      await tab.start()
      expect([tab.ids(), tab.title()]).toEqual(['', 'Untitled'])
    },
  )

  it('hydrated rows stay if nothing is stored, and are saved with their first edit', async () => {
    const storage = memoryStorage()
    const tab = coldTab(storage)
    hydrate(tab.store, await snapshotOf(rows('xy'), 'Server'))
    await tab.start()
    expect([tab.ids(), tab.title(), await recordsOf(storage)]).toEqual(['xy', 'Server', {}])
    await tab.save(tab.Notes.put(row('z')))
    const next = await openTab(storage)
    expect([next.ids(), next.title()]).toEqual(['xyz', 'Untitled'])
  })
})
