import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { expect, it } from 'vitest'
import { describeInBrowser, expectText } from '../../gallery/test/browser.ts'

async function serve(mode) {
  const server = await createServer({
    root: fileURLToPath(new URL('..', import.meta.url)),
    mode,
    cacheDir: `node_modules/.vite-test/${mode}`,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null },
  })
  await server.listen()
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}

for (const mode of ['remesh', 'ambit']) {
  const suite = (open) =>
    it('packs, searches, undoes and logs', async () => {
      const loaded = new Set()
      const page = await open('/?log', (page) =>
        page.on('request', (request) => {
          if (request.url().includes('/deps/remesh')) loaded.add('remesh')
          if (request.url().includes('/packages/remesh/')) loaded.add('ambit')
        }),
      )
      const click = (name) => page.getByRole('button', { name, exact: true }).click()
      const [status, found, search] = [
        page.getByRole('status'),
        page.getByTestId('found'),
        page.getByLabel('Thing'),
      ]

      await click('Add 2 essentials')
      expect([...loaded]).toEqual([mode])
      await page.getByRole('checkbox', { name: 'Passport' }).check()
      await expectText(status).toBe('1 of 2 left to pack')
      await click('Add 2 essentials')
      await expectText(page.getByRole('alert')).toBe('Tickets is on the list already.')

      await click('Search')
      await search.fill('7')
      await expectText(found).toBe('Search for letters only.')
      await search.fill('sun')
      await expectText(found).toBe('Sun creamSunglasses')
      await click('Sunglasses')
      await expectText(status).toBe('2 of 3 left to pack')
      expect(await search.inputValue()).toBe('')

      await search.fill('te')
      await expectText(found).toBe('Tent')
      await click('Close search')
      await click('Search')
      await expect.poll(() => search.inputValue()).toBe('')
      await expectText(found).toBe('')
      await search.fill('to')
      await expectText(found).toBe('TorchTowel')

      await click('Remove Passport')
      await expectText(status).toBe('2 of 2 left to pack')
      await click('Undo')
      await click('Undo')
      await expectText(status).toBe('1 of 2 left to pack')
      await click('Redo')
      await expectText(status).toBe('2 of 3 left to pack')
      expect(await page.getByRole('checkbox', { name: 'Passport' }).isChecked()).toBe(true)

      const logged = page.problems.splice(0).join('\n')
      expect(logged).toContain('ToggleCommand')
      expect(logged).not.toMatch(/Error:(?! Search for letters)|Warning/)
    })
  describeInBrowser(`the packing list on ${mode}`, suite, () => serve(mode))
}
