type Fields = Record<string, unknown>

const MAX_DEPTH = 3
/** Control characters, line separators, and the marks that turn the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

/** Keeps text from forging a line of the log, or from steering a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (char) =>
    char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

export const isIdentifier = (key: string): boolean => key.length < 40 && /^[\p{L}_$][\p{L}\d_$]*$/u.test(key)

/** A value in one line of about `room` characters, however large or knotted it is. */
export function preview(value: unknown, room = 80, path: readonly object[] = []): string {
  if (typeof value === 'string') {
    const kept = Math.max(room, 20)
    return printable(JSON.stringify(value.slice(0, kept))) + (value.length > kept ? '…' : '')
  }
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return `[function${value.name && ` ${printable(value.name)}`}]`
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : printable(String(value))
  if (path.includes(value)) return '[circular]'
  try {
    return previewObject(value, room, [...path, value])
  } catch {
    // A getter threw, or a proxy was revoked.
    return '[unreadable]'
  }
}

function previewObject(value: object, room: number, path: readonly object[]): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString()
  if (value instanceof RegExp) return printable(String(value))
  if (value instanceof URL || value instanceof URLSearchParams)
    return `${printable(value.constructor.name)}(${preview(String(value), room)})`
  if (value instanceof Error) return `${printable(value.name)}(${preview(value.message, room)})`

  const inner = (item: unknown, left: number): string => preview(item, left, path)
  function list<T>(items: Iterable<T>, size: number, show: (item: T, left: number) => string): string {
    const parts: string[] = []
    let left = path.length > MAX_DEPTH ? 0 : room
    for (const item of items) {
      if (left <= 0) break
      parts.push(show(item, left))
      left -= parts.at(-1)!.length + 2
    }
    if (parts.length < size) parts.push(parts.length > 0 ? `… ${size - parts.length} more` : '…')
    return parts.join(', ')
  }

  if (Array.isArray(value)) return `[${list(value, value.length, inner)}]`
  const name = isPlain(value) ? '' : printable(value.constructor?.name ?? '')
  const content = (value as Record<symbol, (() => unknown) | undefined>)[Symbol.for('ambit.content')]
  if (content) return `${name}(${path.length > MAX_DEPTH ? '…' : inner(content.call(value), room)})`
  if (value instanceof Set) return `${name}(${list(value, value.size, inner)})`
  if (value instanceof Map) {
    return `${name}(${list(value, value.size, ([key, item], left) => `${inner(key, left)} => ${inner(item, left)}`)})`
  }
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return `${name}(${value.byteLength} bytes)`
  const keys = Object.keys(value)
  const field = (key: string, left: number): string =>
    `${isIdentifier(key) ? key : preview(key, 20)}: ${inner((value as Fields)[key], left - key.length)}`
  return `${name && `${name} `}${keys.length === 0 ? '{}' : `{ ${list(keys, keys.length, field)} }`}`
}
