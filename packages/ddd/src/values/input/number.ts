import { invalidArgument } from '../../error'
import { andThen, ok, refuse, type Result } from '../../result'
import { type Decimal, decimalOf } from '../number/decimal'
import { readText, toAscii } from './text'

/** A number, or its text. Text is exact at any size. */
export type Numeric = number | string | bigint

export const LONGEST_NUMBER = 100

interface Marks {
  readonly decimal: string
  readonly group: string
}

/** Groups of three, or India's groups of two and a last one of three. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/
const MAYBE_GROUPED = /^[1-9]\d{0,2}[.,]\d{3}$/

/** Reads a number exactly, as it was written. `locale` has been checked. */
export function readDecimal(input: unknown, locale?: string): Result<Decimal> {
  if (typeof input === 'bigint') return readDecimal(String(input))
  if (typeof input !== 'number')
    return andThen(readText(input, LONGEST_NUMBER), (text) => readWritten(toAscii(text), locale))
  if (!Number.isFinite(input)) return notANumber()
  if (Math.abs(input) <= Number.MAX_SAFE_INTEGER) return ok(decimalOf(String(input)))
  return refuse('too-large', 'A number this large has lost digits. Give it as text.')
}

/** Reads the argument of an operation, where a bad one is the program's mistake. */
export function operand(input: Numeric, what: string): Decimal {
  const read = readDecimal(input)
  if (read.ok) return read.value
  throw invalidArgument(what, 'be a finite number, or its text with a dot for the decimal point')
}

function readWritten(written: string, locale: string | undefined): Result<Decimal> {
  const [, sign, text] = /^([+-]?) *([\d.,][\d.,' _]*)$/.exec(withLatinMarks(written)) ?? []
  if (text === undefined || !/\d/.test(text)) return notANumber()
  if (locale === undefined && text.includes(',') && MAYBE_GROUPED.test(text))
    return ambiguous('The comma could mark thousands or decimals. Leave it out, or use a dot for decimals.')

  const conventions = locale === undefined ? [{ decimal: '.', group: ',' }] : conventionsOf(locale)
  const [reading, ...others] = new Set(conventions.flatMap((marks) => withoutGroups(text, marks) ?? []))
  if (reading !== undefined && others.length === 0) return ok(decimalOf(`${sign}0${reading}`))
  if (reading !== undefined) return ambiguous('The separator could mark thousands or decimals here.')
  const point = conventions[0]!.decimal === ',' ? 'comma' : 'dot'
  return ambiguous(
    `The separators are unclear. Use a ${point} for decimals, and others only between thousands.`,
  )
}

/** The digits, with a dot for the decimal point, if the text keeps to these marks. */
function withoutGroups(text: string, marks: Marks): string | undefined {
  // Where a locale has no use for the dot, it is what a keypad gave for the decimal point.
  const isKeypad = marks.group !== '.' && !text.includes(marks.decimal) && !MAYBE_GROUPED.test(text)
  const [whole = '', fraction = '', ...more] = text.split(isKeypad ? '.' : marks.decimal)
  const separators = new Set(whole.replace(/\d/g, ''))
  const isGrouped =
    separators.size === 1 &&
    [marks.group, ' ', "'", '_'].some((mark) => separators.has(mark)) &&
    GROUPED.test(whole.replace(/\D/g, '_'))
  const fits = more.length === 0 && /^\d*$/.test(fraction) && (separators.size === 0 || isGrouped)
  return fits ? `${whole.replace(/\D/g, '')}.${fraction}` : undefined
}

function withLatinMarks(text: string): string {
  return text.replaceAll('\u066b', '.').replace(/[\u066c\u060c]/g, ',')
}

// Making a formatter is slow, and an app mostly reads in one locale.
let last: { readonly locale: string; readonly conventions: readonly Marks[] } | undefined

/** Some locales, such as de-AT and fr-CH, write money with other marks than plain numbers. People use both. */
function conventionsOf(locale: string): readonly Marks[] {
  if (last?.locale === locale) return last.conventions
  const conventions = (['decimal', 'currency'] as const).map((style) => {
    const parts = new Intl.NumberFormat(locale, { style, currency: 'USD' }).formatToParts(1234567.5)
    const mark = (type: string): string =>
      withLatinMarks(toAscii(parts.find((part) => part.type === type)?.value ?? ''))
    return { decimal: mark('decimal'), group: mark('group') }
  })
  last = { locale, conventions }
  return conventions
}

function notANumber(): Result<never> {
  return refuse('not-a-number', 'Expected a number.')
}

function ambiguous(message: string): Result<never> {
  return refuse('ambiguous-number', message)
}
