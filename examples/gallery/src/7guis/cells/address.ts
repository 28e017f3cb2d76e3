export const COLUMNS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
export const ROWS = Array.from({ length: 100 }, (_, row) => row)

export interface Position {
  readonly column: number
  readonly row: number
}

/** An address has one spelling, from `A0` to `Z99`, since it is the key of a cell and of its query. */
export const isAddress = (text: string): boolean => /^[A-Z][1-9]?\d$/.test(text)

export const addressOf = ({ column, row }: Position): string => `${COLUMNS[column]!}${row}`

export const positionOf = (address: string): Position => ({
  column: COLUMNS.indexOf(address[0]!),
  row: Number(address.slice(1)),
})

/** The rectangle between any two opposite corners, row by row. */
export function addressesBetween(from: string, to: string): string[] {
  const [a, b] = [positionOf(from), positionOf(to)]
  const columns = COLUMNS.slice(Math.min(a.column, b.column), Math.max(a.column, b.column) + 1)
  const rows = ROWS.slice(Math.min(a.row, b.row), Math.max(a.row, b.row) + 1)
  return rows.flatMap((row) => columns.map((column) => `${column}${row}`))
}
