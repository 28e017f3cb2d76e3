import { invalidArgument } from '../../error'
import { all, andThen, ok, refuse, type Result } from '../../result'
import { isObject } from '../../value/content'
import { named, type ValueClass, type ValueObject, valueObject } from '../../value/value-object'
import { readLocale } from '../input/locale'
import { LONGEST_NUMBER, type Numeric, operand, readDecimal } from '../input/number'
import { fieldsOf, readText, toAscii } from '../input/text'
import { align, type Decimal, decimalOf, order, powerOfTen, quotient, shortText, times } from './decimal'

export type MeasureInput<Unit> =
  string | { readonly amount: Numeric; readonly unit?: Unit; readonly locale?: string }

/** An exact quantity, and the unit to show it in. */
export interface Measure<Name extends string, Unit, Content> extends ValueObject<Name, Content, Content> {
  readonly unit: Unit
  /** The quantity in `unit`, as the nearest number. */
  readonly amount: number
  /** The same quantity in another unit. Nothing is rounded. */
  to(unit: Unit): this
  add(other: this): this
  subtract(other: this): this
  multiply(factor: Numeric): this
  compare(other: this): -1 | 0 | 1
  /** Whether the quantities are the same, in whichever units. */
  equals(other: unknown): boolean
  format(locale?: string, options?: Intl.NumberFormatOptions): string
}

/** A unit's size in the base unit, which is exact by definition; its name in `Intl`, if any; and its other spellings. */
type UnitRow = readonly [size: string, intlName: string | undefined, spellings: RegExp]

const DIGITS_OF_AMOUNT = 120

/**
 * The quantity is held in the base unit, where every unit's size is a finite decimal. So a conversion changes only
 * the unit that it is shown in, and cannot drift.
 */
export function measure<const Name extends string, const Base extends string, Unit extends string>(
  name: Name,
  base: Base,
  units: Readonly<Record<Unit, UnitRow>>,
): ValueClass<
  Measure<Name, Unit, { readonly [Key in Base | 'unit']: Key extends 'unit' ? Unit : string }>,
  MeasureInput<Unit>
