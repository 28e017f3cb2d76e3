import { all, andThen, map, ok, refuse, type Result } from '../../result'
import { type Day, dayOf, isInRange, isoOf, startOf } from '../time/calendar'
import { readLocale } from './locale'
import { fieldsOf, readText, toAscii } from './text'

/** The locale gives the order of day and month, and the names of the months. */
export type DateInput = string | { readonly date: string; readonly locale?: string }

export const LONGEST_DATE = 60

/** Gives the day as `YYYY-MM-DD`. */
export function readDate(input: DateInput): Result<string> {
  const fields = fieldsOf(input, 'date')
  if (fields.date instanceof Date)
    return refuse(
      'ambiguous-date',
      'A Date is a moment, whose day depends on a time zone. Give the day as text.',
    )
  return andThen(all({ locale: readLocale(fields.locale) }), ({ locale }) =>
    andThen(readText(fields.date, LONGEST_DATE), (text) => map(readDay(toAscii(text), locale), isoOf)),
  )
}

export function readDay(written: string, locale: string | undefined): Result<Day> {
  const text = written
    .toLowerCase()
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/(?<=\d)(st|nd|rd|th|er|º|[年月日년월일])|\b(of|de)\b(?![\p{L}\p{M}])|[гр]\.$/gu, ' ')
  const numbers = text.match(/\d+/g) ?? []
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? []
  if (/^-|[^\p{L}\p{M}\d ,./-]/u.test(text) || numbers.length + words.length !== 3 || words.length > 1)
    return invalid()

  const yearAt = numbers.findIndex((number) => number.length === 4)
  const others = numbers.filter((_, index) => index !== yearAt)
  if (others.some((number) => number.length > 2)) return invalid()
  if (yearAt < 0) return refuse('ambiguous-date', 'The year is unclear. Write it with four digits.')
  if (!/^\d{4}-\d\d-\d\d$/.test(text) && hasOwnYears(locale))
    return refuse('ambiguous-date', 'The calendar is unclear. Write the Gregorian date as YYYY-MM-DD.')
  const year = Number(numbers[yearAt])
  const [first, second] = others.map(Number) as [number, number]

  if (words[0] !== undefined) {
    const month = monthNamed(words[0], locale ?? 'en') ?? monthNamed(words[0], 'en')
    return month === undefined ? invalid() : existing({ year, month, day: first })
  }
  if (yearAt === 1) return invalid()
  const lead = yearAt === 0 ? 'month' : (leadOf(locale) ?? evidentLead(first, second))
  if (lead === undefined)
    return refuse('ambiguous-date', 'Day and month could be either way round. Write it as YYYY-MM-DD.')
  return existing(
    lead === 'month' ? { year, month: first, day: second } : { year, month: second, day: first },
  )
}

/** In Thailand 2567 is the Gregorian 2024, and in Iran 1403 is. */
function hasOwnYears(locale: string | undefined): boolean {
  return (
    locale !== undefined &&
    !/gregory|iso8601/.test(new Intl.DateTimeFormat(locale).resolvedOptions().calendar)
  )
}

/** Which of day and month comes first, in a locale that writes the year last. */
function leadOf(locale: string | undefined): string | undefined {
  if (locale === undefined) return undefined
  const parts = new Intl.DateTimeFormat(locale, { calendar: 'gregory' }).formatToParts(0)
  const first = parts.find(({ type }) => type === 'day' || type === 'month' || type === 'year')!.type
  return first === 'year' ? undefined : first
}

function evidentLead(first: number, second: number): string | undefined {
  if (first > 12 || first === second) return 'day'
  return second > 12 ? 'month' : undefined
}

/** The one month whose name, alone or as it stands in a date, is this word or starts with it. */
function monthNamed(word: string, locale: string): number | undefined {
  const formats = (['long', 'short'] as const).flatMap((month) =>
    [undefined, 'numeric' as const].map(
      (day) => new Intl.DateTimeFormat(locale, { month, day, timeZone: 'UTC', calendar: 'gregory' }),
    ),
  )
  const months = Array.from({ length: 12 }, (_, index) => index + 1).filter((month) =>
    formats.some((format) => {
      const parts = format.formatToParts(startOf({ year: 2000, month, day: 1 }))
      const name = parts.find(({ type }) => type === 'month')!.value.toLowerCase()
      return word.length >= 3 ? name.startsWith(word) : name === word
    }),
  )
  return months.length === 1 ? months[0] : undefined
}

function existing(day: Day): Result<Day> {
  const found = dayOf(startOf(day))
  const exists = isInRange(day) && found.month === day.month && found.day === day.day
  return exists ? ok(day) : refuse('no-such-date', 'There is no such day in the calendar.')
}

function invalid(): Result<never> {
  return refuse('invalid-date', 'Expected a date, such as 2024-12-31.')
}
