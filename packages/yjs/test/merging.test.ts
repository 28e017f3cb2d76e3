import { describe, expect, it } from 'vitest'
import { agreed, cellsOf, pair, peer, row, rows, sync } from './support'

describe('rows', () => {
  it('ticks the right row while a peer removes the one before it', () => {
    const [a, b] = pair((a) => a.put(...rows('abc')))
    a.remove('a')
    b.edit('b', { done: true })
    expect(agreed(a, b).todos).toEqual([row('b', { done: true }), row('c')])
  })

  it('equals plain arrays after a reorder, a move between lists and a null', () => {
    const [a, b] = pair((a) => a.put(...rows('abcd')))
    a.run(({ todos }) => todos.replace(rows('dbac')))
    sync(a, b)
    b.run(({ todos, archive }) => [todos.remove('b'), archive.put(row('b'))])
    b.edit('a', { done: null, note: null })
    expect(agreed(a, b)).toMatchObject({
      todos: [row('d'), row('a', { done: null, note: null }), row('c')],
      archive: [row('b')],
    })
  })

  it('keeps a move and an edit of the same row', () => {
    const [a, b] = pair((a) => a.put(...rows('abc')))
    a.move('a', 2)
    b.edit('a', { done: true })
    expect(agreed(a, b).todos).toEqual([row('b'), row('c'), row('a', { done: true })])
  })

  it('shows a row once that two peers moved', () => {
    const [a, b] = pair((a) => a.put(...rows('abc')))
    a.move('b', 0)
    b.move('b', 2)
    agreed(a, b)
    expect(['bac', 'acb']).toContain(a.ids())
  })

  it('lets a removal win over an edit and a move, and starts a row afresh that is added again', () => {
    const [a, b] = pair((a) => a.put(...rows('ab')))
    a.remove('a')
    b.edit('a', { done: true, note: 'late', extra: 1 })
    b.move('a', 1)
    expect(agreed(a, b).todos).toEqual([row('b')])
    a.put(row('a'))
    expect(agreed(a, b).todos).toEqual(rows('ba'))
  })

  it('has room between the rows that two peers put in one gap', () => {
    const [a, b] = pair((a) => a.put(...rows('az')))
    a.run(({ todos }) => todos.insert(row('m'), { index: 1 }))
    b.run(({ todos }) => todos.insert(row('n'), { index: 1 }))
    agreed(a, b)
    a.run(({ todos }) => todos.insert(row('-'), { index: 2 }))
    agreed(a, b)
    expect(b.ids()).toMatch(/^a(m-n|n-m)z$/)
  })

  it('merges two rows that were added under one key', () => {
    const [a, b] = pair()
    a.put(row('x', { left: 1, note: 'same' }))
    b.put(row('x', { right: 2, note: 'same' }))
    expect(agreed(a, b).todos).toEqual([row('x', { left: 1, right: 2, note: 'same' })])
  })

  it('takes any key and any field name', () => {
    const names = ['', '__proto__', 'constructor', 'a/b', '%002f', '@', '#1', '##', '1', '\ud83d', '😀']
    const added = [...names, 1, -1.5].map((id) =>
      row(id, Object.fromEntries(names.map((name) => [name, id]))),
    )
    const [, b] = pair((a) => a.put(...added))
    expect(b.all().todos.map(Object.entries)).toEqual(added.map(Object.entries))
    expect(Object.getPrototypeOf(b.todo(1))).toBe(Object.prototype)
  })

  it('takes thousands of changed rows at once', () => {
    const many = Array.from({ length: 1500 }, (_, id) => row(id))
    const [a, b] = pair((a) => a.put(...many))
    a.run(({ todos }) => todos.replace(many.toReversed().slice(100)))
    expect(agreed(a, b).todos).toEqual(many.toReversed().slice(100))
  })

  it.each([
    ['at the start', () => 0],
    ['behind one row', () => 1],
    ['before one row', (count) => count + 1],
    ['at the end', (count) => count + 2],
  ])('keeps order keys short through 10,000 inserts %s', (_, indexAt) => {
    const a = peer()
    a.put(...rows('az'))
    for (let id = 0; id < 10_000; id++) a.run(({ todos }) => todos.insert({ id }, { index: indexAt(id) }))
    const orders = [...cellsOf(a.doc)].filter(([key]) => key.startsWith('@'))
    expect(orders).toHaveLength(10_002)
    expect(Math.max(...orders.map(([, order]) => order.length))).toBeLessThanOrEqual(4)
    expect(peer({ doc: a.doc }).ids()).toBe(a.ids())
  })

  it('grows a key by one number for every 20 inserts between the two newest rows', () => {
    const a = peer()
    a.put(...rows('az'))
    for (let id = 0; id < 1000; id++) a.run(({ todos }) => todos.insert({ id }, { index: 1 + (id >> 1) }))
    expect(cellsOf(a.doc).get('@/todos/#999').length).toBeLessThanOrEqual(1000 / 20 + 5)
    expect(peer({ doc: a.doc }).ids()).toBe(a.ids())
  })
})

