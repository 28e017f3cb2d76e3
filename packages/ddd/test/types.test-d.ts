import { collection, defineDomain, type Query } from '@ambit/core'
import type { Types } from '@ambit/core/serialize'
import {
  AggregateRoot,
  createDispatcher,
  entityMapper,
  type Finder,
  type Id,
  type Identity,
  type Issues,
  memoryRepository,
  optional,
  Result,
  type Saver,
  Specification,
  typedId,
  type UseCase,
  valueObject,
  type ValueSchema,
} from '@ambit/ddd'
import * as v from 'valibot'
import { expectTypeOf, it } from 'vitest'

const OrderId = typedId('OrderId')
type OrderId = Id<'OrderId'>
const UserId = typedId('UserId', { short: true })

class Sku extends valueObject('Sku', v.string()) {
  declare static readonly '~standard': ValueSchema<Sku, string>
  get family() {
    return this.value.slice(0, 2)
  }
}
class Label extends valueObject('Label', v.string()) {}
class Note extends valueObject('Note', v.string()) {}
class Line extends valueObject('Line', { sku: Sku, labels: [Label], note: optional(Note) }) {}

interface OrderEvents {
  added: { sku: Sku }
  placed: void
}

class Order extends AggregateRoot<OrderId, OrderEvents> {
  constructor(
    identity: Identity<OrderId>,
    readonly skus: Sku[],
  ) {
    super(identity)
  }

  add(sku: Sku) {
    this.record('added', { sku })
    this.record('placed')
    // @ts-expect-error The payload is missing.
    this.record('added')
    // @ts-expect-error There is no such event.
    this.record('lost')
  }
}

const mapper = entityMapper({
  toData: (order: Order) => ({ skus: order.skus }),
  fromData: (data) => new Order(data, data.skus),
})

it('takes no user id, and no bare string, for an order id', () => {
  const orders = memoryRepository({ mapper, dispatcher: createDispatcher<OrderEvents>() })
  expectTypeOf(orders.findById(OrderId.generate())).toEqualTypeOf<Promise<Order | undefined>>()
  expectTypeOf(OrderId.create('')).toEqualTypeOf<Result<OrderId>>()
  // @ts-expect-error A user id is no order id.
  void orders.findById(UserId.generate())
  // @ts-expect-error Nor is a string.
  void orders.findById('7')
})

it('lets nobody read a result before it is narrowed', () => {
  const result = Sku.create('a' as unknown)
  // @ts-expect-error It may have failed.
  void result.value
  // @ts-expect-error It may have succeeded.
  void result.error
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<Sku>()
  else expectTypeOf(result.error).toEqualTypeOf<Issues>()
})

it('carries values and errors through combining and chaining', () => {
  const both = Result.all({ sku: Sku.create('a'), pair: Result.all([Result.ok(1), OrderId.create('')]) })
  expectTypeOf(both).toEqualTypeOf<Result<{ sku: Sku; pair: [number, OrderId] }>>()
  expectTypeOf(Result.all(['a'].map((text) => Sku.create(text)))).toEqualTypeOf<Result<Sku[]>>()
  const next = Result.andThen(both, ({ sku }) => (sku.family ? Result.ok(1) : Result.err('bare')))
  expectTypeOf(Result.match(next, { ok: (value) => value, err: (error) => error })).toEqualTypeOf<
    number | 'bare' | Issues
  >()
})

it('types a value by its shape, read-only, and apart from others of that shape', () => {
  const line = Line.fromContent({})
  expectTypeOf(line.value).toEqualTypeOf<{
    readonly sku: Sku
    readonly labels: readonly Label[]
    readonly note?: Note
  }>()
  expectTypeOf(line.toJSON()).toEqualTypeOf<{
    readonly sku: string
    readonly labels: readonly string[]
    readonly note?: string
  }>()
  expectTypeOf<Label>().not.toExtend<Note>()
  expectTypeOf({ Sku, Line }).toExtend<Types>()
  // @ts-expect-error Only `create` and `fromContent` make one.
  new Sku('a')
})

it('fits a domain as a schema and as a `where`', () => {
  defineDomain({
    name: 'Shelf',
    impl: (domain) => {
      const State = domain.state({ name: 'State', schema: Sku, default: Sku.fromContent('a') })
      const Command = domain.command({ name: 'Command', schema: Sku, impl: (_, sku) => State().new(sku) })
      Command('a')
      const FamilyQuery = domain.query({ name: 'FamilyQuery', impl: ({ get }) => get(State()).family })
      expectTypeOf(FamilyQuery).toExtend<Query<[], string>>()

      const Rows = collection(domain, { name: 'Rows', key: (row: { id: OrderId; size: number }) => row.id })
      const large = Specification.of((row: { size: number }) => row.size > 9)
      Rows.view({ name: 'Large', where: large.not() })
      Rows.view({ name: 'Family', where: large.and((_, { get }) => get(FamilyQuery()) === 'a') })
      void [{ size: 1 }].filter(large)
      return {}
    },
  })
})

it('types handlers by event, and use cases by the contracts they need', () => {
  const dispatcher = createDispatcher<OrderEvents>()
  dispatcher.on('added', (event) => expectTypeOf(event.payload.sku).toEqualTypeOf<Sku>())
  dispatcher.on('*', (event) => expectTypeOf(event.type).toEqualTypeOf<'added' | 'placed'>())
  // @ts-expect-error There is no such event.
  dispatcher.on('lost', () => {})

  const touch = (orders: Finder<Order> & Saver<Order>): UseCase<OrderId, Order, 'not-found'> => ({
    async execute(id) {
      const order = await orders.findById(id)
      if (!order) return Result.err('not-found')
      await dispatcher.dispatchAfter(order, () => orders.save(order))
      return Result.ok(order)
    },
  })
  touch(memoryRepository({ mapper }))
})
