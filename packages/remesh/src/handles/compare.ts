type Fields = Record<string, unknown>

function isFlat(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as object)
}

/** `Object.is`, and one level deep for plain objects and arrays. */
export function defaultCompare<T>(prev: T, curr: T): boolean {
  if (Object.is(prev, curr)) return true
  if (!isFlat(prev) || !isFlat(curr) || Array.isArray(prev) !== Array.isArray(curr)) return false
  const keys = Object.keys(prev)
  return (
    keys.length === Object.keys(curr).length &&
    keys.every((key) => Object.hasOwn(curr, key) && Object.is(prev[key], curr[key]))
  )
}