describe('values', () => {
  /** What two peers end with, who each change the same value. */
  function merged(start, left, right) {
    const [a, b] = pair((a) => a.setValue(start))
    a.setValue(left)
    b.setValue(right)
    return agreed(a, b).value
  }

  it('merges objects field by field, at any depth', () => {
    expect(
      merged({ p: { x: 1, y: 1 }, q: 1 }, { p: { x: 2, y: 1 } }, { p: { x: 1, y: 2 }, q: 1, r: 3 }),
    ).toEqual({
      p: { x: 2, y: 2 },
      r: 3,
    })
  })

  it('merges objects and arrays that two peers make at once', () => {
    expect(merged({}, { p: { x: 1 } }, { p: { y: 2 } })).toEqual({ p: { x: 1, y: 2 } })
    expect(merged(null, ['a', 'b'], ['a', 'c']).toSorted()).toEqual(['a', 'b', 'c'])
  })

  it('keeps one of two writes to a field', () => {
    expect([{ x: 2 }, { x: 3 }]).toContainEqual(merged({ x: 1 }, { x: 2 }, { x: 3 }))
  })

  it('lets a null win over an edit inside the object that it replaced', () => {
    expect(merged({ p: { x: 1 } }, { p: null }, { p: { x: 2 } })).toEqual({ p: null })
  })

  it('merges arrays by element', () => {
    expect(merged([...'abc'], [...'bcd'], [...'axb'])).toEqual([...'xbd'])
    expect(merged([1, 1, 1], [1, 1, 1, 1], [0, 1, 1, 1])).toEqual([0, 1, 1, 1, 1])
    expect(merged([0, 0, 0], [1, 0, 0], [0, 0, 2])).toEqual([1, 0, 2])
  })

  it('keeps the length of an array whose elements two peers set', () => {
    expect(merged([0, 0], [5, 0], [7, 0])).toHaveLength(2)
    expect(merged([0, 1, 0], [1, 1, 0], [0, 0, 0])).toEqual([1, 0, 0])
    expect(merged([1, 0, 0], [0, 0, 0], [1, 0, 2])).toEqual([0, 0, 2])
  })

  it('follows an element by its id, or by its likeness', () => {
    const [x, y] = [
      { id: 'x', n: 0 },
      { id: 'y', n: 0 },
    ]
    expect(merged([x, y], [y, { ...x, m: 1 }], [{ ...x, n: 1 }, y])).toEqual([y, { id: 'x', n: 1, m: 1 }])
    const [milk, tea] = ['milk', 'tea'].map((name) => ({ name, count: 1, done: false }))
    expect(merged([milk, tea], [{ ...tea, done: true }], [milk, { ...tea, count: 2 }])).toEqual([
      { name: 'tea', count: 2, done: true },
    ])
  })

  it('carries what JSON cannot', () => {
    const value = {
      numbers: [NaN, -0, Infinity, 0.1, 2 ** 53, 10n],
      missing: undefined,
      half: '\ud83d',
      marked: '\ufeffa',
      others: [new Date(1), new Map([[1, { a: 2 }]]), new Set([1]), new Uint8Array([1, 2])],
      likeCells: [['gone'], ['value', '1'], ['object']],
      empty: [[], {}],
    }
    const [, b] = pair((a) => a.setValue(value))
    expect(b.all().value).toStrictEqual(value)
  })

  it('carries the classes in `types`', () => {
    class Money {
      constructor(cents) {
        this.cents = cents
      }
    }
    const types = {
      Money: {
        is: (value) => value instanceof Money,
        encode: ({ cents }) => cents,
        decode: (n) => new Money(n),
      },
    }
    const [, b] = pair((a) => a.put(row('x', { price: new Money(5) })), { types })
    expect(b.todo('x').price).toStrictEqual(new Money(5))
  })
})
