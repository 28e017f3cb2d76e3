import { defineAggregate, refuse } from '@ambit/events'

export interface Movement {
  readonly cents: number
}

export interface Leg extends Movement {
  readonly transfer: string
}

export interface AccountState {
  readonly name: string
  readonly cents: number
  readonly isFrozen: boolean
}

const add = (state: AccountState, cents: number): AccountState => ({ ...state, cents: state.cents + cents })

function check({ name, cents, isFrozen }: AccountState, change: number): void {
  if (isFrozen) refuse(`${name} is frozen.`)
  if (cents + change < 0) refuse(`${name} does not hold enough.`)
}

function correction(state: AccountState, cents: number): { type: 'account.corrected'; data: Movement } {
  check(state, cents)
  return { type: 'account.corrected', data: { cents } }
}

export const Account = defineAggregate({
  name: 'Account',
  subject: '/accounts',
  initial: (): AccountState => ({ name: '', cents: 0, isFrozen: false }),
  evolve: {
    'account.opened': (state, { name, cents }: { name: string; cents: number }) => ({
      ...state,
      name,
      cents,
    }),
    'account.deposited': (state, { cents }: Movement) => add(state, cents),
    'account.withdrawn': (state, { cents }: Movement) => add(state, -cents),
    'account.debited': (state, { cents }: Leg) => add(state, -cents),
    'account.credited': (state, { cents }: Leg) => add(state, cents),
    'account.refunded': (state, { cents }: Leg) => add(state, cents),
    'account.corrected': (state, { cents }: Movement) => add(state, cents),
    'account.frozen': (state) => ({ ...state, isFrozen: true }),
    'account.thawed': (state) => ({ ...state, isFrozen: false }),
  },
  decide: {
    open: (state, data: { name: string; cents: number }) =>
      state.name ? null : { type: 'account.opened', data },
    deposit(state, cents: number) {
      check(state, cents)
      return { type: 'account.deposited', data: { cents } }
    },
    withdraw(state, cents: number) {
      check(state, -cents)
      return { type: 'account.withdrawn', data: { cents } }
    },
    debit(state, leg: Leg) {
      check(state, -leg.cents)
      return { type: 'account.debited', data: leg }
    },
    credit(state, leg: Leg) {
      check(state, leg.cents)
      return { type: 'account.credited', data: leg }
    },
    // Even a frozen account gets its own money back.
    refund: (_, leg: Leg) => ({ type: 'account.refunded', data: leg }),
    freeze: (state, isFrozen: boolean) =>
      state.isFrozen === isFrozen ? null : { type: isFrozen ? 'account.frozen' : 'account.thawed' },
  },
  revert: {
    'account.deposited': (state, { cents }) => correction(state, -cents),
    'account.withdrawn': (state, { cents }) => correction(state, cents),
    'account.debited': (state, { cents }) => correction(state, cents),
    'account.credited': (state, { cents }) => correction(state, -cents),
  },
})
