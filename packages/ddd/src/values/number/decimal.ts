import { invalidArgument } from '../../error'

/** The exact number `units / 10 ** scale`. */
export interface Decimal {
  readonly units: bigint
  readonly scale: number
}

export const ROUNDINGS = ['halfEven', 'halfExpand', 'ceil', 'floor', 'trunc', 'expand'] as const

/** How a result is rounded, by the names of `Intl.NumberFormat`. */
export type Rounding = (typeof ROUNDINGS)[number]

export function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent)
}

export function absolute(number: bigint): bigint {
  return number < 0n ? -number : number
}

export function order<T>(a: T, b: T): -1 | 0 | 1 {
  return a < b ? -1 : a > b ? 1 : 0
}

/** Reads text that is known to be a number as JavaScript writes it. */
export function decimalOf(text: string): Decimal {
  const [digits = '', exponent = '0'] = text.split('e')
  const [whole = '', fraction = ''] = digits.split('.')
  const units = BigInt(whole + fraction)
  const scale = fraction.length - Number(exponent)
  return scale < 0 ? { units: units * powerOfTen(-scale), scale: 0 } : { units, scale }
}

/** With exactly `scale` decimals. */
export function fixedText({ units, scale }: Decimal): string {
  const digits = String(absolute(units)).padStart(scale + 1, '0')
  return (
    (units < 0n ? '-' : '') + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`)
  )
}

/** With no zeros at the end of its decimals. */
export function shortText(decimal: Decimal): string {
  return decimal.scale === 0 ? fixedText(decimal) : fixedText(decimal).replace(/\.?0*$/, '')
}

export function times(a: Decimal, b: Decimal): Decimal {
  return { units: a.units * b.units, scale: a.scale + b.scale }
}

/** The units of each at the scale of the finest, and that scale. */
export function align(decimals: readonly Decimal[]): { units: bigint[]; scale: number } {
  const scale = decimals.reduce((finest, decimal) => Math.max(finest, decimal.scale), 0)
  return { units: decimals.map((decimal) => decimal.units * powerOfTen(scale - decimal.scale)), scale }
}

/** Divides, and rounds once. */
export function quotient(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const truncated = dividend / divisor
  const remainder = absolute(dividend % divisor)
  const isNegative = dividend < 0n !== divisor < 0n
  const againstHalf = order(remainder * 2n, absolute(divisor))
  const goesAway: Record<Rounding, boolean> = {
    halfEven: againstHalf > 0 || (againstHalf === 0 && truncated % 2n !== 0n),
    halfExpand: againstHalf >= 0,
    ceil: !isNegative,
    floor: isNegative,
    trunc: false,
    expand: true,
  }
  if (!ROUNDINGS.includes(rounding)) throw invalidArgument('A rounding', `be one of ${ROUNDINGS.join(', ')}`)
  return remainder !== 0n && goesAway[rounding] ? truncated + (isNegative ? -1n : 1n) : truncated
}
