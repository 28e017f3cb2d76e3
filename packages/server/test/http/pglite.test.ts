import { verifyEvents } from '@ambit/events'
import { postgresStores } from '@ambit/server'
import { PGlite } from '@electric-sql/pglite'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { collect, event, everything, serve } from './support'

const TEXTS = [
  "'; drop schema ambit cascade; --",
  "' or '1'='1",
  '" or ""="',
  "\\'); select $1; --",
  '%_',
  '$$',
]

let database
beforeAll(async () => void (database = await PGlite.create()))
afterAll(() => database.close())

it('keeps quotes and SQL in a subject, a field name or a value as text, in stores that outlast a server', async () => {
  const first = await serve({ stores: postgresStores(database) })
  await first.json('PUT', '/stores/shop')
  const stored = await first
    .connect({ store: 'shop' })
    .append(TEXTS.map((text) => event(`/${text}`, { [text]: text }, text)))
  await first.close()

  const { connect, json } = await serve({ stores: postgresStores(database) })
  const events = connect({ store: 'shop' })
  for (const [index, text] of TEXTS.entries()) {
    const field = ['data', text]
    const where = { field, op: '=', value: text }
    expect(await collect(events.read(`/${text}`, { recursive: true }))).toEqual([stored[index]])
    expect(await events.query({ where })).toEqual([stored[index]])
    expect(
      await events.query({ subject: `/${text}`, groupBy: { [text]: field }, orderBy: [{ field: [text] }] }),
    ).toEqual([{ [text]: text }])
    await expect(events.append([event('/a')], { require: [{ none: { where } }] })).rejects.toMatchObject({
      code: 'conflict',
    })
  }
  expect(await everything(events)).toEqual(stored)
  expect(await json('GET', '/stores')).toEqual({ stores: [{ name: 'default' }, { name: 'shop' }] })
})

it('lets a client find the event that was damaged in the database', async () => {
  const { events, faults } = await serve({ stores: postgresStores(database) })
  await events.append([event('/a'), { ...event('/a'), id: 'damaged' }])
  await database.query("update ambit.events set data = '{' where id = 'damaged'")
  expect(await verifyEvents(events)).toMatchObject({ ok: false, fault: { subject: '/a', version: 2 } })
  expect(faults.splice(0)).toMatchObject([{ code: 'damaged-event' }])
})
