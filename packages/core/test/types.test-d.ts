import {
  collection,
  createStore,
  defineDomain,
  defineExtern,
  type DomainContext,
  type DomainOf,
  track,
} from '@ambit/core'
import { scenario } from '@ambit/core/testing'
import { map } from 'rxjs'
import * as v from 'valibot'
import { describe, expectTypeOf, it } from 'vitest'

interface Todo {
  readonly id: string
  readonly tags: readonly string[]
  readonly hours: number
}

const store = createStore()
declare const domain: DomainContext
declare const todo: Todo

const CartDomain = defineDomain({
  name: 'CartDomain',
  impl: (domain, _owner: { readonly id: string }) => {
    const SeatsState = domain.state({ name: 'SeatsState', default: 0 })
    const PriceQuery = domain.query({ name: 'PriceQuery', impl: ({ get }) => get(SeatsState()) * 40 })
    const LabelQuery = domain.query({
      name: 'LabelQuery',
      impl: ({ get }, unit: string) => get(PriceQuery()) + unit,
    })
    const BookedEvent = domain.event<number>({ name: 'BookedEvent' })
    const ClearedEvent = domain.event({ name: 'ClearedEvent' })
    const BookCommand = domain.command({
      name: 'BookCommand',
      impl: ({ get }, seats: number) => [SeatsState().new(get(SeatsState()) + seats), BookedEvent(seats)],
    })
    const ClearCommand = domain.command({
      name: 'ClearCommand',
      impl: () => [SeatsState().new(0), ClearedEvent()],
    })
    return {
      query: { PriceQuery, LabelQuery },
      command: { BookCommand, ClearCommand },
      event: { BookedEvent, ClearedEvent },
    }
  },
})
const cart = store.getDomain(CartDomain({ id: 'a' }))

describe('arguments and results', () => {
  it('are inferred', () => {
    expectTypeOf(store.query(cart.query.PriceQuery())).toEqualTypeOf<number>()
    expectTypeOf(store.query(cart.query.LabelQuery('€'))).toEqualTypeOf<string>()
    expectTypeOf(cart.command.BookCommand).parameters.toEqualTypeOf<[number]>()
    expectTypeOf(cart).toEqualTypeOf<DomainOf<typeof CartDomain>>()
    store.subscribeEvent(cart.event.BookedEvent, (seats) => expectTypeOf(seats).toEqualTypeOf<number>())
    store.subscribeQuery(cart.query.PriceQuery(), {
      next: (price) => expectTypeOf(price).toEqualTypeOf<number>(),
    })
    expectTypeOf(domain.getExtern(defineExtern({ default: () => 1 }))).returns.toBeNumber()
  })

  it('are inferred for hooks, effects and the options of a query', () => {
    cart.query.LabelQuery.changed(
      (_, { current, arg }) => (expectTypeOf([current, arg]).toEqualTypeOf<string[]>(), null),
    )
    cart.command.BookCommand.after((_, seats) => (expectTypeOf(seats).toEqualTypeOf<number>(), null))
    domain.effect({
      name: 'Effect',
      impl: ({ fromEvent }) => fromEvent(cart.event.BookedEvent).pipe(map(cart.command.BookCommand)),
    })
    const Query = domain.query({
      name: 'Query',
      impl: ({ get }) => ({ price: get(cart.query.PriceQuery()) }),
      compare: (a, b) => a.price === b.price,
      onError: (_, previous) => previous ?? { price: 0 },
    })
    expectTypeOf(store.query(Query())).toEqualTypeOf<{ price: number }>()
    const Event = domain.event({ name: 'Event', impl: (_, text: string) => text.length })
    expectTypeOf(Event).parameters.toEqualTypeOf<[string]>()
    store.subscribeEvent(Event, (length) => expectTypeOf(length).toEqualTypeOf<number>())
  })

  it("come from a schema's input and output", () => {
    const schema = v.pipe(v.string(), v.transform(Number))
    const Command = domain.command({
      name: 'Command',
      schema,
      impl: (_, amount) => (expectTypeOf(amount).toEqualTypeOf<number>(), null),
    })
    const Event = domain.event({ name: 'Event', schema })
    expectTypeOf(Command).parameters.toEqualTypeOf<[string]>()
    expectTypeOf(Event).parameters.toEqualTypeOf<[string]>()
    store.subscribeEvent(Event, (amount) => expectTypeOf(amount).toEqualTypeOf<number>())
    const Email = domain.state({ name: 'Email', default: '', schema: v.string() })
    expectTypeOf(Email().new).parameters.toEqualTypeOf<[string]>()
  })

  it('are inferred through collections, views and groups', () => {
    const Todos = collection(domain, { name: 'Todos', key: (row: Todo) => row.id, default: [] })
    const Open = Todos.view({
      name: 'Open',
      where: (row) => row.hours > 0,
      orderBy: (a, b) => a.hours - b.hours,
    })
    const ByHours = Open.groupBy({ name: 'ByHours', by: (row) => row.hours })
    expectTypeOf(store.query(Open.item('a'))).toEqualTypeOf<Todo | undefined>()
    expectTypeOf(store.query(ByHours.keys())).toEqualTypeOf<readonly number[]>()
    expectTypeOf(store.query(ByHours.group(1).page({ offset: 0, limit: 9 }))).toEqualTypeOf<readonly Todo[]>()
    // @ts-expect-error: the keys are strings
    Todos.remove(1)
    // @ts-expect-error: a place is one of three
    Todos.insert(todo, { index: 0, before: 'a' })
    // @ts-expect-error: a view has no writes
    Open.put(todo)
  })

  it('may be interfaces with readonly arrays, under a module that tracks them, with no cast', () => {
    const TodoState = domain.state<Todo>({ name: 'TodoState', default: todo })
    const ListState = domain.state<readonly Todo[]>({ name: 'ListState', defer: true })
    const Todos = collection(domain, { name: 'Todos', key: (row: Todo) => row.id })
    const Query = domain.query({
      name: 'Query',
      impl: ({ get }, other: Todo) => [get(TodoState()), other] as const,
    })
    track(domain, { name: 'History', states: [TodoState, ListState, Todos] })
    expectTypeOf(store.query(Query(todo))).toEqualTypeOf<readonly [Todo, Todo]>()
    interface Api {
      readonly query: { readonly Query: typeof Query }
    }
    const Domain = defineDomain({ name: 'Domain', impl: (): Api => ({ query: { Query } }) })
    expectTypeOf(store.getDomain(Domain()).query.Query).toEqualTypeOf(Query)
  })
})

