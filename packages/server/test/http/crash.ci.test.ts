import { setTimeout as sleep } from 'node:timers/promises'
import { verifyEvents } from '@ambit/events'
import { eventStoreConformance } from '@ambit/events/testing'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { startPostgres } from '../../../../scripts/postgres.ts'
import { command } from './command'
import { collect, event, everything, range } from './support'

let postgres
beforeAll(async () => void (postgres = await startPostgres()))
afterAll(() => postgres?.stop())

const start = (port = '0') =>
  command(['--port', port], { env: { DATABASE_URL: postgres.url, AMBIT_TOKEN: 'token' } }).listening()

it('passes the conformance suite with its two connections on two servers', async () => {
  const servers = await Promise.all([start(), start()])
  let opened = 0
  const open = async (store) => {
    const { url, connect } = servers[opened++ % 2]
    if (opened % 2)
      await fetch(`${url}/stores/${store}`, { method: 'PUT', headers: { authorization: 'Bearer token' } })
    return connect({ store })
  }
  for (const { name, run } of eventStoreConformance(open, { shared: true }))
    await expect(run(), name).resolves.toBeUndefined()
})

it('keeps every acknowledged event once, in order, when a server is killed and the database crashes', async () => {
  const [doomed, survivor] = await Promise.all([start(), start()])
  const [WRITERS, APPENDS] = [16, 60]
  const total = WRITERS * APPENDS * 2
  const observers = [doomed, survivor].map(({ connect }) =>
    collect(connect().observe('/', { recursive: true }), total),
  )
  const acknowledged = []
  const failures = { server: 0, database: 0 }
  let phase = 'server'

  // Each append has an event of the writer's own subject, at an expected version, and one of a subject that all share.
  const writing = range(WRITERS).map(async (writer) => {
    const clients = [doomed, survivor].map(({ connect }) => connect({ retry: 0 }))
    const subject = `/writers/${writer}`
    for (let index = 0, turn = writer; index < APPENDS;) {
      const events = [subject, '/shared'].map((to) => ({
        ...event(to, [writer, index]),
        id: `${to} ${writer} ${index}`,
      }))
      try {
        acknowledged.push(...(await clients[turn % 2].append(events, { expect: { [subject]: index } })))
        index++
      } catch (error) {
        if (error.code !== 'unavailable') throw error
        failures[phase]++
        turn++
        await sleep(50)
      }
    }
  })
  const until = async (share) => {
    while (acknowledged.length < total * share) await sleep(1)
  }
  const wrecking = async () => {
    await until(0.2)
    await doomed.kill('SIGKILL')
    await until(0.5)
    phase = 'database'
    await postgres.restart({ crash: true })
    await start(new URL(doomed.url).port)
  }
  await Promise.all([...writing, wrecking()])

  expect(Math.min(failures.server, failures.database)).toBeGreaterThan(0)
  const stored = await everything(survivor.connect())
  expect(stored).toHaveLength(total)
  expect(stored).toEqual(acknowledged.sort((a, b) => a.position - b.position))
  for (const seen of await Promise.all(observers)) expect(seen).toEqual(stored)
  expect(await verifyEvents(survivor.connect())).toEqual({ ok: true, events: total })
  expect((await survivor.kill('SIGTERM')).status).toBe(0)
})

it('does not start while its database is down, and keeps the password to itself', async () => {
  await postgres.halt()
  const env = { DATABASE_URL: postgres.url.replace('@', ':hush@') }
  const { status, output } = await command(['--port=0'], { env }).ended
  expect([status, output]).toEqual([1, expect.stringContaining('PostgreSQL is not available')])
  expect(output).not.toContain('hush')
})