> {
  const symbols = Object.keys(units) as Unit[]
  const sizeOf = (unit: Unit): Decimal => decimalOf(units[unit][0])

  function readUnit(input: unknown): Result<Unit> {
    const text = typeof input === 'string' && input.length <= 50 ? toAscii(input).trim().toLowerCase() : ''
    const word = text.replace(/\.$/, '')
    const unit = symbols.find((symbol) => symbol === word || units[symbol][2].test(word))
    return unit ? ok(unit) : refuse('unknown-unit', `Give one of the units ${symbols.join(', ')}.`)
  }

  /** The unit may follow the number in the same text. */
  function readAmount(amount: unknown, given: unknown, locale?: string): Result<[Decimal, Unit]> {
    if (typeof amount !== 'string') return all([readDecimal(amount), readUnit(given)])
    return andThen(readText(amount, LONGEST_NUMBER), (text) => {
      const [, number, written] = /^(.*[\d.]) *([^\d .][^\d]*)$/.exec(toAscii(text)) ?? [text, text]
      const [unit, other] = [readUnit(written ?? given), readUnit(given ?? written)]
      if (unit.ok && (!other.ok || other.value !== unit.value))
        return refuse('unknown-unit', 'The amount names another unit than the one that is given.', 1)
      const whole = all([readDecimal(number, locale), unit])
      return whole.ok || !unit.ok ? whole : (readInTwoUnits(number, unit.value, locale) ?? whole)
    })
  }

  /** Reads the `5 ft 11` of `5 ft 11 in`, as an amount of the smaller unit. */
  function readInTwoUnits(text: string, small: Unit, locale?: string): Result<[Decimal, Unit]> | undefined {
    const [, count, written, more] = /^(\d+) *([^\d ,]+)[ ,]*(\d.*)$/.exec(text) ?? []
    const [large, rest] = [readUnit(written), readDecimal(more, locale)]
    if (!large.ok || !rest.ok) return undefined
    const [largeSize, smallSize] = align([sizeOf(large.value), sizeOf(small)]).units as [bigint, bigint]
    const { units, scale } = rest.value
    const perLarge = (largeSize / smallSize) * powerOfTen(scale)
    if (largeSize % smallSize !== 0n || largeSize === smallSize || units >= perLarge) return undefined
    return ok([{ units: BigInt(count!) * perLarge + units, scale }, small])
  }

  function read(input: unknown): Result<Record<string, string>> {
    const fields = fieldsOf(input, 'amount')
    const isContent = Object.hasOwn(fields, base)
    return andThen(all({ locale: readLocale(fields.locale) }), ({ locale }) => {
      const parts = isContent
        ? all([readDecimal(fields[base]), readUnit(fields.unit)])
        : readAmount(fields.amount, fields.unit, locale)
      if (!parts.ok) {
        const [{ code, message, path }] = parts.error
        return refuse(code, message, ...(fields === input ? [path[0] === 1 ? 'unit' : 'amount'] : []))
      }
      const [amount, unit] = parts.value
      if (amount.units < 0n) return refuse('too-small', `A ${name.toLowerCase()} cannot be negative.`)
      const quantity = shortText(isContent ? amount : times(amount, sizeOf(unit)))
      if (quantity.length > LONGEST_NUMBER) return refuse('too-precise', 'This has too many digits.')
      return ok({ [base]: quantity, unit })
    })
  }

  const quantityOf = (of: Quantity): Decimal => decimalOf(of.value[base]!)

  function like(model: Quantity, quantity: Decimal, unit = model.unit): Quantity {
    if (quantity.units < 0n) throw invalidArgument(`The resulting ${name}`, 'not be negative')
    const text = shortText(quantity)
    if (text.length > LONGEST_NUMBER)
      throw invalidArgument(`The resulting ${name}`, `have under ${LONGEST_NUMBER} digits`)
    return (model.constructor as typeof Quantity).fromContent({ [base]: text, unit })
  }

  function aligned(one: Quantity, other: Quantity): [a: bigint, b: bigint, scale: number] {
    if (!(other instanceof Quantity)) throw invalidArgument('The other quantity', `be a ${name}`)
    const both = align([quantityOf(one), quantityOf(other)])
    return [both.units[0]!, both.units[1]!, both.scale]
  }

  class Quantity extends valueObject<string, typeof read>(name, read) {
    get unit(): Unit {
      return this.value.unit as Unit
    }

    get amount(): number {
      const [quantity, size] = align([quantityOf(this), sizeOf(this.unit)]).units
      return Number(
        `${quotient(quantity! * powerOfTen(DIGITS_OF_AMOUNT), size!, 'halfEven')}e-${DIGITS_OF_AMOUNT}`,
      )
    }

    to(unit: Unit): Quantity {
      if (!symbols.includes(unit))
        throw invalidArgument(`A unit of ${name}`, `be one of ${symbols.join(', ')}`)
      return like(this, quantityOf(this), unit)
    }

    add(other: Quantity): Quantity {
      const [a, b, scale] = aligned(this, other)
      return like(this, { units: a + b, scale })
    }

    subtract(other: Quantity): Quantity {
      const [a, b, scale] = aligned(this, other)
      return like(this, { units: a - b, scale })
    }

    multiply(factor: Numeric): Quantity {
      return like(this, times(quantityOf(this), operand(factor, 'A factor')))
    }

    compare(other: Quantity): -1 | 0 | 1 {
      const [a, b] = aligned(this, other)
      return order(a, b)
    }

    override equals(other: unknown): boolean {
      return isObject(other) && other.constructor === this.constructor && this.compare(other as never) === 0
    }

    format(locale?: string, options?: Intl.NumberFormatOptions): string {
      const unit = units[this.unit][1]
      if (unit === undefined)
        return `${new Intl.NumberFormat(locale, options).format(this.amount)} ${this.unit}`
      return new Intl.NumberFormat(locale, { ...options, style: 'unit', unit }).format(this.amount)
    }

    override toString(): string {
      return `${this.amount} ${this.unit}`
    }
  }
  return named(Quantity, name)
}
