import { isObject, isPlain } from '../values/parts'

/**
 * Whether modules that still hold the earlier export of a file would be none the worse for it. Running the file again
 * makes every function and object anew, so they are compared by what they say. A function's text does not show
 * what it closes over: `isSameBasis` vouches for that.
 */
export function isSameExport(
  a: unknown,
  b: unknown,
  isSameBasis: boolean,
  seen = new Map<unknown, unknown>(),
): boolean {
  if (Object.is(a, b)) return true
  if (typeof a === 'function' && typeof b === 'function') {
    // A class made anew has other instances, and the text of a bound function says nothing.
    return isSameBasis && String(a) === String(b) && !/^class\b|\[native code\]/.test(String(a))
  }
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  if (seen.has(a)) return seen.get(a) === b
  seen.set(a, b)
  const [left, right] = [contentOf(a), contentOf(b)]
  return (
    left !== undefined &&
    left.length === right?.length &&
    left.every((part, index) => isSameExport(part, right[index], isSameBasis, seen))
  )
}

/** Gives nothing for an instance of a class that may hold more than can be seen. */
function contentOf(value: object): unknown[] | undefined {
  if (Array.isArray(value) || value instanceof Set) return [...(value as Iterable<unknown>)]
  if (value instanceof Map) return [...(value as Map<unknown, unknown>)].flat()
  if (value instanceof Date) return [value.getTime()]
  if (value instanceof RegExp) return [String(value)]
  if (!isPlain(value)) return undefined
  return Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([key, field]): unknown[] => [
    key,
    field.get ?? field.value,
  ])
}
