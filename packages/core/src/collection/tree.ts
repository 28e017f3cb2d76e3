/** Negative if the probe goes before the item, and zero if it stands for it. */
export type Compare<Probe, Item = Probe> = (probe: Probe, item: Item) => number

const MAX_WIDTH = 32
const MIN_WIDTH = 8
/** A tree that is built at once leaves room, so that its first inserts do not all split a node. */
const BUILD_WIDTH = 24

/**
 * A sorted, counted B-tree that is never changed: an edit copies the path to one leaf and shares the rest.
 *
 * That makes a collection an ordinary value. A rollback is the old tree, and a view that has fallen behind by any
 * number of commits finds what it missed by comparing two trees.
 */
export class Tree<T> {
  /** The smallest item. The empty tree has none. */
  readonly first: T

  constructor(
    /** 0 for a leaf. */
    readonly height: number,
    readonly size: number,
    /** The items of a leaf, or the subtrees of a branch. */
    readonly slots: readonly unknown[],
  ) {
    this.first = height === 0 ? (slots[0] as T) : (slots[0] as Tree<T>).first
  }
}

export const EMPTY: Tree<never> = /* @__PURE__ */ new Tree(0, 0, [])

function childAt<T>(tree: Tree<T>, index: number): Tree<T> {
  return tree.slots[index] as Tree<T>
}

function nodeOf<T>(height: number, slots: readonly unknown[]): Tree<T> {
  const size = height === 0 ? slots.length : (slots as Tree<T>[]).reduce((sum, child) => sum + child.size, 0)
  return new Tree(height, size, slots)
}

/** Shares slots evenly among `count` nodes. */
function divide<T>(height: number, slots: readonly unknown[], count: number): Tree<T>[] {
  const start = (index: number): number => Math.floor((slots.length * index) / count)
  return Array.from({ length: count }, (_, index) =>
    nodeOf(height, slots.slice(start(index), start(index + 1))),
  )
}

export function fromSorted<T>(items: readonly T[]): Tree<T> {
  let slots: readonly unknown[] = items
  let height = 0
  while (slots.length > MAX_WIDTH) slots = divide(height++, slots, Math.ceil(slots.length / BUILD_WIDTH))
  return nodeOf(height, slots)
}

/** The slot that holds the probe; or else, as `~index`, how many slots start before it. */
function search<P, T>(tree: Tree<T>, probe: P, compare: Compare<P, T>): number {
  const { slots, height } = tree
  let low = 0
  let high = slots.length
  for (let middle = firstGuess(tree, probe, compare); low < high; middle = (low + high) >>> 1) {
    const order = compare(probe, height === 0 ? (slots[middle] as T) : (slots[middle] as Tree<T>).first)
    if (order === 0) return middle
    if (order < 0) high = middle
    else low = middle + 1
  }
  return ~low
}

/**
 * The orders of a collection mostly count up by one, so the distance from a leaf's first item is mostly the slot. Each
 * item that is not looked at is a cache miss less. A wrong guess costs one more look.
 */
function firstGuess<P, T>({ height, slots, first }: Tree<T>, probe: P, compare: Compare<P, T>): number {
  const distance = height === 0 && slots.length > 0 ? compare(probe, first) : -1
  return distance >= 0 && distance < slots.length ? distance | 0 : slots.length >>> 1
}

/** The subtree in which the probe belongs. */
function childFor<P, T>(tree: Tree<T>, probe: P, compare: Compare<P, T>): number {
  const found = search(tree, probe, compare)
  return found >= 0 ? found : Math.max(~found - 1, 0)
}

export function find<P, T>(root: Tree<T>, probe: P, compare: Compare<P, T>): T | undefined {
  let tree = root
  while (tree.height > 0) tree = childAt(tree, childFor(tree, probe, compare))
  const found = search(tree, probe, compare)
  return found >= 0 ? (tree.slots[found] as T) : undefined
}

/** How many items go before this one. */
export function rank<T>(root: Tree<T>, item: T, compare: Compare<T>): number {
  let tree = root
  let count = 0
  while (tree.height > 0) {
    const index = childFor(tree, item, compare)
    for (let before = 0; before < index; before++) count += childAt(tree, before).size
    tree = childAt(tree, index)
  }
  const found = search(tree, item, compare)
  return count + (found >= 0 ? found : ~found)
}

/** The items from `start` up to `end`, each passed through `pick`. */
export function slice<T, R>(root: Tree<T>, start: number, end: number, pick: (item: T) => R): R[] {
  const from = Math.max(start, 0)
  const result = new Array<R>(Math.max(Math.min(end, root.size) - from, 0))
  let count = 0
  const visit = ({ height, slots }: Tree<T>, skip: number): void => {
    for (let index = height === 0 ? skip : 0; index < slots.length && count < result.length; index++) {
      if (height === 0) {
        result[count++] = pick(slots[index] as T)
      } else {
        const child = slots[index] as Tree<T>
        if (skip < child.size) visit(child, skip)
        skip = Math.max(skip - child.size, 0)
      }
    }
  }
  visit(root, from)
  return result
}

export function itemsOf<T>(tree: Tree<T>, start = 0, end = tree.size): T[] {
  return slice(tree, start, end, (item) => item)
}

export function itemAt<T>(root: Tree<T>, index: number): T | undefined {
  if (!(index >= 0 && index < root.size)) return undefined
  let tree = root
  let rest = index
  while (tree.height > 0) {
    let slot = 0
    while (rest >= childAt(tree, slot).size) rest -= childAt(tree, slot++).size
    tree = childAt(tree, slot)
  }
  return tree.slots[rest] as T
}

/** Adds an item, or puts it in the place of one that compares equal. */
export function put<T>(root: Tree<T>, item: T, compare: Compare<T>): Tree<T> {
  return edit(root, item, compare, true)
}

/** Returns the same tree if no item compares equal. */
export function remove<T>(root: Tree<T>, item: T, compare: Compare<T>): Tree<T> {
  return edit(root, item, compare, false)
}

function edit<T>(root: Tree<T>, item: T, compare: Compare<T>, keep: boolean): Tree<T> {
  const tree = editBelow(root, item, compare, keep)
  if (tree.slots.length > MAX_WIDTH) return nodeOf(tree.height + 1, divide(tree.height, tree.slots, 2))
  return tree.height > 0 && tree.slots.length === 1 ? childAt(tree, 0) : tree
}

/** The node it returns may be too wide or too narrow, which is for its parent to mend. */
function editBelow<T>(tree: Tree<T>, item: T, compare: Compare<T>, keep: boolean): Tree<T> {
  if (tree.height === 0) {
    const found = search(tree, item, compare)
    if (found < 0 && !keep) return tree
    const items = tree.slots.slice()
    if (found < 0) items.splice(~found, 0, item)
    else if (keep) items[found] = item
    else items.splice(found, 1)
    return new Tree(0, items.length, items)
  }

  const index = childFor(tree, item, compare)
  const old = childAt(tree, index)
  const child = editBelow(old, item, compare, keep)
  if (child === old) return tree
  const children = tree.slots.slice() as Tree<T>[]
  children[index] = child
  if (child.slots.length > MAX_WIDTH) {
    children.splice(index, 1, ...divide<T>(child.height, child.slots, 2))
  } else if (child.slots.length < MIN_WIDTH) {
    const left = Math.max(index - 1, 0)
    const joined = children[left]!.slots.concat(children[left + 1]!.slots)
    children.splice(left, 2, ...divide<T>(child.height, joined, Math.ceil(joined.length / MAX_WIDTH)))
  }
  return new Tree(tree.height, tree.size - old.size + child.size, children)
}
