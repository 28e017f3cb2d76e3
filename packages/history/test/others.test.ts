import { describe, expect, it } from 'vitest'
import { editor } from './support'

describe('when another tab', () => {
  it('writes, no step is made and redo stays possible', () => {
    const { send, Type, otherTab, undo, redo, can, title, order } = editor()
    send(Type('x'))
    undo()
    otherTab.put({ id: 'd' })
    expect(can()).toEqual([false, true])
    redo()
    expect([title(), order()]).toEqual(['x', 'abcd'])
  })

  it.each([
    ['edited', (Rows) => Rows.put({ id: 'b', done: true }), 'b', 'ac'],
    ['moved', (Rows) => Rows.move('b', { index: 0 }), 'b', 'ac'],
    ['added', (Rows) => Rows.put({ id: 'd' }), 'd', 'abc'],
  ])('removes the row that a step %s, the step is skipped', (_, edit, key, left) => {
    const { send, Rows, Type, otherTab, undo, redo, title, order, steps } = editor()
    send(Type('x'))
    send(edit(Rows))
    otherTab.remove(key)
    undo()
    expect([title(), order(), steps().length]).toEqual(['', left, 1])
    redo()
    redo()
    expect([title(), order()]).toEqual(['x', left])
  })

  it('removes the row of an undone step, redo skips it', () => {
    const { send, Rows, Type, JumpCommand, otherTab, redo, title, order } = editor()
    send(Rows.put({ id: 'b', done: true }))
    send(Type('x'))
    send(JumpCommand(null))
    otherTab.remove('b')
    redo()
    expect([title(), order()]).toEqual(['x', 'ac'])
  })

  it('removes the row of thousands of steps, one undo skips them all', () => {
    const { send, Rows, otherTab, undo, order, can } = editor({ limit: Infinity })
    for (let count = 0; count < 3000; count++) send(Rows.put({ id: 'b', count }))
    otherTab.remove('b')
    undo()
    expect([order(), can()]).toEqual(['ac', [false, false]])
  })

  it('removes one of the rows of a step, the others are undone', () => {
    const { store, send, Rows, otherTab, undo } = editor()
    send([...'abc'].map((id) => Rows.put({ id, done: true })))
    otherTab.remove('b')
    undo()
    expect(store.query(Rows.items())).toEqual([{ id: 'a' }, { id: 'c' }])
  })

  it('adds a removed row again, undo leaves that row alone', () => {
    const { send, Rows, otherTab, undo, row } = editor()
    send(Rows.remove('b'))
    otherTab.put({ id: 'b', text: 'theirs' })
    undo()
    expect(row('b').text).toBe('theirs')
  })

  it('edits other fields of the row, they stay', () => {
    const start = {
      id: 'a',
      text: 'old',
      tags: ['x'],
      due: new Date(1),
      style: { bold: false, size: 1 },
      gone: 1,
    }
    const { send, Rows, otherTab, undo, redo, row } = editor({ rows: [start] })
    // Copies, as a schema makes them, are no edits.
    send(Rows.put({ ...structuredClone(start), text: 'mine', style: { bold: true, size: 1 }, mine: 1 }))
    const theirs = { id: 'a', tags: ['y'], due: new Date(2), theirs: undefined }
    const both = { ...theirs, text: 'mine', style: { bold: true, size: 2 }, mine: 1 }
    otherTab.put(both)
    undo()
    expect(row('a')).toStrictEqual({ ...theirs, text: 'old', style: { bold: false, size: 2 } })
    redo()
    expect(row('a')).toStrictEqual(both)
  })

  it.each([
    ['edited', 'b'],
    ['added', 'd'],
  ])('edits what a step %s, undo takes that away and redo brings it back', (_, id) => {
    const { send, Rows, otherTab, undo, redo, row } = editor()
    send(Rows.put({ id, text: 'mine' }))
    otherTab.put({ id, text: 'theirs' })
    undo()
    expect(row(id)?.text).toBeUndefined()
    redo()
    expect(row(id).text).toBe('theirs')
  })

  it('edits a row in the middle of a group, that edit is not undone with it', () => {
    const { send, Rows, BeginGroupCommand, otherTab, undo, row } = editor()
    send([BeginGroupCommand(), Rows.put({ id: 'a', x: 1 })])
    otherTab.put({ id: 'a', x: 1, colour: 'red' })
    send(Rows.put({ ...row('a'), x: 2 }))
    undo()
    expect(row('a')).toEqual({ id: 'a', colour: 'red' })
  })

  it('edits a row that contains itself, or has a field named __proto__, undo works', () => {
    const knot = (fields) => {
      const row = { id: 'a', ...JSON.parse('{"__proto__":1}'), ...fields }
      return Object.assign(row, { self: row, again: row })
    }
    const { send, Rows, otherTab, undo, row } = editor({ rows: [knot({ x: 0, y: 0 })] })
    send(Rows.put(knot({ x: 1, y: 0 })))
    otherTab.put(knot({ x: 1, y: 1 }))
    undo()
    expect(Object.entries(row('a')).slice(1, 4)).toEqual([
      ['__proto__', 1],
      ['x', 0],
      ['y', 1],
    ])
  })
})

it('keeps what an ignored command did to a row, and leaves redo possible', () => {
  const { send, Rows, Quietly, undo, redo, row } = editor()
  const visit = () => send(Quietly(Rows.put({ ...row('a'), visits: (row('a').visits ?? 0) + 1 })))
  send(Rows.put({ id: 'a', text: 'mine' }))
  visit()
  undo()
  expect(row('a')).toEqual({ id: 'a', visits: 1 })
  visit()
  redo()
  expect(row('a')).toEqual({ id: 'a', text: 'mine', visits: 2 })
})

it.each([
  ['bytes', () => new Uint8Array([1, 2])],
  ['a buffer', () => new ArrayBuffer(2)],
  ['a URL', () => new URL('https://example.com')],
  ['a pattern', () => /a/g],
  ['one array twice', (isSecond) => (isSecond ? Array(2).fill([]) : [[], []])],
])('keeps the edit of another tab to a field of which the step only copied %s', (_, make) => {
  const { send, Rows, otherTab, undo, row } = editor({ rows: [{ id: 'a', data: make(false) }] })
  send(Rows.put({ id: 'a', data: make(true), done: true }))
  otherTab.put({ id: 'a', data: 'theirs', done: true })
  undo()
  expect(row('a')).toEqual({ id: 'a', data: 'theirs' })
})
