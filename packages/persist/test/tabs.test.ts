import { memoryStorage } from '@ambit/persist'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { coldTab, controlled, diskFull, nextTurn, openTab, recordsOf, row, rows, settle } from './support'

async function twoTabs(ids, options?) {
  const storage = memoryStorage()
  const views = [controlled(storage), controlled(storage)]
  const [one, two] = [await openTab(views[0], options), await openTab(views[1], options)]
  if (ids) await one.save(one.Notes.replace(rows(ids)))
  await settle(one, two)
  /** What both tabs show, which must be what a new one loads. */
  async function agreed() {
    await settle(one, two)
    const shown = [one, two, await openTab(storage, options)].map((tab) => ({
      notes: tab.notes(),
      title: tab.title(),
    }))
    expect(shown).toEqual([shown[2], shown[2], shown[2]])
    return { ...shown[0], ids: one.ids() }
  }
  return { storage, views, one, two, agreed }
}

describe('two tabs', () => {
  it('show each other’s changes as one commit, which is not saved again and spares the other rows', async () => {
    const { one, two, views, agreed } = await twoTabs('abcd')
    const commits = []
    two.store.onCommit(({ origin, changes }) =>
      commits.push([origin, changes.map(({ kind, key }) => `${kind} ${key}`).sort()]),
    )
    await one.save([
      one.Notes.move('d', { index: 0 }),
      one.Notes.remove('b'),
      one.Notes.put(row('c', '!')),
      one.setTitle('Plans'),
    ])
    expect((await agreed()).ids).toBe('dac')
    expect(commits).toEqual([['storage', ['moved d', 'removed b', 'updated c', 'updated undefined']]])
    expect(views[1].writes).toEqual([])
  })

  it('keep both rows that they insert at one spot, with room between them', async () => {
    const { one, two, agreed } = await twoTabs('az')
    one.store.send(one.Notes.insert(row('1'), { after: 'a' }))
    two.store.send(two.Notes.insert(row('2'), { after: 'a' }))
    expect((await agreed()).ids).toMatch(/^a(12|21)z$/)
    one.store.send(one.Notes.insert(row('-'), { index: 2 }))
    expect((await agreed()).ids).toMatch(/^a\d-\dz$/)
  })

  it('keep both first edits of a collection with default rows', async () => {
    const { one, two, agreed } = await twoTabs('', { list: { default: rows('abc') } })
    one.store.send([one.Notes.remove('a'), one.Notes.put(row('b', 'one'))])
    two.store.send([two.Notes.put(row('c', 'two')), two.Notes.put(row('d'))])
    expect((await agreed()).notes).toEqual([row('b', 'one'), row('c', 'two'), row('d')])
  })

  const edit = (text) => (Notes) => Notes.put(row('a', text))
  const move = (Notes) => Notes.move('a', { index: 2 })
  const remove = (Notes) => Notes.remove('a')
  it.each([
    ['an edit and a move', edit('one'), move, [...rows('bc'), row('a', 'one')]],
    ['a move and an edit', move, edit('two'), [...rows('bc'), row('a', 'two')]],
    ['two edits', edit('one'), edit('two'), [row('a', 'two'), ...rows('bc')]],
    ['a removal and an edit', remove, edit('two'), [row('a', 'two'), ...rows('bc')]],
    ['an edit and a removal', edit('one'), remove, rows('bc')],
    ['a removal and a move', remove, move, rows('bc')],
  ])('settle %s of one row', async (_, first, second, expected) => {
    for (const hearsInTime of [false, true]) {
      const { one, two, views, agreed } = await twoTabs('abc')
      views[1].isDeaf = !hearsInTime
      const open = views[1].hold()
      await one.save(first(one.Notes))
      two.store.send(second(two.Notes))
      open()
      expect((await agreed()).notes).toEqual(expected)
    }
  })

  it('show the newer of two loads, however slow the older one is', async () => {
    const { one, two, views, agreed } = await twoTabs('a')
    const open = views[1].hold()
    await one.save(one.setTitle('Older'))
    await nextTurn()
    await one.save(one.setTitle('Newer'))
    await nextTurn()
    open()
    expect((await agreed()).title).toBe('Newer')
    expect(two.title()).toBe('Newer')
  })

  it('do not let a slow read take back an edit', async () => {
    const { one, two, views, agreed } = await twoTabs('a')
    const open = views[1].hold()
    await one.save(one.setTitle('Older'))
    await nextTurn()
    two.store.send(two.setTitle('Newer'))
    open()
    expect((await agreed()).title).toBe('Newer')
  })
})

