import { isContainer, markOf } from '../layout/cells'
import type { Sheet } from '../layout/sheet'
import type { Spot } from '../layout/spot'
import type { TextStep } from './text-steps'

/** What one undo takes back. */
export class Step {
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

/** The path in the key of a cell, an order or a text, and those above it, from the top down. */
function pathsTo(key: string): string[] {
  const paths: string[] = []
  for (let path = key.slice(key.indexOf('/')); path !== ''; path = path.slice(0, path.lastIndexOf('/')))
    paths.unshift(path)
  return paths
}

function spotsUnder(spot: Spot | undefined): Spot[] {
  return [...(spot?.children?.values() ?? [])].flatMap((child) => [child, ...spotsUnder(child)])
}

const keysOf = ({ path }: Spot): string[] => [path, `@${path}`]

/**
 * Takes back the cells of one step. A cell is put back if it still holds what the user wrote.
 *
 * A lid is a cell that hides what is under it: the mark of a removal, or a leaf in place of an object or an array. The
 * cells that `Sheet.vacate` has left under a lid count as deleted.
 */
export class Reversal {
  /** The paths of the step that a peer has written or hidden since. */
  readonly overtaken: Set<string>

  constructor(
    private readonly sheet: Sheet,
    private readonly step: Step,
  ) {
    this.overtaken = new Set(step.theirs)
    for (const [key, { after }] of step.cells)
      if (!key.startsWith('@') && !this.holds(key, after)) this.overtaken.add(key)
  }

  /** Those of the overtaken paths at which something shows. */
  get theirs(): string[] {
    return [...this.overtaken].filter((path) => !isEmpty(this.sheet.cells.get(path)) && !this.lidOver(path))
  }

  /** What is at or under such a path is the peer's, such as a new row under an old key, and gets none of the old fields. */
  readonly isOvertaken = (key: string): boolean =>
    this.overtaken.size > 0 && pathsTo(key).some((path) => this.overtaken.has(path))

  /** Writes the cells, and notes in `inverse` how to take that back in turn. Returns the keys of the texts that it hid. */
  apply(inverse: Step): string[] {
    const { sheet, step } = this
    const due = [...step.cells].filter(
      ([key, { before, after }]) =>
        !isSameCell(before, after) && this.holds(key, after) && !this.isOvertaken(key),
    )
    const closing = new Set<string>()
    const writes = new Map<string, unknown>()
    for (const [key, { before, after }] of due) {
      if (key.startsWith('@') || this.lidOver(key)) continue
      const [wasOpen, isOpen] = [this.isOpen(key, before), this.isOpen(key, after)]
      if (isOpen && !wasOpen) closing.add(key)
      if (isOpen || !wasOpen) continue
      for (const below of spotsUnder(sheet.at(key)).flatMap(keysOf))
        if (this.isLeftOver(below, key) && !this.isOvertaken(below)) writes.set(below, undefined)
    }
    const isClosedOver = (key: string): boolean =>
      closing.size > 0 &&
      pathsTo(key)
        .slice(0, -1)
        .some((path) => closing.has(path))
    for (const [key, { before, after }] of due) {
      if (isClosedOver(key)) continue
      inverse.note(key, after, before)
      writes.set(key, before)
    }
    const hidden = [...closing].flatMap((lid) => spotsUnder(sheet.at(lid)))
    for (const spot of hidden) {
      for (const key of keysOf(spot).filter((key) => sheet.cells.has(key))) {
        inverse.note(key, sheet.cells.get(key), undefined)
        if (!sheet.mustStay(spot, key)) writes.set(key, undefined)
      }
    }
    for (const [key, cell] of writes) {
      if (cell === undefined) sheet.cells.delete(key)
      else sheet.cells.set(key, cell)
    }
    return hidden.flatMap(({ parts }) => [...(parts?.keys() ?? [])])
  }

  private holds(key: string, cell: unknown): boolean {
    const lid = this.lidOver(key)
    const lifted = lid === undefined ? undefined : this.step.cells.get(lid)
    if (lid !== undefined && !(lifted && this.isOpen(lid, lifted.before))) return false
    const current = lid !== undefined && this.isLeftOver(key, lid) ? undefined : this.sheet.cells.get(key)
    if (isSameCell(current, cell)) return true
    // Where there is no default to hide, the mark is the same as no cell.
    return isEmpty(current) && isEmpty(cell) && !this.sheet.at(key)?.inDefaults
  }

  /** Whether the cell is anything but an edit that a peer made before the lid had arrived. */
  private isLeftOver(key: string, lid: string): boolean {
    const { sheet } = this
    const cell = sheet.cells.get(key)
    if (cell === undefined) return false
    if (sheet.writesSinceOwn(key) === 0 || isSameCell(cell, this.step.cells.get(key)?.before)) return true
    // It takes two writes to lift a lid and put it back. What is under it then is of the value that came between.
    return sheet.writesSinceOwn(lid) > 1
  }

  private lidOver(key: string): string | undefined {
    return pathsTo(key)
      .slice(0, -1)
      .find((path) => !this.isOpen(path, this.sheet.cells.get(path)))
  }

  /** Whether what is under a path shows, if it has this cell. A collection has no cell of its own. */
  private isOpen(path: string, cell: unknown): boolean {
    if (cell !== undefined) return isContainer(cell)
    const spot = this.sheet.at(path)!
    return spot.inDefaults ? spot.isDefaultContainer : spot.parent === this.sheet.root
  }
}
