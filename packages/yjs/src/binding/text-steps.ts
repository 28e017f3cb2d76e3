// Undoing a deletion makes copies of the characters. Yjs joins neighbours into runs and cuts them again, and its undo
// manager takes a whole run for the copy that it looks for. So the runs are cut here, before the manager sees them.
import * as Y from 'yjs'
import { isSeed } from '../layout/seed'

export type TextStep = Y.UndoManager['undoStack'][number]

type Ranges = TextStep['insertions']

/** Must run in the transaction that takes the step back: Yjs joins the runs again at its end. */
export function prepareUndo(transaction: Y.Transaction, step: TextStep): void {
  const { clients } = step.insertions
  // A seed is everyone's, and counts as having been there before: it stays, and what was deleted of it comes back.
  for (const client of clients.keys()) if (isSeed(client)) clients.delete(client)
  // Otherwise a part of the user's text might stay, or a peer's go with it.
  step.insertions = withCopies(transaction, step.insertions)

  // Otherwise a run might be cut while it is brought back, and lose its end.
  const texts = new Set<Y.Item['parent']>()
  Y.iterateDeletedStructs(transaction, step.deletions, (struct) => {
    if (struct instanceof Y.Item) texts.add(struct.parent)
  })
  const neighbours = Y.createDeleteSet()
  for (const text of texts) {
    if (text instanceof Y.Text)
      for (let item = text._start; item; item = item.right) addCopy(neighbours, item)
  }
  withCopies(transaction, neighbours)
}

/** Takes the texts under these keys out of what the step would bring back. */
export function keepDeleted(transaction: Y.Transaction, step: TextStep, has: (key: string) => boolean): void {
  const rest = Y.createDeleteSet()
  Y.iterateDeletedStructs(transaction, step.deletions, (struct) => {
    const key = struct instanceof Y.Item ? struct.parentSub : null
    if (key === null || !has(key)) addRange(rest, struct.id, struct.length)
  })
  step.deletions = rest
}

/** The key in `texts` of the part that an item is, or is in. */
export function partKeyOf(item: Y.Item): string {
  const holder = (item.parent as Y.AbstractType<unknown>)._item
  return holder === null ? item.parentSub! : partKeyOf(holder)
}

/** Adds the copies of these characters, and the copies of those. Visiting a range cuts it free. */
function withCopies(transaction: Y.Transaction, ranges: Ranges): Ranges {
  const all: Ranges[] = []
  for (let originals = ranges; originals.clients.size > 0;) {
    const copies = Y.createDeleteSet()
    Y.iterateDeletedStructs(transaction, originals, (struct) => addCopy(copies, struct))
    all.push(originals)
    originals = copies
  }
  return Y.mergeDeleteSets(all)
}

function addCopy(ranges: Ranges, struct: Y.Item | Y.GC): void {
  if (struct instanceof Y.Item && struct.redone !== null) addRange(ranges, struct.redone, struct.length)
}

function addRange({ clients }: Ranges, { client, clock }: Y.ID, len: number): void {
  if (!clients.has(client)) clients.set(client, [])
  clients.get(client)!.push({ clock, len })
}
