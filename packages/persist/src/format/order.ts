/**
 * A row's place: whole numbers, compared one by one, where a prefix comes first. There is always another between two,
 * so no insert renumbers a neighbour.
 *
 * Keys that only halve the gap grow with every few rows that are added at one spot, as under a pinned row. Here a gap
 * that is used up gets a further number, which counts on in either direction.
 */
export type Order = readonly number[]

const STEP = 2 ** 24
/** A narrower gap has too few numbers to keep two tabs from choosing the same. */
const MIN_GAP = 2 ** 18

/** From one to two times `size`, by chance. */
const about = (size: number): number => Math.floor(size * (1 + Math.random()))

export function compareOrders(a: Order, b: Order): number {
  for (let level = 0; level < a.length && level < b.length; level++) {
    if (a[level] !== b[level]) return a[level]! - b[level]!
  }
  return a.length - b.length
}

/** Either end may be open. If the two are equal, the result follows both. */
export function orderBetween(low: Order = [], high: Order = []): Order {
  let level = 0
  while (level < low.length && low[level] === high[level]) level++
  const [above, below] = [low[level], high[level]]
  const shared = low.slice(0, level)
  if (below === undefined) return [...shared, (above ?? 0) + about(STEP)]
  if (above === undefined) return [...shared, below - about(STEP)]
  if (below - above >= MIN_GAP) return [...shared, above + about((below - above) / 3)]
  return [...shared, above, (low[level + 1] ?? 0) + about(STEP)]
}
