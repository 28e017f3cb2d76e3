import type { NameRange } from '../backend/backend'
import { sortKey } from '../backend/order'

/** The index of the first item for which a test holds, given that it holds for all later ones too. */
export function firstIndex<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1
    if (test(items[middle] as Item)) high = middle
    else low = middle + 1
  }
  return low
}

/** A map that can list a range of names. New names are sorted in when a listing or a removal needs them. */
export class SortedMap<Value> {
  private readonly values = new Map<string, Value>()
  private keys: string[] = []
  private unsorted: string[] = []

  get(name: string): Value | undefined {
    return this.values.get(sortKey(name))
  }

  set(name: string, value: Value): void {
    const key = sortKey(name)
    if (!this.values.has(key)) this.unsorted.push(key)
    this.values.set(key, value)
  }

  delete(name: string): void {
    const key = sortKey(name)
    if (!this.values.delete(key)) return
    this.sort()
    this.keys.splice(this.indexOf(key), 1)
  }

  range({ from, until, limit }: NameRange): Value[] {
    this.sort()
    const start = this.indexOf(sortKey(from))
    const end = until === undefined ? this.keys.length : this.indexOf(sortKey(until))
    return this.keys.slice(start, Math.min(end, start + limit)).map((key) => this.values.get(key) as Value)
  }

  private indexOf(key: string): number {
    return firstIndex(this.keys, (other) => other >= key)
  }

  private sort(): void {
    if (this.unsorted.length > 64) this.keys = this.keys.concat(this.unsorted).sort()
    else for (const key of this.unsorted) this.keys.splice(this.indexOf(key), 0, key)
    this.unsorted = []
  }
}
