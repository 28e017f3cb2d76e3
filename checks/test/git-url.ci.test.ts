// Installs from a git URL as the tutorial does, checks what that gives, and follows the tutorial to its end.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, it, onTestFinished } from 'vitest'
import { describeInBrowser, expectText } from '../../examples/gallery/test/browser.ts'
import { root, toUmbrella } from '../../scripts/packages.js'
import { copyPrograms, itCanNameResults, itRunsInNode } from './apps.ts'
import { gitUrl, run, temporaryFolder } from './outside.ts'
import { blocksOf, followStep } from './tutorial.ts'
import { itHasTheUmbrella } from './umbrella.ts'

let app, vite

/** Starts one of the app's programs, and waits for a line of its output. */
async function start(name, args, ready, env = {}) {
  const options = { cwd: app, env: { PATH: process.env.PATH, NO_COLOR: '1', ...env } }
  const child = spawn(join(app, 'node_modules/.bin', name), args, {
    ...options,
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  for await (const line of createInterface(child.stdout)) {
    const url = ready.exec(line)?.[0]
    if (url) return (child.stdout.resume(), { url, close: () => (child.kill('SIGKILL'), exited) })
  }
  throw new Error(`${name} did not start.`)
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

const startVite = async (port) =>
  (vite = await start('vite', ['--host', '127.0.0.1', '--port', port], /http:\S+/))
const typeCheck = async () => expect(await run(app, 'npx', '--no', 'tsc')).toBe('')
const press = (page, name) => page.getByRole('button', { name }).click()
const expectWeight = (page, kilos) => expectText(page.getByRole('heading')).toBe(`${kilos} kg`)

describeInBrowser(
  'an app that installs the git URL',
  (open) => {
    itHasTheUmbrella(() => app)
    itRunsInNode(() => copyPrograms(app, 'node', toUmbrella))
    itCanNameResults(() => app, toUmbrella)

    async function openAfter(step) {
      await followStep(app, step)
      await typeCheck()
      return open('/')
    }

    it('counts', async () => {
      const page = await openAfter(2)
      await press(page, 'Count: 0')
      await expectText(page.getByRole('button')).toBe('Count: 1')
    })

    it('refuses a whole transaction', async () => {
      const page = await openAfter(3)
      await press(page, 'camping')
      await press(page, 'camping')
      await expectText(page.getByRole('alert')).toBe('That would make 10 kg, and the limit is 8.')
      await expectWeight(page, 5)
    })

    it('undoes one', async () => {
      const page = await openAfter(4)
      for (const name of ['book', 'camping', 'Undo']) await press(page, name)
      await expectWeight(page, 1)
    })

    it('keeps the list over a reload', async () => {
      const page = await openAfter(5)
      await press(page, 'camping')
      await page.reload()
      await expectWeight(page, 5)
    })

    it('shares the list, and keeps what was packed offline', async () => {
      await vite.close()
      await followStep(app, 6)
      await startVite(new URL(vite.url).port)
      await typeCheck()
      // The tutorial's own port may be another program's.
      const port = await freePort()
      const main = join(app, 'src/main.tsx')
      writeFileSync(main, readFileSync(main, 'utf8').replace('localhost:1234', `127.0.0.1:${port}`))

      const pages = [await open('/'), await open('/')]
      for (const page of pages) await press(page, 'book')
      await pages[0].reload()
      for (const page of pages) await expectWeight(page, 1)
      const server = await start('y-websocket', [], /running/, { HOST: '127.0.0.1', PORT: port })
      onTestFinished(async () => void (await server.close()))
      for (const page of pages) await expectWeight(page, 2)
      await press(pages[1], 'Undo')
      for (const page of pages) await expectWeight(page, 1)
      for (const page of pages) {
        await page.close()
        page.problems = page.problems.filter((text) => !text.startsWith('WebSocket connection to'))
      }
    })

    it('has a README whose samples type-check beside it', async () => {
      const samples = blocksOf(readFileSync(join(root, 'README.md'), 'utf8')).filter(({ language }) =>
        /^tsx?$/.test(language),
      )
      expect(samples.length).toBeGreaterThan(0)
      writeFileSync(join(app, 'src/readme.tsx'), samples.map(({ code }) => code).join('\n'))
      await typeCheck()
    })

    it("runs a Remesh app through the manual's aliases", async () => {
      const blocks = blocksOf(readFileSync(join(root, 'docs/remesh.md'), 'utf8'))
      const after = (line) => blocks.find(({ intro }) => intro === line).code
      const config = `import { defineConfig } from 'vite'\n${toUmbrella(after('### Vite and Vitest'))}`
      const paths = JSON.parse(after('With the one package:'))
      const tsconfig = { ...paths, extends: './tsconfig.json', include: ['remesh'] }
      copyPrograms(app, 'remesh')
      writeFileSync(join(app, 'remesh.config.mjs'), config)
      writeFileSync(join(app, 'tsconfig.remesh.json'), JSON.stringify(tsconfig))

      const npx = (...args) => run(app, 'npx', '--no', '--', ...args)
      expect(await npx('tsc', '--project', 'tsconfig.remesh.json')).toBe('')
      await npx(
        'vite',
        'build',
        '--config',
        'remesh.config.mjs',
        '--ssr',
        'remesh/main.ts',
        '--outDir',
        'out',
      )
      expect(await run(app, 'node', 'out/main.mjs')).toBe('<p>tent</p>\n')
    })
  },
  async () => {
    app = temporaryFolder()
    await followStep(app, 1, await gitUrl())
    await startVite(await freePort())
    return { url: vite.url, close: () => vite.close() }
  },
)
