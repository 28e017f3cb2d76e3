/** What views know of an object: that it has changed, and not how. */
export class Cell {
  version = 0
  readonly listeners = new Set<() => void>()
  /** Set if a molded method made the object. It may then act on it, since nothing shows it yet. */
  readonly madeIn = reading

  constructor(readonly id: number) {}
}

/** The objects that the running molded method has read. */
let reading: Set<Cell> | undefined
/** The objects that the running acts have changed. */
let changed: Set<Cell> | undefined

export function noteRead(cell: Cell): void {
  reading?.add(cell)
}

export function collectReads<T>(cells: Set<Cell>, run: () => T): T {
  const outer = reading
  reading = cells
  try {
    return run()
  } finally {
    reading = outer
  }
}

/** Whether a change to the object now would come in the middle of showing it. */
export function isBeingShown(cell: Cell): boolean {
  return reading !== undefined && cell.madeIn !== reading
}

/** Runs a change to an object. Its views hear of it once the outermost change has ended, even by a throw. */
export function change<T>(cell: Cell, run: () => T): T {
  const outer = changed
  const cells = (changed = (outer ?? new Set<Cell>()).add(cell))
  try {
    return run()
  } finally {
    changed = outer
    if (outer === undefined) announce(cells)
  }
}

function announce(cells: ReadonlySet<Cell>): void {
  const listeners = new Set<() => void>()
  for (const cell of cells) {
    cell.version++
    for (const listener of cell.listeners) listeners.add(listener)
  }
  for (const listener of listeners) listener()
}
