import * as Y from 'yjs'
import type { Sheet } from '../layout/sheet'
import { Reversal, Step } from './step'
import { keepDeleted, partKeyOf, prepareUndo } from './text-steps'

export type Direction = 'undo' | 'redo'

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
      // A peer may have brought a text back and removed it again. Where one still shows, `keepDeleted` spares it.
      ignoreRemoteMapChanges: true,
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
    if (!continues || undo.at(-1) !== this.current) {
      // Before the push, since V8 shifts an array of up to 100, the default limit, without a call into its runtime.
      if (undo.length >= this.limit) undo.shift()
      undo.push((this.current = new Step()))
    }
    if (redo.length > 0) redo.length = 0
    this.lastEditAt = now
    transaction.meta.set(this, this.current)
  }

  note(key: string, before: unknown, after: unknown): void {
    this.current.note(key, before, after)
  }

  /** Takes back the latest step of which anything is left. The binding hears of it as of a peer's edit. */
  travel(direction: Direction): void {
    const from = this.steps[direction]
    this.lastEditAt = -Infinity
    this.sheet.doc.transact((transaction) => {
      const inverse = new Step()
      for (let step = from.pop(); step !== undefined; step = from.pop()) {
        const reversal = new Reversal(this.sheet, step)
        const isOvertaken = reversal.overtaken.size > 0
        if (isOvertaken && from.length > 0) from.at(-1)!.theirs = reversal.theirs
        const hiddenParts = reversal.apply(inverse)
        for (const text of step.texts) {
          if (isOvertaken) keepDeleted(transaction, text, reversal.isOvertaken)
          prepareUndo(transaction, text)
        }
        // The cell of such a text stays, and would show as an empty string if its row came back.
        this.manager.deleteFilter = (item) => !reversal.isOvertaken(partKeyOf(item))
        this.manager.undoStack = step.texts
        if (this.manager.undo() === null && inverse.cells.size === 0) continue
        // A peer's too, as in a removal, so that the inverse has all that it must bring back.
        for (const key of hiddenParts) this.sheet.texts.delete(key)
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
