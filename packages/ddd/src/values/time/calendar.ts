import { invalidArgument } from '../../error'
import { isPlain } from '../../value/content'

/** A day of the Gregorian calendar. Months count from 1. */
export interface Day {
  readonly year: number
  readonly month: number
  readonly day: number
}

export interface Period {
  readonly years?: number
  readonly months?: number
  readonly weeks?: number
  readonly days?: number
}

export const MS_A_DAY = 86_400_000
export const PERIOD_UNITS = ['years', 'months', 'weeks', 'days'] as const

/** Its start in UTC. Parts that are out of range carry over. */
export function startOf({ year, month, day }: Day): Date {
  // Not `Date.UTC`, which reads the year 50 as 1950.
  return new Date(new Date(0).setUTCFullYear(year, month - 1, day))
}

export function dayOf(date: Date): Day {
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() }
}

export function isInRange({ year }: Day): boolean {
  return year >= 1 && year <= 9999
}

export function isoOf(day: Day): string {
  return startOf(day).toISOString().slice(0, 10)
}

/** It also checks the zone. */
export function dayFormatIn(timeZone: string | undefined): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: 'numeric', day: 'numeric' })
  } catch {
    throw invalidArgument('A time zone', 'be a known one, such as Europe/Lisbon')
  }
}

export function dayAt(date: Date, timeZone: string | undefined): Day {
  const parts = dayFormatIn(timeZone).formatToParts(date)
  const part = (type: string): number => Number(parts.find((found) => found.type === type)!.value)
  return { year: part('year'), month: part('month'), day: part('day') }
}

/** Months first, stopping at the last day of a shorter one; then days. */
export function later(from: Day, { years = 0, months = 0, weeks = 0, days = 0 }: Period): Day {
  const last = dayOf(startOf({ year: from.year + years, month: from.month + months + 1, day: 0 }))
  return withinRange(dayOf(startOf({ ...last, day: Math.min(from.day, last.day) + weeks * 7 + days })))
}

export function withinRange(day: Day): Day {
  if (isInRange(day)) return day
  throw invalidArgument('The resulting date', 'be in the years 1 to 9999')
}

/** Checks a duration, in which a misspelt unit would otherwise add nothing, and turns it round if `sign` is -1. */
export function signed<D extends object>(duration: D, sign: 1 | -1, units: readonly string[]): D {
  const entries = Object.entries(duration ?? {}).filter(([, count]) => count !== undefined)
  if (
    !isPlain(duration) ||
    !entries.every(([unit, count]) => units.includes(unit) && Number.isInteger(count))
  )
    throw invalidArgument('A duration', `be an object with whole numbers of ${units.join(', ')}`)
  return Object.fromEntries(entries.map(([unit, count]) => [unit, sign * (count as number)])) as D
}
