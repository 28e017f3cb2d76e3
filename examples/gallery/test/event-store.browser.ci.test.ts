import { fileURLToPath } from 'node:url'
import { memoryEventStore } from '@ambit/events'
import { eventStoreConformance as listChecks } from '@ambit/events/testing'
import { createServer } from 'vite'
import { expect, it } from 'vitest'
import { sourceAliases } from '../../../scripts/source-aliases.ts'
import { describeInBrowser } from './browser'

const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/test/event-store-page.ts"></script>'

/** A blank page with the store in it. */
async function serve() {
  const server = await createServer({
    root: fileURLToPath(new URL('..', import.meta.url)),
    configFile: false,
    appType: 'custom',
    cacheDir: 'node_modules/.vite-test/event-store',
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    optimizeDeps: { entries: ['test/event-store-page.ts'] },
    server: { host: '127.0.0.1', port: 0, watch: null },
  })
  server.middlewares.use((_, response) => response.setHeader('content-type', 'text/html').end(PAGE))
  await server.listen()
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}

async function openTab(page) {
  const [tab] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void window.open('/', '_blank', 'noopener')),
  ])
  await tab.waitForFunction(() => 'indexedDbEventStore' in globalThis)
  return tab
}

describeInBrowser(
  'indexedDbEventStore',
  (open) => {
    it('passes the conformance suite', { timeout: 300_000 }, async () => {
      const page = await open('/')
      const results = await page.evaluate(async () => {
        const results = {}
        for (const { name, run } of eventStoreConformance(indexedDbEventStore, { shared: true })) {
          results[name] = await run().then(
            () => 'passed',
            (error) => error.stack,
          )
        }
        return results
      })
      expect(results).toEqual(
        Object.fromEntries(listChecks(() => memoryEventStore()).map(({ name }) => [name, 'passed'])),
      )
    })

    it.each(['with', 'without'])(
      'lets one of 20 writers in two tabs win, %s Web Locks, and both observe it',
      async (locks) => {
        const page = await open('/')
        const tabs = [page, await openTab(page)]
        const rounds = 5
        const inEachTab = (work) => Promise.all(tabs.map((tab) => tab.evaluate(work, { locks, rounds })))
        await inEachTab(async ({ locks, rounds }) => {
          if (locks === 'without') delete Navigator.prototype.locks
          // Observers would otherwise find the other tab's events by polling too.
          globalThis.setInterval = () => 0
          globalThis.writers = Array.from({ length: 10 }, () => indexedDbEventStore('race'))
          await Promise.all(globalThis.writers.map((store) => store.lastPosition()))
          globalThis.observed = (async () => {
            const ids = []
            for await (const { id } of indexedDbEventStore('race').observe('/seat'))
              if (ids.push(id) === rounds) break
            return ids
          })()
        })
        const winners = []
        for (let version = 0; version < rounds; version++) {
          const race = (version) =>
            Promise.all(
              globalThis.writers.map((store) =>
                store.append([{ subject: '/seat', type: 'booked' }], { expect: { '/seat': version } }).then(
                  ([{ id }]) => id,
                  (error) => error.code,
                ),
              ),
            )
          const outcomes = (await Promise.all(tabs.map((tab) => tab.evaluate(race, version)))).flat()
          expect(outcomes.filter((outcome) => outcome === 'conflict')).toHaveLength(19)
          winners.push(outcomes.find((outcome) => outcome !== 'conflict'))
        }
        expect(await inEachTab(() => globalThis.observed)).toEqual([winners, winners])
      },
    )

    it('keeps signed events across a reload', async () => {
      const page = await open('/')
      const jwk = await page.evaluate(async () => {
        const { privateKey, publicKey } = await crypto.subtle.generateKey('Ed25519', false, [
          'sign',
          'verify',
        ])
        await indexedDbEventStore('signed', { signingKey: privateKey }).append([
          { subject: '/a', type: 'noted' },
        ])
        return crypto.subtle.exportKey('jwk', publicKey)
      })
      await page.reload()
      const result = await page.evaluate(async (jwk) => {
        const publicKey = await crypto.subtle.importKey('jwk', jwk, 'Ed25519', false, ['verify'])
        return verifyEvents(indexedDbEventStore('signed'), { publicKey })
      }, jwk)
      expect(result).toEqual({ ok: true, events: 1 })
    })
  },
  serve,
)
