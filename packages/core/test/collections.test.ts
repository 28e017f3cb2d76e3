import { collection } from '@ambit/core'
import { describe, expect, it, vi } from 'vitest'
import { boom, cell, commitsOf, heard, setUp } from './support'

const todo = (id, more = {}) => ({ id, owner: `owner ${id % 100}`, hours: 1, due: id, done: false, ...more })

function arrange(size = 0) {
  return setUp((domain) => ({
    domain,
    Todos: collection(domain, {
      name: 'Todos',
      key: (row) => row.id,
      default: () => Array.from({ length: size }, (_, id) => todo(id)),
    }),
  }))
}

describe('a collection', () => {
  it('takes any string or number as an ordinary key', () => {
    const { store, Todos } = arrange()
    const keys = ['constructor', '__proto__', '', 'toString', 0, '0', '\0']
    const rows = keys.map((key) => heard(store, Todos.item(key)))
    expect(keys.map((key) => store.query(Todos.has(key)))).not.toContain(true)
    store.send(keys.map((id) => Todos.put({ id })))
    expect([store.query(Todos.keys()), rows]).toEqual([keys, keys.map((id) => [{ id }])])
  })

  it.each([
    [{ index: 0 }, [1, 0, 2, 3]],
    [{ index: 2 }, [0, 2, 1, 3]],
    [{ index: 4 }, [0, 2, 3, 1]],
    [{ before: 3 }, [0, 2, 1, 3]],
    [{ after: 3 }, [0, 2, 3, 1]],
    [{ before: 1 }, [0, 1, 2, 3]],
    [{ after: 1 }, [0, 1, 2, 3]],
  ])('moves row 1 to %o', (place, keys) => {
    const { store, Todos } = arrange(4)
    store.send(Todos.move(1, place))
    expect(store.query(Todos.keys())).toEqual(keys)
  })

  it('gives undefined to the reader of a row that is removed, and does not mind a second removal', () => {
    const { store, Todos } = arrange(2)
    const rows = heard(store, Todos.item(1))
    store.send([Todos.remove(1), Todos.remove(1)])
    expect(rows).toEqual([undefined])
  })

  it('keeps the rows that a replacement leaves equal', () => {
    const { store, Todos } = arrange(3)
    const [first, commits] = [store.query(Todos.item(0)), commitsOf(store)]
    store.send(Todos.replace([0, 1, 2].map((id) => todo(id))))
    store.send(Todos.replace([2, 0].map((id) => todo(id))))
    expect(store.query(Todos.item(0))).toBe(first)
    expect(commits).toHaveLength(1)
  })

  it('takes 20,000 inserts at one place at a logarithmic cost each', () => {
    const { store, Todos } = arrange(1000)
    const where = vi.fn(() => true)
    const All = Todos.view({ name: 'All', where })
    heard(store, All.size())
    for (let id = 1000; id < 21_000; id++) store.send(Todos.insert(todo(id), { after: 500 }))
    expect(store.query(All.keys()).slice(500, 20_502)).toEqual([
      500,
      ...Array.from({ length: 20_000 }, (_, n) => 20_999 - n),
      501,
    ])
    expect(where.mock.calls.length / 20_000).toBeLessThan(4 * Math.log2(20_000))
  })
})

