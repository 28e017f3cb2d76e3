import { expect, it } from 'vitest'
import { expectText } from '../../gallery/test/browser.ts'

// Its length makes Bern the home station.
const USER = `</script><script>hacked = true</script><!--\u2028'"\\$&`.padEnd(61, '!')

/** Notes what a page asks the API for, and gives it a session that must stay on the server. */
export async function watched(page, requests) {
  page.on('request', (request) => {
    const { pathname, search } = new URL(request.url())
    if (pathname.startsWith('/api')) requests.push(pathname + search)
  })
  await page.context().addCookies([{ name: 'session', value: 'hunter2', domain: '127.0.0.1', path: '/' }])
}

/** Before hydration a click does nothing, so this clicks until one counts. */
export async function pinFirstTrain(page) {
  const pin = page.getByRole('button', { name: 'Pin' }).first()
  await expect
    .poll(async () => (await pin.getAttribute('aria-pressed')) === 'true' || (await pin.click(), false), {
      timeout: 40_000,
      interval: 300,
    })
    .toBe(true)
}

/** What every one of the examples must do. */
export function itServesTheBoard(open) {
  it('holds the data in its HTML, hydrates in silence, fetches nothing again, and responds', async () => {
    const requests = []
    let response
    const page = await open(`/?${new URLSearchParams({ user: USER })}`, (page) => {
      response = page.waitForResponse((response) => response.request().isNavigationRequest())
      return watched(page, requests)
    })
    const html = await (await response).text()
    expect(html).not.toContain('hunter2')
    // A parsed document runs no script.
    const served = await page.evaluate((html) => {
      const document = new DOMParser().parseFromString(html, 'text/html')
      return [...document.querySelectorAll('b, tbody tr:first-child')].map((node) => node.textContent)
    }, html)
    expect(served).toEqual([USER, '08:04IC 200LuganoPin'])

    await pinFirstTrain(page)
    expect([await page.locator('b').textContent(), await page.evaluate('self.hacked'), requests]).toEqual([
      USER,
      undefined,
      [],
    ])

    await page.getByRole('button', { name: 'Basel' }).click()
    await expectText(page.locator('tbody tr').first()).toContain('IC 100')
    expect(requests).toEqual(['/api/departures?of=Basel'])
  })
}
