import { setTimeout as sleep } from 'node:timers/promises'
import { verifyEvents } from '@ambit/events'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { startPostgres } from '../../../../scripts/postgres.ts'
import { code, collect, dataOf, describeBehaviour, note, openStore } from './behaviour'

let postgres, client
beforeAll(async () => {
  postgres = await startPostgres()
  client = new pg.Pool({ connectionString: postgres.url }).on('error', () => {})
})
afterAll(async () => {
  await client?.end()
  await postgres?.stop()
})

async function begin(work, statement = 'begin') {
  const sql = await client.connect()
  try {
    await sql.query(statement)
    await work(sql)
    await sql.query('commit')
  } catch (error) {
    await sql.query('rollback')
    throw error
  } finally {
    sql.release()
  }
}

/** Connections of its own, as another process would have. */
function openPool(options = {}) {
  const pool = new pg.Pool({ connectionString: postgres.url, ...options })
  // `end` resolves before the sockets close, and the next test may stop the database. Until then, the store must listen.
  onTestFinished(() => pool.on('error', () => {}).end())
  return pool
}

const range = (count) => Array.from({ length: count }, (_, index) => index)
const countOf = async (from) => (await client.query(`select count(*)::int from ${from}`)).rows[0].count
const untilOneWaits = () =>
  expect.poll(() => countOf('pg_locks where not granted'), { timeout: 30_000 }).toBe(1)
const LISTENERS = "pg_stat_activity where query = 'listen ambit_events' and state = 'idle'"
const untilListeners = (count) => expect.poll(() => countOf(LISTENERS), { timeout: 30_000 }).toBe(count)

describeBehaviour(() => ({ client, exec: (text) => client.query(text), begin }))

describe('many processes', () => {
  it('migrate once when they start together', async () => {
    await client.query('drop schema if exists ambit cascade')
    const stores = range(8).map(() => openStore(openPool(), { name: 'together' }))
    await Promise.all(stores.map((store, index) => store.append([note('/a', index)])))
    expect((await dataOf(stores[0])).sort()).toEqual(range(8))
    expect([await countOf('ambit.migrations'), await countOf('ambit.stores')]).toEqual([1, 1])
  })

  it('show no later event while an earlier one is not committed', async () => {
    const store = openStore(client)
    const other = openStore(openPool(), { name: store.name })
    const observed = collect(other.observe('/', { recursive: true }), 2)
    let later
    await store.transaction(async (_, events) => {
      await events.append([note('/slow', 'first')])
      later = other.append([note('/quick', 'second')])
      await untilOneWaits()
      expect([await dataOf(other), await other.lastPosition()]).toEqual([[], 0])
      // Neither records nor other stores wait.
      await other.write({ records: [{ key: 'lease', value: 1, expect: null }] })
      await openStore(client).append([note('/a')])
    })
    await later
    expect((await observed).map(({ data }) => data)).toEqual(['first', 'second'])
  })

  it('give up on a transaction that stays open, and store nothing', async () => {
    const store = openStore(client, { lockTimeout: 50 })
    await store.transaction(async (_, events) => {
      await events.append([note('/a', 'inside')])
      await expect(store.append([note('/b')])).rejects.toMatchObject(code('unavailable'))
      await expect(store.deleteSubject('/b')).rejects.toMatchObject(code('unavailable'))
    })
    expect(await dataOf(store)).toEqual(['inside'])
  })

  it.each([
    ['put', { key: 'k', value: 'inside', expect: null }, 'conflict'],
    ['only checked', { key: 'k', expect: null }, 'stored'],
  ])('wait for a record that an open transaction has %s, while appends go on', async (_, record, outcome) => {
    const store = openStore(client)
    let rival
    await store.transaction(async (_, events) => {
      await events.write({ records: [record, { key: 'other', value: 1 }] })
      rival = store.write({ records: [{ key: 'k', value: 'outside', expect: null }] }).then(
        () => 'stored',
        (error) => error.code,
      )
      await untilOneWaits()
      await store.append([note('/a')])
    })
    expect(await rival).toBe(outcome)
  })

  it('write on a database whose transactions are serializable by default', async () => {
    const options = '-c default_transaction_isolation=serializable'
    const stores = range(4).map(() => openStore(openPool({ options }), { name: 'serializable' }))
    await Promise.all(
      stores.map(async (store, writer) => {
        for (const index of range(15)) await store.append([note(`/${index % 2 ? writer : 'shared'}`)])
      }),
    )
    expect(await verifyEvents(stores[0])).toEqual({ ok: true, events: 60 })
  })

  it('fail a joined transaction whose snapshot is behind the store', async () => {
    const store = openStore(client)
    await store.append([note('/a', 1)])
    const stale = begin(async (sql) => {
      await sql.query('select')
      await store.append([{ ...note('/a', 2), id: 'unseen' }])
      await store.within(sql).append([{ ...note('/b'), id: 'unseen' }], { expect: { '/a': 1 } })
    }, 'begin isolation level repeatable read')
    await expect(stale).rejects.toMatchObject(code('unavailable'))
    expect(await dataOf(store)).toEqual([1, 2])
  })
})

