import { afterEach, describe, expect, it, vi } from 'vitest'
import { agreed, pair, peer, row, rows, sync } from './support'

const can = ({ store, query }) => [store.query(query.CanUndoQuery()), store.query(query.CanRedoQuery())]

afterEach(() => void vi.useRealTimers())

describe('undo and redo', () => {
  it("take back the user's own edits alone", () => {
    const [a, b] = pair((a) => a.put(row('x', { note: 'note' })))
    b.edit('x', { done: true, note: 'my note' })
    sync(a, b)
    a.edit('x', { note: 'my notes', owner: 'a' })
    sync(a, b)
    b.undo()
    expect(agreed(a, b).todos).toEqual([row('x', { note: 'notes', owner: 'a' })])
    expect(can(b)).toEqual([false, true])
    b.redo()
    expect(agreed(a, b).todos).toEqual([row('x', { done: true, note: 'my notes', owner: 'a' })])
    expect(can(b)).toEqual([true, false])
  })

  it('bring a removed row back to its place, with its text', () => {
    const [a, b] = pair((a) => a.put(row('x'), row('y', { note: 'kept' }), row('z')))
    b.remove('y')
    a.edit('y', { done: true })
    sync(a, b)
    b.undo()
    expect(agreed(a, b).todos).toEqual([row('x'), row('y', { note: 'kept', done: true }), row('z')])
  })

  it('leave a field that a peer has written since, and go on to the step before', () => {
    const [a, b] = pair((a) => a.put(...rows('xy')))
    b.move('y', 0)
    b.edit('x', { done: 'b' })
    sync(a, b)
    a.edit('x', { done: 'a' })
    sync(a, b)
    b.undo()
    expect(agreed(a, b).todos).toEqual([row('x', { done: 'a' }), row('y')])
  })

  it('put nothing of a removed row into the one that a peer has added under its key', () => {
    const [a, b] = pair((a) => a.put(row('x', { note: 'mine', owner: 'a' }), row('y', { note: 'kept' })))
    a.run(({ todos }) => todos.replace([]))
    sync(a, b)
    b.put(row('x', { note: 'theirs' }))
    sync(a, b)
    a.undo()
    agreed(a, b)
    expect([b.todo('x'), b.todo('y')]).toEqual([row('x', { note: 'theirs' }), row('y', { note: 'kept' })])
    a.redo()
    expect(agreed(a, b).todos).toEqual([row('x', { note: 'theirs' })])
  })

  it("do not take a peer's row for the one that the user once added under its key", () => {
    const [a, b] = pair((a) => a.put(row('w')))
    a.put(row('x'))
    a.remove('x')
    sync(a, b)
    b.put(row('x', { note: 'theirs' }))
    sync(a, b)
    a.undo()
    expect(agreed(a, b).todos).toEqual([row('x', { note: 'theirs' })])
  })

  it('leave the text that a peer wrote in place of a null, and go on to the step before', () => {
    const [a, b] = pair((a) => a.put(row('x', { note: 'mine' })))
    a.edit('x', { done: true })
    a.edit('x', { note: null })
    sync(a, b)
    b.edit('x', { note: 'theirs' })
    sync(a, b)
    a.undo()
    expect(agreed(a, b).todos).toEqual([row('x', { note: 'theirs' })])
  })

  it('leave no field empty that two peers wrote at once', () => {
    const [a, b] = pair((a) => a.put(row('x')))
    a.edit('x', { done: 'a' })
    b.edit('x', { done: 'b' })
    const winner = agreed(a, b).todos[0].done === 'a' ? a : b
    winner.undo()
    expect(agreed(a, b).todos).toEqual([row('x')])
  })

  it('take away a row that the user added, and bring it back with what a peer wrote in it', () => {
    const [a, b] = pair((a) => a.put(row('x')))
    b.edit('x', { note: 'an hour of work' })
    sync(a, b)
    a.undo()
    const afterUndo = agreed(a, b).todos
    a.redo()
    expect([afterUndo, agreed(a, b).todos]).toEqual([[], [row('x', { note: 'an hour of work' })]])
  })

  it('lead back to a default, and leave the edit that a peer made of it', () => {
    const defaults = { title: 'Plan', todos: rows('x') }
    const [a, b] = [peer({ defaults }), peer({ defaults })]
    a.run(({ title, todos }) => [title().new('Our Plan'), todos.remove('x')])
    b.setTitle('Plan B')
    sync(a, b)
    a.undo()
    expect(agreed(a, b)).toMatchObject({ title: 'Plan B', todos: rows('x') })
  })

  it('bring back what the first edit deleted of a default text', () => {
    const a = peer({ defaults: { title: 'Untitled' } })
    a.setTitle('Plan')
    a.undo()
    expect(a.all().title).toBe('Untitled')
  })

  it("tell the user's characters from a peer's after both were deleted and brought back", () => {
    const [a, b] = pair((a) => a.setTitle('theirs'))
    b.setTitle('my theirs')
    b.setTitle('')
    b.undo()
    sync(a, b)
    a.setTitle('m-y theirs')
    sync(a, b)
    b.undo()
    expect(agreed(a, b).title).toBe('-theirs')

    const c = peer({ defaults: { title: 'a' } })
    for (const title of ['ba', '']) c.setTitle(title)
    c.undo()
    c.undo()
    expect(c.all().title).toBe('a')
  })

  it('bring back all of a text that was brought back before', () => {
    const a = peer({ defaults: { todos: [row('x', { note: 'a' })] } })
    a.edit('x', { note: 'ab' })
    a.remove('x')
    for (const direction of ['undo', 'undo', 'redo', 'redo', 'undo']) a[direction]()
    expect(a.todo('x').note).toBe('ab')
  })

  it.each([
    [1, 2],
    [2, 1],
  ])('bring back a whole row or none, while a peer edits and removes it: clients %i and %i', (...clients) => {
    const [a, b] = clients.map((client) => peer({ client }))
    a.put(row('x'))
    sync(a, b)
    a.remove('x')
    a.undo()
    b.edit('x', { done: true })
    b.remove('x')
    expect([[], [row('x')]]).toContainEqual(agreed(a, b).todos)
  })

  it('are one update and one commit of the shared states', () => {
    const [a] = pair((a) => a.run(({ todos, title }) => [todos.put(row('x')), title().new('t')]))
    a.undo()
    expect(a.updates).toHaveLength(1)
    expect(a.commits.filter(({ changes }) => changes.some(({ state }) => state === 'todos'))).toHaveLength(1)
    expect(a.all()).toMatchObject({ todos: [], title: '' })
  })

  it('do nothing when their transaction is rolled back', () => {
    const [a] = pair((a) => a.put(row('x')))
    const fail = a.command.RunCommand(({ todos }) => todos.move('none', { index: 0 }))
    expect(() => a.store.send([a.command.UndoCommand(), fail])).toThrow()
    expect([a.ids(), a.updates]).toEqual(['x', []])
  })

  it('forget what was undone at the next edit, but not at that of a peer', () => {
    const [a, b] = pair((a) => a.put(row('x')))
    a.undo()
    b.put(row('y'))
    sync(a, b)
    expect(can(a)).toEqual([false, true])
    a.put(row('z'))
    a.redo()
    expect([can(a), a.ids()]).toEqual([[true, false], 'yz'])
  })

  it('keep `limit` steps', () => {
    const a = peer({ limit: 2 })
    for (const id of 'wxyz') a.put(row(id))
    for (let count = 0; count < 4; count++) a.undo()
    expect(a.ids()).toBe('wx')
  })

  it('group the edits within `groupWithin`', () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const a = peer({ groupWithin: 500 })
    for (const [wait, title] of [
      [0, 'a'],
      [100, 'ab'],
      [600, 'abc'],
      [400, 'abcd'],
      [400, 'abcde'],
    ]) {
      vi.advanceTimersByTime(wait)
      a.setTitle(title)
    }
    a.undo()
    expect(a.all().title).toBe('ab')
    a.undo()
    expect(a.all().title).toBe('')
  })

  it('take what a hook adds to the edit of a peer for an edit of the user', () => {
    const more = (domain, { todos, value }) =>
      domain
        .query({ name: 'SizeQuery', impl: ({ get }) => get(todos.size()) })
        .changed((_, { current }) => value().new(current))
    const [a, b] = [peer({ more }), peer()]
    b.put(row('x'))
    sync(a, b)
    expect(agreed(a, b).value).toBe(1)
    expect(can(a)).toEqual([true, false])
  })
})
