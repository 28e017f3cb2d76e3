import { DddError } from '../error'
import { CONTENT, hasContent, isObject, isPlain } from './content'

interface HasContent<Content> {
  toJSON(): Content
  equals(other: unknown): boolean
}

type Primitive = string | number | bigint | boolean | symbol | null | undefined

/** Read-only all the way down. */
export type Frozen<T> = T extends Primitive | Date | HasContent<unknown>
  ? T
  : T extends ReadonlyMap<infer Key, infer Item>
    ? ReadonlyMap<Frozen<Key>, Frozen<Item>>
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<Frozen<Item>>
      : T extends object
        ? { readonly [Key in keyof T]: Frozen<T[Key]> }
        : T

/** With each value object replaced by its content. */
export type Plain<T> = T extends Primitive | Date
  ? T
  : T extends HasContent<infer Content>
    ? Content
    : T extends ReadonlyMap<infer Key, infer Item>
      ? ReadonlyMap<Plain<Key>, Plain<Item>>
      : T extends ReadonlySet<infer Item>
        ? ReadonlySet<Plain<Item>>
        : T extends object
          ? { readonly [Key in keyof T]: Plain<T[Key]> }
          : T

/** Data that contains itself ends here too. */
const MAX_DEPTH = 100

interface Copier {
  /** Who holds the data, for an error. */
  readonly owner: string
  readonly ofValueObject: (value: { [CONTENT](): unknown }) => unknown
  readonly finish: (copy: object) => object
}

/** A copy that nobody can change. The original stays as it is, since it is the caller's. */
export function frozenCopy<T>(data: T, owner: string): Frozen<T> {
  return copy(data, { owner, ofValueObject: (value) => value, finish: freeze }) as Frozen<T>
}

/** Like `frozenCopy`, with each value object replaced by its content. */
export function plainCopy(data: unknown, owner: string): unknown {
  return copy(data, { owner, ofValueObject: (value) => value[CONTENT](), finish: freeze })
}

/** A copy that may be changed, and that shares only value objects with the original. */
export function mutableCopy<T>(data: T, owner: string): T {
  return copy(data, { owner, ofValueObject: (value) => value, finish: (made) => made }) as T
}

function copy(data: unknown, copier: Copier, depth = 0): unknown {
  if (typeof data === 'function' || typeof data === 'symbol') throw notPlain(copier, `a ${typeof data}`)
  if (!isObject(data)) return data
  if (hasContent(data) && Object.isFrozen(data)) return copier.ofValueObject(data)
  if (depth >= MAX_DEPTH) throw notPlain(copier, `data that nests over ${MAX_DEPTH} deep, or contains itself`)
  return copier.finish(copyParts(data, copier, (part) => copy(part, copier, depth + 1)))
}

function copyParts(data: object, copier: Copier, copyPart: (part: unknown) => unknown): object {
  if (Array.isArray(data)) return Array.from(data, copyPart)
  if (data instanceof Date) return new Date(data)
  if (data instanceof Set) return new Set(Array.from(data, copyPart))
  if (data instanceof Map) return new Map(Array.from(data, ([key, item]) => [copyPart(key), copyPart(item)]))
  if (!isPlain(data)) throw notPlain(copier, `an instance of ${data.constructor.name || 'a class'}`)
  return Object.fromEntries(Object.entries(data).map(([key, part]) => [key, copyPart(part)]))
}

/** `Object.freeze` does not reach inside a date, a map or a set, so their changing methods are shadowed. */
function freeze(made: object): object {
  if (made instanceof Date || made instanceof Map || made instanceof Set) {
    for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(made)))
      if (/^(set|add$|delete$|clear$|getOrInsert)/.test(name))
        Object.defineProperty(made, name, { value: refuseChange })
  }
  return Object.freeze(made)
}

function refuseChange(): never {
  throw new TypeError('Cannot change a frozen value. Change a copy of it.')
}

function notPlain({ owner }: Copier, what: string): DddError {
  return new DddError('not-plain-data', `${owner} cannot hold ${what}. Use plain data and value objects.`)
}
