import { advance, needsRefresh } from './clock'
import { addSource, trimSources } from './edge'
import { mark, markReaders } from './mark'
import { type Compute, Flag, isSame, NO_VALUE, type Node, setValue } from './node'

/** A node, at the version at which it was read. */
export interface Input {
  readonly source: Node
  readonly version: number
}

/** What a node was. For a derived node it stays true for good: these inputs give this value. */
export class Memo {
  node: Node = undefined as never
  value: unknown = undefined
  version = NO_VALUE
  /** Left out for a written node, and for a derived one that had no result. */
  inputs: Input[] | undefined = undefined
  /** The one that the journal took before it. */
  earlier: Memo | undefined = undefined
  /** The `past` that it took the place of, for a rollback to bring back. */
  displaced: Memo | undefined = undefined

  take(node: Node): this {
    this.node = node
    this.value = node.value
    this.version = node.version
    if (node.flags & Flag.Derived && !(node.flags & Flag.Dirty)) this.inputs = inputsOf(node)
    return this
  }

  /** Lets go of all that it took. */
  empty(): this {
    this.node = this.value = this.inputs = undefined as never
    return this
  }
}

function inputsOf(node: Node): Input[] {
  const inputs: Input[] = []
  for (let edge = node.sources; edge !== undefined; edge = edge.nextSource) {
    inputs.push({ source: edge.source, version: edge.version })
  }
  return inputs
}

/** The journal of the running transaction. Transactions never nest, so there is at most one. */
export let openJournal: Journal | undefined

/**
 * How many stores swap some nodes between two values. While any does, every derived node keeps its result before
 * last, so that it comes back as the very same value when its inputs do.
 */
export let swappers = 0

export function countSwapper(change: 1 | -1): void {
  swappers += change
}

/** Gives a written node a value and the version that goes with it, outside any transaction. */
export function swap(node: Node, value: unknown, version: number): void {
  advance()
  setValue(node, value, version)
  markReaders(node)
}

/** Remembers each node that a transaction writes or evaluates, so that all of them can be put back. */
export class Journal {
  private latest: Memo | undefined = undefined
  /** Most transactions need one memo. To link a new object from an old one is a call into V8's collector. */
  private spare: Memo | undefined = undefined

  /** In the order in which the nodes were first touched. */
  memos(): Memo[] {
    const memos: Memo[] = []
    for (let memo = this.latest; memo !== undefined; memo = memo.earlier) memos.push(memo)
    return memos.reverse()
  }

  open(): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- evaluation must find it without being told
    openJournal = this
  }

  save(node: Node): void {
    if (node.flags & Flag.Saved) return
    const memo = (this.spare ?? new Memo()).take(node)
    this.spare = undefined
    memo.earlier = this.latest
    memo.displaced = node.past
    this.latest = node.past = memo
    node.flags |= Flag.Saved
  }

  /** Writes a node. If that puts back the value it had before the transaction, its version goes back too. */
  write(node: Node, value: unknown): void {
    if (isSame(node, node.value, value)) return
    const past = node.past
    const putBack = past !== undefined && isSame(node, past.value, value)
    const time = advance()
    this.save(node)
    setValue(node, putBack ? past.value : value, putBack ? past.version : time)
    markReaders(node)
  }

  commit(): void {
    openJournal = undefined
    for (let memo = this.latest; memo !== undefined; memo = this.latest) {
      const node = memo.node
      this.latest = memo.earlier
      memo.earlier = memo.displaced = undefined
      node.flags &= ~Flag.Saved
      // A query that was read between two writes may yet turn out to be what it was before them.
      if (node.flags & Flag.Derived && (swappers > 0 || needsRefresh(node))) continue
      node.past = undefined
      this.spare = memo.empty()
    }
  }

  /**
   * Puts back every value, version and edge, and marks what lies downstream. Those nodes will find their inputs at
   * the versions they saw, so none of them runs again.
   */
  rollback(): void {
    openJournal = undefined
    advance()
    const memos = this.memos()
    this.latest = undefined
    // Marking comes first, as marks travel only along edges that lead to nodes not yet stale.
    for (const { node } of memos) {
      if (node.flags & Flag.Derived) mark(node)
      else markReaders(node)
    }
    for (const { node, value, version, inputs, displaced } of memos) {
      node.flags &= ~Flag.Saved
      node.past = displaced
      setValue(node, value, version)
      if (node.flags & Flag.Derived) setInputs(node, inputs)
    }
  }
}

function setInputs(node: Node, inputs: Input[] | undefined): void {
  if (inputs === undefined) node.flags |= Flag.Dirty
  else for (const { source, version } of inputs) addSource(node, source).version = version
  trimSources(node)
  node.cursor = undefined
}

/** Makes a node forget what it was, and from now on be derived by another function. */
export function redefine(node: Node, compute: Compute): void {
  advance()
  markReaders(node)
  setInputs(node, undefined)
  setValue(node, undefined, NO_VALUE)
  node.flags = Flag.Derived | Flag.Stale | Flag.Dirty | (node.readers === undefined ? Flag.Loose : 0)
  node.compute = compute
  node.equals = Object.is
  node.past = undefined
}
