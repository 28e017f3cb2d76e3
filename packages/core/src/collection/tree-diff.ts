import type { Compare, Tree } from './tree'

/** The items, by identity, that only one of two trees has. Both lists are sorted. */
export interface Difference<T> {
  readonly gone: readonly T[]
  readonly added: readonly T[]
}

/**
 * Goes down both trees a level at a time, and drops the nodes that they share. So it costs what differs, not what
 * they hold.
 */
export function difference<T>(before: Tree<T>, after: Tree<T>, compare: Compare<T>): Difference<T> {
  // Most edits change one path, which can be followed without making lists.
  const slot = onlyDifferingSlot(before, after)
  if (slot !== undefined) {
    const old = before.slots[slot]
    const next = after.slots[slot]
    if (before.height === 0) return { gone: [old as T], added: [next as T] }
    return difference(old as Tree<T>, next as Tree<T>, compare)
  }

  let gone: readonly unknown[] = [before]
  let added: readonly unknown[] = [after]
  for (let height = before.height; height > after.height; height--) gone = slotsOf(gone)
  for (let height = after.height; height > before.height; height--) added = slotsOf(added)

  for (let height = Math.min(before.height, after.height); height >= 0; height--) {
    const old = slotsOf(gone)
    const next = slotsOf(added)
    const onlyOld: unknown[] = (gone = [])
    const onlyNext: unknown[] = (added = [])
    let i = 0
    let j = 0
    while (i < old.length && j < next.length) {
      if (old[i] === next[j]) {
        i++
        j++
        continue
      }
      // A shared node starts with the same item on both sides, so whichever starts first cannot be shared.
      const order =
        height === 0
          ? compare(old[i] as T, next[j] as T)
          : compare((old[i] as Tree<T>).first, (next[j] as Tree<T>).first)
      if (!(order > 0)) onlyOld.push(old[i++])
      if (!(order < 0)) onlyNext.push(next[j++])
    }
    while (i < old.length) onlyOld.push(old[i++])
    while (j < next.length) onlyNext.push(next[j++])
  }
  return { gone, added } as Difference<T>
}

function onlyDifferingSlot<T>({ height, slots }: Tree<T>, other: Tree<T>): number | undefined {
  if (height !== other.height || slots.length !== other.slots.length) return undefined
  let found: number | undefined
  for (let index = 0; index < slots.length; index++) {
    // `===` would look into each shared slot, to rule out NaN, and in a large tree each look is a cache miss.
    if (Object.is(slots[index], other.slots[index])) continue
    if (found !== undefined) return undefined
    found = index
  }
  return found
}

function slotsOf(nodes: readonly unknown[]): readonly unknown[] {
  const trees = nodes as Tree<unknown>[]
  if (trees.length === 1) return trees[0]!.slots
  const slots: unknown[] = []
  for (const tree of trees) for (const slot of tree.slots) slots.push(slot)
  return slots
}
