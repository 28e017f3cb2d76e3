import { collection, createStore, defineDomain } from '@ambit/core'
import { Entity, Specification, typedId, valueObject, WatchedList } from '@ambit/ddd'
import fc from 'fast-check'
import * as v from 'valibot'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { Order, OrderId, orderMapper } from './order'
import { coded, seeded } from './support'

afterEach(() => vi.useRealTimers())

describe('a typed id', () => {
  const Ticket = typedId('Ticket', { short: true })

  it('is a UUID v7, in the order of making', () => {
    const ids = Array.from({ length: 1000 }, OrderId.generate)
    expect(ids[0]).toMatch(/^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)
    expect([...new Set(ids)].sort()).toEqual(ids)
  })

  it('has a short form', () => {
    const ids = Array.from({ length: 1000 }, Ticket.generate)
    expect(new Set(ids).size).toBe(1000)
    expect(ids.map((id) => Ticket.create(id).value)).toEqual(ids)
    expect(new Set(ids.join('')).size).toBe(32)
  })

  it('is read as people type it, also as a schema', () => {
    const id = OrderId.generate()
    for (const typed of [` ${id}\n`, id.toUpperCase(), id.replaceAll('-', '')])
      expect(OrderId['~standard'].validate(typed)).toEqual({ value: id })
    expect(Ticket.create(' o1il-abcd efgh-jkmn ').value).toBe('0111ABCDEFGHJKMN')
    for (const bad of ['', id.slice(1), 7, undefined, 'U'.repeat(16), 'a'.repeat(100_000)])
      for (const type of [OrderId, Ticket])
        expect(type.create(bad).error).toMatchObject([{ code: 'invalid-id' }])
  })
})

describe('an entity', () => {
  it('is equal by class and id', () => {
    class Refund extends Order {}
    const order = new Order({ id: 'a' })
    expect(order.equals(new Order({ id: 'a' }, ['tea']))).toBe(true)
    for (const other of [new Order({ id: 'b' }), new Refund({ id: 'a' }), { id: 'a' }, null])
      expect(order.equals(other)).toBe(false)
  })

  it('knows when it was made and changed, and its times never go back', () => {
    vi.setSystemTime('2030-01-01T00:00:00Z')
    const order = new Order()
    expect(order.updatedAt).toBe(order.createdAt)
    vi.setSystemTime('2030-01-03T00:00:00Z')
    order.add('tea')
    vi.setSystemTime('2030-01-02T00:00:00Z')
    order.add('jam')
    expect([order.createdAt, order.updatedAt]).toEqual([
      '2030-01-01T00:00:00.000Z',
      '2030-01-03T00:00:00.000Z',
    ])
  })

  it('refuses a missing id, and a time that is not exact', () => {
    for (const identity of [
      'a',
      {},
      { id: 'a', createdAt: '2030-01-01T00:00' },
      { id: 'a', updatedAt: new Date(NaN) },
    ])
      expect(() => new Order(identity)).toThrow(coded('invalid-argument'))
  })

  it('goes to data and back, and shares nothing with the data', () => {
    const order = new Order({ id: 'a', createdAt: '2020-01-01T01:00:00+01:00' }).add('tea')
    const data = orderMapper.toData(order)
    const back = orderMapper.fromData(data)
    expect(orderMapper.toData(back)).toEqual(data)
    expect(back.pendingEvents).toEqual([])
    const { updatedAt } = order
    order.add('jam')
    back.add('oil')
    expect(data).toEqual({ id: 'a', createdAt: '2020-01-01T00:00:00.000Z', updatedAt, items: ['tea'] })
  })
})

describe('an aggregate', () => {
  it('records events, and hands them over once', () => {
    const order = new Order().add('tea', 'jam')
    const events = order.pendingEvents
    expect(events[1]).toEqual({
      id: expect.stringMatching(/^.{14}7/),
      type: 'added',
      aggregateId: order.id,
      payload: { item: 'jam' },
      time: order.updatedAt,
    })
    expect([order.pullEvents(), order.pullEvents(), order.pendingEvents]).toEqual([events, [], []])
  })

  it('keeps a payload as it was when recorded', () => {
    const item = { name: 'tea' }
    const [event] = new Order().add(item).pullEvents()
    item.name = 'jam'
    expect(event.payload.item).toEqual({ name: 'tea' })
    expect(() => (event.payload.item.name = 'oil')).toThrow(TypeError)
    expect(() => new Order().add(new Order())).toThrow(coded('not-plain-data'))
  })
})

