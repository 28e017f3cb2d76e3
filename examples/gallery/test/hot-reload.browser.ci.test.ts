import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { describeInBrowser, expectText } from './browser'

const gallery = fileURLToPath(new URL('..', import.meta.url))
const eventually = (read) => expect.poll(read, { timeout: 15_000 })

describeInBrowser('hot reloading', (open) => {
  let root, server
  beforeAll(async () => {
    root = realpathSync(mkdtempSync(join(tmpdir(), 'ambit-hot-')))
    for (const path of ['index.html', 'src/shell', 'src/counter'])
      cpSync(join(gallery, path), join(root, path), { recursive: true })
    cpSync(join(gallery, 'test/hot-reload-app'), join(root, 'src/stock'), { recursive: true })
    symlinkSync(join(gallery, 'node_modules'), join(root, 'node_modules'), 'junction')
    server = await createServer({
      root,
      configFile: join(gallery, 'vite.config.ts'),
      cacheDir: join(root, '.vite'),
      logLevel: 'silent',
      server: {
        host: '127.0.0.1',
        port: 0,
        watch: null,
        hmr: { overlay: false },
        fs: { allow: [root, join(gallery, '../..')] },
      },
    })
    await server.listen()
  })
  afterAll(async () => {
    await server?.close()
    rmSync(root, { recursive: true, force: true })
  })

  async function start(path) {
    const page = await open(new URL(path, server.resolvedUrls.local[0]).href)
    await page.getByRole('status').waitFor({ state: 'attached' })
    const heard = (pattern) => eventually(() => page.problems.join('\n')).toMatch(pattern)
    const edit = (file, from, to) => {
      const path = join(root, 'src', file)
      const text = readFileSync(path, 'utf8')
      expect(text).toContain(from)
      writeFileSync(path, text.replace(from, to))
      // A real watcher drops an edit that closely follows another.
      server.watcher.emit('change', path)
    }
    const click = (name) => page.getByRole('button', { name }).click()
    const shows = (text) => expectText(page.getByRole('status')).toBe(text)
    const takeLog = () =>
      page.problems.splice(0).filter((line) => !/^\[vite\] (hot updated|invalidate)/.test(line))
    return { page, heard, edit, click, shows, takeLog }
  }

  it("keeps the counter's state, and its timeline, when its domain file is edited", async () => {
    const { page, edit, click, shows, takeLog } = await start('/counter')
    await click('Inspector')
    await page.getByRole('tablist').waitFor()
    await click('Add one')
    await click('Add one')
    await shows('2')

    edit('counter/domain.ts', '=> get(CountState()) })', '=> get(CountState()) * 100 })')
    await shows('200')
    await click('Add one')
    await shows('300')
    const lit = page.getByRole('group', { name: 'Dependency graph' }).getByLabel(', changed')
    await eventually(() => lit.locator('.title').allTextContents()).toEqual([
      'AddCommand',
      'CountState',
      'CountQuery',
    ])
    await click('Step back')
    await click('Step back')
    await shows('100')
    expect(takeLog()).toEqual([])
  })

  it('keeps keys added at run time, runs the new code and each effect once, and outlasts broken edits', async () => {
    const { page, heard, edit, click, shows, takeLog } = await start('/stock')
    const effects = () => page.evaluate(() => window.log.splice(0))
    await click('fig')
    await click('nut')
    await shows('fig:1 nut:1')
    expect(await effects()).toEqual(['start'])

    edit('stock/domain.ts', '+ 1 + BONUS', '+ 10 + BONUS')
    const log = []
    await eventually(async () => (log.push(...(await effects())), log)).toEqual(['stop', 'start'])
    await click('fig')
    await shows('fig:11 nut:1')
    expect(await effects()).toEqual([])
    // The other exports are as they were, so no other file had to run again.
    expect(page.problems.splice(0)).toEqual(['[vite] hot updated: /src/stock/domain.ts'])

    edit('stock/domain.ts', 'const log =', "throw new Error('in impl'); const log =")
    await heard(/the old code stays.*in impl/)
    await click('nut')
    await shows('fig:11 nut:11')
    edit('stock/domain.ts', 'export const TITLE', "throw new Error('at the top'); export const TITLE")
    await heard(/at the top/)
    edit('stock/domain.ts', "throw new Error('in impl');", '(')
    await heard(/Failed to load resource/)
    edit('stock/domain.ts', '( const log', 'const log')
    edit('stock/domain.ts', "throw new Error('at the top');", '')
    edit('stock/domain.ts', "join(' ')", "join(', ')")
    await shows('fig:11, nut:11')
    takeLog()

    edit('stock/domain.ts', "TITLE = 'Stock'", "TITLE = 'Larder'")
    await expectText(page.getByRole('heading')).toBe('Larder +0')
    // The view and the domains run again in one update.
    edit('stock/amounts.ts', '0', '100')
    await expectText(page.getByRole('heading')).toBe('Larder +100')
    await click('fig')
    await shows('fig:121, nut:11')
    const rest = await effects()
    expect(rest).toEqual(rest.map((_, index) => (index % 2 === 0 ? 'stop' : 'start')))
    expect(rest.at(-1)).toBe('start')
    expect(takeLog()).toEqual([])
  })
})
