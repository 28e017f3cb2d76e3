const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

/** Stricter than `Number`, which also takes a blank, `0x10` and `Infinity`. */
export function parseDecimal(text: string): number | undefined {
  const number = Number(text)
  return DECIMAL.test(text.trim()) && Number.isFinite(number) ? number : undefined
}
