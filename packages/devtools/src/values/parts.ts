/** The parts of an object of any kind. Looking at them runs none of the app's getters. */
export interface Parts {
  readonly kind: 'list' | 'record' | 'map'
  /** The name of its class. Arrays and plain objects have none. */
  readonly type: string | undefined
  readonly size: number
  /** The first few, each with its index, field name or map key. */
  first(count: number): (readonly [key: unknown, value: unknown])[]
}

/** Stands in the place of a value that was not read. */
export const GETTER = /* @__PURE__ */ Symbol('getter')

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}

export function typeOf(value: object): string {
  const name: unknown = (Object.getPrototypeOf(value) as object | null)?.constructor?.name
  return typeof name === 'string' && name !== '' ? name : 'Object'
}

/** Gives nothing for a value that is shown whole, such as a number or a date. */
export function partsOf(value: unknown): Parts | undefined {
  if (!isObject(value) || [Date, RegExp, Error, URL].some((Class) => value instanceof Class)) return undefined
  if (Array.isArray(value)) return listOf(undefined, value.length, value)
  if (value instanceof Set) return listOf('Set', value.size, value)
  if (value instanceof Map)
    return { kind: 'map', type: 'Map', size: value.size, first: (count) => take(value, count) }
  if (ArrayBuffer.isView(value) && Symbol.iterator in value) {
    const items = value as unknown as Uint8Array
    return listOf(typeOf(value), items.length, items)
  }
  return recordOf(value)
}

function listOf(type: string | undefined, size: number, items: Iterable<unknown>): Parts {
  return {
    kind: 'list',
    type,
    size,
    first: (count) => take(items, count).map((item, index) => [index, item]),
  }
}

function recordOf(value: object): Parts {
  const type = isPlain(value) ? undefined : typeOf(value)
  const keys = Object.keys(value)
  // A class that keeps its fields private may still say what it holds.
  const content = keys.length === 0 ? contentOf(value) : undefined
  if (content !== undefined) return { kind: 'record', type, size: 1, first: () => [['content', content]] }
  return {
    kind: 'record',
    type,
    size: keys.length,
    first: (count) => keys.slice(0, count).map((key) => [key, fieldOf(value, key)]),
  }
}

export function fieldOf(record: object, key: string): unknown {
  const field = Object.getOwnPropertyDescriptor(record, key)
  return field?.get ? GETTER : field?.value
}

function contentOf(value: object): unknown {
  const method: unknown = Reflect.get(value, Symbol.for('ambit.content'))
  try {
    return typeof method === 'function' ? method.call(value) : undefined
  } catch {
    return undefined
  }
}

function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = []
  for (const item of items) {
    if (taken.length >= count) break
    taken.push(item)
  }
  return taken
}
