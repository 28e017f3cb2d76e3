type Fields = Record<PropertyKey, unknown>

/** Stands for a field that an object does not have. */
const ABSENT = /* @__PURE__ */ Symbol('absent')

/** Values that nest deeper are taken whole. */
const MAX_DEPTH = 100

function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

const keysOf = (fields: Fields): PropertyKey[] => Reflect.ownKeys(fields)
const fieldOf = (fields: Fields, key: PropertyKey): unknown =>
  Object.hasOwn(fields, key) ? fields[key] : ABSENT

/** What tells two values of one class apart, if that can be known. */
function contentOf(value: object): unknown {
  if (value instanceof Date) return value.getTime()
  if (value instanceof RegExp || value instanceof URL) return String(value)
  if (value instanceof Map || value instanceof Set) return [...(value as Iterable<unknown>)]
  return (value as Record<symbol, (() => unknown) | undefined>)[Symbol.for('ambit.content')]?.()
}

function bytesOf(value: object): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  return value instanceof ArrayBuffer ? new Uint8Array(value) : undefined
}

/**
 * Equality all the way down, since a schema and another tab both hand over copies of what has not changed.
 * `met` has the pairs that were compared before, which ends a cycle.
 */
export function isEqual(a: unknown, b: unknown, depth = 0, met?: Map<object, Set<object>>): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
  if (met?.get(a)?.has(b)) return true
  if (depth > MAX_DEPTH || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  const pairs = met ?? new Map<object, Set<object>>()
  pairs.set(a, (pairs.get(a) ?? new Set<object>()).add(b))
  const same = (x: unknown, y: unknown): boolean => isEqual(x, y, depth + 1, pairs)
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.findIndex((item, index) => !same(item, b[index])) < 0
  }
  if (isPlain(a) && isPlain(b)) {
    const keys = keysOf(a)
    return keys.length === keysOf(b).length && keys.every((key) => same(a[key], fieldOf(b, key)))
  }
  const [bytes, others] = [bytesOf(a), bytesOf(b)]
  if (bytes && others) return bytes.length === others.length && bytes.every((byte, at) => byte === others[at])
  const content = contentOf(a)
  return content !== undefined && same(content, contentOf(b))
}

/**
 * Makes the edit that led `from` one value `to` another on a third, `present`, which others may have changed since.
 * The fields of plain objects that the edit did not touch stay as they are. If nothing is kept, the result is `to` itself.
 */
export function rebase(present: unknown, from: unknown, to: unknown, path: readonly unknown[] = []): unknown {
  if (Object.is(present, from)) return to
  if (Object.is(from, to)) return present
  if (!isPlain(present) || !isPlain(from) || !isPlain(to)) return isEqual(from, to) ? present : to
  if (path.length > MAX_DEPTH || path.includes(to)) return to

  const below = [...path, to]
  const fields: [PropertyKey, unknown][] = []
  let keeps = false
  for (const key of new Set([to, present].flatMap(keysOf))) {
    const value = rebase(fieldOf(present, key), fieldOf(from, key), fieldOf(to, key), below)
    if (value !== ABSENT) fields.push([key, value])
    keeps ||= !isEqual(value, fieldOf(to, key))
  }
  return keeps
    ? (Object.setPrototypeOf(Object.fromEntries(fields), Object.getPrototypeOf(to) as object) as Fields)
    : to
}
