// Measures the milliseconds for each stored event, and prints the results as JSON. Each writer waits for its last write.
import { memoryEventStore } from '@ambit/events'
import { postgresEventStore } from '@ambit/server'
import pg from 'pg'

const { library, size, url } = JSON.parse(process.argv[2])
const pool = new pg.Pool({ connectionString: url, max: 16 })

const COLUMNS =
  'position version dataversion time id source subject type correlationid predecessorhash hash data'.split(
    ' ',
  )
const INSERT = `insert into plain (store, ${COLUMNS}) values (1, ${COLUMNS.map((_, index) => `$${index + 1}`)})`

/** Each names its table, and gives a function that makes the `write(event)` of a writer. */
const libraries = {
  ambit: {
    table: 'ambit.events',
    writerOf(store) {
      return ({ subject, type, data, version }) =>
        store.append([{ subject, type, data }], { expect: { [subject]: version - 1 } })
    },
  },
  // Its rows come with their ids and hashes made, so it does nothing but insert.
  insert: {
    table: 'plain',
    writerOf: () => (event) =>
      pool.query(
        INSERT,
        COLUMNS.map((column) => event[column]),
      ),
  },
}

async function measure({ writers, stores, count }) {
  await pool.query('drop table if exists plain; drop schema if exists ambit cascade')
  const opened = Array.from({ length: stores }, () => postgresEventStore(pool))
  await Promise.all(opened.map((store) => store.lastPosition()))
  await pool.query('create table plain (like ambit.events including all); checkpoint')
  // Each writer fills subjects of its own with ten events.
  const source = memoryEventStore()
  const shares = []
  for (let writer = 0; writer < writers; writer++) {
    const inputs = Array.from({ length: count / writers }, (_, index) => ({
      subject: `/orders/${writer}-${Math.floor(index / 10)}`,
      type: 'order.line-added',
      data: { item: `item-${index}`, count: 2, cents: 1999, note: 'Leave it at the door' },
    }))
    const share = []
    for (const input of inputs) share.push(...(await source.append([input])))
    shares.push(share)
  }

  const { table, writerOf } = libraries[library]
  const start = performance.now()
  await Promise.all(
    shares.map(async (share, writer) => {
      const write = writerOf(opened[writer % stores])
      for (const event of share) await write(event)
    }),
  )
  const value = (performance.now() - start) / count
  await Promise.all(opened.map((store) => store.close()))
  const digest = `select md5(string_agg(subject || version || data, '' order by subject, version)) from ${table}`
  return { value, checksum: (await pool.query(digest)).rows[0].md5 }
}

const cases = {
  '1 writer': { writers: 1, stores: 1 },
  '16 writers': { writers: 16, stores: 1 },
  // As in 16 processes: no two appends can share a commit.
  '16 writers, a store object each': { writers: 16, stores: 16 },
}
await measure({ writers: 16, stores: 16, count: size })
const results = {}
for (const [name, shape] of Object.entries(cases)) results[name] = await measure({ ...shape, count: size })
await pool.end()
console.log(JSON.stringify(results))