describe('an edit among 10,000 rows', () => {
  it('runs the functions of views, sums and groups on that row alone, and wakes only its readers', () => {
    const { store, domain, Todos } = arrange(10_000)
    const touched = new Set()
    const spy = (read) => (row, context) => (touched.add(row.id), read(row, context))
    const orderBy = vi.fn((a, b) => a.due - b.due)
    const IsShown = domain.query({ name: 'IsShown', impl: (_, id) => id >= 0 })
    const Open = Todos.view({
      name: 'Open',
      where: spy((row, { get }) => get(IsShown(row.id)) && !row.done),
      orderBy,
    })
    const ByOwner = Open.groupBy({ name: 'ByOwner', by: spy((row) => row.owner) })
    const Hours = ByOwner.sum({ name: 'Hours', of: spy((row) => row.hours) })
    const told = []
    const refs = { keys: Todos.keys(), open: Open.keys(), owners: ByOwner.keys(), size: Open.size() }
    for (let n = 0; n < 100; n++)
      Object.assign(refs, { [`row ${n}`]: Open.item(n), [`hours ${n}`]: Hours(`owner ${n}`) })
    for (const [name, ref] of Object.entries(refs)) store.subscribeQuery(ref, () => told.push(name))

    touched.clear()
    orderBy.mockClear()
    store.send(Todos.put(todo(7, { hours: 2 })))
    expect([[...touched], told.sort()]).toEqual([[7], ['hours 7', 'row 7']])
    expect(orderBy.mock.calls.length).toBeLessThan(150)
  })

  it('is caught up with, from the changed rows alone, by a view that nobody watched', () => {
    const { store, Todos } = arrange(10_000)
    const where = vi.fn((row) => !row.done)
    const Open = Todos.view({ name: 'Open', where })
    store.query(Open.size())
    where.mockClear()
    for (let n = 0; n < 1000; n++) store.send(Todos.put(todo(n % 10, { done: true, hours: n })))
    expect(where).not.toHaveBeenCalled()
    expect([store.query(Open.size()), where.mock.calls.length]).toEqual([9_990, 20])
  })
})

describe('a view', () => {
  it('and its groups fail while where throws, and recover when the row or the filter is mended', () => {
    const { store, domain, Todos } = arrange(3)
    const strict = cell(domain, 'Strict', true)
    const where = (row, { get }) => {
      if (row.bad && get(strict.Query())) throw boom
      return true
    }
    const Checked = Todos.view({ name: 'Checked', where })
    store.send(Todos.put(todo(1, { bad: true })))
    const sizes = [Checked, Checked.groupBy({ name: 'ById', by: (row) => row.id }).group(0)].map((view) =>
      heard(store, view.size()),
    )
    store.send(strict.Set(false))
    store.send(strict.Set(true))
    store.send(Todos.remove(1))
    expect(sizes).toEqual([
      [3, { error: boom }, 2],
      [1, { error: boom }, 1],
    ])
  })

  it('loses no row to an orderBy that is inconsistent', () => {
    const { store, Todos } = arrange(200)
    const ByDue = Todos.view({ name: 'ByDue', orderBy: (a, b) => a.due - b.due })
    heard(store, ByDue.size())
    for (let n = 0; n < 600; n++)
      store.send(Todos.put(todo((n * 7) % 200, { due: n % 3 ? (n * 13) % 50 : undefined })))
    expect(new Set(store.query(ByDue.items()))).toEqual(new Set(store.query(Todos.items())))
    expect(store.query(ByDue.size())).toBe(200)
  })

  it('groups by content', () => {
    const { store, Todos } = arrange(4)
    const ByParity = Todos.groupBy({ name: 'ByParity', by: (row) => ({ odd: row.id % 2 === 1 }) })
    expect(store.query(ByParity.keys())).toEqual([{ odd: false }, { odd: true }])
    expect(store.query(ByParity.group({ odd: true }).keys())).toEqual([1, 3])
  })
})

describe('a sum', () => {
  it.each([[[1e20]], [[Infinity]], [[Infinity, -Infinity]], [[NaN]], [[Number.MAX_VALUE, Number.MAX_VALUE]]])(
    'keeps no trace of %o',
    (passing) => {
      const { store, Todos } = arrange()
      const Hours = Todos.sum({ name: 'Hours', of: (row) => row.hours })
      store.send(Todos.put(todo(0, { hours: 0.1 })))
      const sums = heard(store, Hours())
      store.send(passing.map((hours, n) => Todos.put(todo(n + 1, { hours }))))
      store.send(passing.map((_, n) => Todos.remove(n + 1)))
      expect(sums).toEqual([passing.reduce((sum, hours) => sum + hours, 0.1), 0.1])
    },
  )
})
