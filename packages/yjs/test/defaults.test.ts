import { createStore, hydrate, takeSnapshot } from '@ambit/core'
import { afterEach, describe, expect, it, vi } from 'vitest'
import * as Y from 'yjs'
import { agreed, boardDomain, peer, row, rows, sync } from './support'

const defaults = { todos: rows('abc'), title: 'Untitled', value: { size: 1, tags: ['t'] } }

function fullRoom() {
  const a = peer({ defaults })
  a.remove('a')
  a.edit('b', { done: true })
  a.put(row('d'))
  a.setTitle('Our board')
  return a
}

afterEach(() => void vi.useRealTimers())

describe('defaults', () => {
  const others = { todos: rows('xa'), title: 'Other', value: 7 }

  it.each([defaults, others])('give way to a document that is already full', (defaults) => {
    const a = fullRoom()
    const doc = new Y.Doc()
    sync(a, { doc })
    const b = peer({ doc, defaults })
    expect(b.all()).toEqual(a.all())
    expect(b.updates).toEqual([])
  })

  it.each([defaults, others])('give way to a room that syncs later', (defaults) => {
    const a = fullRoom()
    const before = a.all()
    const b = peer({ defaults })
    expect(b.all()).toMatchObject(defaults)
    expect(agreed(a, b)).toEqual(before)
  })

  it('do not come back to a room that was emptied', () => {
    const a = peer({ defaults })
    a.run(({ todos, title }) => [todos.replace([]), title().new('')])
    expect(agreed(a, peer({ defaults }))).toMatchObject({ todos: [], title: '' })
  })

  it('count once, with the edits that two peers made before they met', () => {
    const [a, b] = [peer({ defaults }), peer({ defaults })]
    a.setTitle('My Untitled')
    b.setTitle('Untitled 2')
    a.remove('a')
    b.edit('b', { done: true })
    b.move('c', 0)
    a.setValue({ size: 2, tags: ['s', 't'] })
    b.setValue({ size: 1, tags: ['t', 'u'] })
    expect(agreed(a, b)).toMatchObject({
      title: 'My Untitled 2',
      todos: [row('c'), row('b', { done: true })],
      value: { size: 2, tags: ['s', 't', 'u'] },
    })
  })

  it('converge where they differ and nobody has edited', () => {
    expect([defaults.title, others.title]).toContain(
      agreed(peer({ defaults }), peer({ defaults: others })).title,
    )
  })

  it('that differ leave the room its own, and add what the newcomer edited', () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const a = fullRoom()
    vi.advanceTimersByTime(1000)
    const b = peer({ defaults: { todos: rows('xya'), value: 7 } })
    b.edit('y', { done: true })
    const { todos, title, value } = agreed(a, b)
    expect(todos.map(({ id }) => id).sort()).toEqual([...'bcdy'])
    expect([a.todo('y'), title, value]).toEqual([row('y', { done: true }), 'Our board', defaults.value])
  })

  it('that differ keep a row of the newcomer whose one edit is then reversed', () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const a = fullRoom()
    vi.advanceTimersByTime(1000)
    const b = peer({ defaults: { todos: rows('y') } })
    b.edit('y', { note: 'edited' })
    sync(a, b)
    a.edit('y', { note: '' })
    expect(agreed(a, b).todos).toContainEqual(row('y'))
  })

  it('that differ lose no edit of a text', () => {
    const [a, b] = [peer({ defaults: { title: 'one' } }), peer({ defaults: { title: 'two' } })]
    a.setTitle('one!')
    b.setTitle('two?')
    expect(['one!two?', 'two?one!']).toContain(agreed(a, b).title)
  })

  it('that are made anew for each peer converge', () => {
    let count = 0
    const random = { value: () => ({ id: count++ }) }
    const [a, b] = [peer({ defaults: random }), peer({ defaults: random })]
    const { value } = agreed(a, b)
    a.setValue({ ...value, more: 1 })
    expect(agreed(a, b, peer({ defaults: random })).value).toEqual({ ...value, more: 1 })
  })

  it('add nothing to the document when one more peer has the same', () => {
    const a = peer({ defaults })
    const before = Y.encodeStateAsUpdate(a.doc)
    sync(a, peer({ defaults }))
    expect(Y.encodeStateAsUpdate(a.doc)).toEqual(before)
  })
})

describe('snapshots', () => {
  const Domain = boardDomain({ defaults })
  function snapshotWith(make) {
    const server = createStore()
    server.send(server.getDomain(Domain()).command.RunCommand(make))
    return takeSnapshot(server)
  }

  it('show until the room arrives, and are not shared', () => {
    const a = fullRoom()
    const before = a.all()
    const b = peer({ Domain, ignite: false })
    hydrate(
      b.store,
      snapshotWith(({ title }) => title().new('Rendered')),
    )
    b.store.igniteDomain(b.ref)
    expect(b.all().title).toBe('Rendered')
    expect(agreed(a, b)).toEqual(before)
  })

  it('do not replace a room that is there', () => {
    const [a, b] = [fullRoom(), peer({ Domain })]
    sync(a, b)
    hydrate(
      b.store,
      snapshotWith(({ title, todos }) => [title().new('Stale'), todos.replace([])]),
    )
    expect(b.all()).toEqual(a.all())
  })

  it('of the room itself take an edit before the room arrives', () => {
    const a = peer({ Domain })
    a.put(row('d', { note: 'note' }))
    const b = peer({ Domain, ignite: false })
    hydrate(
      b.store,
      snapshotWith(({ todos }) => todos.replace(a.all().todos)),
    )
    b.store.igniteDomain(b.ref)
    b.edit('d', { owner: 'b' })
    expect(agreed(a, b).todos).toEqual([...rows('abc'), row('d', { owner: 'b', note: 'note' })])
  })
})
