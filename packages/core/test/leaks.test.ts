import { collection, defineDomain, resource } from '@ambit/core'
import { map } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { cell, collect, heard, setUp, testStore } from './support'

const MB = 2 ** 20
const alive = (refs) => refs.filter((ref) => ref.deref() !== undefined).length

describe('the garbage collector takes', () => {
  it('freed domains that read, hooked and followed one that stays', async () => {
    const { store } = testStore()
    const refs = []
    const SharedDomain = defineDomain({
      name: 'SharedDomain',
      impl: (domain) => {
        const { Query, Set } = cell(domain, 'Shared', 0)
        return { query: { Query }, command: { Set }, event: { Event: domain.event({ name: 'Event' }) } }
      },
    })
    const PanelDomain = defineDomain({
      name: 'PanelDomain',
      keepFor: 0,
      impl: (domain, _id) => {
        const { query, command, event } = domain.getDomain(SharedDomain())
        const payload = {}
        refs.push(new WeakRef(payload))
        const own = cell(domain, 'Own', payload)
        const Both = domain.query({ name: 'Both', impl: ({ get }) => [get(query.Query()), get(own.State())] })
        query.Query.changed(() => own.Set(payload))
        command.Set.before(() => own.Set(payload))
        domain.invariant({ name: 'Any', check: ({ get }) => get(Both()).length > 0 })
        domain.effect({ name: 'Event', impl: ({ fromEvent }) => fromEvent(event.Event).pipe(map(own.Set)) })
        domain.effect({ name: 'Query', impl: ({ fromQuery }) => fromQuery(query.Query()).pipe(map(own.Set)) })
        return { query: { Both } }
      },
    })
    const shared = store.getDomain(SharedDomain())
    const open = (id) => {
      store.igniteDomain(PanelDomain(id))
      return store.subscribeQuery(store.getDomain(PanelDomain(id)).query.Both(), () => {})
    }
    const subscriptions = Array.from({ length: 100 }, (_, id) => open(id))
    store.send(shared.command.Set(1))
    await collect()
    expect(alive(refs)).toBe(100)

    subscriptions.splice(0).forEach(({ unsubscribe }) => unsubscribe())
    // V8 holds a function for a moment while it compiles it.
    await expect.poll(() => collect().then(() => alive(refs)), { timeout: 10_000 }).toBe(0)
  })

  it.each([
    ['read', (store, ref) => store.query(ref)],
    ['watched for a moment', (store, ref) => store.subscribeQuery(ref, () => {}).unsubscribe()],
  ])('the results for 100,000 fresh array arguments that were %s', async (_, use) => {
    const { store, Pair } = setUp((domain) => {
      const { State } = cell(domain, 'A', 0)
      return { Pair: domain.query({ name: 'Pair', impl: ({ get }, pair) => [get(State()), pair] }) }
    })
    const before = await collect()
    for (let index = 0; index < 100_000; index++) use(store, Pair([index, 'x']))
    expect((await collect()) - before).toBeLessThan(2 * MB)
  })

  it('the values of a resource for one-off arguments, though they have yet to go stale', async () => {
    const refs = []
    const load = () => refs[refs.push(new WeakRef({})) - 1].deref()
    const { store, Item } = setUp((domain) => ({
      Item: resource(domain, { name: 'Item', load, staleAfter: 1e6 }),
    }))
    for (let id = 0; id < 5_000; id++) store.query(Item(id))
    await store.settled()
    await expect.poll(() => collect().then(() => alive(refs)), { timeout: 10_000 }).toBe(1_000)
  })

  it('a million one-off arguments, even while the loop that reads them runs', async () => {
    const { store, Double } = setUp((domain) => ({
      Double: domain.query({ name: 'Double', impl: (_, n) => n * 2 }),
    }))
    const before = await collect()
    for (let index = 0; index < 1_000_000; index++) store.query(Double(index))
    globalThis.gc()
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(5 * MB)
  })

  it('rows that have passed through a collection, with their keys and their groups', async () => {
    const { store, Rows, ByKey, Wanted } = setUp((domain) => {
      const Rows = collection(domain, { name: 'Rows', key: (row) => row.id })
      const IsWanted = domain.query({ name: 'IsWanted', impl: (_, id) => id !== '' })
      const Wanted = Rows.view({ name: 'Wanted', where: (row, { get }) => get(IsWanted(row.id)) })
      return { Rows, Wanted, ByKey: Wanted.groupBy({ name: 'ByKey', by: (row) => row.id }) }
    })
    heard(store, Wanted.size())
    const churn = (from, to) => {
      for (let index = from; index < to; index++) {
        store.send([Rows.put({ id: `row ${index}` }), Rows.remove(`row ${index - 10}`)])
        store.query(ByKey.group(`row ${index}`).size())
      }
    }
    churn(0, 2_000)
    const before = await collect()
    churn(2_000, 50_000)
    expect((await collect()) - before).toBeLessThan(2 * MB)
  })
})
