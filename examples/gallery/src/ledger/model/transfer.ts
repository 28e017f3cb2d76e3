import { defineAggregate, defineSaga, refuse, type SagaStep } from '@ambit/events'
import { Account } from './account'

export interface Order {
  readonly from: string
  readonly to: string
  readonly cents: number
}

export type TransferStatus = 'none' | 'clearing' | 'completed' | 'failed'

export const Transfer = defineAggregate({
  name: 'Transfer',
  subject: '/transfers',
  initial: (): TransferStatus => 'none',
  evolve: {
    'transfer.requested': (_, _order: Order) => 'clearing',
    'transfer.completed': () => 'completed',
    'transfer.failed': (_, _failure: { reason: string }) => 'failed',
  },
  decide: {
    request: (_, order: Order) =>
      order.from === order.to
        ? refuse('Choose two different accounts.')
        : { type: 'transfer.requested', data: order },
    complete: () => ({ type: 'transfer.completed' }),
    fail: (_, reason: string) => ({ type: 'transfer.failed', data: { reason } }),
  },
  revert: {
    'transfer.requested': (status) => (status === 'clearing' ? refuse('It is still clearing.') : null),
    'transfer.completed': () => null,
  },
})

/** Long enough to reload the page while the money is in neither account. */
const CLEARING_MS = 2000

async function end(step: SagaStep, reason?: string): Promise<void> {
  if (reason === undefined) await step.execute(Transfer, step.key, 'complete')
  else await step.execute(Transfer, step.key, 'fail', reason)
  step.finish()
}

/** Debits one account, waits, and credits the other. If that one refuses, the money goes back. */
export const TransferSaga = defineSaga({
  name: 'Transfer',
  subject: '/transfers',
  initial: (): Order => ({ from: '', to: '', cents: 0 }),
  on: {
    async 'transfer.requested'(_, order: Order, step) {
      const debit = await step.tryExecute(Account, order.from, 'debit', {
        cents: order.cents,
        transfer: step.key,
      })
      if (debit.ok) step.schedule('cleared', { after: CLEARING_MS })
      else await end(step, debit.error.reason)
      return order
    },
  },
  startOn: ['transfer.requested'],
  key: (event) => Transfer.idOf(event.subject),
  timers: {
    async cleared({ from, to, cents }, step) {
      const leg = { cents, transfer: step.key }
      const credit = await step.tryExecute(Account, to, 'credit', leg)
      if (!credit.ok) await step.execute(Account, from, 'refund', leg)
      await end(step, credit.ok ? undefined : credit.error.reason)
    },
  },
})
