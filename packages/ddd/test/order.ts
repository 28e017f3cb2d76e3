import { AggregateRoot, entityMapper, typedId } from '@ambit/ddd'

export const OrderId = typedId('OrderId')

export class Order extends AggregateRoot {
  constructor(identity = { id: OrderId.generate() }, items = []) {
    super(identity)
    this.items = items
  }

  add(...items) {
    for (const item of items) {
      this.record('added', { item })
      this.items.push(item)
    }
    return this
  }
}

export const orderMapper = entityMapper({
  toData: ({ items }) => ({ items }),
  fromData: (data) => new Order(data, data.items),
})
