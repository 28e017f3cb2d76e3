import type { RowKey } from '../domain/commit'

const BITS = 4
const MASK = (1 << BITS) - 1

type Branch = readonly unknown[]

/**
 * The `order` of each key's entry, in a map that is never changed: an edit copies one path of a trie.
 *
 * A native `Map` gives each key a number, and the trie goes by that number, so a lookup compares no keys. The map
 * only ever grows, which is why all versions can share it: a number that a version does not know leads to nothing.
 */
export class KeyIndex {
  private constructor(
    private readonly numbers: Map<RowKey, number>,
    private readonly root: Branch,
    /** How far a number is shifted to give its slot in the root. */
    private readonly shift: number,
  ) {}

  /** `onRepeat` must throw. */
  static of(
    entries: readonly { readonly key: RowKey; readonly order: number }[],
    onRepeat?: (key: RowKey) => never,
  ): KeyIndex {
    const numbers = new Map<RowKey, number>()
    let level: Branch = entries.map(({ key, order }, number) => {
      if (numbers.set(key, number).size === number) onRepeat?.(key)
      return order
    })
    let shift = 0
    for (; level.length > MASK + 1; shift += BITS) {
      const below = level
      level = Array.from({ length: (below.length + MASK) >> BITS }, (_, i) =>
        below.slice(i << BITS, (i + 1) << BITS),
      )
    }
    return new KeyIndex(numbers, level, shift)
  }

  /** How many keys have had a number, those that are gone included. */
  get keysSeen(): number {
    return this.numbers.size
  }

  get(key: unknown): number | undefined {
    const number = this.numbers.get(key as RowKey)
    if (number === undefined || number >>> this.shift > MASK) return undefined
    let slot: unknown = this.root
    for (let shift = this.shift; shift >= 0 && slot !== undefined; shift -= BITS) {
      slot = (slot as Branch)[(number >>> shift) & MASK]
    }
    return slot as number | undefined
  }

  /** With `undefined` for an order, the key is removed. */
  with(key: RowKey, order: number | undefined): KeyIndex {
    const { numbers } = this
    let number = numbers.get(key)
    if (number === undefined) numbers.set(key, (number = numbers.size))
    let { root, shift } = this
    for (; number >>> shift > MASK; shift += BITS) root = [root]
    return new KeyIndex(numbers, withSlot(root, shift, number, order), shift)
  }
}

function withSlot(branch: Branch | undefined, shift: number, number: number, order: unknown): Branch {
  const copy = branch?.slice() ?? []
  const index = (number >>> shift) & MASK
  copy[index] = shift === 0 ? order : withSlot(copy[index] as Branch | undefined, shift - BITS, number, order)
  return copy
}
