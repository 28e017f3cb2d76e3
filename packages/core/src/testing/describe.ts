import { contentOf, isObject, isPlain } from '../domain/content'
import { show } from '../errors'

const MAX_DEPTH = 6

/** A value as text, for a failed expectation. */
export function describe(value: unknown, depth = 0): string {
  if (typeof value === 'function') return value.name || show(value)
  if (typeof value === 'bigint') return `${value}n`
  if (value instanceof Error || value instanceof RegExp) return String(value)
  if (!isObject(value) || depth > MAX_DEPTH) return show(value)

  const part = (inner: unknown): string => describe(inner, depth + 1)
  if (Array.isArray(value)) return `[${value.map(part).join(', ')}]`
  const className = isPlain(value) ? '' : value.constructor.name
  const content = contentOf(value)
  if (content !== undefined) return `${className}(${part(content[0])})`
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${part(field)}`)
  return `${className}{ ${fields.join(', ')} }`
}
