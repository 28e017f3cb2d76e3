import { get } from '../graph/evaluate'
import { Node, type Role } from '../graph/node'
import { step } from '../store/apply'
import type { Transaction } from '../store/transaction'

/** Keeps hooks and invariants from what the transaction has done so far. For a fact that they have refused once. */
export const withoutRules = /* @__PURE__ */ step((transaction) => transaction.rules.clear())

/**
 * The bookkeeping of a resource or a task. Queries read it, and it rolls back, as a state does. But it is no part of a
 * commit's changes, since nobody should undo, save or share it.
 */
export class Cell<T> {
  private readonly node: Node

  constructor(role: Role, value: T) {
    // A written node has no use for an argument, so the first value is kept there. See `firstValueOf`.
    this.node = new Node(role, Object.is, undefined, value)
    this.node.value = value
  }

  get value(): T {
    return this.node.value as T
  }

  /** For a query. */
  read(): T {
    return get(this.node) as T
  }

  write(transaction: Transaction, value: T): void {
    transaction.journal.write(this.node, value)
  }
}

/** What the node of a cell held at first. */
export function firstValueOf(cell: Node): unknown {
  return cell.arg
}
