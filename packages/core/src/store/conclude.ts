import type { InvariantHandle } from '../domain/invariant'
import type { QueryHandle } from '../domain/query'
import { AmbitError, prose } from '../errors'
import { freshen } from '../graph/evaluate'
import { Failure, Flag, isSame, lastGood, type Node } from '../graph/node'
import { apply, runHooks } from './apply'
import { Draft } from './draft'
import type { Before } from './rules'
import type { Transaction } from './transaction'

const MAX_ROUNDS = 100

/**
 * All that stands between the last command and the commit, any of which may refuse the transaction by throwing.
 * Returns the draft of the commit, if anyone will want it.
 */
export function conclude(transaction: Transaction): Draft | undefined {
  const { runtime } = transaction
  assertOneOrigin(transaction)
  runChangedHooks(transaction, transaction.origin !== 'local')

  const draft = runtime.audience > 0 ? new Draft(transaction) : undefined
  draft?.forEachTracker('record', ({ tracker }, commit) => {
    apply(transaction, tracker.record!(commit, runtime.context), 0)
  })
  // Trackers have recorded by now, and would miss what hooks added.
  runChangedHooks(transaction, true)

  checkInvariants(transaction)
  draft?.forEachTracker('check', ({ tracker }, commit) => tracker.check!(commit, runtime.context))
  transaction.rules.clear()
  return draft
}

/** A user's own write must not pass for one from storage or a peer: it would never be saved or shared. */
function assertOneOrigin(transaction: Transaction): void {
  if (!transaction.isExternal || transaction.writes === transaction.writesUnderOrigin) return
  throw new AmbitError(
    'mixed-origins',
    prose`A transaction with the origin "${transaction.origin}" also has local writes. Send them on their own.`,
  )
}

function runChangedHooks(transaction: Transaction, later: boolean): void {
  const { queries } = transaction.rules
  for (let round = 1; queries.size > 0; round++) {
    for (const [node, before] of [...queries]) {
      queries.delete(node)
      if (!hasChanged(node, before)) continue
      const handle = node.role as QueryHandle
      if (round > MAX_ROUNDS) {
        throw new AmbitError(
          'changed-limit',
          prose`The changed hooks of ${handle.label(node)} still change it after ${MAX_ROUNDS} rounds. Make them return null once the value is right.`,
        )
      }
      const change = { previous: lastGood(before.value), current: node.value, arg: node.arg }
      runHooks(transaction, handle, 'changed', change, 0, later)
    }
  }
}

function hasChanged(node: Node, before: Before): boolean {
  if (node.flags & Flag.Loose) return false
  freshen(node)
  if (node.version === before.version || node.value instanceof Failure) return false
  return !isSame(node, before.value, node.value) && !(node.role as QueryHandle).isDouble(node)
}

function checkInvariants(transaction: Transaction): void {
  // Defaults are allowed to break an invariant, and logging out must always work.
  if (transaction.origin === 'reset') return
  for (const [node, before] of transaction.rules.invariants) {
    if (before.value !== true || node.flags & Flag.Loose) continue
    freshen(node)
    if (node.value === true) continue
    const handle = node.role as InvariantHandle
    const error = handle.breach(node.value, transaction.runtime.context)
    if (!transaction.isExternal) throw error
    transaction.complain(error, 'invariant', handle)
  }
}
