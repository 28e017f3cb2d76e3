import { hash } from './hash'

/** Where a row or an element stands. Keys are compared number by number, and a prefix comes first. */
export type Order = readonly number[]

export interface Ordered {
  readonly name: string
  readonly order: Order
}

const STEP = 2 ** 20
/** Steps and halves of numbers within this are exact. */
const LIMIT = 2 ** 52
/** For a member that has lost its key, or has a damaged one. */
const FALLBACK: Order = [0]

export function asOrder(stored: unknown): Order {
  const isSound =
    Array.isArray(stored) &&
    stored.every((part) => Number.isInteger(part) && Math.abs(part as number) <= LIMIT)
  return isSound ? (stored as Order) : FALLBACK
}

export function compareOrders(a: Order, b: Order): number {
  const shared = Math.min(a.length, b.length)
  for (let index = 0; index < shared; index++) if (a[index] !== b[index]) return a[index]! - b[index]!
  return a.length - b.length
}

export function inOrder(a: Ordered, b: Ordered): number {
  return compareOrders(a.order, b.order) || (a.name < b.name ? -1 : a.name > b.name ? 1 : 0)
}

/**
 * A key above `low` and, if there is room, below `high`. A gap is halved until it is used up. The next number of the
 * key is then open at one end, so inserts that go on at one place step through it and make the key no longer.
 *
 * The last number comes from the member's name, so that peers who fill the same gap get keys with room between them.
 */
export function orderBetween(low: Order = [], high: Order | undefined, name: string): Order {
  const order: number[] = []
  let bound = high
  for (let index = 0; ; index++) {
    const [from, to] = [low[index], bound?.[index]]
    const next = numberBetween(from, to)
    if (next !== undefined) return [...order, next, hash(name) % STEP]
    order.push((from ?? to)!)
    if (from !== undefined && from !== to) bound = undefined
  }
}

function numberBetween(from: number | undefined, to: number | undefined): number | undefined {
  if (from !== undefined && to !== undefined) return to - from > 1 ? Math.floor((from + to) / 2) : undefined
  const next = from !== undefined ? from + STEP : to !== undefined ? to - STEP : 0
  return Math.abs(next) <= LIMIT ? next : undefined
}
