import { contentOf, hasContent, isEnumerable, isObject, isPlain } from './content'

type Same = (a: unknown, b: unknown) => boolean

/** Values that nest deeper, as those that contain themselves do, count as different: the safe answer. */
const MAX_DEPTH = 200

/** `Object.is`, one level deep for plain objects and arrays, and by content for a class that gives it. */
export function defaultCompare(a: unknown, b: unknown): boolean {
  // `Object.is`, spelt out: V8 compiles these operators in place, but makes a call for that function.
  if (a === b) return a !== 0 || Object.is(a, b)
  if (typeof a !== 'object' || typeof b !== 'object') return a !== a && b !== b
  if (a === null || b === null) return false
  return hasContent(a) ? sameContent(a, b) : sameParts(a, b, Object.is)
}

/** Equality all the way down. An instance of a class that gives no content is equal only to itself. */
export function sameContent(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b) || depth > MAX_DEPTH) return false
  const same: Same = (x, y) => sameContent(x, y, depth + 1)
  const content = contentOf(a)
  if (content === undefined) return sameParts(a, b, same)
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b) && same(content, contentOf(b))
}

function sameParts(a: object, b: object, same: Same): boolean {
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false
    for (let index = 0; index < a.length; index++) if (!same(a[index], b[index])) return false
    return true
  }
  return isPlain(a) && isPlain(b) && sameFields(a, b, same)
}

function sameFields(a: object, b: object, same: Same): boolean {
  const [left, right] = [a, b] as [Record<PropertyKey, unknown>, Record<PropertyKey, unknown>]
  const matches = (key: PropertyKey): boolean => same(left[key], right[key]) && Object.hasOwn(b, key)
  const keys = Object.keys(a)
  if (!keys.every(matches) || keys.length !== Object.keys(b).length) return false
  const symbols = symbolsOf(a)
  return symbols.length === symbolsOf(b).length && symbols.every(matches)
}

function symbolsOf(value: object): symbol[] {
  return Object.getOwnPropertySymbols(value).filter((key) => isEnumerable(value, key))
}
