import { collection, createStore, defineDomain, defineExtern, hydrate, takeSnapshot } from '@ambit/core'
import { undoable } from '@ambit/history'
import { Remesh } from '@ambit/remesh'
import { map } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { counter, open, ours, settle } from './libraries'

const StepExtern = Remesh.extern({ default: 1 })
const FactorExtern = defineExtern({ default: 10 })
const BonusState = Remesh.state({ name: 'BonusState', default: 0 })

const OldDomain = counter(
  ours,
  (domain, { State }) => {
    domain.preload({ key: 'count', query: async () => 4, command: (_, value) => State().new(value) })
    const impl = async ({ get }) => (await null, get(State()) + get(BonusState()))
    return { query: { LateQuery: domain.query({ name: 'LateQuery', impl }) } }
  },
  'OldDomain',
)

const NewDomain = defineDomain({
  name: 'NewDomain',
  impl(domain) {
    const { query, command, event } = domain.getDomain(OldDomain())
    const HeardState = domain.state({ name: 'HeardState', default: 0 })
    domain.effect({
      name: 'HearEffect',
      impl: ({ fromEvent }) => fromEvent(event.SetEvent).pipe(map((value) => HeardState().new(value))),
    })
    domain.invariant({ name: 'NeverThree', check: ({ get }) => get(query.CountQuery()) !== 3 })
    const StepCommand = domain.command({
      name: 'StepCommand',
      impl: ({ get }) => command.SetCommand(get(query.CountQuery()) + domain.getExtern(StepExtern)),
    })
    return {
      query: { HeardQuery: domain.query({ name: 'HeardQuery', impl: ({ get }) => get(HeardState()) }) },
      command: { StepCommand },
    }
  },
})

const TopDomain = Remesh.domain({
  name: 'TopDomain',
  impl(domain) {
    const { query, command } = domain.getDomain(NewDomain())
    const ScaledQuery = domain.query({
      name: 'ScaledQuery',
      impl: ({ get }) => get(query.HeardQuery()) * domain.getExtern(FactorExtern),
    })
    return { query: { ScaledQuery }, command }
  },
})

describe.each([
  ['Remesh.store', Remesh.store],
  ['createStore', createStore],
])('in a store from %s', (_, makeStore) => {
  it('runs domains of both kinds that use each other, in one transaction', async () => {
    const store = makeStore({ externs: [StepExtern.impl(1), FactorExtern.impl(100)] })
    const { query, command } = store.getDomain(TopDomain())
    const late = () => store.query(store.getDomain(OldDomain()).query.LateQuery())
    store.igniteDomain(TopDomain())
    expect(await late()).toBe(0)
    store.send(command.StepCommand())
    expect(() => store.send([command.StepCommand(), command.StepCommand()])).toThrow(/invariant-broken/)
    expect([store.query(query.ScaledQuery()), await late()]).toEqual([100, 1])
  })

  it('puts Remesh’s states in a snapshot', () => {
    const [server, browser] = [makeStore(), makeStore()]
    server.send(server.getDomain(OldDomain()).command.SetCommand(2))
    hydrate(browser, takeSnapshot(server))
    expect(browser.query(browser.getDomain(OldDomain()).query.CountQuery())).toBe(2)
  })
})

it('preloads through an Ambit domain, and discards it with the rest', async () => {
  const store = Remesh.store()
  await store.preload(TopDomain())
  expect(store.getPreloadedState()).toEqual({ count: 4 })
  store.igniteDomain(TopDomain())
  const { query, command } = store.getDomain(NewDomain())
  store.send(command.StepCommand())
  expect(store.query(query.HeardQuery())).toBe(5)
  store.discard()
  await settle()
  expect(store.query(query.HeardQuery())).toBe(0)
})

it('gives preloaded state to a Remesh domain that an Ambit one makes', () => {
  const store = Remesh.store({ preloadedState: { count: 7 } })
  store.send(store.getDomain(NewDomain()).command.StepCommand())
  expect(store.query(store.getDomain(OldDomain()).query.CountQuery())).toBe(8)
})

it('lets Ambit’s modules run in a Remesh domain', () => {
  const Domain = counter(ours, (domain, { State }) => {
    const Rows = collection(domain, { name: 'Rows', key: (row) => row, default: [] })
    const { command } = undoable(domain, { states: [State, Rows] })
    const AddCommand = domain.command({
      name: 'AddCommand',
      impl: (_, row) => [Rows.put(row), State().new(row)],
    })
    return { query: { RowsQuery: Rows.items }, command: { ...command, AddCommand } }
  })
  const { send, read } = open(ours, Domain)
  send('Add', 1)
  send('Add', 2)
  send('Undo')
  expect([read(), read('Rows')]).toEqual([1, [1]])
})
