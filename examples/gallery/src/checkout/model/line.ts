import { valueObject } from '@ambit/ddd'
import { boundedNumber, type Money, type Weight } from '@ambit/ddd/values'
import { Product } from './product'

/** It holds the product itself, so an order keeps the price that it was made at. */
export class Line extends valueObject('Line', {
  product: Product,
  quantity: boundedNumber('Quantity', { min: 1, max: 12, integer: true }),
}) {
  get name(): string {
    return this.value.product.value.name.value
  }

  get quantity(): number {
    return this.value.quantity.value
  }

  get price(): Money {
    return this.value.product.value.price.multiply(this.quantity)
  }

  get weight(): Weight {
    return this.value.product.value.weight.multiply(this.quantity)
  }
}
