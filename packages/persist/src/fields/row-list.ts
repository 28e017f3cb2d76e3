import type { RowKey } from '@ambit/core'
import { compareOrders, type Order } from '../format/order'

/** A row with its place. Only `body` is ever changed, so a save in flight can hold on to it. */
export interface Slot {
  readonly key: RowKey
  readonly order: Order
  readonly row: unknown
  /** The row as text, once that was needed. */
  body?: string
}

const CHUNK = 256

/** Equal orders are rare. The key decides then, so that every tab agrees. */
export function compareSlots(a: Pick<Slot, 'key' | 'order'>, b: Pick<Slot, 'key' | 'order'>): number {
  const byOrder = compareOrders(a.order, b.order)
  if (byOrder !== 0 || a.key === b.key) return byOrder
  return (typeof a.key === typeof b.key ? a.key < b.key : typeof a.key === 'number') ? -1 : 1
}

/** Slots by key and in order. They lie in short chunks, so that an insert shifts few of them. */
export class RowList {
  private readonly byKey = new Map<RowKey, Slot>()
  /** None is empty. */
  private readonly chunks: Slot[][] = []

  constructor(slots: Slot[] = []) {
    slots.sort(compareSlots)
    for (const slot of slots) this.byKey.set(slot.key, slot)
    for (let start = 0; start < slots.length; start += CHUNK)
      this.chunks.push(slots.slice(start, start + CHUNK))
  }

  get(key: RowKey | undefined): Slot | undefined {
    return this.byKey.get(key!)
  }

  all(): Slot[] {
    return this.chunks.flat()
  }

  last(): Slot | undefined {
    return this.chunks.at(-1)?.at(-1)
  }

  before(slot: Slot): Slot | undefined {
    const [chunk, index] = this.locate(slot)
    return this.chunks[chunk]![index - 1] ?? this.chunks[chunk - 1]?.at(-1)
  }

  /** Without a slot, the first. */
  after(slot: Slot | undefined): Slot | undefined {
    const [chunk, index] = slot === undefined ? [0, -1] : this.locate(slot)
    return this.chunks[chunk]?.[index + 1] ?? this.chunks[chunk + 1]?.[0]
  }

  /** Takes the place of any slot with the same key. */
  put(slot: Slot): void {
    const isInPlace = this.byKey.get(slot.key)?.order === slot.order
    if (!isInPlace) this.delete(slot.key)
    this.byKey.set(slot.key, slot)
    if (this.chunks.length === 0) return void this.chunks.push([slot])
    const [chunk, index] = this.locate(slot)
    const slots = this.chunks[chunk]!
    slots.splice(index, isInPlace ? 1 : 0, slot)
    if (slots.length > 2 * CHUNK) this.chunks.splice(chunk + 1, 0, slots.splice(CHUNK))
  }

  delete(key: RowKey): void {
    const slot = this.byKey.get(key)
    if (slot === undefined) return
    this.byKey.delete(key)
    const [chunk, index] = this.locate(slot)
    if (this.chunks[chunk]!.length === 1) this.chunks.splice(chunk, 1)
    else this.chunks[chunk]!.splice(index, 1)
  }

  /** Where a slot is, or would go. */
  private locate(slot: Slot): [chunk: number, index: number] {
    const { chunks } = this
    const chunk = countWhile(chunks.length - 1, (at) => compareSlots(chunks[at]!.at(-1)!, slot) < 0)
    const slots = chunks[chunk]!
    return [chunk, countWhile(slots.length, (at) => compareSlots(slots[at]!, slot) < 0)]
  }
}

/** A binary search, for a test that holds up to some index and then no more. */
function countWhile(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (holds(middle)) low = middle + 1
    else high = middle
  }
  return low
}
