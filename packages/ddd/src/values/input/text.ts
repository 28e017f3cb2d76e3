import { andThen, ok, refuse, type Result } from '../../result'
import { type Fields, isObject } from '../../value/content'
import type { ParseContext } from '../../value/shape'

/** Room for spaces and separators, beyond the longest clean form. */
const SLACK = 200

/** What a paste drags along: spaces, a byte-order mark, a zero-width space and marks of direction. */
const PADDING = /[\s\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/

export function trim(text: string): string {
  let [start, end] = [0, text.length]
  while (start < end && PADDING.test(text[start]!)) start++
  while (end > start && PADDING.test(text[end - 1]!)) end--
  return text.slice(start, end)
}

/** The gate for all text. Its length is checked first, so no pattern ever runs on a huge input. */
export function readText(input: unknown, longest: number): Result<string> {
  if (input === undefined || input === null) return required()
  if (typeof input !== 'string') return refuse('wrong-type', 'Expected text.')
  if (input.length > longest + SLACK) return tooLong()
  const text = trim(input)
  return text === '' ? required() : ok(text)
}

/** The shape of a value that is read from text. */
export function fromText<Value>(
  longest: number,
  read: (text: string, context: ParseContext) => Result<Value>,
): (input: string, context: ParseContext) => Result<Value> {
  return (input, context) => andThen(readText(input, longest), (text) => read(text, context))
}

/** For a value that takes an object, or its main field alone. */
export function fieldsOf(input: unknown, main: string): Fields {
  return isObject(input) && !Array.isArray(input) && !(input instanceof Date) ? input : { [main]: input }
}

export function required(): Result<never> {
  return refuse('required', 'This is required.')
}

export function tooLong(): Result<never> {
  return refuse('too-long', 'This is too long.')
}

/**
 * Turns any script's digits, full-width forms, dashes and spaces into ASCII. It is not NFKC, which would read
 * `10²` as 102.
 */
export function toAscii(text: string): string {
  if (/^[ -~]*$/.test(text)) return text
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, digitOf)
    .replace(/[\p{Pd}\u2212]/gu, '-')
    .replace(/[‘’ʼ]/g, "'")
    .replace(/\s/g, ' ')
}

/** Unicode lays out every script's digits from 0 to 9, and some of those runs touch. */
function digitOf(digit: string): string {
  const point = digit.codePointAt(0)!
  let start = point
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--
  return String((point - start) % 10)
}

/** A code in capitals, without its separators. */
export function compact(text: string): string {
  return toAscii(text)
    .replace(/[ ./-]/g, '')
    .replace(/[a-z]/g, (letter) => letter.toUpperCase())
}

/** Lays a code into a mask, in which `#`, `@` and `*` each stand for one character. */
export function masked(code: string, mask: string): string {
  let next = 0
  return mask.replace(/[#@*]/g, () => code[next++]!)
}
