import { AmbitError, prose } from '../errors'

/** The method through which a class gives its content. */
export const CONTENT = Symbol.for('ambit.content')

type Fields = Record<PropertyKey, unknown>

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null
}

export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  // Told by the length of the chain, so that an object from another frame counts too.
  return prototype === null || prototype === Object.prototype || Object.getPrototypeOf(prototype) === null
}

export function hasContent(value: object): value is { [CONTENT](): unknown } {
  return typeof (value as Fields)[CONTENT] === 'function'
}

/** What an instance of a class is compared by, in a box; or `undefined` if it has only its identity. */
export function contentOf(value: object): [content: unknown] | undefined {
  if (hasContent(value)) return [value[CONTENT]()]
  if (value instanceof Date) return [value.getTime()]
  if (value instanceof Map || value instanceof Set) return [[...value]]
  if (ArrayBuffer.isView(value))
    return [[...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)]]
  return undefined
}

const classIds = new WeakMap<object, number>()
let classCount = 0

/** Two classes may share a name, and a minifier makes that likely. */
function classId(value: object): number {
  const prototype = (Object.getPrototypeOf(value) ?? Object.prototype) as object
  if (!classIds.has(prototype)) classIds.set(prototype, ++classCount)
  return classIds.get(prototype)!
}

/** The name of a built-in class, also for an object from another frame. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

/** Only a built-in class has a name that outlasts a minifier. */
function builtInName(value: object): string {
  return hasContent(value) ? '' : tagOf(value)
}

type ClassTag = (value: object) => string | number

/** Gives equal text for equal content. `user` is the handle to name if the value has none. */
export function contentKey(value: unknown, user: { label(): string }): string {
  return keyOf(value, user, classId)
}

/**
 * Like `contentKey`, but the same in every run. It cannot tell an app's classes apart. Stored data is filed under
 * this text, so it must never change.
 */
export function storableKey(value: unknown, user: { label(): string }): string {
  return keyOf(value, user, builtInName)
}

function keyOf(value: unknown, user: { label(): string }, tag: ClassTag, parents: object[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function' || typeof value === 'symbol') throw noContent(user, `a ${typeof value}`)
  if (!isObject(value)) return String(value)
  if (parents.includes(value)) throw noContent(user, 'an object that contains itself')

  parents.push(value)
  const key = objectKey(value, user, tag, (part) => keyOf(part, user, tag, parents))
  parents.pop()
  return key
}

function objectKey(
  value: Fields,
  user: { label(): string },
  tag: ClassTag,
  keyOf: (part: unknown) => string,
): string {
  if (!hasContent(value)) {
    if (Array.isArray(value)) return `[${Array.from(value, keyOf).join()}]`
    if (value instanceof Map || value instanceof Set) {
      return `#${tag(value)}(${Array.from(value as Iterable<unknown>, keyOf)
        .sort()
        .join()})`
    }
    if (isPlain(value)) {
      const hidden = Object.getOwnPropertySymbols(value).some((key) => isEnumerable(value, key))
      if (hidden) throw noContent(user, 'an object with a symbol for a key')
      const fields = Object.keys(value).sort()
      return `{${fields.map((field) => `${JSON.stringify(field)}:${keyOf(value[field])}`).join()}}`
    }
  }
  const content = contentOf(value)
  if (content === undefined) throw noContent(user, `an instance of ${value.constructor.name || 'a class'}`)
  return `#${tag(value)}(${keyOf(content[0])})`
}

export function isEnumerable(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key)
}

function noContent(user: { label(): string }, what: string): AmbitError {
  return new AmbitError(
    'invalid-argument',
    prose`${user.label()} was given ${what}, which has no content to compare. Pass plain data, or give the class a method under Symbol.for('ambit.content').`,
  )
}

/** Copies an argument, so that a caller who changes it later cannot change what is cached under its old content. */
export function copyArgument(value: unknown): unknown {
  if (!isObject(value) || hasContent(value)) return value
  if (Array.isArray(value)) return value.map(copyArgument)
  if (isPlain(value))
    return Object.fromEntries(Object.keys(value).map((key) => [key, copyArgument(value[key])]))
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Date.prototype) return new Date(value as unknown as Date)
  if (prototype === Set.prototype) return new Set(copyArgument(contentOf(value)![0]) as unknown[])
  if (prototype === Map.prototype) return new Map(copyArgument(contentOf(value)![0]) as [unknown, unknown][])
  return value
}
