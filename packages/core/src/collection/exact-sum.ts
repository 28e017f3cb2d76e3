/** Terms from here up are kept apart and scaled down, so that no partial sum can overflow. */
const HUGE = 2 ** 960
const SCALE = 2 ** 64

/**
 * A sum that is never rounded until it is read, so a term that is taken out again leaves no trace.
 * It is held as doubles whose bits do not overlap, smallest first: Shewchuk's floating-point expansion.
 */
export class ExactSum {
  private readonly parts: number[]
  private readonly hugeParts: number[]
  /** How many terms are NaN, Infinity and -Infinity. */
  private readonly special: [number, number, number]

  constructor(from?: ExactSum) {
    this.parts = from?.parts.slice() ?? []
    this.hugeParts = from?.hugeParts.slice() ?? []
    this.special = from ? [...from.special] : [0, 0, 0]
  }

  /** Adds a term, or with a `count` of -1 takes one out. */
  add(term: number, count: 1 | -1): void {
    if (Math.abs(term) < HUGE) grow(this.parts, term * count)
    else if (Number.isFinite(term)) grow(this.hugeParts, (term / SCALE) * count)
    else this.special[Number.isNaN(term) ? 0 : term > 0 ? 1 : 2] += count
  }

  get value(): number {
    const [nans, positive, negative] = this.special
    if (nans > 0) return NaN
    if (positive > 0 || negative > 0) return (positive > 0 ? Infinity : 0) - (negative > 0 ? Infinity : 0)
    return round(this.hugeParts) * SCALE + round(this.parts)
  }
}

/** What was lost when `a + b` was rounded to `sum`. It is exact. */
function lostIn(a: number, b: number, sum: number): number {
  const bAsAdded = sum - a
  return a - (sum - bAsAdded) + (b - bAsAdded)
}

function grow(parts: number[], term: number): void {
  let carry = term
  let length = 0
  for (const part of parts) {
    const sum = carry + part
    const lost = lostIn(carry, part, sum)
    if (lost !== 0) parts[length++] = lost
    carry = sum
  }
  if (carry !== 0) parts[length++] = carry
  while (parts.length > length) parts.pop()
}

/** The double nearest to the exact sum of the parts. */
function round(parts: readonly number[]): number {
  let total = 0
  for (let index = parts.length - 1; index >= 0; index--) {
    const sum = total + parts[index]!
    const lost = lostIn(total, parts[index]!, sum)
    total = sum
    if (lost === 0) continue
    // The smaller parts matter only if that was a tie, which they may break the other way.
    const beyond = total + lost * 2
    const isTie = beyond - total === lost * 2
    return isTie && Math.sign(parts[index - 1] ?? 0) === Math.sign(lost) ? beyond : total
  }
  return total
}
