import { collection, defineDomain, defineExtern, replaceDefinitions, track } from '@ambit/core'
import { Observable } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { boom, cell, heard, nextTurn, testStore } from './support'

/** One version of a module's code. */
function version(step, log = [], extra = (_domain) => {}) {
  return defineDomain({
    name: 'Counter',
    keepFor: 0,
    impl: (domain, id = '') => {
      const Count = cell(domain, 'Count', 0)
      const Label = cell(domain, 'Label', `by ${step}`)
      const Rows = collection(domain, { name: 'Rows', key: (row) => row.id })
      const Added = domain.event({ name: 'Added' })
      track(domain, { name: 'persist', states: [], origin: 'storage', key: `counter${id}` })
      domain.effect({
        name: 'Effect',
        impl: () => new Observable(() => (log.push(`start ${step}`), () => log.push(`stop ${step}`))),
      })
      const Add = domain.command({
        name: 'Add',
        impl: ({ get }) => [Count.Set(get(Count.Query()) + step), Rows.put({ id: step }), Added(step)],
      })
      extra(domain)
      return {
        query: { Count: Count.Query, Label: Label.Query, Keys: Rows.keys },
        command: { Add },
        event: { Added },
      }
    },
  })
}

const replace = (previous, next, stores) =>
  replaceDefinitions({ Counter: previous }, { Counter: next }, stores)

describe('replaceDefinitions', () => {
  it('keeps data and subscriptions, runs the new code through old handles, and starts each effect once', async () => {
    const log = []
    const [first, second, third] = [1, 10, 100].map((step) => version(step, log))
    const { store } = testStore()
    const { query, command, event } = store.getDomain(first())
    const [counts, labels, events] = [query.Count(), query.Label(), event.Added].map((source) =>
      heard(store, source),
    )
    store.igniteDomain(first())
    store.send(command.Add())

    replace(first, second, [store])
    store.send(command.Add())
    replace(second, third, [store])
    await nextTurn()
    store.send(store.getDomain(third()).command.Add())

    expect([counts, labels, events]).toEqual([
      [1, 11, 111],
      ['by 10', 'by 100'],
      [1, 10, 100],
    ])
    expect(store.query(query.Keys())).toEqual([1, 10, 100])
    expect(store.getDomain(first())).toBe(store.getDomain(third()))
    expect(log).toEqual(['start 1', 'stop 1', 'start 10', 'stop 10', 'start 100'])
  })

  it('keeps instances and stores apart, and the domains that use them working', () => {
    const [first, second] = [version(1), version(10)]
    const User = defineDomain({
      name: 'User',
      impl: (domain) => {
        const counter = domain.getDomain(first('a'))
        const Seen = cell(domain, 'Seen', 0)
        counter.event.Added.emitted((_, step) => Seen.Set(step))
        return { query: { Seen: Seen.Query } }
      },
    })
    const stores = [testStore().store, testStore().store]
    const seen = heard(stores[0], stores[0].getDomain(User()).query.Seen())
    const add = (store, id) => store.send(store.getDomain(first(id)).command.Add())
    add(stores[0], 'a')
    for (let times = 0; times < 2; times++) add(stores[1], 'b')
    replace(first, second, stores)
    add(stores[0], 'a')
    const counts = stores.flatMap((store) =>
      ['a', 'b'].map((id) => store.query(store.getDomain(second(id)).query.Count())),
    )
    expect([counts, seen]).toEqual([
      [11, 0, 0, 2],
      [1, 10],
    ])
  })

  it('keeps a state that was made after impl had returned', () => {
    let context
    const [first, second] = [version(1, [], (domain) => (context = domain)), version(10)]
    const { store } = testStore()
    store.getDomain(first())
    const Late = cell(context, 'Late', 0)
    store.send(Late.Set(5))
    replace(first, second, [store])
    expect(store.query(Late.Query())).toBe(5)
  })

  it('goes on with the old code if the new one throws, and takes the next', () => {
    const first = version(1)
    const broken = version(10, [], () => {
      throw boom
    })
    const { store } = testStore()
    const { query, command, event } = store.getDomain(first())
    const [counts, events] = [heard(store, query.Count()), heard(store, event.Added)]
    store.send(command.Add())
    expect(() => replace(first, broken, [store])).toThrow(boom)
    store.send(command.Add())
    replace(broken, version(100), [store])
    store.send(command.Add())
    expect([counts, events]).toEqual([
      [1, 2, 102],
      [1, 1, 100],
    ])
  })

  it('takes a module whole, with its externs and with domains that use each other', () => {
    function load(step) {
      const Step = defineExtern({ default: 0 })
      const Counter = version(step)
      const Outer = defineDomain({
        name: 'Outer',
        impl: (domain) => {
          const { Count } = domain.getDomain(Counter()).query
          const impl = ({ get }) => get(Count()) + domain.getExtern(Step) * step
          return { query: { Total: domain.query({ name: 'Total', impl }) } }
        },
      })
      return { Outer, Counter, Step, helper: () => step }
    }
    const first = load(1)
    const lives = []
    const plugins = [() => ({ onDomain: (type, domain) => type !== 'ignited' && lives.push(domain.name) })]
    const { store } = testStore({ externs: [first.Step.impl(100)], plugins })
    const totals = heard(store, store.getDomain(first.Outer()).query.Total())
    store.send(store.getDomain(first.Counter()).command.Add())
    expect(replaceDefinitions(first, load(2), [store])).toEqual(['Outer', 'Counter', 'Step'])
    expect([totals, lives]).toEqual([
      [101, 201],
      ['Outer', 'Counter'],
    ])
  })
})
