import { AmbitError } from '@ambit/core'
import { LIMITS } from '../store/limits'

/** Names a value in an error message. Strings are quoted, so that a user's text cannot pass for ours. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value)
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'bigint') return 'a BigInt'
  if (typeof value !== 'object' || value === null) return String(value)
  return Array.isArray(value) ? 'an array' : 'an object'
}

export function utf8Length(text: string): number {
  let bytes = text.length
  if (!/[\u0080-\uffff]/.test(text)) return bytes
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    if (unit > 0x7f) bytes += unit > 0x7ff && (unit < 0xd800 || unit > 0xdfff) ? 2 : 1
  }
  return bytes
}

export function checkAtMost(amount: number, limit: number, what: string, unit: string): void {
  if (amount <= limit) return
  throw new AmbitError('too-large', `${what} has ${amount} ${unit}, and the limit is ${limit}. Split it up.`)
}

/** No storage keeps half of a surrogate pair, and a control character has no place in a log or a header. */
const UNFIT = /[\p{Cc}\p{Cs}]/u

export function checkName(value: unknown, what: string, code: string): string {
  if (typeof value !== 'string' || value === '' || UNFIT.test(value)) {
    throw new AmbitError(
      code,
      `${what} must be text that is well-formed, not empty and free of control characters, but is ${show(value)}.`,
    )
  }
  if (value.length * 3 > LIMITS.nameBytes && utf8Length(value) > LIMITS.nameBytes) {
    throw new AmbitError(code, `${what} is longer than ${LIMITS.nameBytes} bytes: ${show(value)}.`)
  }
  return value
}

export function checkOptionalName(value: unknown, what: string, code: string): string | undefined {
  return value === undefined ? undefined : checkName(value, what, code)
}

/** Throws `invalid-subject` for anything but a path such as `/orders/7`, or the root `/`. */
export function checkSubject(value: unknown): string {
  const subject = checkName(value, 'A subject', 'invalid-subject')
  if (subject === '/') return subject
  if (!subject.startsWith('/') || /\/\.{0,2}(\/|$)/.test(subject)) {
    throw new AmbitError(
      'invalid-subject',
      `${show(subject)} is no subject. Write a path such as "/orders/7": a slash before each part, and no part that is empty, "." or "..".`,
    )
  }
  if (subject.split('/').length - 1 > LIMITS.subjectSegments) {
    throw new AmbitError('invalid-subject', `${show(subject)} has more than ${LIMITS.subjectSegments} parts.`)
  }
  return subject
}

/** A subject that can have events of its own. */
export function checkOwnSubject(value: unknown): string {
  if (value !== '/') return checkSubject(value)
  throw new AmbitError('invalid-subject', 'The root "/" has no events of its own. Name a subject below it.')
}

export function checkType(value: unknown, code: string): string {
  const type = checkName(value, 'An event type', code)
  if (!type.includes('*')) return type
  throw new AmbitError(code, `The event type ${show(type)} holds a "*", which is kept for patterns.`)
}

export function checkCount(value: unknown, what: string, code: string, least = 0): number | undefined {
  if (value === undefined || (Number.isSafeInteger(value) && (value as number) >= least)) {
    return value as number | undefined
  }
  throw new AmbitError(code, `${what} must be a whole number from ${least}, but is ${show(value)}.`)
}

export function checkFlag(value: unknown, what: string, code: string): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true
  throw new AmbitError(code, `${what} must be true or false, but is ${show(value)}.`)
}

export function checkList<Item>(
  value: readonly Item[] | undefined,
  what: string,
  code: string,
  limit: number,
): Item[] {
  if (value === undefined) return []
  if (!Array.isArray(value)) throw new AmbitError(code, `${what} must be an array, but is ${show(value)}.`)
  checkAtMost(value.length, limit, what, 'entries')
  // Holes become `undefined`, which the check of each item then refuses.
  return Array.from(value as readonly Item[])
}

/** Of any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** A misspelt field would be data that is lost, or a precondition that is not checked. */
export function checkFields(value: unknown, known: readonly string[], what: string, code: string): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new AmbitError(code, `${what} must be an object, but is ${show(value)}.`)
  }
  for (const name of Object.keys(value)) {
    if (known.includes(name) || (value as Record<string, unknown>)[name] === undefined) continue
    throw new AmbitError(code, `${what} cannot have the field ${show(name)}. It takes ${known.join(', ')}.`)
  }
}