describe('erasing', () => {
  const options = { list: { default: rows('xy') } }

  it.each(['ClearCommand', 'storage.clear()'])(
    'by %s leaves no record, and the defaults in every tab',
    async (way) => {
      const { storage, one, two, agreed } = await twoTabs('ab', options)
      await two.save(two.setTitle('Plans'))
      one.store.send(one.Notes.put(row('u', 'not yet saved')))
      if (way === 'ClearCommand') one.store.send(one.clear())
      else await storage.clear()
      expect([one.ids(), one.title()]).toEqual(['xy', 'Untitled'])
      expect(await agreed()).toMatchObject({ ids: 'xy', title: 'Untitled' })
      expect(await recordsOf(storage)).toEqual({})
      two.store.send(two.Notes.remove('x'))
      expect((await agreed()).ids).toBe('y')
    },
  )

  it('by ClearCommand spares other keys', async () => {
    const { storage, one } = await twoTabs('ab')
    const other = await openTab(storage, { key: 'other' })
    await other.save(other.setTitle('Kept'))
    await one.save(one.clear())
    expect((await openTab(storage, { key: 'other' })).title()).toBe('Kept')
  })

  it('saves what its own transaction writes after it, in the same write', async () => {
    const { one, views, agreed } = await twoTabs('ab', options)
    await one.save([one.setTitle('Before'), one.clear(), one.Notes.put(row('a'))])
    expect(await agreed()).toMatchObject({ ids: 'xya', title: 'Untitled' })
    expect(views[0].writes).toHaveLength(2)
    await one.save([one.clear(), one.Notes.replace([])])
    expect((await agreed()).ids).toBe('')
  })

  it('erases nothing if its transaction fails', async () => {
    const { one, agreed } = await twoTabs('ab')
    expect(() => one.store.send([one.clear(), one.Notes.move('a', { index: 0 })])).toThrow(/missing-key/)
    expect((await agreed()).ids).toBe('ab')
  })

  it('is not undone by a save that was under way, in this tab or in one that has not heard', async () => {
    const { storage, one, two, views, agreed } = await twoTabs('ab')
    views[1].isDeaf = true
    const open = views[0].hold()
    one.store.send(one.Notes.put(row('c')))
    await nextTurn()
    await storage.clear()
    open()
    await two.save(two.Notes.put(row('a', 'stale')))
    expect((await agreed()).ids).toBe('')
    expect(await recordsOf(storage)).toEqual({})
  })

  it('wins over a load that is under way, and reaches a domain that is not ignited', async () => {
    const { storage, views } = await twoTabs('ab')
    const open = views[0].hold()
    const [loading, cold] = [coldTab(views[0]), coldTab(storage)]
    const started = loading.start()
    await nextTurn()
    loading.store.send(loading.clear())
    open()
    expect((await started).ids()).toBe('')
    cold.store.send(cold.setTitle('Mine'))
    await storage.clear()
    expect(cold.title()).toBe('Untitled')
  })
})

describe('any edits', () => {
  const id = fc.constantFrom(...'abcdefgh')
  const write = fc.oneof(
    fc.record({
      type: fc.constantFrom('put', 'put', 'place', 'place', 'remove', 'title'),
      id,
      at: fc.nat(8),
    }),
    fc.record({ type: fc.constant('replace'), ids: fc.uniqueArray(id) }),
  )
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 100)

  function actionOf({ Notes, notes, setTitle }, { type, id, at, ids }) {
    const [has, size] = [notes().some((note) => note.id === id), notes().length]
    if (type === 'title') return setTitle(id)
    if (type === 'put') return Notes.put(row(id, `${at}`))
    if (type === 'remove') return Notes.remove(id)
    if (type === 'replace') return Notes.replace(ids.map((id) => row(id)))
    return has ? Notes.move(id, { index: at % size }) : Notes.insert(row(id), { index: at % (size + 1) })
  }

  it('of one tab are what the other shows and a new one loads', async () => {
    const steps = fc.array(fc.tuple(write, fc.boolean()), { maxLength: 25, size: 'max' })
    await fc.assert(
      fc.asyncProperty(steps, async (steps) => {
        const { one, agreed } = await twoTabs('', { list: { default: rows('ab') } })
        const model = coldTab(undefined, { list: { default: rows('ab') } })
        for (const [step, waits] of steps) {
          for (const tab of [one, model]) tab.store.send(actionOf(tab, step))
          if (waits) await one.store.settled()
        }
        expect(await agreed()).toMatchObject({ notes: model.notes(), title: model.title() })
      }),
      { seed: 1, numRuns },
    )
  })

  it('of two tabs, with failed saves and clears, end with both in step and no new row lost', async () => {
    const event = fc.oneof(
      { arbitrary: write, weight: 8 },
      { arbitrary: fc.record({ type: fc.constantFrom('own', 'own', 'full', 'hold') }), weight: 4 },
      fc.record({ type: fc.constant('clear') }),
    )
    const steps = fc.array(fc.tuple(fc.nat(1), event, fc.nat(12)), { maxLength: 30, size: 'max' })
    await fc.assert(
      fc.asyncProperty(steps, async (steps) => {
        const { one, two, views, agreed } = await twoTabs('', { list: { default: rows('ab') } })
        const opens = []
        const own = []
        for (const [index, step, ticks] of steps) {
          const [tab, view] = [[one, two][index], views[index]]
          if (step.type === 'full') view.updateError = view.updateError ? undefined : diskFull()
          else if (step.type === 'hold') opens[index] = opens[index] ? opens[index]() : view.hold()
          else if (step.type === 'clear') tab.store.send(tab.clear())
          else if (step.type === 'own')
            tab.store.send(tab.Notes.insert(row(own.push(own.length + 1)), { index: 0 }))
          else tab.store.send(actionOf(tab, step))
          for (let tick = 0; tick < ticks; tick++) await null
        }
        for (const view of views) view.updateError = undefined
        for (const open of opens) open?.()
        await settle(one, two)
        // An edit sets off a save without waiting for the next retry.
        for (const tab of [one, two]) await tab.save(tab.setTitle(tab === one ? 'one' : 'two'))
        const { notes } = await agreed()
        if (!steps.some(([, { type }]) => type === 'clear' || type === 'replace'))
          expect(notes.map(({ id }) => id)).toEqual(expect.arrayContaining(own))
        expect([one.status(), two.status()]).toEqual(['ready', 'ready'])
        expect([...one.reported(), ...two.reported()].filter((code) => code !== 'storage-full')).toEqual([])
      }),
      { seed: 2, numRuns: 2 * numRuns },
    )
  })
})
