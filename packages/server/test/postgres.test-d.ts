import { type EventStore, type Json, type StoredEvent, withUpcasters } from '@ambit/events'
import { postgresEventStore } from '@ambit/server'
import { PGlite } from '@electric-sql/pglite'
import pg from 'pg'
import { expectTypeOf, it } from 'vitest'

it('takes a pool or PGlite, and joins the transactions of both', async () => {
  const [pool, database] = [new pg.Pool(), new PGlite()]
  expectTypeOf(postgresEventStore(pool).within(await pool.connect())).toEqualTypeOf<EventStore>()
  await database.transaction((client) => postgresEventStore(database).within(client).append([]))
  // @ts-expect-error One connection cannot serve transactions side by side.
  postgresEventStore(new pg.Client())
})

it('infers the results of transactions and queries, through upcasters too', async () => {
  const store = withUpcasters(postgresEventStore(new pg.Pool()), {
    'order.placed': { 2: (old: { price: number }) => ({ cents: old.price * 100 }) },
  })
  const rows = await store.transaction(
    async (client) => (await client.query<{ n: number }>('select 1 as n')).rows,
  )
  expectTypeOf(rows).toEqualTypeOf<{ n: number }[]>()
  expectTypeOf(await store.query({ types: ['order.*'] })).toEqualTypeOf<StoredEvent[]>()
  const [row] = await store.query({ groupBy: { city: 'data.city' }, totals: { orders: 'count' } })
  expectTypeOf(row!.city).toEqualTypeOf<Json>()
  expectTypeOf(row!.orders).toEqualTypeOf<number>()
})
