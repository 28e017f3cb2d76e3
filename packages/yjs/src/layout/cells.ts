import { type Codec, codecsOf, deserialize, serialize, type Types } from '@ambit/core/serialize'
import { hash } from './hash'
import { LONE_SURROGATE } from './path'

/** What the document holds at one path: a JSON primitive, one of the marks below, or `['value', text]`. */
export type Cell = null | boolean | number | string | readonly string[]

export const OBJECT: Cell = ['object']
export const ARRAY: Cell = ['array']
/**
 * Hides a default, or stands for an object or an array that was removed. Deleting the cell would not do for those: a
 * deletion loses to any write made at the same time, while a field under it may not, and half an object would show.
 */
export const GONE: Cell = ['gone']

export type Fields = Readonly<Record<string, unknown>>

export function markOf(cell: unknown): unknown {
  return Array.isArray(cell) ? cell[0] : undefined
}

export function isContainer(cell: unknown): boolean {
  return markOf(cell) === 'object' || markOf(cell) === 'array'
}

/** Assigning to `__proto__` would set the prototype. */
export function setField(object: Record<string, unknown>, name: string, value: unknown): void {
  if (name !== '__proto__') object[name] = value
  else Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true })
}

/** Knows which values are taken apart, and turns the others into cells and back. */
export class Values {
  private readonly codecs: Codec[]

  constructor(private readonly types: Types | undefined) {
    this.codecs = [...codecsOf(types).values()]
  }

  kindOf(value: unknown): 'object' | 'array' | 'leaf' {
    if (typeof value !== 'object' || value === null) return 'leaf'
    for (const codec of this.codecs) if (codec.is(value)) return 'leaf'
    if (Array.isArray(value)) return 'array'
    const prototype: unknown = Object.getPrototypeOf(value)
    // Told by the length of the chain, so that an object from another frame counts too.
    return prototype === null || Object.getPrototypeOf(prototype) === null ? 'object' : 'leaf'
  }

  encode(leaf: unknown): Cell {
    if (leaf === null || typeof leaf === 'boolean') return leaf
    if (typeof leaf === 'string' && !LONE_SURROGATE.test(leaf)) return leaf
    if (typeof leaf === 'number' && Number.isFinite(leaf) && !Object.is(leaf, -0)) return leaf
    return ['value', this.serialize(leaf)]
  }

  decode(cell: unknown): unknown {
    if (cell === null || typeof cell === 'string' || typeof cell === 'number' || typeof cell === 'boolean')
      return cell
    if (markOf(cell) === 'value') return this.deserialize((cell as string[])[1]!)
    throw new TypeError('This is none of the cells of the layout.')
  }

  serialize(value: unknown): string {
    return serialize(value, { types: this.types })
  }

  deserialize(text: string): unknown {
    return deserialize<unknown>(text, { types: this.types })
  }

  /** Whether two values would be stored alike. */
  same(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
    const kind = this.kindOf(a)
    if (kind !== this.kindOf(b)) return false
    if (kind === 'leaf') return this.serialize(a) === this.serialize(b)
    const [left, right] = [a, b] as [Fields, Fields]
    const names = Object.keys(a)
    return (
      names.length === Object.keys(b).length &&
      names.every((name) => Object.hasOwn(b, name) && this.same(left[name], right[name]))
    )
  }

  /** Names the elements of a new array by their content, so that those of two peers who make it at once coincide. */
  namesFor(elements: readonly unknown[]): string[] {
    const counts = new Map<string, number>()
    return Array.from(elements, (element) => {
      const name = hash(this.print(element)).toString(36)
      const count = counts.get(name) ?? 0
      counts.set(name, count + 1)
      return count === 0 ? name : `${name}-${count}`
    })
  }

  private print(value: unknown): string {
    const kind = this.kindOf(value)
    if (kind === 'leaf') return JSON.stringify(this.encode(value))
    const names = Object.keys(value as Fields).sort()
    return `${kind}(${names.map((name) => `${JSON.stringify(name)}:${this.print((value as Fields)[name])}`).join()})`
  }
}
