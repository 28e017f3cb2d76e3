import { DddError, invalidArgument } from '../../error'
import { all, andThen, ok, refuse, type Result } from '../../result'
import type { ParseContext } from '../../value/shape'
import { valueObject, type ValueSchema } from '../../value/value-object'
import { readLocale } from '../input/locale'
import { LONGEST_NUMBER, type Numeric, operand, readDecimal } from '../input/number'
import { fieldsOf, readText } from '../input/text'
import { decimalsOf, readCurrency, withoutCurrency } from './currency'
import {
  absolute,
  align,
  type Decimal,
  fixedText,
  order,
  powerOfTen,
  quotient,
  type Rounding,
  ROUNDINGS,
} from './decimal'

export interface MoneyInput {
  /** In whole units, such as `'12.50'` dollars. */
  readonly amount: Numeric
  readonly currency: string
  /** How to read `amount`, if that is text. It is not part of the value. */
  readonly locale?: string
  /** Without it, an amount with more decimals than the currency has is refused. */
  readonly rounding?: Rounding
}

const MAX_DIGITS = 40
const MAX_SHARES = 1_000_000

function readMoney(
  input: MoneyInput,
  { stored }: ParseContext,
): Result<{ amount: string; currency: string }> {
  const fields = fieldsOf(input, 'amount')
  const setting = all({
    currency: readCurrency(fields.currency, stored),
    locale: readLocale(fields.locale),
    rounding: readRounding(fields.rounding),
  })
  return andThen(setting, ({ currency, locale, rounding }) => {
    const bare =
      typeof fields.amount === 'string'
        ? andThen(readText(fields.amount, LONGEST_NUMBER), (text) =>
            andThen(withoutCurrency(text, currency, locale), (number) => readDecimal(number, locale)),
          )
        : readDecimal(fields.amount)
    const amount = andThen(bare, (decimal) => fit(decimal, currency, rounding))
    return all({ amount, currency: ok(currency) })
  })
}

function readRounding(input: unknown): Result<Rounding | undefined> {
  const rounding = ROUNDINGS.find((name) => name === input)
  return rounding === input
    ? ok(rounding)
    : refuse('unknown-rounding', `Expected one of ${ROUNDINGS.join(', ')}.`)
}

function fit(amount: Decimal, currency: string, rounding: Rounding | undefined): Result<string> {
  const scale = decimalsOf(currency)
  const [dividend, divisor] = [amount.units * powerOfTen(scale), powerOfTen(amount.scale)]
  if (rounding === undefined && dividend % divisor !== 0n)
    return refuse('too-precise', `${currency} has ${scale === 0 ? 'no' : scale} decimals.`)
  const units = quotient(dividend, divisor, rounding ?? 'trunc')
  if (absolute(units) >= powerOfTen(MAX_DIGITS)) return refuse('too-large', 'This amount is too large.')
  return ok(fixedText({ units, scale }))
}

/**
 * An exact amount of one currency. What must round does so once, by default half to even.
 *
 * @example
 * Money.create({ amount: '1.234,50', currency: 'EUR', locale: 'de-DE' })
 */
export class Money extends /* @__PURE__ */ valueObject('Money', readMoney) {
  declare static readonly '~standard': ValueSchema<Money, MoneyInput>

  /** With a dot, and with all the currency's decimals, as in `'12.50'`. */
  get amount(): string {
    return this.value.amount
  }

  get currency(): string {
    return this.value.currency
  }

  /** In the currency's smallest unit, such as cents. */
  get minorUnits(): bigint {
    return BigInt(this.amount.replace('.', ''))
  }

  add(other: Money): this {
    return withUnits(this, this.minorUnits + unitsOf(other, this))
  }

  subtract(other: Money): this {
    return withUnits(this, this.minorUnits - unitsOf(other, this))
  }

  multiply(factor: Numeric, rounding: Rounding = 'halfEven'): this {
    const { units, scale } = operand(factor, 'A factor')
    return withUnits(this, quotient(this.minorUnits * units, powerOfTen(scale), rounding))
  }

