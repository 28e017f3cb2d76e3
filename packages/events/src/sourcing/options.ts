import { AmbitError } from '@ambit/core'
import { show as quote } from '../backend/checks'
import type { EventStore } from '../store/contract'

export { quote }

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** `Array.isArray` that does not narrow a typed array to one of `any`. */
export const isList = (value: unknown): boolean => Array.isArray(value)

export function isPromise(value: unknown): boolean {
  if (!isObject(value) || typeof value.then !== 'function') return false
  // Its caller refuses it, so a rejection is no news.
  Promise.resolve(value).catch(() => {})
  return true
}

export function codeOf(error: unknown): unknown {
  return isObject(error) ? error.code : undefined
}

export function invalidOptions(label: string, remedy: string): AmbitError {
  return new AmbitError('invalid-options', `${label} ${remedy}.`)
}

/** What an option must be: in words, and as a test. */
export type Rule = readonly [words: string, test: (value: unknown) => boolean]

/** A longer wait overflows `setTimeout`, which then fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1

const isCount = (value: unknown, least: number): boolean =>
  Number.isSafeInteger(value) && (value as number) >= least

export const TEXT: Rule = ['text', (value) => typeof value === 'string' && value !== '']
export const TEXTS: Rule = ['an array of texts', (value) => Array.isArray(value) && value.every(TEXT[1])]
export const NAME: Rule = [
  'a name of up to 100 characters',
  (value) => typeof value === 'string' && /^[^\p{Cc}\p{Cs}]{1,100}$/u.test(value),
]
export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function']
export const OBJECT: Rule = ['an object', (value) => isObject(value) && !Array.isArray(value)]
export const FUNCTIONS: Rule = [
  'an object of functions',
  (value) => OBJECT[1](value) && Object.values(value as object).every(FUNCTION[1]),
]
export const FROM_0: Rule = ['a whole number from 0', (value) => isCount(value, 0)]
export const FROM_1: Rule = ['a whole number from 1', (value) => isCount(value, 1)]
export const MILLISECONDS: Rule = [
  `a number of milliseconds, up to ${LONGEST_TIMER}`,
  (value) => typeof value === 'number' && value >= 0 && value <= LONGEST_TIMER,
]
export const SIGNAL: Rule = ['an AbortSignal', (value) => isObject(value) && 'aborted' in value]
export const RETRY: Rule = [
  'a number of tries or a function',
  (value) => typeof value === 'function' || value === Infinity || isCount(value, 0),
]
export const TIME: Rule = ['a date, milliseconds or ISO 8601 text', (value) => !Number.isNaN(timeOf(value))]

export function timeOf(time: unknown): number {
  if (typeof time === 'number' || time instanceof Date) return new Date(time).getTime()
  if (typeof time !== 'string') return NaN
  // Text without an offset would be read in the zone of whichever machine runs this.
  const day = /^((?:[+-]\d\d)?\d{4}(?:-\d\d){0,2})(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/.exec(time)?.[1]
  if (day === undefined) return NaN
  // `Date` takes the 30th of February for a day in March.
  const dayOfMonth = /\d-\d\d-(\d\d)$/.exec(day)?.[1] ?? 1
  return new Date(day).getUTCDate() === Number(dayOfMonth) ? Date.parse(time) : NaN
}

/** Checks what the types cannot, for callers in JavaScript. A misspelt option is refused, since it would do nothing. */
export function checkOptions(
  label: string,
  options: unknown,
  required: Readonly<Record<string, Rule>>,
  optional: Readonly<Record<string, Rule>> = {},
): void {
  if (!isObject(options)) throw invalidOptions(label, `needs an object of options, but got ${quote(options)}`)
  const rules = { ...required, ...optional }
  for (const [name, [words, test]] of Object.entries(rules)) {
    const value = options[name]
    if ((value !== undefined || name in required) && !test(value))
      throw invalidOptions(label, `needs ${words} as \`${name}\`, but got ${quote(value)}`)
  }
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(rules, name))
  if (unknown !== undefined)
    throw invalidOptions(label, `has no option ${quote(unknown)}. It takes ${Object.keys(rules).join(', ')}`)
}

export function checkStore(label: string, store: EventStore): void {
  if (typeof store?.write !== 'function' || typeof store.observe !== 'function')
    throw invalidOptions(label, `needs an event store, such as memoryEventStore(), but got ${quote(store)}`)
}

/** Hears an error that no caller can catch. By default it goes to the console. */
export type OnError = (error: unknown) => void

/** A reporter that throws must not end the work that it reports on. */
export function reporterOf(label: string, onError: OnError | undefined): OnError {
  const log = (error: unknown): void => console.error('%s', `[ambit] ${label}:`, error)
  return (error) => {
    try {
      // It may be async, and a rejection that nobody handles ends a Node process.
      Promise.resolve((onError ?? log)(error)).catch(log)
    } catch (failure) {
      log(failure)
    }
  }
}

/** Reports a fault that repeats once, until `clear` says that it is over. */
export class Fault {
  error: unknown = undefined
  count = 0

  constructor(private readonly report: OnError) {}

  note(error: unknown): void {
    const isNews = this.count++ === 0 || messageOf(error) !== messageOf(this.error)
    if (!isNews) return
    this.error = error
    this.report(error)
  }

  clear(): void {
    this.error = undefined
    this.count = 0
  }
}

export function messageOf(error: unknown): string {
  return isObject(error) ? (typeof error.message === 'string' ? error.message : 'an object') : String(error)
}
