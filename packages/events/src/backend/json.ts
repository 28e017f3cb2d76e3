import { AmbitError } from '@ambit/core'
import { LIMITS } from '../store/limits'
import { checkAtMost, isPlainObject, show, utf8Length } from './checks'

/** JSON with sorted keys (RFC 8785), so that equal values have equal text. */
export function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map(canonical).join(',')}]`
  let text = ''
  for (const key of Object.keys(value).sort()) {
    const item = (value as Record<string, unknown>)[key]
    if (item !== undefined) text += `${text === '' ? '' : ','}${JSON.stringify(key)}:${canonical(item)}`
  }
  return `{${text}}`
}

function describe(value: unknown): string {
  if (typeof value !== 'object' || value === null) return typeof value === 'symbol' ? 'a symbol' : show(value)
  return `an instance of ${show((value.constructor as { name?: string } | undefined)?.name)}`
}

/** `JSON.stringify` that refuses what would not come back as it went in, and what is too large or too deep. */
export function encode(
  root: unknown,
  what: string,
  code: string,
  limit: number,
): { text: string; bytes: number } {
  const path: (string | number)[] = []
  // Shared references can make a small value stand for a vast text, so the walk counts as it goes.
  let leastBytes = 0
  const visit = (value: unknown): void => {
    leastBytes += typeof value === 'string' ? value.length + 2 : 1
    if (leastBytes > limit) {
      throw new AmbitError('too-large', `${what} is over the limit of ${limit} bytes. Split it up.`)
    }
    if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
      return
    const isArray = Array.isArray(value)
    if (!isArray && !isPlainObject(value)) {
      const place = path.length === 0 ? '' : ` at ${show(path.join('.'))}`
      throw new AmbitError(
        code,
        `${what} holds ${describe(value)}${place}, which is not JSON. Convert it first.`,
      )
    }
    if (path.length >= LIMITS.nesting) {
      throw new AmbitError(
        'too-deep',
        `${what} nests over ${LIMITS.nesting} deep, or holds itself. Flatten it.`,
      )
    }
    for (const key of isArray ? value.keys() : Object.keys(value)) {
      const item = (value as Record<string | number, unknown>)[key]
      if (item === undefined && !isArray) continue
      path.push(key)
      visit(item)
      path.pop()
    }
  }
  visit(root)
  const text = JSON.stringify(root)
  const bytes = utf8Length(text)
  checkAtMost(bytes, limit, what, 'bytes')
  return { text, bytes }
}
