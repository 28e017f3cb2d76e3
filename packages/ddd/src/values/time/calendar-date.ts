import { invalidArgument } from '../../error'
import { valueObject, type ValueSchema } from '../../value/value-object'
import { type DateInput, readDate } from '../input/date'
import { order } from '../number/decimal'
import { dayAt, isoOf, later, MS_A_DAY, type Period, PERIOD_UNITS, signed, startOf } from './calendar'

/** A day, with no time and no zone, held as `YYYY-MM-DD`. It is the same day on every machine. */
export class CalendarDate extends /* @__PURE__ */ valueObject('CalendarDate', readDate) {
  declare static readonly '~standard': ValueSchema<CalendarDate, DateInput>

  /** By default in the machine's time zone. */
  static today(timeZone?: string): CalendarDate {
    return this.fromContent(isoOf(dayAt(new Date(), timeZone)))
  }

  get year(): number {
    return Number(this.value.slice(0, 4))
  }

  /** From 1 to 12. */
  get month(): number {
    return Number(this.value.slice(5, 7))
  }

  get day(): number {
    return Number(this.value.slice(8))
  }

  /** From 1 for Monday to 7 for Sunday. */
  get dayOfWeek(): number {
    return startOf(this).getUTCDay() || 7
  }

  /** A month after 31 January is the last day of February. */
  add(period: Period): this {
    return moved(this, period, 1)
  }

  subtract(period: Period): this {
    return moved(this, period, -1)
  }

  /** Negative if `other` is earlier. */
  daysUntil(other: CalendarDate): number {
    if (!(other instanceof CalendarDate)) throw invalidArgument('The other date', 'be a CalendarDate')
    return (startOf(other).getTime() - startOf(this).getTime()) / MS_A_DAY
  }

  /** For sorting. */
  compare(other: CalendarDate): -1 | 0 | 1 {
    return order(0, this.daysUntil(other))
  }

  isBefore(other: CalendarDate): boolean {
    return this.compare(other) < 0
  }

  isAfter(other: CalendarDate): boolean {
    return this.compare(other) > 0
  }

  format(locale?: string, options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' }): string {
    return new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(startOf(this))
  }
}

function moved<D extends CalendarDate>(from: D, period: Period, sign: 1 | -1): D {
  const day = later(from, signed(period, sign, PERIOD_UNITS))
  return (from.constructor as typeof CalendarDate).fromContent(isoOf(day)) as D
}
