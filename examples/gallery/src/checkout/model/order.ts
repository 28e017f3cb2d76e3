import { AggregateRoot, entityMapper, type Id, type Identity, Result, typedId } from '@ambit/ddd'
import { Money, statusMachine } from '@ambit/ddd/values'
import { billOf } from './bill'
import { Delivery } from './delivery'
import { Line } from './line'
import type { Product } from './product'

export const OrderId = typedId('OrderId', { short: true })
export type OrderId = Id<'OrderId'>

export class OrderStatus extends statusMachine('OrderStatus', {
  draft: ['placed'],
  placed: ['shipped', 'canceled'],
  shipped: [],
  canceled: [],
}) {}

export interface OrderEvents {
  'order.placed': { total: Money }
  'order.shipped': void
  'order.canceled': void
}

interface Fields {
  status: OrderStatus
  lines: readonly Line[]
  /** What was agreed when the order was placed. Later shipping rates do not change it. */
  terms?: { readonly delivery: Delivery; readonly total: Money }
}

/** A cart is an order that is still a draft. */
export class Order extends AggregateRoot<OrderId, OrderEvents> {
  readonly #fields: Fields

  constructor(
    identity: Identity<OrderId> = { id: OrderId.generate() },
    fields: Fields = { status: OrderStatus.fromContent('draft'), lines: [] },
  ) {
    super(identity)
    this.#fields = fields
  }

  get fields(): Readonly<Fields> {
    return this.#fields
  }

  /** Adds that many of a product, or takes them out if `count` is negative. */
  add(product: Product, count: number): Result<void, string> {
    const { status, lines } = this.#fields
    if (status.value !== 'draft') return Result.err('This order is placed already.')
    const old = lines.find((line) => line.value.product.equals(product))
    const quantity = (old?.quantity ?? 0) + count
    if (quantity <= 0) return this.#setLines(lines.filter((line) => line !== old))

    const made = Line.create({ product, quantity })
    if (!made.ok) return Result.err(`${product.value.name.value}: ${made.error[0].message}`)
    return this.#setLines(
      old ? lines.map((line) => (line === old ? made.value : line)) : [...lines, made.value],
    )
  }

  place(delivery: Delivery, tip: Money): Result<void, string> {
    const { lines } = this.#fields
    if (lines.length === 0) return Result.err('The cart is empty.')
    const { total } = billOf(lines, tip)
    return Result.map(this.#become('placed'), () => {
      this.#fields.terms = { delivery, total }
      this.record('order.placed', { total })
    })
  }

  ship(): Result<void, string> {
    return Result.map(this.#become('shipped'), () => void this.record('order.shipped'))
  }

  cancel(): Result<void, string> {
    return Result.map(this.#become('canceled'), () => void this.record('order.canceled'))
  }

  #setLines(lines: readonly Line[]): Result<void, never> {
    this.#fields.lines = lines
    this.touch()
    return Result.ok()
  }

  #become(state: OrderStatus['value']): Result<void, string> {
    const next = this.#fields.status.become(state)
    if (!next.ok) return Result.err(next.error[0].message)
    this.#fields.status = next.value
    return Result.ok()
  }
}

export const orderMapper = entityMapper({
  toData: (order: Order) => order.fields,
  fromData: (data) => new Order(data, data),
})

/** What the store holds of an order: plain data and value objects. */
export type OrderData = ReturnType<typeof orderMapper.toData>

/** The classes that stand in that data. Those nested inside them need no entry. */
export const ORDER_TYPES = { Delivery, Line, Money, OrderStatus }
