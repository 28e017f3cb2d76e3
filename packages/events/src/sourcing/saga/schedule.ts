import { AmbitError } from '@ambit/core'
import { Cron } from 'croner'
import { checkOptions, invalidOptions, messageOf, quote, type Rule, TEXT, TIME, timeOf } from '../options'

/** When a timer fires: once after some milliseconds, once at a time, or again and again. */
export type Schedule =
  | { readonly after: number }
  | { readonly at: Date | number | string }
  /** Five fields, or six with seconds first. The time zone is an IANA name, by default `UTC`. */
  | { readonly cron: string; readonly timezone?: string }

export interface Timer {
  readonly name: string
  /** In milliseconds. */
  readonly due: number
  readonly cron?: string
  readonly timezone?: string
  /** The event whose step set it, and so the cause of what its own step appends. */
  readonly cause: { readonly id: string; readonly correlationid: string }
}

const DELAY: Rule = [
  'milliseconds from 0',
  (value) => typeof value === 'number' && value >= 0 && value < 1e14,
]

export function timerOf(name: string, schedule: Schedule, now: number, cause: Timer['cause']): Timer {
  const label = `The timer ${quote(name)}`
  checkOptions(label, schedule, {}, { after: DELAY, at: TIME, cron: TEXT, timezone: TEXT })
  const { after, at, cron, timezone } = schedule as Partial<{
    after: number
    at: number
    cron: string
    timezone: string
  }>
  if ([after, at, cron].filter((way) => way !== undefined).length !== 1 || (timezone && !cron))
    throw invalidOptions(
      label,
      'needs one of `after`, `at` and `cron`, and takes `timezone` only with `cron`',
    )
  if (cron === undefined)
    return { name, cause, due: Math.max(0, Math.ceil(after === undefined ? timeOf(at) : now + after)) }

  try {
    const next = nextOf({ name, cause, due: now, cron, timezone }, now)
    if (next !== undefined) return next
  } catch (error) {
    throw new AmbitError(
      'invalid-options',
      `${label} has a bad \`cron\` or \`timezone\`: ${quote(messageOf(error))}.`,
      { cause: error },
    )
  }
  throw invalidOptions(label, `would never fire by ${quote(cron)}`)
}

/** A cron timer's next turn. Turns that were missed while no process ran are not made up for. */
export function nextOf(timer: Timer, now: number): Timer | undefined {
  if (timer.cron === undefined) return undefined
  const next = new Cron(timer.cron, { timezone: timer.timezone ?? 'UTC' }).nextRun(
    new Date(Math.max(now, timer.due)),
  )
  return next === null ? undefined : { ...timer, due: next.getTime() }
}
