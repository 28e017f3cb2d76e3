// One process of an app: a member of a consumer group, a saga and a table projection, on the built packages.
import { defineAggregate, defineSaga, startConsumer, startSaga, startTableProjection } from '@ambit/events'
import { postgresEventStore } from '@ambit/server'
import pg from 'pg'

const [connectionString, member] = process.argv.slice(2)
const pool = new pg.Pool({ connectionString }).on('error', () => {})
const events = postgresEventStore(pool, { name: 'app', pollInterval: 500 })
const options = { member, lease: 4000, concurrency: 4, retry: Infinity, onError() {} }
const note = (kind, key) =>
  pool.query('insert into runs (kind, key, member) values ($1, $2, $3)', [kind, key, member])

const Account = defineAggregate({
  name: 'Account',
  subject: '/accounts',
  initial: () => 0,
  evolve: { moved: (balance, cents) => balance + cents },
  decide: { move: (_, cents) => ({ type: 'moved', data: cents }) },
})

const Transfer = defineSaga({
  name: 'Transfer',
  initial: () => 0,
  on: {
    async requested(_, cents, step) {
      await step.execute(Account, 'from', 'move', -cents)
      step.schedule('clear', { after: 200 })
      return cents
    },
  },
  startOn: ['requested'],
  key: ({ subject }) => subject,
  timers: {
    async clear(cents, step) {
      await note('timer', step.id)
      await step.execute(Account, 'to', 'move', cents)
      step.finish()
    },
  },
})

await startConsumer(events, {
  ...options,
  name: 'notes',
  types: ['requested'],
  handle: ({ id }) => note('event', id),
})
await startSaga(events, Transfer, options)
await startTableProjection(events, {
  name: 'balances',
  types: ['moved'],
  reset: (sql) => sql.query('create table balances (subject text primary key, cents int)'),
  handle: ({ subject, data }, sql) =>
    sql.query(
      'insert into balances values ($1, $2) on conflict (subject) do update set cents = balances.cents + $2',
      [subject, data],
    ),
  onError() {},
})
process.send('ready')
process.on('disconnect', () => process.exit())
