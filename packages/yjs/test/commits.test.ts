import { createStore, task } from '@ambit/core'
import { YjsExtern } from '@ambit/yjs'
import { describe, expect, it, vi } from 'vitest'
import * as Y from 'yjs'
import { agreed, boardDomain, pair, peer, row, rows, sync } from './support'

const shared = ({ changes }) => changes.filter(({ state }) => !state.startsWith('bindYjs'))

describe('commits and transactions', () => {
  it('makes one update of a commit, and one commit of the update', () => {
    const [a, b] = pair((a) => a.put(...rows('xy')))
    a.run(({ todos, title }) => [todos.put(row('z')), todos.remove('x'), title().new('Plan')])
    expect(a.updates).toHaveLength(1)
    b.receive(a.updates[0])
    expect(b.commits.map(({ origin }) => origin)).toEqual(['peer'])
    expect(b.commits[0].changes.map(({ kind, key }) => `${kind} ${key}`).sort()).toEqual([
      'added z',
      'removed x',
      'updated undefined',
    ])
  })

  it('echoes nothing, either way', () => {
    const [a, b] = pair()
    a.put(row('x', { note: 'hello' }))
    b.receive(a.updates[0])
    b.receive(a.updates[0])
    sync(a, b)
    expect(a.commits.map(({ origin }) => origin)).toEqual(['local'])
    expect([b.updates.length, b.commits.length]).toEqual([0, 1])
  })

  it('sends nothing of a transaction that is rolled back, whoever refuses it', () => {
    const refuse = ({ changes }) => {
      if (changes.some(({ key }) => key === 'plugin')) throw new Error('no')
    }
    const more = (domain, { todos }) =>
      domain.invariant({ name: 'Few', check: ({ get }) => !get(todos.has('invariant')) })
    const [a, b] = pair(undefined, { more, plugins: [() => ({ check: refuse })] })
    expect(() => a.run(({ todos }) => [todos.put(row('x')), todos.move('none', { index: 0 })])).toThrow()
    expect(() => a.put(row('invariant'))).toThrow()
    expect(() => a.put(row('plugin'))).toThrow('no')
    expect(a.updates).toEqual([])
    a.put(row('y'))
    expect(agreed(a, b).todos).toEqual([row('y')])
  })

  it('keeps a commit whole that changes two bound domains', () => {
    const Other = boardDomain({ name: 'OtherDomain' })
    const [a, b] = pair()
    for (const { store } of [a, b]) store.igniteDomain(Other())
    sync(a, b)
    a.updates.length = b.commits.length = 0
    const rename = ({ title }) => title().new('Both')
    a.store.send([a.command.RunCommand(rename), a.store.getDomain(Other()).command.RunCommand(rename)])
    expect(a.updates).toHaveLength(1)
    b.receive(a.updates[0])
    expect(b.commits.map((commit) => shared(commit).map(({ domain }) => domain.name))).toEqual([
      ['BoardDomain', 'OtherDomain'],
    ])
  })

  it('wakes only the readers of the row that a peer edited, and keeps the parts that did not change', () => {
    const [a, b] = pair((a) => a.put(row('x', { tags: ['t'], due: new Date(5) }), row('y')))
    const before = b.todo('x')
    const woken = vi.fn()
    b.store.subscribeQuery(b.query.TodoQuery('y'), woken)
    b.store.subscribeQuery(b.query.KeysQuery(), woken)
    a.edit('x', { done: true })
    sync(a, b)
    expect(woken).not.toHaveBeenCalled()
    expect(b.todo('x').done).toBe(true)
    expect(b.todo('x').tags).toBe(before.tags)
    expect(b.todo('x').due).toBe(before.due)
  })

  it('sends an update whose size does not grow with the rows', () => {
    const sizes = [10, 3000].map((length) => {
      const a = peer({ client: 1 })
      a.put(...Array.from({ length }, (_, id) => row(id)))
      a.edit(5, { done: true })
      return a.updates.at(-1).length
    })
    // The clock, which an update names three times, takes up to two more bytes.
    expect(sizes[1] - sizes[0]).toBeLessThanOrEqual(6)
    expect(sizes[1]).toBeLessThan(30)
  })

  it('shares what a listener sends in answer to a peer', () => {
    const [a, b] = pair()
    b.store.subscribeQuery(b.query.KeysQuery(), (keys) => b.setTitle(`${keys.length} rows`))
    a.put(...rows('xy'))
    sync(a, b)
    expect(agreed(a, b).title).toBe('2 rows')
  })

  it('takes an update that arrives inside a command after that command', async () => {
    const [a, b] = pair((a) => a.put(row('x', { note: 'middle' })))
    a.edit('x', { done: true, note: 'start middle' })
    b.run(({ todos }, get) => {
      b.receive(a.updates[0])
      return todos.put({ ...get(todos.item('x')), note: 'middle end' })
    })
    await b.store.settled()
    expect(agreed(a, b).todos).toEqual([row('x', { done: true, note: 'start middle end' })])
  })

  it('follows a provider that delivers at once', () => {
    const [a, b] = pair()
    a.doc.on('update', b.receive)
    b.doc.on('update', a.receive)
    b.store.subscribeQuery(b.query.KeysQuery(), () => b.edit('x', { done: true }))
    a.put(row('x'))
    expect([a.todo('x').done, b.todo('x').done]).toEqual([true, true])
  })

  it('lets two stores share one document', () => {
    const a = peer()
    const b = peer({ doc: a.doc })
    a.put(row('x', { note: 'one' }))
    b.edit('x', { note: 'one two' })
    expect(a.todo('x').note).toBe('one two')
  })

  it('shows no row with a field missing while an earlier update is on its way', () => {
    const [a, b] = pair((a) => a.put(row('x', { owner: { name: 'n' } }), row('y'), row('z')))
    a.setTitle('first')
    a.edit('x', { done: true, owner: null })
    a.move('x', 1)
    a.edit('x', { done: 'twice' })
    const before = b.all()
    for (const update of a.updates.slice(1).reverse()) {
      b.receive(update)
      expect(b.all()).toEqual(before)
    }
    b.receive(a.updates[0])
    expect(b.all()).toEqual(a.all())
  })

  it('goes on with other peers while an update never comes', () => {
    const [a, b] = pair((a) => a.put(row('x'), row('y', { tags: ['t'] })))
    const c = peer()
    sync(a, c)
    a.setTitle('lost')
    a.edit('x', { done: true })
    b.receive(a.updates.at(-1))
    c.edit('y', { tags: [] })
    b.receive(c.updates.at(-1))
    expect(b.all().todos).toEqual([row('x'), row('y', { tags: [] })])
  })

  it('shares no optimistic layer', () => {
    let SaveCommand
    const more = (domain, { todos }) => {
      SaveCommand = task(domain, {
        name: 'SaveCommand',
        optimistic: () => todos.put(row('pending')),
        run: () => new Promise(() => {}),
      })
    }
    const [a, b] = [peer({ more }), peer()]
    a.store.send(SaveCommand())
    b.put(row('x'))
    sync(a, b)
    expect([a.ids(), b.ids()]).toEqual(['xpending', 'x'])
  })
})

