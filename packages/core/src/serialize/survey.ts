import { hasContent, isEnumerable, isPlain, tagOf } from '../domain/content'
import { AmbitError } from '../errors'
import type { Codec } from './codecs'
import { describePath, type Step } from './path'
import { HOLE, MAX_DEPTH, tooDeep } from './text-format'

/** The classes that devalue writes, and that hold no other values. */
const LEAVES = /^(Date|RegExp|URL|URLSearchParams|ArrayBuffer|Temporal\.\w+)$/

/** Whether JSON gives a value that is no object back as it was. */
export function isJsonPrimitive(value: unknown): boolean {
  if (typeof value === 'string') return value[0] !== HOLE
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0)
  return typeof value === 'boolean' || value === null
}

/** It would come back as its built-in parent. Fake timers extend Date too, so a date counts only if it has fields. */
function isSubclass(value: object): boolean {
  const isDirect = isPlain(Object.getPrototypeOf(value) as object)
  return !isDirect && (tagOf(value) !== 'Date' || Object.keys(value).length > 0)
}

/** Goes through a value once, to find what JSON cannot hold, and to refuse with a path what nothing can. */
export class Survey {
  /** Objects that are of a class, or that are referred to more than once. */
  readonly special = new Set<object>()
  /** The instances of the app's types. */
  readonly encoded = new Map<unknown, { readonly name: string; readonly data: unknown }>()
  hasSpecialPrimitive = false

  private readonly seen = new Set<object>()
  /** The objects being visited that are read back only once their parts have been. */
  private readonly open = new Set<object>()
  private readonly path: Step[] = []

  constructor(
    private readonly root: unknown,
    private readonly codecs: Map<string, Codec>,
  ) {
    this.visit(root, 0)
  }

  private visit(value: unknown, depth: number): void {
    if (typeof value !== 'object' || value === null) {
      if (isJsonPrimitive(value)) return
      if (typeof value === 'function' || typeof value === 'symbol')
        throw this.refusal(`a ${typeof value}`, depth)
      this.hasSpecialPrimitive = true
      return
    }
    const { seen } = this
    if (seen.size === seen.add(value).size) {
      if (this.open.has(value))
        throw this.refusal('a way back to a listed class or a `__proto__` field', depth)
      return void this.special.add(value)
    }
    if (depth >= MAX_DEPTH) throw tooDeep(describePath(this.root, this.path.slice(0, 8)))

    if (this.codecs.size > 0 && this.visitAppType(value, depth)) return
    // JSON would write what that method gives, in the place of what was surveyed.
    if ('toJSON' in value) this.special.add(value)
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) this.visitPart(index, value[index], depth)
    } else if (isPlain(value)) {
      this.visitFields(value as Record<string, unknown>, depth)
    } else {
      this.special.add(value)
      this.visitInstance(value, depth)
    }
  }

  private visitPart(step: Step, part: unknown, depth: number): void {
    this.path[depth] = step
    this.visit(part, depth + 1)
  }

  private visitFields(value: Record<string, unknown>, depth: number): void {
    if (Object.getPrototypeOf(value) === null) this.special.add(value)
    for (const symbol of Object.getOwnPropertySymbols(value))
      if (isEnumerable(value, symbol)) throw this.refusal('an object with a symbol for a key', depth)
    const isEntries = Object.hasOwn(value, '__proto__')
    if (isEntries) this.open.add(value)
    for (const key of Object.keys(value)) this.visitPart(key, value[key], depth)
    if (isEntries) this.open.delete(value)
  }

  private visitInstance(value: object, depth: number): void {
    const tag = hasContent(value) || isSubclass(value) ? '' : tagOf(value)
    if (tag === 'Map' || tag === 'Set') {
      let index = 0
      for (const [key, item] of (value as Map<unknown, unknown>).entries()) {
        this.visitPart({ item: index++ }, key, depth)
        if (tag === 'Map') this.visitPart({ get: key }, item, depth)
      }
    } else if (!LEAVES.test(tag) && !ArrayBuffer.isView(value)) {
      throw this.refusal(`an instance of ${value.constructor?.name || 'a class'}`, depth)
    }
  }

  private visitAppType(value: object, depth: number): boolean {
    for (const [name, codec] of this.codecs) {
      if (!codec.is(value)) continue
      let data: unknown
      try {
        data = codec.encode(value)
      } catch (cause) {
        throw this.refusal(`a ${name} whose \`encode\` threw`, depth, cause)
      }
      this.special.add(value)
      this.encoded.set(value, { name, data })
      this.open.add(value)
      this.visitPart({ content: name }, data, depth)
      this.open.delete(value)
      return true
    }
    return false
  }

  private refusal(what: string, depth: number, cause?: unknown): AmbitError {
    return new AmbitError(
      'not-serializable',
      `${describePath(this.root, this.path.slice(0, depth))} is ${what}, which cannot be serialised. Keep plain data there, list the class in \`types\`, or mark the state \`transient\`.`,
      cause === undefined ? undefined : { cause },
    )
  }
}
