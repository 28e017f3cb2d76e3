import { CONTENT, hasContent, isObject } from '../domain/content'
import { invalidOptions } from '../domain/options'
import { show } from '../errors'

/** Turns the instances of one class into data, and back. The data may hold anything that can be serialised. */
export interface Codec<T = unknown, Data = unknown> {
  /** It is asked about objects alone. */
  is(value: unknown): boolean
  encode(value: T): Data
  decode(data: Data): T
}

/** A class whose instances have a method under `Symbol.for('ambit.content')`, and that has the way back. */
export interface ContentClass {
  readonly prototype: object
  fromContent(content: never): unknown
}

/** An app's own classes, by the name to store them under. The first that matches a value is used. */
export type Types = Readonly<Record<string, ContentClass | Codec>>

/** For modules that take `types`: checks them, and gives each as a codec. */
export function codecsOf(types: Types = {}): Map<string, Codec> {
  if (!isObject(types) || Array.isArray(types))
    throw invalidOptions('`types`', `must be an object, as in { Money }, but is ${show(types)}`)
  return new Map(Object.entries(types).map(([name, type]) => [name, codecOf(name, type)]))
}

function codecOf(name: string, type: ContentClass | Codec): Codec {
  const parts = Object(type) as Partial<Codec> & {
    prototype?: object
    fromContent?(content: unknown): unknown
  }
  const { prototype } = parts
  if (typeof parts.fromContent === 'function' && isObject(prototype) && hasContent(prototype)) {
    return {
      // Not `instanceof`, by which an instance of a subclass would come back as one of this class.
      is: (value) => isObject(value) && Object.getPrototypeOf(value) === prototype,
      encode: (value) => (value as typeof prototype)[CONTENT](),
      decode: (content) => parts.fromContent!(content),
    }
  }
  if ([parts.is, parts.encode, parts.decode].every((part) => typeof part === 'function')) return type as Codec
  throw invalidOptions(
    `The type ${show(name)}`,
    "needs a method under Symbol.for('ambit.content') and a static `fromContent`, or else to be { is, encode, decode }",
  )
}