  /** To share an amount out, use `allocate`, which loses nothing. */
  divide(divisor: Numeric, rounding: Rounding = 'halfEven'): this {
    const { units, scale } = operand(divisor, 'A divisor')
    if (units === 0n) throw invalidArgument('A divisor', 'not be 0')
    return withUnits(this, quotient(this.minorUnits * powerOfTen(scale), units, rounding))
  }

  /** That many hundredths of the amount. */
  percentage(percent: Numeric, rounding: Rounding = 'halfEven'): this {
    const { units, scale } = operand(percent, 'A percentage')
    return withUnits(this, quotient(this.minorUnits * units, powerOfTen(scale + 2), rounding))
  }

  addPercentage(percent: Numeric, rounding?: Rounding): this {
    return this.add(this.percentage(percent, rounding))
  }

  subtractPercentage(percent: Numeric, rounding?: Rounding): this {
    return this.subtract(this.percentage(percent, rounding))
  }

  /** Shares that add up to the amount: by ratios, or that many equal ones. Odd units go to the largest remainders. */
  allocate(ratios: number | readonly Numeric[]): this[] {
    const weights = weightsOf(ratios)
    const total = weights.reduce((sum, weight) => sum + weight, 0n)
    if (total === 0n || weights.some((weight) => weight < 0n))
      throw invalidArgument('The ratios of `allocate`', 'be 0 or more, and not all 0')
    const whole = absolute(this.minorUnits)
    const shares = weights.map((weight) => ({
      units: (whole * weight) / total,
      rest: (whole * weight) % total,
    }))
    const left = shares.reduce((sum, share) => sum - share.units, whole)
    for (const share of [...shares].sort((a, b) => order(b.rest, a.rest)).slice(0, Number(left)))
      share.units++
    return shares.map(({ units }) => withUnits(this, this.isNegative() ? -units : units))
  }

  /** For sorting. */
  compare(other: Money): -1 | 0 | 1 {
    return order(this.minorUnits, unitsOf(other, this))
  }

  isGreaterThan(other: Money): boolean {
    return this.compare(other) > 0
  }

  isLessThan(other: Money): boolean {
    return this.compare(other) < 0
  }

  isZero(): boolean {
    return this.minorUnits === 0n
  }

  isNegative(): boolean {
    return this.amount.startsWith('-')
  }

  /** For people, by default in the machine's locale. */
  format(locale?: string, options: Intl.NumberFormatOptions = {}): string {
    const digits = decimalsOf(this.currency)
    const maximumFractionDigits =
      options.maximumFractionDigits ?? Math.max(digits, options.minimumFractionDigits ?? 0)
    return new Intl.NumberFormat(locale, {
      style: 'currency',
      minimumFractionDigits: Math.min(digits, maximumFractionDigits),
      ...options,
      maximumFractionDigits,
      currency: this.currency,
    }).format(this.amount as `${number}`)
  }

  override toString(): string {
    return `${this.amount} ${this.currency}`
  }
}

function withUnits<M extends Money>(like: M, units: bigint): M {
  if (absolute(units) >= powerOfTen(MAX_DIGITS))
    throw invalidArgument('The resulting Money', `have at most ${MAX_DIGITS} digits`)
  const { currency } = like
  const amount = fixedText({ units, scale: decimalsOf(currency) })
  return (like.constructor as typeof Money).fromContent({ amount, currency }) as M
}

function unitsOf(other: Money, like: Money): bigint {
  if (!(other instanceof Money)) throw invalidArgument('The other amount', 'be a Money')
  if (other.currency === like.currency) return other.minorUnits
  throw new DddError(
    'currency-mismatch',
    `Money in ${like.currency} met ${other.currency}. Convert one of them first.`,
  )
}

function weightsOf(ratios: number | readonly Numeric[]): bigint[] {
  if (Array.isArray(ratios))
    return align(Array.from(ratios, (ratio: Numeric) => operand(ratio, 'A ratio'))).units
  if (typeof ratios === 'number' && Number.isInteger(ratios) && ratios >= 1 && ratios <= MAX_SHARES)
    return Array.from({ length: ratios }, () => 1n)
  throw invalidArgument(
    'The argument of `allocate`',
    `be a list of ratios, or a count from 1 to ${MAX_SHARES}`,
  )
}
