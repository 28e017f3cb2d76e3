import type { Action, SingleAction } from '../domain/action'
import type { Change, Origin, RowKey } from '../domain/commit'
import { sameContent } from '../domain/compare'
import { invalidOptions } from '../domain/options'
import { StateHandle, type Writable, type WritableHandle, writableHandleOf } from '../domain/state'
import { AmbitError, prose, show } from '../errors'
import { apply, step } from './apply'
import type { Transaction } from './transaction'

/** As much of a `Change` as it takes to apply it. */
export type ChangeToApply = Pick<Change, 'kind' | 'target' | 'key' | 'to'> & { readonly after?: unknown }

/** A collection, as the store sees it. */
export interface RowsHandle extends WritableHandle {
  applyChange(transaction: Transaction, change: ChangeToApply): void
  keyOf(row: unknown): RowKey
  present(table: unknown): unknown[]
}

const ORIGINS: readonly Origin[] = ['local', 'history', 'storage', 'peer', 'snapshot', 'devtools', 'reset']
const OPPOSITE = { added: 'removed', removed: 'added', updated: 'updated', moved: 'moved' } as const

/**
 * Gives the transaction that applies `action` an origin. Only `history` may share it with other writes.
 *
 * @example
 * store.send(withOrigin('history', applyChanges(invertChanges(commit.changes))))
 */
export function withOrigin(origin: Origin, action: Action): SingleAction {
  if (!ORIGINS.includes(origin)) {
    throw invalidOptions('withOrigin', `needs one of ${ORIGINS.join(', ')}, but got ${show(origin)}`)
  }
  return step((transaction, depth) => {
    if (transaction.origin !== 'local' && transaction.origin !== origin) {
      throw new AmbitError(
        'mixed-origins',
        prose`One transaction was given the origins "${transaction.origin}" and "${origin}". Send each on its own.`,
      )
    }
    transaction.origin = origin
    const outside = transaction.writes - transaction.writesUnderOrigin
    apply(transaction, action, depth)
    transaction.writesUnderOrigin = transaction.writes - outside
  })
}

/**
 * The action that makes these changes, one after another. A row goes after the row that its position names or, if
 * that one is gone, to the index. Removing a row that is gone does nothing, and updating one brings it back.
 */
export function applyChanges(changes: readonly ChangeToApply[]): SingleAction {
  return step((transaction, depth) => {
    transaction.restoring = transaction.origin === 'history' || transaction.origin === 'devtools'
    for (const change of changes) {
      const handle = writableHandleOf(change.target, transaction.runtime)
      if (!(handle instanceof StateHandle)) (handle as RowsHandle).applyChange(transaction, change)
      else if (change.kind === 'removed') transaction.set(handle, handle.initial())
      else apply(transaction, handle.node.new(change.after), depth)
    }
    transaction.restoring = false
  })
}

/** The action that puts states and collections back to their defaults, which need not fit their schemas. */
export function applyDefaults(states: readonly Writable[]): SingleAction {
  return step((transaction) => {
    for (const state of states) restoreDefault(transaction, writableHandleOf(state, transaction.runtime))
  })
}

export function restoreDefault(transaction: Transaction, handle: WritableHandle): void {
  const initial = handle.initial()
  // A default that is a function makes a new object each time.
  if (!sameContent(handle.node.value, initial)) transaction.set(handle, initial)
}

/** The changes that take back those of one commit. For several commits, invert each, the newest first. */
export function invertChanges(changes: readonly Change[]): Change[] {
  const inverse = changes.map(({ kind, before, after, from, to, ...same }): Change => ({
    ...same,
    kind: OPPOSITE[kind],
    before: after,
    after: before,
    ...(to && { from: to }),
    ...(from && { to: from }),
  }))
  return inverse.sort(byDestination)
}

/** Removals first, and then from the top down, so that the row which a position names is already in its place. */
export function byDestination(a: Pick<Change, 'to'>, b: Pick<Change, 'to'>): number {
  return (a.to?.index ?? -1) - (b.to?.index ?? -1)
}
