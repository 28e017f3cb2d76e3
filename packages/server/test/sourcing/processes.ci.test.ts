import { fork } from 'node:child_process'
import { once } from 'node:events'
import { consumerGroup } from '@ambit/events'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { startPostgres } from '../../../../scripts/postgres.ts'
import { collect, openStore } from '../postgres/behaviour'
import { describeTables } from './tables'

let postgres, pool
beforeAll(async () => {
  postgres = await startPostgres()
  pool = new pg.Pool({ connectionString: postgres.url }).on('error', () => {})
})
afterAll(async () => {
  await pool?.end()
  await postgres?.stop()
})

describe('a table projection on PostgreSQL', () => describeTables(() => pool))

async function startWorker(member) {
  const child = fork(new URL('worker.js', import.meta.url), [postgres.url, member], { execArgv: [] })
  onTestFinished(() => void child.kill('SIGKILL'))
  const [outcome] = await Promise.race([once(child, 'message'), once(child, 'exit')])
  expect(outcome).toBe('ready')
  return child
}

const poll = (read) => expect.poll(read, { timeout: 90_000, interval: 100 })
const rowsOf = async (text) => (await pool.query({ text, rowMode: 'array' })).rows

it('two processes share the work, and one takes over when the other is killed and the database restarts', async () => {
  await pool.query('create table runs (kind text, key text, member text)')
  const events = openStore(pool, { name: 'app' })
  const [first] = await Promise.all(['first', 'second'].map(startWorker))
  const shares = async (kind, name) => {
    const { partitions } = (await events.getRecord(`ambit/${kind}/${name}`))!.value
    return new Set(partitions.map(({ owner }) => owner).filter(Boolean)).size
  }
  await poll(() => Promise.all([shares('consumers', 'notes'), shares('sagas', 'Transfer')])).toEqual([2, 2])
  const request = (from, count) =>
    events.append(
      Array.from({ length: count }, (_, n) => ({
        subject: `/transfers/${from + n}`,
        type: 'requested',
        data: 1,
      })),
    )
  const balances = () => rowsOf('select cents from balances order by subject')

  await request(0, 40)
  await poll(balances).toEqual([[-40], [40]])
  await consumerGroup(events, 'notes').caughtUp()
  // A step that loses a race for an account runs again, so what counts is how many processes ran it.
  const runs =
    'select kind, count(distinct (key, member))::int, count(distinct key)::int, count(distinct member)::int from runs group by 1 order by 1'
  expect(await rowsOf(runs)).toEqual([
    ['event', 40, 40, 2],
    ['timer', 40, 40, 2],
  ])

  await request(40, 100)
  await poll(async () => (await balances())[0][0]).toBeLessThan(-40)
  first.kill('SIGKILL')
  expect((await balances())[1][0]).toBeLessThan(140)
  await postgres.restart({ crash: true })
  await poll(balances).toEqual([[-140], [140]])
  await consumerGroup(events, 'notes').caughtUp()
  expect(await collect(events.read('/accounts', { recursive: true }))).toHaveLength(280)
  expect(await rowsOf('select count(distinct key)::int from runs group by kind')).toEqual([[140], [140]])
  await poll(async () => (await consumerGroup(events, 'notes').status()).members).toMatchObject([
    { name: 'second' },
  ])
}, 300_000)