describe('connections', () => {
  it('are enough at one in the pool, and none is left to listen', async () => {
    const pool = openPool({ max: 1 })
    const store = openStore(pool, { pollInterval: 1e9 })
    const observed = collect(store.observe('/a'), 2)
    await store.append([note('/a')], { require: [{ none: {} }] })
    await store.transaction((_, events) => events.append([note('/a')]))
    expect(await observed).toHaveLength(2)
    expect(() => store.within(pool)).toThrow(expect.objectContaining(code('invalid-options')))
    await untilListeners(0)
  })

  it('listen again after being cut', async () => {
    const store = openStore(openPool(), { pollInterval: 1e9 })
    const writer = openStore(client, { name: store.name })
    const events = store.observe('/a')[Symbol.asyncIterator]()
    for (const data of range(3)) {
      const next = events.next()
      await untilListeners(1)
      if (data < 2) await client.query(`select pg_terminate_backend(pid, 10000) from ${LISTENERS}`)
      await writer.append([note('/a', data)])
      expect((await next).value.data).toBe(data)
    }
  })

  it('that carry no notice cost only time', async () => {
    const pool = openPool()
    const deaf = {
      totalCount: 0,
      query: pool.query.bind(pool),
      connect: pool.connect.bind(pool),
      on() {},
      off() {},
    }
    const store = openStore(deaf, { pollInterval: 20 })
    const writer = openStore(client, { name: store.name })
    const observed = collect(store.observe('/a'), 3)
    for (const data of range(3)) await sleep(50).then(() => writer.append([note('/a', data)]))
    expect((await observed).map(({ data }) => data)).toEqual(range(3))
  })

  it('outlast a crash of the database, with each event stored and observed once', async () => {
    const stores = range(3).map(() => openStore(openPool(), { name: 'crash' }))
    const observed = collect(stores[2].observe('/', { recursive: true }), 16 * 20)
    const acknowledged = []
    let failures = 0
    let crash
    await Promise.all(
      range(16).map(async (writer) => {
        const subject = `/writers/${writer}`
        for (let version = 0; version < 20;) {
          try {
            const event = { ...note(subject), id: `${writer}-${version}` }
            acknowledged.push(
              ...(await stores[writer % 2].append([event], { expect: { [subject]: version } })),
            )
            version++
            if (acknowledged.length > 60) await (crash ??= postgres.halt({ crash: true }))
          } catch (error) {
            expect(error).toMatchObject(code('unavailable'))
            if (++failures === 1) await crash.then(() => postgres.restart())
            await sleep(50)
          }
        }
      }),
    )
    acknowledged.sort((a, b) => a.position - b.position)
    expect(failures).toBeGreaterThan(0)
    expect(await collect(stores[0].read('/', { recursive: true }))).toEqual(acknowledged)
    expect(await observed).toEqual(acknowledged)
  })

  it('are tried again by a store whose first call found the database down', async () => {
    const store = openStore(openPool())
    await postgres.halt()
    await expect(store.append([note('/a')])).rejects.toMatchObject(code('unavailable'))
    await postgres.restart()
    expect(await store.append([note('/a')])).toMatchObject([{ position: 1 }])
  })

  it('need no right but to the rows, once the schema is there', async () => {
    await openStore(client).lastPosition()
    await client.query('create role app login; grant usage on schema ambit to app')
    const pool = openPool({ connectionString: postgres.url.replace('//postgres', '//app') })
    await expect(openStore(pool).lastPosition()).rejects.toMatchObject(code('storage-failed'))
    await client.query('grant select, insert, update, delete on all tables in schema ambit to app')
    const store = openStore(pool)
    await store.write({ events: [note('/a')], records: [{ key: 'k', value: 1, expect: null }] })
    expect(await store.deleteSubject('/a')).toMatchObject({ version: 2 })
  })

  it('to a database that is not in UTF-8 are refused', async () => {
    await client.query("create database latin encoding 'LATIN1' template template0")
    const store = openStore(openPool({ connectionString: postgres.url.replace(/postgres$/, 'latin') }))
    await expect(store.lastPosition()).rejects.toThrow(/encoding is LATIN1/)
  })
})
