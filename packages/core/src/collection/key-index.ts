import type { RowKey } from '../domain/commit'

const BITS = 4
const MASK = (1 << BITS) - 1

type Branch = readonly unknown[]

/**
 * A map by key that is never changed: an edit copies one path of a trie.
 *
 * A native `Map` gives each key a number, and the trie goes by that number, so a lookup compares no keys. The map
 * only ever grows, which is why all versions can share it: a number that a version does not know leads to nothing.
 */
export class KeyIndex<T extends { readonly key: RowKey }> {
  private constructor(
    private readonly numbers: Map<RowKey, number>,
    private readonly root: Branch,
    /** How far a number is shifted to give its slot in the root. */
    private readonly shift: number,
  ) {}

  /** `onRepeat` must throw. */
  static of<T extends { readonly key: RowKey }>(
    items: readonly T[],
    onRepeat?: (key: RowKey) => never,
  ): KeyIndex<T> {
    const numbers = new Map<RowKey, number>()
    items.forEach(({ key }, number) => {
      if (numbers.set(key, number).size === number) onRepeat?.(key)
    })
    let level: Branch = items
    let shift = 0
    for (; level.length > MASK + 1; shift += BITS) {
      const below = level
      level = Array.from({ length: (below.length + MASK) >> BITS }, (_, i) =>
        below.slice(i << BITS, (i + 1) << BITS),
      )
    }
    return new KeyIndex(numbers, level.slice(), shift)
  }

  /** How many keys have had a number, those that are gone included. */
  get keysSeen(): number {
    return this.numbers.size
  }

  get(key: unknown): T | undefined {
    const number = this.numbers.get(key as RowKey)
    if (number === undefined || number >>> this.shift > MASK) return undefined
    let slot: unknown = this.root
    for (let shift = this.shift; shift >= 0 && slot !== undefined; shift -= BITS) {
      slot = (slot as Branch)[(number >>> shift) & MASK]
    }
    return slot as T | undefined
  }

  /** With `undefined` for an item, the key is removed. */
  with(key: RowKey, item: T | undefined): KeyIndex<T> {
    const { numbers } = this
    let number = numbers.get(key)
    if (number === undefined) numbers.set(key, (number = numbers.size))
    let { root, shift } = this
    for (; number >>> shift > MASK; shift += BITS) root = [root]
    return new KeyIndex(numbers, withSlot(root, shift, number, item), shift)
  }
}

function withSlot(branch: Branch | undefined, shift: number, number: number, item: unknown): Branch {
  const copy = branch?.slice() ?? []
  const index = (number >>> shift) & MASK
  copy[index] = shift === 0 ? item : withSlot(copy[index] as Branch | undefined, shift - BITS, number, item)
  return copy
}
