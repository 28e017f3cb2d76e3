import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { postgresEventStore } from '@ambit/server'
import pg from 'pg'
import { expect, it, onTestFinished } from 'vitest'
import { startPostgres } from '../../../../scripts/postgres.ts'
import { command, scratchFolder } from './command'
import { event, range } from './support'

const EVENTS = 1_000_000
const MEGABYTE = 2 ** 20

async function fill(url) {
  const pool = new pg.Pool({ connectionString: url })
  const store = postgresEventStore(pool)
  for (const batch of range(EVENTS / 10_000))
    await store.append(range(10_000).map((n) => event(`/meters/${batch}`, n)))
  await store.close()
  await pool.end()
}

it(
  'streams 1,000,000 events in flat memory, beside a reader that has stalled',
  { timeout: 900_000 },
  async ({ annotate }) => {
    const postgres = await startPostgres()
    onTestFinished(postgres.stop)
    await fill(postgres.url)
    // Garbage is collected just before the metrics are read, so that they show what the server holds.
    const cwd = scratchFolder()
    writeFileSync(
      join(cwd, 'config.mjs'),
      "export default { authenticate: () => (gc(), { access: 'read' }) }",
    )
    const env = { DATABASE_URL: postgres.url, AMBIT_TOKEN: 'token', NODE_OPTIONS: '--expose-gc' }
    const { url, connect } = await command(['--port=0', '--config=config.mjs'], { env, cwd }).listening()
    const measure = async () => {
      const text = await (
        await fetch(`${url}/metrics`, { headers: { authorization: 'Bearer collect' } })
      ).text()
      const valueOf = (name) =>
        Math.round(Number(new RegExp(`^${name} (\\d+)`, 'm').exec(text)[1]) / MEGABYTE)
      return {
        heap: valueOf('nodejs_heap_size_used_bytes'),
        resident: valueOf('process_resident_memory_bytes'),
      }
    }

    await connect().observe('/', { recursive: true })[Symbol.asyncIterator]().next()
    const samples = []
    let count = 0
    for await (const { position } of connect().read('/', { recursive: true })) {
      if (position !== ++count) throw new Error(`Event ${count} has position ${position}.`)
      if (count === EVENTS / 2) await sleep(2000)
      if (count % 100_000 === 0) samples.push(await measure())
    }
    await annotate(`Megabytes after each 100,000 events: ${JSON.stringify(samples)}`)
    expect(count).toBe(EVENTS)
    // The events are over 400 MB of text.
    expect(Math.max(...samples.map(({ heap }) => heap))).toBeLessThan(samples[0].heap + 10)
    expect(Math.max(...samples.map(({ resident }) => resident))).toBeLessThan(samples[0].resident + 80)
  },
)
