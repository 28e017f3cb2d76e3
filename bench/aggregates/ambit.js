import { createRepository, defineAggregate, LIMITS, memoryEventStore } from '@ambit/events'

const Account = defineAggregate({
  name: 'Account',
  subject: '/accounts',
  initial: () => ({ isOpen: false, cents: 0, moves: 0 }),
  evolve: {
    opened: (state) => ({ ...state, isOpen: true }),
    deposited: (state, { cents }) => ({ ...state, cents: state.cents + cents, moves: state.moves + 1 }),
    withdrawn: (state, { cents }) => ({ ...state, cents: state.cents - cents, moves: state.moves + 1 }),
  },
  decide: {
    open: () => ({ type: 'opened' }),
    deposit: (_, cents) => ({ type: 'deposited', data: { cents } }),
    withdraw: (_, cents) => ({ type: 'withdrawn', data: { cents } }),
  },
})

const summary = ({ state, version }) => `${state.cents} ${state.moves} ${version}`

export async function prepare(moves) {
  const accounts = createRepository(memoryEventStore(), Account, { snapshotEvery: Infinity })
  const account = new Account('1')
  account.execute('open')
  for (const { kind, cents } of moves) {
    if (account.version % LIMITS.batchSize === 0) await accounts.save(account)
    account.execute(kind, cents)
  }
  await accounts.save(account)

  const events = []
  for await (const event of accounts.events('1')) events.push(event)
  return {
    events,
    rebuild: (events) => summary(Account.replay('1', events)),
    load: async () => summary(await accounts.load('1')),
  }
}
