import { compareOrders, inOrder, type Order, orderBetween, type Ordered } from '../layout/order'

/** The rows of a collection in the order that the document has them, with those that the store has left out. */
export class RowList {
  private rows: Ordered[] = []
  private byName = new Map<string, Ordered>()

  reset(sorted: readonly Ordered[]): void {
    this.rows = sorted.map(({ name, order }) => ({ name, order }))
    this.byName = new Map(this.rows.map((row) => [row.name, row]))
  }

  names(): Iterable<string> {
    return this.byName.keys()
  }

  at(index: number): Ordered | undefined {
    return this.rows[index]
  }

  indexOf(name: string): number | undefined {
    const row = this.byName.get(name)
    return row && this.countBelow(row)
  }

  /** Gives a row an order key, or takes it out. Tells whether that is news. */
  set(name: string, order: Order | undefined): boolean {
    const old = this.byName.get(name)
    if (old && order ? compareOrders(old.order, order) === 0 : !old && !order) return false
    if (old !== undefined) this.rows.splice(this.countBelow(old), 1)
    if (order === undefined) return this.byName.delete(name)
    const row = { name, order }
    this.rows.splice(this.countBelow(row), 0, row)
    this.byName.set(name, row)
    return true
  }

  /** Puts a row right behind another. Returns its new key, and those of any rows that had to make room. */
  place(name: string, after: string | undefined, fallbackIndex: number): Ordered[] {
    this.set(name, undefined)
    const neighbour = after === undefined ? -1 : this.indexOf(after)
    const index = neighbour === undefined ? Math.min(fallbackIndex, this.rows.length) : neighbour + 1
    let low = this.rows[index - 1]?.order
    // There is no key between two equal ones, nor before an empty one.
    let end = index
    while (end < this.rows.length && compareOrders(this.rows[end]!.order, low ?? []) === 0) end++
    const high = this.rows[end]?.order
    const placed = [name, ...this.rows.slice(index, end).map((row) => row.name)].map((name) => ({
      name,
      order: (low = orderBetween(low, high, name)),
    }))
    for (const row of placed) this.set(row.name, row.order)
    return placed
  }

  private countBelow(row: Ordered): number {
    let low = 0
    let high = this.rows.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (inOrder(this.rows[middle]!, row) < 0) low = middle + 1
      else high = middle
    }
    return low
  }
}
