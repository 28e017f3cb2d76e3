import { readFileSync } from 'node:fs'
import { verifyEvents, withUpcasters } from '@ambit/events'
import { eventStoreConformance } from '@ambit/events/testing'
import { postgresEventStore, postgresStores } from '@ambit/server'
import { describe, expect, it, onTestFinished } from 'vitest'

export const note = (subject, data = null) => ({ subject, type: 'noted', data })
export const code = (code) => ({ name: 'AmbitError', code })

export async function collect(items, count = Infinity) {
  const all = []
  for await (const item of items) if (all.push(item) >= count) break
  return all
}

export const dataOf = async (store) =>
  (await collect(store.read('/', { recursive: true }))).map(({ data }) => data)

/** A store with a name of its own, unless one is given, that is closed after the test. */
export function openStore(client, options = {}) {
  const name = options.name ?? crypto.randomUUID()
  const store = postgresEventStore(client, { ...options, name })
  onTestFinished(store.close)
  return { ...store, name }
}

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8')

/**
 * What holds on PGlite and on PostgreSQL alike. `database()` gives `client`; `exec(text)` for several statements; and
 * `begin(work)`, a transaction that the driver itself runs.
 */
export function describeBehaviour(database) {
  describe('conformance', () => {
    // With no polling to fall back on, the checks of observers show that notices arrive.
    const open = (name) => postgresEventStore(database().client, { name, pollInterval: 1e9 })
    for (const { name, run } of eventStoreConformance(open, { shared: true })) it(name, run)
  })

  describe('transactions', () => {
    it("commit events and the caller's rows together, or neither", async () => {
      const { client } = database()
      const store = openStore(client, { pollInterval: 1e9 })
      await client.query('create table stock (item text)')
      const observed = collect(store.observe('/a'), 1)
      const order = (item, finish) =>
        store.transaction(async (sql, events) => {
          await sql.query('insert into stock values ($1)', [item])
          await events.write({
            events: [note('/a', item)],
            expect: { '/a': 0 },
            records: [{ key: item, value: 1 }],
          })
          expect(await dataOf(events)).toEqual([item])
          return finish()
        })
      const failure = new Error('out of stock')
      await expect(order('lamp', () => Promise.reject(failure))).rejects.toBe(failure)
      expect(await order('desk', () => 'done')).toBe('done')
      expect((await client.query('select * from stock')).rows).toEqual([{ item: 'desk' }])
      expect(await observed).toMatchObject([{ data: 'desk', position: 1, version: 1 }])
      expect(await collect(store.records(''))).toMatchObject([{ key: 'desk' }])
    })

    it('go on after a write that was refused', async () => {
      const store = openStore(database().client)
      await store.append([{ ...note('/a', 1), id: 'taken' }])
      await store.transaction(async (_, events) => {
        await expect(events.append([note('/a')], { expect: { '/a': 0 } })).rejects.toMatchObject(
          code('conflict'),
        )
        await expect(events.append([{ ...note('/b'), id: 'taken' }])).rejects.toMatchObject(
          code('duplicate-id'),
        )
        await events.append([note('/a', 2)], { require: [{ none: { subject: '/b' } }] })
      })
      expect(await dataOf(store)).toEqual([1, 2])
    })

    it('fail if an SQL error was swallowed, and take no write after their end', async () => {
      const store = openStore(database().client)
      let kept
      const swallowing = store.transaction(async (sql, events) => {
        kept = events
        await events.append([note('/a')])
        await sql.query('select 1 / 0').catch(() => {})
      })
      await expect(swallowing).rejects.toMatchObject(code('storage-failed'))
      await expect(kept.append([note('/a')])).rejects.toMatchObject(code('store-closed'))
      expect(await dataOf(store)).toEqual([])
    })

    it("join the driver's own, even as a store's first call, and leave its settings alone", async () => {
      const { client, begin } = database()
      const store = openStore(client)
      const undone = begin(async (sql) => {
        await store.within(sql).append([note('/a', 'undone')])
        throw new Error('undo')
      })
      await expect(undone).rejects.toThrow('undo')
      await begin(async (sql) => {
        await store.within(sql).append([note('/a', 'kept')], { require: [{ none: {} }] })
        expect((await sql.query('show lock_timeout')).rows).toEqual([{ lock_timeout: '0' }])
      })
      expect(await dataOf(store)).toEqual(['kept'])
    })

    it('keep the upcasters of their store', async () => {
      const store = withUpcasters(openStore(database().client), { noted: { 2: (old) => old * 100 } })
      await store.transaction((_, events) => events.append([note('/a', 5)]))
      await database().begin((sql) => store.within(sql).append([note('/a', 6)]))
      expect(await dataOf(store)).toEqual([5, 6])
    })
  })

  it('keeps named stores apart, and lists them', async () => {
    const { client } = database()
    const [first, second] = [openStore(client), openStore(client)]
    for (const [index, store] of [first, second].entries()) {
      await store.registerSchema('noted', { const: index })
      await store.write({
        events: [{ ...note('/a', index), id: 'same' }],
        records: [{ key: 'k', value: index }],
      })
    }
    await first.deleteSubject('/a', { records: [{ key: 'k', remove: true }] })
    expect(await second.getEvent('same')).toMatchObject({ position: 1, version: 1, data: 1 })
    expect(await second.getRecord('k')).toMatchObject({ value: 1 })
    expect(await postgresStores(client).list()).toEqual(expect.arrayContaining([first.name, second.name]))
  })

  it('reads on past a page that large events or records have filled', async () => {
    const store = openStore(database().client)
    const values = ['a', 'b', 'c', 'd', 'e', 'f'].map((letter) => letter.repeat(1_000_000))
    await store.write({
      events: values.map((value) => note('/a', value)),
      records: values.map((value) => ({ key: value[0], value })),
    })
    expect((await dataOf(store)).map((text) => text[0]).join('')).toBe('abcdef')
    expect((await collect(store.records(''))).map(({ key }) => key).join('')).toBe('abcdef')
  })

  it.each([
    ['changed', 2, `update ambit.events set data = '9' where version = 2 and store = $1`],
    ['changed', 2, `update ambit.events set data = '{' where version = 2 and store = $1`],
    ['changed', 3, `update ambit.events set time = time + '1 ms' where version = 3 and store = $1`],
    ['removed', 2, 'delete from ambit.events where version = 2 and store = $1'],
    ['removed', 3, 'delete from ambit.events where version = 3 and store = $1'],
    ['reordered', 3, 'update ambit.events set position = 9 where version = 2 and store = $1'],
  ])(
    'lets the verifier find an event that was %s, at version %i, by %s',
    async (kind, version, statement) => {
      const { client } = database()
      const store = openStore(client)
      await store.append([1, 2, 3].map((data) => note('/a', data)))
      const { rows } = await client.query('select id from ambit.stores where name = $1', [store.name])
      await client.query(statement, [rows[0].id])
      expect(await verifyEvents(store)).toMatchObject({ ok: false, fault: { kind, subject: '/a', version } })
    },
  )

  describe('the schema', () => {
    it('is opened at version 1, and appended to', async () => {
      const { client, exec } = database()
      await exec(`drop schema if exists ambit cascade; ${fixture('schema-1.sql')}`)
      const { events, records, types, publicKey } = JSON.parse(fixture('schema-1.json'))
      const store = openStore(client, { name: 'default' })
      expect(await collect(store.read('/', { recursive: true }))).toEqual(events)
      expect([await collect(store.records('')), await store.types()]).toEqual([records, types])
      const key = await crypto.subtle.importKey('jwk', publicKey, 'Ed25519', false, ['verify'])
      expect(await verifyEvents(store, { publicKey: key })).toEqual({ ok: true, events: events.length })
      await store.append([note('/orders/7')], { expect: { '/orders/7': 2 } })
      expect(await verifyEvents(store)).toEqual({ ok: true, events: events.length + 1 })
    })

    it('is refused if a newer version made it', async () => {
      const { client, exec } = database()
      await openStore(client).lastPosition()
      await exec('insert into ambit.migrations values (99)')
      await expect(openStore(client).append([note('/a')])).rejects.toMatchObject(code('newer-format'))
      await exec('drop schema ambit cascade')
      expect(await postgresStores(client).list()).toEqual([])
    })
  })
}
