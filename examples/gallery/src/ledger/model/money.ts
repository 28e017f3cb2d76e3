import { Money } from '@ambit/ddd/values'
import { refuse } from '@ambit/events'

const LOCALE = 'en-US'
const LARGEST_CENTS = 100_000_000n
const format = new Intl.NumberFormat(LOCALE, { style: 'currency', currency: 'USD' })

export const formatCents = (cents: number): string => format.format(cents / 100)

/** Reads an amount as it was typed. */
export function centsOf(amount: string): number {
  if (amount.trim() === '') refuse('Give an amount.')
  const money = Money.create({ amount, currency: 'USD', locale: LOCALE })
  if (!money.ok) return refuse(money.error[0].message)
  const cents = money.value.minorUnits
  if (cents <= 0n || cents > LARGEST_CENTS)
    refuse(`Give an amount from $0.01 to ${formatCents(Number(LARGEST_CENTS))}.`)
  return Number(cents)
}
