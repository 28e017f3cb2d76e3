import type { Box } from './graph-model'

export interface Place {
  readonly column: number
  readonly row: number
}

/**
 * Puts each box in a column to the right of its inputs, and as near as it can to their height. The causal path comes
 * first, so it runs along the top.
 */
export function layOut(boxes: readonly Box[]): Map<Box, Place> {
  const columns = new Map<Box, number>()
  const columnOf = (box: Box): number => {
    if (columns.has(box)) return columns.get(box)!
    // Boxes that stand for several nodes may close a cycle, which this cuts.
    columns.set(box, -1)
    const column = Math.max(-1, ...[...box.inputs.keys()].map(columnOf)) + 1
    columns.set(box, column)
    return column
  }
  boxes.forEach(columnOf)

  // A box with no inputs goes right before its first reader, and not to the far left.
  for (const box of boxes.filter(({ inputs }) => inputs.size === 0)) {
    const readers = boxes.filter(({ inputs }) => inputs.has(box)).map(columnOf)
    if (readers.length > 0) columns.set(box, Math.max(Math.min(...readers) - 1, 0))
  }

  const places = new Map<Box, Place>()
  const heightOf = ({ inputs }: Box): number => {
    const rows = [...inputs.keys()].flatMap((input) => places.get(input)?.row ?? [])
    return rows.length > 0 ? rows.reduce((sum, row) => sum + row) / rows.length : boxes.length
  }
  const rank = ({ tone }: Box): number => ['changed', 'same', 'idle'].indexOf(tone)
  for (let column = 0; places.size < boxes.length; column++) {
    boxes
      .filter((box) => columns.get(box) === column)
      .sort((a, b) => rank(a) - rank(b) || heightOf(a) - heightOf(b))
      .forEach((box, row) => places.set(box, { column, row }))
  }
  return places
}
