import { expect, it, onTestFinished } from 'vitest'
import { describeInBrowser } from './browser'

const PAGE = '/test/storage.html'

const look = (page) => page.evaluate('app.look()')
const put = (page, ...args) => page.evaluate((args) => (app.put(...args), app.look()), args)
const eventually = (page) => expect.poll(() => look(page), { timeout: 30_000 })
const ready = (ids, reported = []) => ({ ids, status: 'ready', reported })
const failed = (ids, code) => ({ ids, status: 'failed', reported: [code] })

async function visit(page, query = '') {
  await page.goto(new URL(PAGE + query, page.url()).href)
  return look(page)
}

/** Another tab of the same browser profile. */
async function beside(page, query = '') {
  const opened = page.context().waitForEvent('page')
  await page.evaluate((url) => void open(url, '_blank', 'noopener'), PAGE + query)
  const tab = await opened
  tab.on('pageerror', (error) => page.problems.push(error.message))
  onTestFinished(() => tab.close())
  await tab.waitForFunction('window.app', null, { polling: 20 })
  await look(tab)
  return tab
}

describeInBrowser('storage', (open) => {
  async function filled(query = '') {
    const page = await open(PAGE + query)
    for (const id of 'abc') await put(page, id)
    return page
  }

  it.each([
    ['IndexedDB', ''],
    ['localStorage', '?web'],
  ])('on %s keeps the edits that two tabs make at once, over a reload, until a clear', async (_, query) => {
    const page = await filled(query)
    const other = await beside(page, query)
    const type = (tab, letters) =>
      tab.evaluate(async (letters) => {
        for (const id of letters) await new Promise((resolve) => setTimeout(resolve, app.put(id)))
      }, letters)
    await Promise.all([type(page, 'defghijklmn'), type(other, 'opqrstuvwxyz')])
    for (const tab of [page, other]) await eventually(tab).toHaveProperty('ids.length', 26)
    const { ids } = await look(page)
    expect([...ids].sort().join('')).toBe('abcdefghijklmnopqrstuvwxyz')
    expect([await look(other), await visit(page, query)]).toEqual([ready(ids), ready(ids)])

    await page.evaluate('app.clear()')
    await eventually(other).toEqual(ready(''))
    expect(await visit(page, query)).toEqual(ready(''))
  })

  it('keeps what a tab saved just before it closed, and what it changed as it closed', async () => {
    const page = await filled()
    for (const script of [
      `app.put('d'), app.look()`,
      `app.put('e')`,
      `addEventListener('pagehide', () => app.put('f'))`,
    ]) {
      const tab = await beside(page)
      await tab.evaluate(script)
      await tab.close()
    }
    await eventually(page).toEqual(ready('abcdef'))
    expect(await visit(page)).toEqual(ready('abcdef'))
  })

  it.each(['pagehide', 'visibilitychange'])('keeps what a page changes on %s as it reloads', async (type) => {
    const page = await filled()
    await page.evaluate((type) => addEventListener(type, () => app.put('d'), true), type)
    await page.reload()
    expect(await look(page)).toEqual(ready('abcd'))
  })

  it('reports a full disk, and saves the change once there is room', async () => {
    const page = await open(PAGE + '?web')
    const devtools = await page.context().newCDPSession(page)
    const { origin } = new URL(page.url())
    // Chromium asks for the quota at the first write, and then trusts the answer for a while.
    await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 200_000 })
    await visit(page)
    await put(page, 'a')
    const before = await page.evaluate('app.records()')
    const noise = Array.from({ length: 100_000 }, (_, index) => Math.sin(index).toString(36)).join('')
    expect(await put(page, 'b', noise)).toEqual(failed('ab', 'storage-full'))
    expect(await page.evaluate('app.records()')).toEqual(before)
    await devtools.send('Storage.overrideQuotaForOrigin', { origin })
    await eventually(page).toEqual(ready('ab', ['storage-full']))
    expect(await visit(page)).toEqual(ready('ab'))
  })

  it('reports a database that another tab blocks, and loads and saves once it is free', async () => {
    const page = await filled()
    const other = await beside(page, '?web')
    await visit(page, '?web')
    await other.evaluate('app.block()')
    expect(await visit(page)).toEqual(failed('', 'storage-blocked'))
    await page.evaluate(`app.put('d')`)
    await other.evaluate('app.unblock()')
    await eventually(page).toEqual(ready('abcd', ['storage-blocked']))
    expect(await visit(page)).toEqual(ready('abcd'))
  })

  it('reports a corrupt record, and neither loses the others nor overwrites it', async () => {
    const page = await filled()
    await page.evaluate(`app.corrupt('["notes","b"]')`)
    expect(await visit(page)).toEqual(failed('ac', 'unreadable-record'))
    await put(page, 'd')
    const before = await page.evaluate('app.records()')
    await put(page, 'b')
    expect(await visit(page)).toEqual(failed('acd', 'unreadable-record'))
    expect(await page.evaluate('app.records()')).toEqual(before)
  })

  it('writes nothing after a migration that throws, nor from old code on new data', async () => {
    const page = await filled()
    async function expectRefusal(query, code) {
      const before = await page.evaluate('app.records()')
      await visit(page, query)
      expect(await put(page, 'z')).toEqual(failed('z', code))
      await visit(page, '?web')
      expect(await page.evaluate('app.records()')).toEqual(before)
      expect(await visit(page, '?version=2')).toEqual(ready('abc'))
    }
    await expectRefusal('?version=2&broken', 'migration-failed')
    await expectRefusal('', 'newer-version')
  })
})
