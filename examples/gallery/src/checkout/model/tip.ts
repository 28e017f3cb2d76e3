import { Result } from '@ambit/ddd'
import { Money } from '@ambit/ddd/values'
import { CURRENCY } from './product'

export function readTip(text: string, locale: string): Result<Money, unknown> {
  const tip = Money.create({ amount: text.trim() || 0, currency: CURRENCY, locale })
  return tip.ok && tip.value.isNegative() ? Result.err('A tip cannot be negative.') : tip
}
