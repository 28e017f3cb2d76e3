// prettier-ignore
/** A capital letter. */
export type UpperChar =
  | 'A' | 'B' | 'C' | 'D' | 'E' | 'F' | 'G' | 'H' | 'I' | 'J' | 'K' | 'L' | 'M'
  | 'N' | 'O' | 'P' | 'Q' | 'R' | 'S' | 'T' | 'U' | 'V' | 'W' | 'X' | 'Y' | 'Z'

/** A capital letter, and then `T`. */
export type Capitalize<T extends string = string> = `${UpperChar}${T}`

/** A name that begins with a capital and ends in its kind, such as `CountQuery`. */
export type DomainConceptName<T extends string> = `${UpperChar}${string}${T}`

/** The values in plain data that have no parts. */
export type SerializablePrimitives = void | undefined | number | string | boolean | null
/** A readonly array of plain data. */
export type ReadonlySerializableArray = readonly Serializable[]
/** An array of plain data. */
export type SerializableArray = Serializable[] | ReadonlySerializableArray
/** An object of plain data. */
export type SerializableObject = { [key: string]: Serializable }
/** Plain data: what a domain or a query takes as its argument. */
export type Serializable = SerializablePrimitives | SerializableArray | SerializableObject

/** Turns an interface into a type, which `Serializable` accepts. */
export type ToType<T> = T extends object ? { [Key in keyof T]: ToType<T[Key]> } : T

/** One argument at most. */
export type Args<T = unknown> = [] | [arg: T] | [arg?: T]

/** Says whether two values count as the same. */
export type CompareFn<T> = (prev: T, curr: T) => boolean

/** Remesh's types say "any query" or "any event" this way, and programs count on what it lets them assign. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Any = any
