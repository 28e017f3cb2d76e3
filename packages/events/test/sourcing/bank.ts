import { defineAggregate, defineProjection, defineSaga, refuse } from '@ambit/events'

type Move = { cents: number; transfer?: string }

export const Account = defineAggregate({
  name: 'Account',
  subject: '/accounts',
  initial: () => ({ isOpen: false, cents: 0 }),
  evolve: {
    'account.opened': (state) => ({ ...state, isOpen: true }),
    'account.credited': (state, data: Move) => ({ ...state, cents: state.cents + data.cents }),
    'account.debited': (state, data: Move) => ({ ...state, cents: state.cents - data.cents }),
    'account.corrected': (state, data: { cents: number }) => ({ ...state, cents: state.cents + data.cents }),
  },
  decide: {
    open: (state) => (state.isOpen ? null : { type: 'account.opened' }),
    openWith: (_, cents: number) => [
      { type: 'account.opened' },
      { type: 'account.credited', data: { cents } },
    ],
    credit: (state, move: Move) =>
      state.isOpen ? { type: 'account.credited', data: move } : refuse('It is not open.'),
    debit: (state, move: Move) =>
      move.cents > state.cents ? refuse('Not enough money.') : { type: 'account.debited', data: move },
  },
  revert: {
    'account.credited': (state, { cents }) =>
      cents > state.cents
        ? refuse('It has been spent.')
        : { type: 'account.corrected', data: { cents: -cents } },
    'account.debited': (_, { cents }) => ({ type: 'account.corrected', data: { cents } }),
  },
})

export const Totals = defineProjection({
  name: 'Totals',
  subject: '/accounts',
  initial: () => ({ cents: 0, trail: [] as number[] }),
  evolve: {
    'account.credited': (state, data: Move, event) => ({
      cents: state.cents + data.cents,
      trail: [...state.trail, event.position],
    }),
    'account.debited': (state, data: Move, event) => ({
      cents: state.cents - data.cents,
      trail: [...state.trail, event.position],
    }),
  },
})

type Order = { transfer: string; from: string; to: string; cents: number }

export const Transfers = defineSaga({
  name: 'Transfers',
  initial: () => ({ from: '', to: '', outcome: 'pending' }),
  on: {
    'transfer.requested': async (state, { transfer, from, to, cents }: Order, step) => {
      const debit = await step.tryExecute(Account, from, 'debit', { cents, transfer })
      if (!debit.ok) step.finish()
      return { from, to, outcome: debit.ok ? state.outcome : debit.error.reason }
    },
    'account.debited': async (state, move: Move, step) => {
      const credit = await step.tryExecute(Account, state.to, 'credit', move)
      if (credit.ok) return state
      await step.execute(Account, state.from, 'credit', move)
      return { ...state, outcome: credit.error.reason }
    },
    'account.credited': (state, _: Move, step) => {
      step.append([{ subject: `/transfers/${step.key}`, type: 'transfer.ended' }])
      step.finish()
      return { ...state, outcome: state.outcome === 'pending' ? 'done' : state.outcome }
    },
  },
  startOn: ['transfer.requested'],
  key: (event) => event.data.transfer,
})

export const request = (transfer: string, from: string, to: string, cents: number) => ({
  subject: `/transfers/${transfer}`,
  type: 'transfer.requested',
  data: { transfer, from, to, cents },
})
