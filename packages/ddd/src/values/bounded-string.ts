import { invalidArgument } from '../error'
import { ok, refuse, type Result } from '../result'
import { type ValueClass, type ValueObject, valueObject } from '../value/value-object'
import { readText } from './input/text'

export interface StringBounds {
  /** By default 1. With 0, the text may be blank. */
  readonly min?: number
  readonly max: number
}

/** A character may take two code units, and up to four before its accents are composed. */
const UNITS_A_CHARACTER = 4

/**
 * Makes the class of a trimmed text whose length is within bounds. It counts code points, as a database does.
 *
 * @example
 * class Title extends boundedString('Title', { max: 80 }) {}
 */
export function boundedString<const Name extends string>(
  name: Name,
  bounds: StringBounds,
): ValueClass<ValueObject<Name, string>, string> {
  const { min = 1, max } = Object(bounds) as StringBounds
  if (!Number.isInteger(min) || !Number.isInteger(max) || min < 0 || min > max)
    throw invalidArgument(`The bounds of ${name}`, 'be whole numbers, with `min` from 0 to `max`')
  const tooLong = (): Result<never> => refuse('too-long', `Use at most ${characters(max)}.`)

  return valueObject(name, (input: string): Result<string> => {
    const read = readText(input, max * UNITS_A_CHARACTER)
    if (!read.ok) {
      const [{ code }] = read.error
      if (code === 'too-long') return tooLong()
      return min === 0 && typeof input === 'string' ? ok('') : read
    }
    const text = read.value.replace(/\r\n?/g, '\n').normalize()
    if (/(?![\n\t])[\p{Cc}\p{Cs}]/u.test(text))
      return refuse('invalid-character', 'Leave out control characters.')
    const { length } = [...text]
    if (length < min) return refuse('too-short', `Use at least ${characters(min)}.`)
    return length > max ? tooLong() : ok(text)
  })
}

function characters(count: number): string {
  return count === 1 ? '1 character' : `${count} characters`
}
