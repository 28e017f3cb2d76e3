// Runs the production build, on the built packages.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { describeInBrowser, expectText } from '../../gallery/test/browser.ts'
import { itServesTheBoard, pinFirstTrain, watched } from '../../ssr/test/board.ts'

const next = createRequire(import.meta.url).resolve('next/dist/bin/next')
const options = {
  cwd: new URL('..', import.meta.url),
  env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' },
}

async function start() {
  await promisify(execFile)(process.execPath, [next, 'build'], options)
  const args = [next, 'start', '--hostname', '127.0.0.1', '--port', '0']
  const server = spawn(process.execPath, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] })
  for await (const line of createInterface(server.stdout)) {
    const url = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0]
    if (url) return { url, close: () => (server.kill('SIGKILL'), once(server, 'exit')) }
  }
  throw new Error('Next.js did not start.')
}

describeInBrowser(
  'the board rendered by Next.js',
  (open) => {
    itServesTheBoard(open)

    it('brings a newer snapshot on navigation, and keeps what it does not mention', async () => {
      const requests = []
      const page = await open('/', (page) => watched(page, requests))
      await pinFirstTrain(page)
      await page.getByRole('link', { name: 'traveller' }).click()
      await expectText(page.locator('main')).toMatch(/as traveller.*IC 100/s)
      await page.getByRole('link', { name: 'guest' }).click()
      await expectText(page.locator('main')).toMatch(/as guest.*IC 300/s)
      expect([await page.getByRole('button', { name: 'Pin', pressed: true }).count(), requests]).toEqual([
        1,
        [],
      ])

      // Next.js renders its cached page again, whose snapshot is older than what the store has.
      await page.goBack()
      await page.waitForURL(/traveller/)
      await page.getByRole('button', { name: 'Pin', pressed: true }).click()
      await expectText(page.locator('main')).toMatch(/as guest.*IC 300/s)
    })
  },
  start,
)
