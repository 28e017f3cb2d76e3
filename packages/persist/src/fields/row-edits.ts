import type { Change, RowKey } from '@ambit/core'
import { orderBetween } from '../format/order'
import type { RowList, Slot } from './row-list'

/** Which parts of a row this tab has changed and not saved. With a row that is not in the list, it is a removal. */
export interface Edit {
  readonly row: boolean
  readonly place: boolean
  /** Whether it began by adding the row. */
  readonly isNew: boolean
}

/** A new object each time, by which a save that ends can tell whether the row has changed again. */
export function followedBy(earlier: Edit | undefined, { kind, before, after }: Change): Edit {
  return {
    row: earlier?.row || kind !== 'moved' || before !== after,
    // A row that is merely added may turn out to be stored already. Then it is an edit, and keeps its place.
    place: earlier?.place || kind === 'moved' || kind === 'removed',
    isNew: earlier?.isNew ?? kind === 'added',
  }
}

/**
 * Lays unsaved edits over a list that was just read. Their orders belong to the old list, so each row that needs a
 * place gets a new one: after the row that it followed, or at the end if it was among the last.
 */
export function rebase(old: RowList, edits: Map<RowKey, Edit>, list: RowList): void {
  const loose = new Map<RowKey, Slot>()
  for (const [key, edit] of edits) {
    const [ours, theirs] = [old.get(key), list.get(key)]
    const kept = ours && (edit.row ? ours : theirs)
    if (kept && theirs && !edit.place) {
      list.put({ ...kept, order: theirs.order })
      continue
    }
    list.delete(key)
    if (kept) loose.set(key, kept)
    // It was only moved here, and another tab has removed it.
    else if (ours) edits.delete(key)
  }
  if (loose.size === 0) return

  const slots = old.all()
  const lastFixed = slots.findLastIndex(({ key }) => !loose.has(key) && !edits.get(key)?.isNew)
  let above: Slot | undefined
  slots.forEach(({ key }, index) => {
    const slot = loose.get(key)
    if (slot === undefined) return void (above = list.get(key) ?? above)
    if (index > lastFixed) above = list.last()
    above = { ...slot, order: orderBetween(above?.order, list.after(above)?.order) }
    list.put(above)
  })
}
