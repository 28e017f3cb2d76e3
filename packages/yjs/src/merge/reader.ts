import { type Fields, markOf, setField, type Values } from '../layout/cells'
import type { Base, Defaults } from '../layout/defaults'
import { asOrder, inOrder, type Order, type Ordered } from '../layout/order'
import type { Sheet } from '../layout/sheet'
import type { Spot } from '../layout/spot'
import { ruleFor, type TextRule } from '../layout/text-rule'
import { readText, writtenParts } from './text'

/** A spot that holds a value, with the default that lies under it. */
export interface Found {
  readonly spot: Spot
  readonly cell: unknown
  readonly base: Base | undefined
  /** Whether only a default that lost has it, so that it is shown only while it has an edit. */
  readonly isAdopted: boolean
}

export type Member = Found & Ordered

/** Thrown for what a peer wrote that is no value. */
export class WrongShape extends Error {
  constructor(
    readonly path: string,
    cause?: unknown,
  ) {
    super(path, { cause })
  }
}

/** Makes values of the cells of one state. */
export class Reader {
  constructor(
    private readonly sheet: Sheet,
    private readonly values: Values,
    private readonly defaults: Defaults,
  ) {}

  find(spot: Spot | undefined, base = this.defaults.bases[0]): Found | undefined {
    if (spot === undefined) return undefined
    let { cell } = spot
    let isAdopted = false
    if (cell === undefined && spot.inDefaults) {
      isAdopted = !base?.has(spot.path) && this.isEdited(spot)
      if (isAdopted) base = this.defaults.bases.find((other) => other.has(spot.path))
      cell = base?.get(spot.path)
    }
    return cell === undefined || markOf(cell) === 'gone' ? undefined : { spot, cell, base, isAdopted }
  }

  child({ spot, base }: Found, name: string): Found | undefined {
    return this.find(spot.children?.get(name), base)
  }

  isEdited(spot: Spot): boolean {
    if (spot.cell !== undefined || spot.order !== undefined || writtenParts(this.sheet, spot).length > 0)
      return true
    for (const child of spot.children?.values() ?? []) if (this.isEdited(child)) return true
    return false
  }

  orderOf({ spot, base }: Found): Order {
    return asOrder(spot.order ?? base?.get(`@${spot.path}`))
  }

  /** The rows of a collection or the elements of an array, in order. */
  members(spot: Spot | undefined, base?: Base): Member[] {
    const members: Member[] = []
    for (const child of spot?.children?.values() ?? []) {
      const found = this.find(child, base)
      if (found !== undefined) members.push({ ...found, name: child.name, order: this.orderOf(found) })
    }
    return members.sort(inOrder)
  }

  /** Whatever equals its counterpart in `previous` is taken from there: readers compare by identity. */
  read(found: Found, rule: TextRule | undefined, previous: unknown): unknown {
    const { spot, cell } = found
    if (typeof cell === 'string') return spot.parts === undefined ? cell : readText(this.sheet, spot, cell)
    const mark = markOf(cell)
    if (mark === 'array') return this.readArray(found, rule, previous)
    const value = mark === 'object' ? this.readObject(found, rule, previous) : this.readLeaf(found, previous)
    if (rule?.isText && value !== null && value !== undefined) throw new WrongShape(spot.path)
    return value
  }

  private readLeaf({ spot, cell }: Found, previous: unknown): unknown {
    try {
      const value = this.values.decode(cell)
      return this.values.same(previous, value) ? previous : value
    } catch (cause) {
      throw new WrongShape(spot.path, cause)
    }
  }

  private readObject({ spot, base }: Found, rule: TextRule | undefined, previous: unknown): unknown {
    const old = this.values.kindOf(previous) === 'object' ? (previous as Fields) : undefined
    const object = {}
    let isSame = old !== undefined
    let count = 0
    for (const child of spot.children?.values() ?? []) {
      const found = this.find(child, base)
      if (found === undefined) continue
      const { name } = child
      const had = old !== undefined && Object.hasOwn(old, name)
      const field = this.read(found, ruleFor(rule, name), had ? old[name] : undefined)
      setField(object, name, field)
      isSame &&= had && Object.is(field, old[name])
      count++
    }
    return isSame && count === Object.keys(old!).length ? old : object
  }

  private readArray({ spot, base }: Found, rule: TextRule | undefined, previous: unknown): unknown {
    const old = Array.isArray(previous) ? (previous as unknown[]) : undefined
    const members = this.members(spot, base)
    const shift = (old?.length ?? 0) - members.length
    const array = members.map((member, index) => {
      const element = this.read(member, rule, old?.[index])
      // Elements behind an insert or a removal have the same distance from the end as before.
      const shifted = shift === 0 ? undefined : old?.[index + shift]
      return element !== old?.[index] && this.values.same(shifted, element) ? shifted : element
    })
    return old && shift === 0 && array.every((element, index) => Object.is(element, old[index])) ? old : array
  }
}
