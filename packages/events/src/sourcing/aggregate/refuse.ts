import { AmbitError } from '@ambit/core'
import { quote } from '../options'

/**
 * Refuses a command, or a revert, for a reason of the business. It throws an error with `code: 'command-refused'`,
 * whose `reason` is fit to show to the user and whose `cause` is `details`.
 *
 * @example
 * withdraw: (state, amount: number) =>
 *   amount > state.balance ? refuse('Not enough money.') : { type: 'account.withdrawn', data: { amount } }
 */
export function refuse(reason: string, details?: unknown): never {
  throw new AmbitError('command-refused', `The command was refused: ${quote(reason)}`, {
    reason,
    cause: details,
  })
}
