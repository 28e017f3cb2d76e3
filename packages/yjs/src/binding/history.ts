import * as Y from 'yjs'
import { markOf } from '../layout/cells'
import type { Sheet } from '../layout/sheet'
import { keepDeleted, prepareUndo, type TextStep } from './text-steps'

export type Direction = 'undo' | 'redo'

/** What one undo takes back. */
class Step {
  readonly cells = new Map<string, { readonly before: unknown; after: unknown }>()
  texts: TextStep[] = []
  /** The paths at which a later step found a peer's value, even if that equals what this one wrote. */
  theirs: readonly string[] | undefined = undefined

  note(key: string, before: unknown, after: unknown): void {
    const known = this.cells.get(key)
    if (known === undefined) this.cells.set(key, { before, after })
    else known.after = after
  }
}

const isEmpty = (cell: unknown): boolean => cell === undefined || markOf(cell) === 'gone'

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
        const isOvertaken = this.overtakenIn(step, from.at(-1))
        for (const [key, { before, after }] of step.cells) {
          if (isSameCell(before, after) || !this.holds(key, after) || isOvertaken?.(key)) continue
          inverse.note(key, after, before)
          if (before === undefined) cells.delete(key)
          else cells.set(key, before)
        }
        for (const text of step.texts) {
          if (isOvertaken) keepDeleted(transaction, text, isOvertaken)
          prepareUndo(transaction, text)
        }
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

  /**
   * Tells the keys of cells and texts that lie at or under a cell of the step which a peer has written since. What is
   * there now is the peer's, such as a new row under an old key, and the old fields must not come back into it.
   */
  private overtakenIn(
    { cells, theirs }: Step,
    earlier: Step | undefined,
  ): ((key: string) => boolean) | undefined {
    const paths = new Set(theirs)
    for (const [key, { after }] of cells) if (!key.startsWith('@') && !this.holds(key, after)) paths.add(key)
    if (paths.size === 0) return undefined
    if (earlier) earlier.theirs = [...paths].filter((path) => !isEmpty(this.sheet.cells.get(path)))
    return (key) => {
      for (let path = key.slice(key.indexOf('/')); path !== ''; path = path.slice(0, path.lastIndexOf('/')))
        if (paths.has(path)) return true
      return false
    }
  }

  private holds(key: string, cell: unknown): boolean {
    const current = this.sheet.cells.get(key)
    if (isSameCell(current, cell)) return true
    // Where there is no default to hide, the mark is the same as no cell.
    return isEmpty(current) && isEmpty(cell) && !this.sheet.at(key)?.inDefaults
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