describe('what does not compile:', () => {
  it('a wrong or missing payload', () => {
    // @ts-expect-error: a number is wanted
    cart.command.BookCommand('2')
    // @ts-expect-error: an argument is wanted
    cart.command.BookCommand()
    // @ts-expect-error: no argument is wanted
    cart.command.ClearCommand(1)
    // @ts-expect-error: an argument is wanted
    cart.query.LabelQuery()
    // @ts-expect-error: an id is wanted
    CartDomain({})
    // @ts-expect-error: a number is wanted
    domain.state({ name: 'State', default: 0 })().new('1')
    // @ts-expect-error: a number is wanted
    domain.event<number>({ name: 'Event' })()
    // @ts-expect-error: a query takes one argument at most
    domain.query({ name: 'Query', impl: (_, a: number, b: number) => a + b })
  })

  it('a domain that exposes a state', () => {
    const State = domain.state({ name: 'State', default: 0 })
    const Todos = collection(domain, { name: 'Todos', key: (row: Todo) => row.id })
    // @ts-expect-error: as a query
    defineDomain({ name: 'Domain', impl: () => ({ query: { State } }) })
    // @ts-expect-error: as a command
    defineDomain({ name: 'Domain', impl: () => ({ command: { State } }) })
    // @ts-expect-error: as an event
    defineDomain({ name: 'Domain', impl: () => ({ event: { State } }) })
    // @ts-expect-error: in a section of its own
    defineDomain({ name: 'Domain', impl: () => ({ query: {}, state: { State } }) })
    // @ts-expect-error: or a whole collection
    defineDomain({ name: 'Domain', impl: () => ({ query: { Todos } }) })
    // @ts-expect-error: nor can the store read one
    store.query(State())
    defineDomain({ name: 'Domain', impl: () => ({ query: { ItemQuery: Todos.item } }) })
    defineDomain({ name: 'Domain', impl: () => {} })
  })

  it('emitting an exposed event, an async command, or a state with no default', () => {
    // @ts-expect-error: it is subscribe-only
    cart.event.BookedEvent(1)
    // @ts-expect-error: a promise is no action
    domain.command({ name: 'Command', impl: async () => null })
    // @ts-expect-error: nor is nothing
    domain.command({ name: 'Command', impl: () => {} })
    // @ts-expect-error: it needs a default, or defer
    domain.state<number>({ name: 'State' })
  })

  it('a scenario that expects a wrong name or type', async () => {
    const booking = scenario(CartDomain({ id: 'a' })).when(({ command }) => command.BookCommand(1))
    await booking.expect({ events: [['BookedEvent', 1], ['ClearedEvent']], queries: { PriceQuery: 40 } })
    // @ts-expect-error: the event carries a number
    await booking.expect({ events: [['BookedEvent', '1']] })
    // @ts-expect-error: there is no such query
    await booking.expect({ queries: { CostQuery: 40 } })
  })
})
