import { expect, it } from 'vitest'
import { describeInBrowser, expectText } from './browser'

describeInBrowser('the counter', (open) => {
  it('counts clicks, and seconds while its timer runs', async () => {
    const page = await open('/counter', (page) => page.clock.install())
    const count = page.getByRole('status')
    await page.getByRole('button', { name: 'Add one' }).click()
    await expectText(count).toBe('1')

    await page.clock.pauseAt(Date.now() + 60_000)
    await page.getByRole('button', { name: 'Start the timer' }).click()
    await page.clock.runFor(3_000)
    await expectText(count).toBe('4')
    await page.getByRole('button', { name: 'Stop the timer' }).click()
    await page.clock.runFor(3_000)
    expect(await count.innerText()).toBe('4')
  })
})
