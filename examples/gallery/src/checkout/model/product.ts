import { Result, valueObject } from '@ambit/ddd'
import { boundedString, Money, Weight } from '@ambit/ddd/values'

export const CURRENCY = 'EUR'

export function euros(amount: string): Money {
  return Result.unwrap(Money.create({ amount, currency: CURRENCY }))
}

export class Product extends valueObject('Product', {
  name: boundedString('ProductName', { max: 60 }),
  price: Money,
  weight: Weight,
}) {}

export const CATALOG: readonly Product[] = [
  { name: 'Filter roast', price: euros('9.90'), weight: '250 g' },
  { name: 'Espresso blend', price: euros('27.50'), weight: '1 kg' },
  { name: 'Decaf', price: euros('12.35'), weight: '12 oz' },
].map((product) => Result.unwrap(Product.create(product)))