describe('lifetime', () => {
  it('works alone in a store without a document', () => {
    const store = createStore()
    const Domain = boardDomain()
    const { query, command } = store.getDomain(Domain())
    store.igniteDomain(Domain())
    store.send([command.RunCommand(({ title }) => title().new('Mine')), command.UndoCommand()])
    expect(store.query(query.AllQuery()).title).toBe('Mine')
    expect(store.query(query.CanUndoQuery())).toBe(false)
    expect(store.query(query.TextQuery(['title']))).toBeUndefined()
  })

  it('leaves the document alone until ignited, and then merges the edits made meanwhile', () => {
    const a = peer()
    a.put(row('x'))
    a.setTitle('Room')
    const b = peer({ ignite: false })
    sync(a, b)
    b.put(row('y'))
    b.put(row('z'))
    b.edit('y', { note: 'early' })
    expect([b.updates.length, b.ids()]).toEqual([0, 'yz'])
    b.store.igniteDomain(b.ref)
    const { todos, title } = agreed(a, b)
    expect(todos).toHaveLength(3)
    expect([title, a.todo('y').note]).toEqual(['Room', 'early'])
  })

  it('writes the edits of a domain that is freed without ever being ignited', () => {
    const a = peer({ ignite: false })
    a.put(row('x'))
    a.store.discard()
    expect(peer({ doc: a.doc }).ids()).toBe('x')
  })

  it('stops following once discarded, and reads the document again when it comes back', () => {
    const [a, b] = pair((a) => a.put(row('x')))
    b.store.discardDomain(b.ref)
    a.put(row('y'))
    sync(a, b)
    expect(b.commits).toEqual([])
    b.store.igniteDomain(b.ref)
    b.put(row('z'))
    expect(agreed(a, b).todos).toEqual(rows('xyz'))
  })

  it('leaves no listener on the document', () => {
    const doc = new Y.Doc()
    const count = () => [...doc._observers.values()].reduce((sum, listeners) => sum + listeners.size, 0)
    const before = count()
    const store = createStore({ externs: [YjsExtern.impl({ doc })] })
    store.igniteDomain(boardDomain()())
    expect(count()).toBeGreaterThan(before)
    store.discard()
    expect(count()).toBe(before)
  })

  it('keeps shared states through a reset, and clears the history', () => {
    const [a, b] = pair((a) => a.put(row('x')))
    a.store.reset()
    expect(a.store.query(a.query.CanUndoQuery())).toBe(false)
    a.put(row('y'))
    a.undo()
    a.undo()
    expect(agreed(a, b).todos).toEqual([row('x')])
  })
})