describe('a specification', () => {
  const even = Specification.of((number) => number % 2 === 0)
  const large = Specification.of((number) => number > 2)

  it('combines with and, or and not', () => {
    const rules = [even.and(large), even.or(large), even.not(), even.or(large).not()]
    expect(rules.map((rule) => [1, 2, 3, 4].filter(rule))).toEqual([[4], [2, 3, 4], [1, 3], [1]])
    expect(() => even.and(true)).toThrow(coded('invalid-argument'))
  })

  it("serves as a view's `where`, and may read its queries", () => {
    const Numbers = defineDomain({
      name: 'Numbers',
      impl: (domain) => {
        const Rows = collection(domain, { name: 'Rows', key: (row) => row, default: [1, 2, 3, 4] })
        const LimitState = domain.state({ name: 'LimitState', default: 3 })
        const Shown = Rows.view({ name: 'Shown', where: even.and((row, { get }) => row < get(LimitState())) })
        const LimitCommand = domain.command({
          name: 'LimitCommand',
          impl: (_, limit) => LimitState().new(limit),
        })
        return { query: { ShownQuery: Shown.items }, command: { LimitCommand } }
      },
    })
    const store = createStore()
    const { query, command } = store.getDomain(Numbers())
    expect(store.query(query.ShownQuery())).toEqual([2])
    store.send(command.LimitCommand(9))
    expect(store.query(query.ShownQuery())).toEqual([2, 4])
  })
})

describe('a watched list', () => {
  it('tells the net difference from what was saved, whatever led to it', () => {
    const item = fc.nat(6)
    const steps = fc.array(fc.tuple(fc.constantFrom('add', 'remove'), item))
    fc.assert(
      fc.property(fc.uniqueArray(item), steps, (saved, steps) => {
        const list = new WatchedList(saved)
        const model = new Set(saved)
        for (const [step, item] of steps) {
          list[step](item)
          model[step === 'add' ? 'add' : 'delete'](item)
        }
        expect(list.current).toEqual([...model])
        expect(list.added).toEqual([...model].filter((item) => !saved.includes(item)))
        expect(list.removed).toEqual(saved.filter((item) => !model.has(item)))
        expect(list.changed).toEqual([])
      }),
      seeded,
    )
  })

  it('tells entities apart by id, and values by content', () => {
    const Tag = valueObject('Tag', v.string())
    const list = new WatchedList([new Order({ id: 'a' }), Tag.fromContent('a'), { a: 1 }])
    expect(
      [new Order({ id: 'a' }), Tag.fromContent('a'), { a: 1 }, 'a'].map((item) => list.has(item)),
    ).toEqual([true, true, true, false])
  })

  it('reports an item that replaced another under its key, until it is saved', () => {
    const list = new WatchedList(
      [
        { id: 1, n: 1 },
        { id: 2, n: 1 },
      ],
      { key: (row) => row.id },
    )
    list.replace([
      { id: 1, n: 2 },
      { id: 2, n: 1 },
    ])
    expect([list.added, list.removed, list.changed]).toEqual([[], [], [{ id: 1, n: 2 }]])
    list.markSaved()
    expect(list.changed).toEqual([])
  })

  it('refuses a repeated item, and stays as it was', () => {
    const list = new WatchedList([1])
    expect(() => list.replace([2, 2])).toThrow(coded('duplicate-item'))
    expect(list.current).toEqual([1])
  })
})

it('refuses a time of an entity on a day that does not exist', () => {
  class Note extends Entity {}
  expect(() => new Note({ id: 'a', createdAt: '2023-02-29T00:00Z' })).toThrow(/invalid-argument/)
  expect(new Note({ id: 'a', createdAt: '2024-02-29T23:00-02:00' }).createdAt).toBe(
    '2024-03-01T01:00:00.000Z',
  )
})
