import { invalidArgument } from '../../error'
import { all, andThen, ok, refuse, type Result } from '../../result'
import { type ValueClass, type ValueObject, valueObject } from '../../value/value-object'
import { readLocale } from '../input/locale'
import { type Numeric, readDecimal } from '../input/number'
import { fieldsOf } from '../input/text'
import { decimalOf, shortText } from './decimal'

export type NumberInput = Numeric | { readonly amount: Numeric; readonly locale?: string }

export interface NumberBounds {
  readonly min?: number
  readonly max?: number
  readonly integer?: boolean
}

/**
 * Makes the class of a number within bounds, which count as inside.
 *
 * @example
 * class Quantity extends boundedNumber('Quantity', { min: 1, max: 99, integer: true }) {}
 */
export function boundedNumber<const Name extends string>(
  name: Name,
  { min = -Infinity, max = Infinity, integer = false }: NumberBounds = {},
): ValueClass<ValueObject<Name, number>, NumberInput> {
  if (typeof min !== 'number' || typeof max !== 'number' || !(min <= max))
    throw invalidArgument(`The bounds of ${name}`, 'be numbers, with `min` not above `max`')
  return valueObject(name, (input: NumberInput) =>
    andThen(readNumber(input), (number): Result<number> => {
      if (integer && !Number.isInteger(number)) return refuse('not-an-integer', 'Use a whole number.')
      if (number < min) return refuse('too-small', `Use ${min} or more.`)
      if (number > max) return refuse('too-large', `Use ${max} or less.`)
      // JSON has no negative zero.
      return ok(number === 0 ? 0 : number)
    }),
  )
}

function readNumber(input: unknown): Result<number> {
  const { amount, locale } = fieldsOf(input, 'amount')
  if (typeof amount === 'number' && Number.isFinite(amount)) return ok(amount)
  const exact = andThen(all({ locale: readLocale(locale) }), (setting) => readDecimal(amount, setting.locale))
  return andThen(exact, (decimal) => {
    const text = shortText(decimal)
    const number = Number(text)
    const isKept = Number.isFinite(number) && shortText(decimalOf(String(number))) === text
    return isKept ? ok(number) : refuse('too-precise', 'This has too many digits.')
  })
}
