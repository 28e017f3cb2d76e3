/** The method through which a class gives its content to a store, a snapshot or storage. */
export const CONTENT = /* @__PURE__ */ Symbol.for('ambit.content')

export type Fields = Record<string, unknown>

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null
}

export function isPlain(value: unknown): value is Fields {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  // Told by the length of the chain, so that an object from another frame counts too.
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export function hasContent(value: object): value is { [CONTENT](): unknown } {
  return typeof Reflect.get(value, CONTENT) === 'function'
}

const identities = /* @__PURE__ */ new WeakMap<object, number>()
let identityCount = 0

/** A number for an object or a class. Two classes may share a name, and a minifier makes that likely. */
export function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++identityCount)
  return identities.get(value)!
}

/** Equal text for equal content, within one run. What has no content is equal only to itself. */
export function keyOf(value: unknown, parents: readonly object[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return `@${identityOf(value)}`
  if (!isObject(value)) return `${typeof value} ${String(value)}`
  if (parents.includes(value)) return `@${identityOf(value)}`

  const inside = [...parents, value]
  const keyOfPart = (part: unknown): string => keyOf(part, inside)
  if (hasContent(value)) return `#${identityOf(value.constructor)}(${keyOfPart(value[CONTENT]())})`
  if (Array.isArray(value)) return `[${Array.from(value, keyOfPart).join()}]`
  if (value instanceof Date) return `Date(${value.getTime()})`
  if (value instanceof Map) return `Map(${Array.from(value, keyOfPart).sort().join()})`
  if (value instanceof Set) return `Set(${Array.from(value, keyOfPart).sort().join()})`
  if (!isPlain(value)) return `@${identityOf(value)}`
  // JSON drops an undefined field, and a value must be equal when it comes back.
  const fields = Object.entries(value).filter(([, part]) => part !== undefined)
  return `{${fields.map(keyOfPart).sort().join()}}`
}
