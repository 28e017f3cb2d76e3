import type * as Y from 'yjs'
import { ARRAY, type Fields, GONE, isContainer, markOf, OBJECT, type Values } from '../layout/cells'
import { compareOrders, type Order, orderBetween } from '../layout/order'
import type { Sheet } from '../layout/sheet'
import type { Spot } from '../layout/spot'
import { ruleFor, type TextRule } from '../layout/text-rule'
import { pair } from './pairing'
import { type Found, type Member, type Reader, WrongShape } from './reader'
import { editText } from './text'

type Rule = TextRule | undefined

/**
 * Writes the changes of one commit to one state. It writes what differs between a value before and after, and nothing
 * else, so what the store has not seen stays as it is: a field that a schema strips, or an edit that is on its way in.
 */
export class Writer {
  constructor(
    private readonly transaction: Y.Transaction,
    private readonly sheet: Sheet,
    private readonly values: Values,
    private readonly reader: Reader,
    /** Whether the document may have edits that the store had not been given. */
    private readonly isBehind: boolean,
  ) {}

  /** Writes a value where the store had none. If it is behind, one that is there was made at the same time. */
  add(spot: Spot, value: unknown, rule: Rule): void {
    this.put(spot, value, rule, this.isBehind && this.reader.find(spot) !== undefined)
  }

  update(found: Found, before: unknown, after: unknown, rule: Rule): void {
    if (Object.is(before, after)) return
    const { spot, cell } = found
    // This edit may take back the one that it is shown for. An order key counts as another, and changes nothing.
    if (found.isAdopted && spot.order === undefined) this.sheet.setOrder(spot, this.reader.orderOf(found))
    const isText = rule?.isText || spot.parts?.size
    if (isText && typeof cell === 'string' && typeof before === 'string' && typeof after === 'string')
      return editText(this.transaction, this.sheet, spot, { initial: cell, before, after })

    const kind = this.values.kindOf(after)
    if (kind !== 'leaf' && kind === markOf(cell) && kind === this.values.kindOf(before)) {
      if (kind === 'object') this.updateObject(found, before as Fields, after as Fields, rule)
      else this.updateArray(found, before as unknown[], after as unknown[], rule)
    } else if (!this.values.same(before, after)) {
      // A `null` stands for a value that is not there yet.
      this.put(spot, after, rule, this.isBehind && (before ?? null) === null)
    }
  }

  remove(spot: Spot): void {
    this.sheet.setCell(spot, spot.inDefaults || isContainer(spot.cell) ? GONE : undefined)
    this.sheet.setOrder(spot, undefined)
    this.empty(spot)
    spot.prune()
  }

  /** Clears what is under a spot. The defaults there need no hiding, since the spot itself hides them. */
  private empty(spot: Spot): void {
    this.sheet.dropParts(spot)
    for (const child of spot.children?.values() ?? []) {
      this.sheet.vacate(child)
      this.empty(child)
      child.prune()
    }
  }

  private put(spot: Spot, value: unknown, rule: Rule, merges: boolean): void {
    const { sheet, values } = this
    const kind = values.kindOf(value)
    if (kind === 'leaf') {
      const isText = rule?.isText === true && typeof value === 'string'
      const joins = isText && merges && typeof spot.cell === 'string'
      if (!joins) sheet.setCell(spot, isText ? '' : values.encode(value))
      if (!joins) this.empty(spot)
      if (isText) sheet.addPart(spot, value)
      return
    }

    const joins = merges && markOf(spot.cell) === kind
    sheet.setCell(spot, kind === 'array' ? ARRAY : OBJECT)
    sheet.dropParts(spot)
    const names = kind === 'array' ? values.namesFor(value as unknown[]) : Object.keys(value as Fields)
    if (!joins && spot.children !== undefined) {
      const kept = new Set(names)
      for (const child of spot.children.values())
        if (!kept.has(child.name) && markOf(child.cell) !== 'gone') this.remove(child)
    }
    let order: Order | undefined
    names.forEach((name, index) => {
      const child = spot.child(name)
      if (kind === 'object') return this.put(child, (value as Fields)[name], ruleFor(rule, name), joins)
      this.put(child, (value as unknown[])[index], rule, joins)
      sheet.setOrder(child, (order = orderBetween(order, undefined, name)))
    })
  }

  private updateObject(found: Found, before: Fields, after: Fields, rule: Rule): void {
    for (const name of Object.keys(after)) {
      const had = Object.hasOwn(before, name)
      if (had && Object.is(before[name], after[name])) continue
      const field = had ? this.reader.child(found, name) : undefined
      if (field !== undefined) this.update(field, before[name], after[name], ruleFor(rule, name))
      else if (!had || !this.values.same(before[name], after[name]))
        this.add(found.spot.child(name), after[name], ruleFor(rule, name))
    }
    for (const name of Object.keys(before))
      if (!Object.hasOwn(after, name)) this.remove(found.spot.child(name))
  }

  private updateArray(found: Found, before: unknown[], after: unknown[], rule: Rule): void {
    const { sources, steady } = pair(this.values, before, after)
    if (steady.size === before.length && steady.size === after.length) return
    const members = this.membersFor(found, before, rule)
    const kept = new Set(sources)
    members.forEach((member, source) => {
      if (member !== undefined && !kept.has(source)) this.remove(member.spot)
    })

    // For each element, the key of the next one that stays where it is.
    const highs: (Order | undefined)[] = []
    for (let index = after.length - 1; index > 0; index--)
      highs[index - 1] = (steady.has(index) ? members[sources[index]!]?.order : undefined) ?? highs[index]

    let low: Order | undefined
    sources.forEach((source, index) => {
      const [value, high] = [after[index], highs[index]]
      if (source === undefined) {
        const spot = found.spot.child(this.sheet.freshName())
        this.put(spot, value, rule, false)
        return this.sheet.setOrder(spot, (low = orderBetween(low, high, spot.name)))
      }
      const member = members[source]
      if (member === undefined) return
      const { spot, order, cell } = member
      if (!steady.has(index)) this.update(member, before[source], value, rule)
      const fits = (!low || compareOrders(low, order) < 0) && (!high || compareOrders(order, high) < 0)
      low = fits ? order : orderBetween(low, high, spot.name)
      // An element that is replaced outlives a removal of the old one, and so must its place.
      if (!fits || (spot.cell !== undefined && spot.cell !== cell)) this.sheet.setOrder(spot, low)
    })
  }

  /** For each element that the store had, the member that it is in the document, if that is still there. */
  private membersFor({ spot, base }: Found, before: unknown[], rule: Rule): (Member | undefined)[] {
    const members = this.reader.members(spot, base)
    const stored = members.map((member, index) => {
      try {
        return this.reader.read(member, rule, before[index])
      } catch (error) {
        if (error instanceof WrongShape) return Symbol('unreadable')
        throw error
      }
    })
    return pair(this.values, stored, before).sources.map((source) =>
      source === undefined ? undefined : members[source],
    )
  }
}
