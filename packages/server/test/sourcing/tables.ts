import { memoryEventStore, startTableProjection } from '@ambit/events'
import { expect, it, onTestFinished } from 'vitest'
import { code, note, openStore } from '../postgres/behaviour'

/** What holds on PGlite and on PostgreSQL alike. */
export function describeTables(database) {
  let tables = 0

  function setUp() {
    const client = database()
    const store = openStore(client)
    const table = `totals_${++tables}`
    const errors: unknown[] = []
    const add = ({ subject, data }, sql) =>
      sql.query(
        `insert into ${table} values ($1, $2) on conflict (subject) do update set sum = ${table}.sum + $2`,
        [subject, data],
      )
    async function start(options = {}, on = store) {
      const running = await startTableProjection(on, {
        name: 'totals',
        handle: add,
        async reset(sql) {
          await sql.query(`drop table if exists ${table}`)
          await sql.query(`create table ${table} (subject text primary key, sum int)`)
        },
        onError: (error) => errors.push(error),
        ...options,
      })
      onTestFinished(running.stop)
      return running
    }
    const sums = async () =>
      (await client.query(`select sum from ${table} order by subject`)).rows.map(({ sum }) => sum)
    return { client, store, errors, add, start, sums }
  }

  it('applies each event once, however many run it', async () => {
    const { client, store, errors, start, sums } = setUp()
    const runs = await Promise.all([1, 2, 3].map(() => start({}, openStore(client, { name: store.name }))))
    for (let round = 0; round < 10; round++) await store.append([note('/a', 1), note('/b', 2)])
    await Promise.all(runs.map((running) => running.caughtUp()))
    expect([await sums(), await runs[0].lag(), errors]).toEqual([[10, 20], 0, []])
  })

  it('takes back its rows with its checkpoint when an event fails, and skips none', async () => {
    const { store, add, start, sums } = setUp()
    await store.append([note('/a', 1), note('/a', 2)])
    const broken = await start({
      handle: (event, sql) => add({ ...event, data: event.data === 2 ? 'two' : 1 }, sql),
    })
    await expect(broken.caughtUp()).rejects.toThrow(/integer/)
    await broken.stop()
    expect([await sums(), await broken.lag()]).toEqual([[], 2])
    await (await start()).caughtUp()
    expect(await sums()).toEqual([3])
  })

  it('is rebuilt on demand or by a new version, which an older build then leaves alone', async () => {
    const { store, add, start, sums } = setUp()
    await store.append([note('/a', 1), note('/a', 2)])
    let factor = 1
    const old = await start({ handle: (event, sql) => add({ ...event, data: event.data * factor }, sql) })
    await old.caughtUp()
    factor = 10
    await old.rebuild()
    expect(await sums()).toEqual([30])
    const newer = await start({ version: 2 })
    await store.append([note('/a', 4)])
    await expect(old.caughtUp()).rejects.toMatchObject(code('newer-version'))
    await newer.caughtUp()
    expect(await sums()).toEqual([7])
  })

  it('needs a store with transactions', async () => {
    await expect(setUp().start({}, memoryEventStore())).rejects.toMatchObject(code('invalid-options'))
  })
}
