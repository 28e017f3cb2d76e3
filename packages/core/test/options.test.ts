import { takeSnapshot } from '@ambit/core'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { coded, collect, heard, setUp } from './support'

describe('the options of states, queries and commands', () => {
  it('are not kept as an object', async () => {
    const { store, domain } = setUp((domain) => ({ domain }))
    const given = []
    const noted = (options) => (given.push(new WeakRef(options)), options)
    const State = domain.state(noted({ name: 'State', default: 1 }))
    const Query = domain.query(noted({ name: 'Query', impl: ({ get }) => get(State()) }))
    const Command = domain.command(noted({ name: 'Command', impl: () => State().new(2) }))
    await collect()
    expect(given.map((options) => options.deref())).toEqual([undefined, undefined, undefined])
    store.send(Command())
    expect(store.query(Query())).toBe(2)
  })

  it('hold for one that was made after impl, when its domain is made again', () => {
    const seen = []
    const plugins = [() => ({ onCommit: ({ changes }) => seen.push(...changes.map(({ state }) => state)) })]
    const { store, domain, TestDomain } = setUp((domain) => ({ domain }), { plugins })
    const compare = (a, b) => Math.abs(a - b) < 10
    const Near = domain.state({
      name: 'Near',
      default: () => 1,
      compare,
      schema: v.number(),
      transient: true,
    })
    const Deferred = domain.state({ name: 'Deferred', defer: true, inspectable: false })
    const NearQuery = domain.query({ name: 'NearQuery', impl: ({ get }) => get(Near()) })
    const Query = domain.query({
      name: 'Query',
      impl: ({ get }) => get(Deferred()),
      compare,
      onError: () => 0,
    })
    const Command = domain.command({ name: 'Command', schema: v.number(), impl: (_, n) => Deferred().new(n) })
    store.discardDomain(TestDomain())

    const [near, values] = [heard(store, NearQuery()), heard(store, Query())]
    expect([store.query(NearQuery()), store.query(Query())]).toEqual([1, 0])
    for (const value of [5, 20]) store.send([Near().new(value), Command(value)])
    expect([near, values, seen]).toEqual([[20], [20], ['Near']])
    expect(() => store.send(Near().new('a'))).toThrow(coded('schema-refused', 'Near'))
    expect(() => store.send(Command('a'))).toThrow(coded('schema-refused', 'Command'))
    expect(JSON.stringify(takeSnapshot(store))).not.toContain('Near')
  })
})

it("keeps a late event's options that are the methods of a class, when its domain is made again", () => {
  class Options {
    name = 'Event'
    impl(_, n) {
      return n * 2
    }
  }
  const { store, domain, TestDomain } = setUp((domain) => ({ domain }))
  const Event = domain.event(new Options())
  store.discardDomain(TestDomain())
  const values = heard(store, Event)
  store.send(Event(2))
  expect(values).toEqual([4])
})
