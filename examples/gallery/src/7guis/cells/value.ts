export interface Fault {
  /** Short enough for a cell. */
  readonly code: '#SYNTAX!' | '#NAME?' | '#REF!' | '#VALUE!' | '#DIV/0!' | '#NUM!' | '#CYCLE!'
  readonly reason: string
  /** The cell to mend, if it is another one. A cycle has no such cell. */
  readonly origin?: string
}

/** What a cell comes to. An empty one is `null`. */
export type Value = number | string | null | Fault

export const isFault = (value: Value): value is Fault => typeof value === 'object' && value !== null

class FormulaError extends Error {
  constructor(readonly fault: Fault) {
    super(fault.reason)
  }
}

/** Leaves the parser or the evaluator from any depth, for the nearest `orFault`. */
export function fail(code: Fault['code'], reason: string): never {
  throw new FormulaError({ code, reason })
}

export function orFault<T>(work: () => T): T | Fault {
  try {
    return work()
  } catch (error) {
    if (error instanceof FormulaError) return error.fault
    throw error
  }
}

export const explain = ({ origin, reason }: Fault): string => (origin ? `From ${origin}: ${reason}` : reason)

export function formatValue(value: Value): string {
  if (isFault(value)) return value.code
  // Fifteen digits are as many as a float is sure of, so 0.1 + 0.2 shows as 0.3.
  return typeof value === 'number' ? String(Number(value.toPrecision(15))) : (value ?? '')
}
