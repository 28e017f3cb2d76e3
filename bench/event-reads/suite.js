// Reads one subject from a store and from one ten times its size. `--peers` chooses the stores, `--scale` their size.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { memoryEventStore } from '@ambit/events'
import { postgresEventStore } from '@ambit/server'
import pg from 'pg'
import { chromium } from 'playwright-core'
import { build } from 'vite'
import { digits, options, printTable, time } from '../harness.js'
import { importScript } from '../import-script.js'
import { EVENTS_PER_SUBJECT, measureReads } from './workload.js'

const stores = {
  memory: (sizes, rounds) => measureReads(() => memoryEventStore(), sizes, rounds),

  async postgres(sizes, rounds) {
    const { startPostgres } = await importScript('postgres.ts')
    const postgres = await startPostgres()
    const pools = []
    const poolOf = (database) =>
      pools[pools.push(new pg.Pool({ connectionString: new URL(database, postgres.url).href })) - 1]
    // A database each, since the stores of one share its tables.
    const open = async (size) => {
      await poolOf('postgres').query(`create database events_${size}`)
      return postgresEventStore(poolOf(`events_${size}`))
    }
    try {
      return await measureReads(open, sizes, rounds)
    } finally {
      await Promise.all(pools.map((pool) => pool.on('error', () => {}).end()))
      await postgres.stop()
    }
  },

  async indexeddb(sizes, rounds) {
    const { findChromium } = await importScript('chromium.ts')
    const lib = { entry: fileURLToPath(new URL('page.js', import.meta.url)), formats: ['iife'], name: 'page' }
    const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { lib, write: false } })
    // A profile on disk: without one, Chromium keeps IndexedDB in memory.
    const profile = mkdtempSync(join(tmpdir(), 'ambit-bench-'))
    const args = ['--disable-background-networking', '--disable-component-update']
    const browser = await chromium.launchPersistentContext(profile, { executablePath: findChromium(), args })
    try {
      const page = await browser.newPage()
      await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }))
      await page.goto('http://localhost/')
      await page.addScriptTag({ content: output[0].code })
      return await page.evaluate((args) => globalThis.measure(...args), [sizes, rounds])
    } finally {
      await browser.close()
      rmSync(profile, { recursive: true, force: true })
    }
  },
}

export async function run() {
  const sizes = [100_000, 1_000_000].map((size) => Math.ceil(size * Number(options.scale)))
  // Filling IndexedDB takes many minutes, so it runs only when it is asked for.
  const asked = Object.keys(stores).filter((name) => options.peers?.split(',').includes(name))
  const rows = []
  for (const name of asked.length > 0 ? asked : ['memory', 'postgres']) {
    console.error(`event-reads: ${name}`)
    const [small, large] = await stores[name](sizes, Number(options.rounds))
    rows.push([name, time(small), time(large), digits(large / small)])
  }
  printTable(`Reading a subject of ${EVENTS_PER_SUBJECT} events`, [
    ['store', ...sizes.map((size) => `${size} events`), 'ratio'],
    ...rows,
  ])
}
