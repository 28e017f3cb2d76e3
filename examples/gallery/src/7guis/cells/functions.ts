import { fail } from './value'

export type SheetFunction = (numbers: readonly number[]) => number

const sum: SheetFunction = (numbers) => numbers.reduce((total, number) => total + number, 0)

export const FUNCTIONS: ReadonlyMap<string, SheetFunction> = new Map<string, SheetFunction>([
  ['SUM', sum],
  [
    'AVERAGE',
    (numbers) =>
      numbers.length ? sum(numbers) / numbers.length : fail('#DIV/0!', 'There are no numbers to average.'),
  ],
  ['MIN', (numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0)],
  ['MAX', (numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0)],
  ['COUNT', (numbers) => numbers.length],
  ['PRODUCT', (numbers) => (numbers.length ? numbers.reduce((a, b) => a * b) : 0)],
])
