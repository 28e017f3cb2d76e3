import { postgresEventStore } from '@ambit/server'
import { PGlite } from '@electric-sql/pglite'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { code, collect, describeBehaviour, note, openStore } from './behaviour'

let client
beforeAll(async () => void (client = await PGlite.create()))
afterAll(() => client.closed || client.close())

describeBehaviour(() => ({
  client,
  exec: (text) => client.exec(text),
  begin: (work) => client.transaction(work),
}))

it('refuses a client or options that it cannot use', () => {
  const refusal = expect.objectContaining(code('invalid-options'))
  for (const other of [undefined, 'postgres://', { query() {} }])
    expect(() => postgresEventStore(other)).toThrow(refusal)
  for (const options of [
    { name: '' },
    { name: "a'b" },
    { lockTimeout: 0 },
    { pollInterval: '1' },
    { nmae: 'a' },
  ]) {
    expect(() => postgresEventStore(client, options)).toThrow(refusal)
  }
})

it('keeps the statistics of the planner as a store grows', async () => {
  await openStore(client).append(Array.from({ length: 600 }, () => note('/a')))
  const { rows } = await client.query("select reltuples from pg_class where oid = 'ambit.events'::regclass")
  expect(rows[0].reltuples).toBeGreaterThanOrEqual(600)
})

it('fails its calls and its observers once the database is closed', async () => {
  const store = openStore(client, { pollInterval: 10 })
  const observed = collect(store.observe('/a')).catch((error) => error)
  await store.append([note('/a')])
  await client.close()
  await expect(store.append([note('/a')])).rejects.toMatchObject(code('store-closed'))
  expect(await observed).toMatchObject(code('store-closed'))
})
