import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { createServer } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest'
import { findChromium, HOW_TO_GET_CHROMIUM } from '../../../scripts/chromium.ts'

const executablePath = findChromium()
if (executablePath === undefined && process.env.CI)
  throw new Error(`CI runs the browser tests. ${HOW_TO_GET_CHROMIUM}`)

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
]

/** Waits until a locator's text is the expected one. */
export function expectText(locator) {
  return expect.poll(() => locator.innerText({ timeout: 1000 }), { timeout: 15_000 })
}

/** Starts the gallery's own development server. */
export async function serveGallery(name) {
  const server = await createServer({
    root: fileURLToPath(new URL('..', import.meta.url)),
    // Suites run side by side, so each has its own cache of prebundled dependencies.
    cacheDir: `node_modules/.vite-test/${name.replace(/\W+/g, '-')}`,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null },
  })
  await server.listen()
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}

/**
 * A suite on a server, by default the gallery's. `open(path)` gives a page, and fails the test if that logs anything
 * which the test does not take from `page.problems`.
 */
export function describeInBrowser(name, define, serve = serveGallery) {
  describe.skipIf(executablePath === undefined)(name, () => {
    let server, browser
    beforeAll(async () => {
      server = await serve(name)
      browser = await chromium.launch({ executablePath, args: QUIET })
    })
    afterAll(async () => {
      await browser?.close()
      await server?.close()
    })

    define(async (path, prepare?) => {
      const page = Object.assign(await browser.newPage({ viewport: { width: 1280, height: 800 } }), {
        problems: [],
      })
      page.on('pageerror', (error) => page.problems.push(error.message))
      page.on('console', (message) => {
        // Vite says that it has connected, and React recommends its devtools.
        if (!/^\[vite\] connect|Download the React DevTools/.test(message.text()))
          page.problems.push(message.text())
      })
      onTestFinished(async () => {
        await page.close()
        expect(page.problems).toEqual([])
      })
      await prepare?.(page)
      await page.goto(new URL(path, server.url).href)
      return page
    })
  })
}
