import { CalendarDateTime, fromAbsolute, toZoned } from '@internationalized/date'
import { invalidArgument } from '../../error'
import { all, andThen, ok, refuse, type Result } from '../../result'
import { valueObject, type ValueSchema } from '../../value/value-object'
import { LONGEST_DATE, readDay } from '../input/date'
import { readLocale } from '../input/locale'
import { fieldsOf, readText, toAscii } from '../input/text'
import { order } from '../number/decimal'
import {
  type Day,
  dayAt,
  dayFormatIn,
  dayOf,
  isInRange,
  isoOf,
  later,
  type Period,
  PERIOD_UNITS,
  signed,
  startOf,
  withinRange,
} from './calendar'
import { CalendarDate } from './calendar-date'

/** Text without an offset needs the time zone whose clocks showed it. */
export type DateTimeInput =
  Date | string | { readonly dateTime: string; readonly timeZone?: string; readonly locale?: string }

export interface Duration extends Period {
  readonly hours?: number
  readonly minutes?: number
  readonly seconds?: number
  readonly milliseconds?: number
}

type Clock = [hour: number, minute: number, second: number, millisecond: number]

const TIME =
  /(?:t| at |[ ,]+)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? *(?:([ap])\.?m\.?)? *(z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/

function readDateTime(input: DateTimeInput): Result<string> {
  const fields = fieldsOf(input, 'dateTime')
  if (fields.dateTime instanceof Date) return isoTime(fields.dateTime.getTime())
  return andThen(all({ locale: readLocale(fields.locale), timeZone: readZone(fields.timeZone) }), (setting) =>
    andThen(readText(fields.dateTime, LONGEST_DATE), (text) =>
      readWritten(toAscii(text).toLowerCase(), setting.locale, setting.timeZone),
    ),
  )
}

function readWritten(text: string, locale: string | undefined, timeZone: string | undefined): Result<string> {
  const match = TIME.exec(text)
  if (match === null) return invalid()
  const [, hour, minute, second = '0', fraction = '', half, offset] = match
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour)
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return invalid()
  const clock: Clock = [hours, Number(minute), Number(second), Number(fraction.padEnd(3, '0').slice(0, 3))]

  return andThen(readDay(text.slice(0, match.index), locale), (day) => {
    if (offset !== undefined) return atOffset(day, clock, offset)
    if (timeZone !== undefined) return inZone(day, clock, timeZone)
    return refuse('ambiguous-time', 'The time zone is missing. Add an offset, such as Z or +01:00.')
  })
}

function atOffset(day: Day, clock: Clock, offset: string): Result<string> {
  const [hours = 0, minutes = 0] = offset.match(/\d\d/g)?.map(Number) ?? []
  if (hours > 23 || minutes > 59) return invalid()
  return isoTime(
    startOf(day).setUTCHours(...clock) - (offset[0] === '-' ? -1 : 1) * (hours * 60 + minutes) * 60_000,
  )
}

function inZone({ year, month, day }: Day, clock: Clock, timeZone: string): Result<string> {
  const local = new CalendarDateTime(year, month, day, ...clock)
  const [early, late] = (['earlier', 'later'] as const).map((pick) =>
    toZoned(local, timeZone, pick).toDate().getTime(),
  )
  if (early === late) return isoTime(early!)
  return refuse(
    'ambiguous-time',
    'The clocks were changed then, and showed this time twice or never. Add an offset.',
  )
}

function readZone(input: unknown): Result<string | undefined> {
  if (input === undefined) return ok()
  try {
    const timeZone = typeof input === 'string' && input.length <= 100 ? input.trim() : ''
    return ok(new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone)
  } catch {
    return refuse('invalid-time-zone', 'Expected a time zone, such as Europe/Lisbon.')
  }
}

function isoTime(time: number): Result<string> {
  return isInRange(dayOf(new Date(time))) ? ok(new Date(time).toISOString()) : invalid()
}

function invalid(): Result<never> {
  return refuse('invalid-time', 'Expected a date and a time, such as 2024-12-31T18:30Z.')
}

/** A moment, to the millisecond, held as ISO 8601 in UTC. */
export class DateTime extends /* @__PURE__ */ valueObject('DateTime', readDateTime) {
  declare static readonly '~standard': ValueSchema<DateTime, DateTimeInput>

  static now(): DateTime {
    return this.fromContent(new Date())
  }

  /** Days and longer units keep the time on the clocks of `timeZone`. Hours and shorter ones are elapsed time. */
  add(duration: Duration, timeZone = 'UTC'): this {
    return moved(this, duration, 1, timeZone)
  }

  subtract(duration: Duration, timeZone = 'UTC'): this {
    return moved(this, duration, -1, timeZone)
  }

  /** Negative if `other` is earlier. */
  millisecondsUntil(other: DateTime): number {
    if (!(other instanceof DateTime)) throw invalidArgument('The other time', 'be a DateTime')
    return Date.parse(other.value) - Date.parse(this.value)
  }

  /** For sorting. */
  compare(other: DateTime): -1 | 0 | 1 {
    return order(0, this.millisecondsUntil(other))
  }

  isBefore(other: DateTime): boolean {
    return this.compare(other) < 0
  }

  isAfter(other: DateTime): boolean {
    return this.compare(other) > 0
  }

  /** The day that it is in a time zone, by default the machine's. */
  toCalendarDate(timeZone?: string): CalendarDate {
    return CalendarDate.fromContent(isoOf(withinRange(dayAt(this.toDate(), timeZone))))
  }

  toDate(): Date {
    return new Date(this.value)
  }

  /** Without a style or fields in `options`, it shows the date and the time. */
  format(locale?: string, options: Intl.DateTimeFormatOptions = {}): string {
    const isStyled = Object.keys(options).some(
      (option) => !/^(timeZone|hour12|hourCycle|calendar|numberingSystem)$/.test(option),
    )
    const style = isStyled ? {} : ({ dateStyle: 'medium', timeStyle: 'short' } as const)
    return this.toDate().toLocaleString(locale, { ...style, ...options })
  }
}

function moved<T extends DateTime>(from: T, duration: Duration, sign: 1 | -1, timeZone: string): T {
  const units = [...PERIOD_UNITS, 'hours', 'minutes', 'seconds', 'milliseconds']
  const { hours = 0, minutes = 0, seconds = 0, milliseconds = 0, ...period } = signed(duration, sign, units)
  if (timeZone !== 'UTC') dayFormatIn(timeZone)
  let start = from.toDate()
  // In an hour that the clocks repeat, going by them for no days at all could still move the time.
  if (Object.values(period).some((count) => count !== 0)) {
    const local = fromAbsolute(start.getTime(), timeZone)
    start = local.set(later(local, period)).toDate()
  }
  const end = new Date(start.getTime() + ((hours * 60 + minutes) * 60 + seconds) * 1000 + milliseconds)
  withinRange(dayOf(end))
  return (from.constructor as typeof DateTime).fromContent(end) as T
}
