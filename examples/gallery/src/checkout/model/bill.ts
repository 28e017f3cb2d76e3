import { Specification } from '@ambit/ddd'
import { type Money, Weight } from '@ambit/ddd/values'
import type { Line } from './line'
import { euros } from './product'

interface Parcel {
  readonly goods: Money
  readonly weight: Weight
}

export interface Bill extends Parcel {
  readonly shipping: Money
  readonly tip: Money
  readonly total: Money
}

export const FREE_FROM = euros('50')
export const HEAVY_ABOVE = Weight.fromContent('5 kg')
const NOTHING = euros('0')
const WEIGHTLESS = Weight.fromContent('0 kg')

const isEmpty = Specification.of(({ goods }: Parcel) => goods.isZero())
const isSmall = Specification.of(({ goods }: Parcel) => goods.isLessThan(FREE_FROM))
const isHeavy = Specification.of(({ weight }: Parcel) => weight.compare(HEAVY_ABOVE) > 0)
const shipsFree = isEmpty.or(isSmall.or(isHeavy).not())

export function billOf(lines: readonly Line[], tip: Money = NOTHING): Bill {
  const goods = lines.reduce((sum, line) => sum.add(line.price), NOTHING)
  const weight = lines.reduce((sum, line) => sum.add(line.weight), WEIGHTLESS)
  const shipping = shipsFree({ goods, weight }) ? NOTHING : euros('4.90')
  return { goods, weight, shipping, tip, total: goods.add(shipping).add(tip) }
}
