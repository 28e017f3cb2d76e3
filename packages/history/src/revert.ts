import {
  type Action,
  applyChanges,
  type Change,
  type Collection,
  inspectState,
  invertChanges,
  type ReadContext,
  type State,
} from '@ambit/core'
import { rebase } from './rebase'

/**
 * The action that takes back changes, or `null` if nothing is left of them. The states may have moved on since, by
 * changes that history did not record: a row that was removed stays removed, and one that was added again stays as it is.
 */
export function revert(changes: readonly Change[], context: ReadContext): Action {
  const applied: Change[] = []
  const checks: Action[] = []
  for (const change of invertChanges(changes)) {
    const { kind, key, before, after } = change
    const present = presentOf(change, context)
    if (present === undefined || kind === 'added' || kind === 'removed') {
      if ((present === undefined) === (kind === 'added')) applied.push(change)
      continue
    }
    const value = rebase(present.value, before, after)
    if (kind === 'updated' && Object.is(value, present.value)) continue
    applied.push({ ...change, after: value })
    if (Object.is(value, after) || Object.is(value, present.value)) continue
    // The state never held this blend of two values, so it is written once more, through its schema.
    checks.push(key === undefined ? stateOf(change)().new(value) : rowsOf(change).put(value))
  }
  return applied.length === 0 ? null : [applyChanges(applied), checks]
}

const stateOf = ({ target }: Change): State<unknown> => target as State<unknown>
const rowsOf = ({ target }: Change): Collection<unknown> => target as Collection<unknown>

/** Nothing for a row that is not there, and for a deferred state before its first write. */
function presentOf(change: Change, { get }: ReadContext): { readonly value: unknown } | undefined {
  if (change.key === undefined) {
    const state = inspectState(change.target)
    return state.hasValue ? state : undefined
  }
  const value = get(rowsOf(change).item(change.key))
  return value === undefined ? undefined : { value }
}
