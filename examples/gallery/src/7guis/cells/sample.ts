import { addressOf } from './address'
import type { Entry } from './sheet'

const TABLE = [
  ['Item', 'Price', 'Count', 'Cost'],
  ['Coffee', '3.2', '4', '=B1 * C1'],
  ['Bagel', '2.5', '3', '=B2 * C2'],
  ['Juice', '4', '2', '=B3 * C3'],
  ['Total', '', '=SUM(C1:C3)', '=SUM(D1:D3)'],
  ['Each', '', '2', '=D4 / C5'],
]

export const SAMPLE: readonly Entry[] = TABLE.flatMap((texts, row) =>
  texts.map((text, column) => ({ address: addressOf({ column, row }), text })),
)
