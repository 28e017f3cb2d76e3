import { expect, it } from 'vitest'
import { describeInBrowser, expectText } from './browser'

/** Lists the paths of the requests that the page gave up. */
function abortedIn(page) {
  const aborted = []
  page.on('requestfailed', (request) => aborted.push(request.url().replace(/.*\/api/, '')))
  return aborted
}

describeInBrowser('async work', (open) => {
  it('searches as one types, and aborts the slow answer to an earlier text', async () => {
    // The first request is held back, so that it is still open however slow the machine is.
    const page = await open('/async', (page) => page.route(/text=l$/, () => {}))
    const [aborted, card] = [abortedIn(page), page.getByRole('region', { name: 'Search' })]
    await card.getByRole('searchbox').waitFor()
    const asked = page.waitForRequest(/text=l$/)
    await card.getByRole('searchbox').fill('l')
    await asked
    await card.getByRole('searchbox').fill('Lisbo')
    await expectText(card.getByRole('listitem').first()).toMatch(/^Lisbon\s+PT/)
    await expect.poll(() => aborted).toEqual(['/search?text=l'])
    await card.getByRole('searchbox').fill('a&b=<i>')
    await expectText(card.getByRole('status')).toBe('No city starts like that.')
  })

  it('shows the progress of a download, cancels it, and completes another', async () => {
    const page = await open('/async')
    const [aborted, card] = [abortedIn(page), page.getByRole('region', { name: 'Download' })]
    const progress = () => card.getByRole('progressbar').evaluate((bar) => bar.value)
    await card.getByRole('button').click()
    await expect.poll(progress, { timeout: 15_000 }).toSatisfy((value) => value > 0 && value < 1)
    await card.getByRole('button', { name: 'Cancel' }).click()
    await expectText(card.getByRole('status')).toBe('Canceled.')
    await expect.poll(() => aborted).toEqual(['/download'])

    const response = page.waitForResponse(/download/)
    await card.getByRole('button').click()
    const size = Number((await response).headers()['content-length'])
    await expectText(card.getByRole('status')).toBe(`Got ${size.toLocaleString('en')} bytes.`)
  })

  it('shows renames at once, and takes back only the one that the server refuses', async () => {
    let letThrough
    const gate = new Promise((resolve) => (letThrough = resolve))
    const page = await open('/async', (page) =>
      page.route('**/api/trips/*', (route) => gate.then(() => route.continue())),
    )
    const card = page.getByRole('region', { name: 'Optimistic rename' })
    const names = () => card.locator('li > span').allInnerTexts()
    for (const [row, name] of [
      [0, '<b>One</b>'],
      [1, 'Two'],
      [2, 'Three'],
      [1, 'Four'],
    ]) {
      await card.getByRole('textbox').nth(row).fill(name)
      await page.keyboard.press('Enter')
    }
    expect(await names()).toEqual(['<b>One</b>', 'Four', 'Three'])

    letThrough()
    await expectText(card.getByRole('alert')).toBe(
      '“Three” was not saved. The server refuses every third rename.',
    )
    const saved = ['<b>One</b>', 'Four', 'Patagonia on foot']
    expect(await names()).toEqual(saved)
    await expect.poll(() => card.getByText('saving…').count(), { timeout: 15_000 }).toBe(0)
    // The browser itself logs a response that is no success.
    expect(page.problems.splice(0)).toEqual([expect.stringContaining('409')])
    await page.reload()
    await expect.poll(names, { timeout: 15_000 }).toEqual(saved)
  })
})
