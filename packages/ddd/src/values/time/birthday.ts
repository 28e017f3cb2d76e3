import { invalidArgument } from '../../error'
import { andThen, ok, refuse, type Result } from '../../result'
import type { ParseContext } from '../../value/shape'
import { valueObject, type ValueSchema } from '../../value/value-object'
import { type DateInput, readDate } from '../input/date'
import { isoOf } from './calendar'
import { CalendarDate } from './calendar-date'

const OLDEST = 150

function readBirthday(input: DateInput, { stored }: ParseContext): Result<string> {
  return andThen(readDate(input instanceof CalendarDate ? input.value : input), (day) => {
    // Today differs between the machine that stored it and the one that reads it.
    if (stored) return ok(day)
    const today = CalendarDate.today()
    if (day > today.value) return refuse('in-the-future', 'A birthday cannot be in the future.')
    const isTooOld = day < today.subtract({ years: OLDEST }).value
    return isTooOld ? refuse('too-old', `This is over ${OLDEST} years ago. Check the year.`) : ok(day)
  })
}

/** A date of birth. In a common year, one on 29 February counts from 1 March. */
export class Birthday extends /* @__PURE__ */ valueObject('Birthday', readBirthday) {
  declare static readonly '~standard': ValueSchema<Birthday, DateInput>

  get date(): CalendarDate {
    return CalendarDate.fromContent(this.value)
  }

  /** In whole years. Pass the day inside a query, which must not read the clock. */
  age(on: CalendarDate = CalendarDate.today()): number {
    const years = checked(on).year - this.date.year
    return on.value.slice(5) < this.value.slice(5) ? years - 1 : years
  }

  /** The next birthday, which may be that very day. */
  next(from: CalendarDate = CalendarDate.today()): CalendarDate {
    const { month, day } = this.date
    const inYear = (year: number): CalendarDate => CalendarDate.fromContent(isoOf({ year, month, day }))
    const thisYears = inYear(checked(from).year)
    return thisYears.isBefore(from) ? inYear(from.year + 1) : thisYears
  }
}

function checked(day: CalendarDate): CalendarDate {
  if (day instanceof CalendarDate) return day
  throw invalidArgument('The day', 'be a CalendarDate')
}
