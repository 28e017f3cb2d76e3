import * as Y from 'yjs'
import { isSeed } from '../layout/seed'
import type { Sheet } from '../layout/sheet'

export type Direction = 'undo' | 'redo'

type Ranges = ReturnType<typeof Y.createDeleteSet>

/** What one undo takes back. */
class Step {
  readonly cells = new Map<string, { readonly before: unknown; after: unknown }>()
  texts: Y.UndoManager['undoStack'] = []

  note(key: string, before: unknown, after: unknown): void {
    const known = this.cells.get(key)
    if (known === undefined) this.cells.set(key, { before, after })
    else known.after = after
  }

  /** Sets right what the undo manager will take this step to have inserted. */
  correctInsertions(transaction: Y.Transaction): void {
    for (const item of this.texts) {
      const { clients } = item.insertions
      // A seed is everyone's, and counts as having been there before: it stays, and what was deleted of it comes back.
      for (const client of clients.keys()) if (isSeed(client)) clients.delete(client)
      item.insertions = withCopies(transaction, item.insertions)
    }
  }
}

/**
 * Adds the copies that undoing a deletion has made of these characters, and cuts them free of their neighbours. The
 * undo manager would take the whole run in which a copy begins, which may be shorter, or have a peer's text in it.
 */
function withCopies(transaction: Y.Transaction, ranges: Ranges): Ranges {
  const all: Ranges[] = []
  for (let originals = ranges; originals.clients.size > 0;) {
    const copies = Y.createDeleteSet()
    Y.iterateDeletedStructs(transaction, originals, (struct) => {
      if (!(struct instanceof Y.Item) || struct.redone === null) return
      const { client, clock } = struct.redone
      if (!copies.clients.has(client)) copies.clients.set(client, [])
      copies.clients.get(client)!.push({ clock, len: struct.length })
    })
    all.push(originals)
    originals = copies
  }
  return Y.mergeDeleteSets(all)
}

function isSameCell(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b
  return a.length === b.length && a.every((part, index) => part === b[index])
}

/**
 * The user's own edits. A cell is put back if it still holds what the user wrote. Yjs' undo manager is left the texts
 * alone: where a peer wrote a key of a map at the same time, it deletes the key and restores nothing.
 */
export class History {
  private readonly steps: Record<Direction, Step[]> = { undo: [], redo: [] }
  private readonly manager: Y.UndoManager
  private current = new Step()
  private lastEditAt = -Infinity

  constructor(
    private readonly sheet: Sheet,
    private readonly limit: number,
    private readonly groupWithin: number,
  ) {
    this.manager = new Y.UndoManager(sheet.texts, {
      captureTimeout: Infinity,
      captureTransaction: (transaction) => this.capture(transaction),
    })
  }

  can(direction: Direction): boolean {
    return this.steps[direction].length > 0
  }

  /** What the transaction writes from here on is an edit of the user's. */
  begin(transaction: Y.Transaction): void {
    const { undo, redo } = this.steps
    const now = this.groupWithin > 0 ? Date.now() : 0
    // The manager sees a transaction as a whole, so two commits inside one cannot be told apart.
    const continues = transaction.meta.has(this) || now - this.lastEditAt < this.groupWithin
    if (!continues || undo.at(-1) !== this.current) undo.push((this.current = new Step()))
    if (undo.length > this.limit) undo.shift()
    if (redo.length > 0) redo.length = 0
    this.lastEditAt = now
    transaction.meta.set(this, this.current)
  }

  note(key: string, before: unknown, after: unknown): void {
    this.current.note(key, before, after)
  }

  /** Takes back the latest step of which anything is left. The binding hears of it as of a peer's edit. */
  travel(direction: Direction): void {
    const { cells, doc } = this.sheet
    const from = this.steps[direction]
    this.lastEditAt = -Infinity
    doc.transact((transaction) => {
      const inverse = new Step()
      for (let step = from.pop(); step !== undefined; step = from.pop()) {
        for (const [key, { before, after }] of step.cells) {
          if (isSameCell(before, after) || !isSameCell(cells.get(key), after)) continue
          inverse.note(key, after, before)
          if (before === undefined) cells.delete(key)
          else cells.set(key, before)
        }
        step.correctInsertions(transaction)
        this.manager.undoStack = step.texts
        if (this.manager.undo() === null && inverse.cells.size === 0) continue
        transaction.meta.set(this, inverse)
        this.steps[direction === 'undo' ? 'redo' : 'undo'].push(inverse)
        return
      }
    }, this)
  }

  clear(): void {
    this.steps.undo.length = this.steps.redo.length = 0
  }

  destroy(): void {
    this.manager.destroy()
  }

  /** Has the manager record into the transaction's own step. */
  private capture(transaction: Y.Transaction): boolean {
    const step = transaction.meta.get(this) as Step | undefined
    if (step === undefined || !(transaction.changedParentTypes as Map<object, unknown>).has(this.sheet.texts))
      return false
    this.manager.undoStack = step.texts
    this.manager.trackedOrigins = new Set([transaction.origin])
    return true
  }
}
