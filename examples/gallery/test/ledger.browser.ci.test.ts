import { expect, it } from 'vitest'
import { describeInBrowser, expectText } from './browser'

const card = (page, name) => page.getByRole('group', { name })
const button = (within, name) => within.getByRole('button', { name, exact: true })
const lines = (page, text) => page.getByRole('listitem').filter({ hasText: text })

function expectBalances(page) {
  return expect.poll(() => page.getByRole('status').allInnerTexts(), { timeout: 20_000 })
}

async function move(page, name, way, amount) {
  await card(page, name).getByLabel('Amount').fill(amount)
  await button(card(page, name), way).click()
}

async function transfer(page, amount) {
  const form = page.getByRole('form', { name: 'Transfer' })
  await form.getByLabel('Amount').fill(amount)
  await button(form, 'Transfer').click()
}

// The clock of the page stands still, so a transfer clears only when the test moves it.
const NOON = Date.UTC(2030, 0, 1, 12)
const setClock = (page, seconds) => page.clock.setFixedTime(NOON + seconds * 1000)

describeInBrowser('the ledger', (open) => {
  it('finishes a transfer across a reload, travels in time, and reverts', async () => {
    const page = await open('/ledger', (page) => setClock(page, 0))
    await expectBalances(page).toEqual(['$1,200.00', '$5,000.00', '$0.00'])
    await move(page, 'Savings', 'Deposit', '1,000.50')
    await move(page, 'Travel', 'Withdraw', '1')
    await expectText(card(page, 'Travel').getByRole('alert')).toBe('Travel does not hold enough.')
    await move(page, 'Travel', 'Deposit', '-5')
    await expectText(card(page, 'Travel').getByRole('alert')).toMatch(/from \$0.01/)

    await transfer(page, '200')
    await expectBalances(page).toEqual(['$1,000.00', '$6,000.50', '$0.00'])
    await page.reload()
    await expectBalances(page).toEqual(['$1,000.00', '$6,000.50', '$0.00'])
    await button(lines(page, 'Transfer of'), 'Revert…').click()
    const dialog = page.getByRole('dialog')
    await expectText(dialog.getByRole('alert')).toBe('It is still clearing.')
    await setClock(page, 5)
    await expectText(dialog.getByRole('list')).toBe(
      'Travel: $200.00 → $0.00\nChecking: $1,000.00 → $1,200.00',
    )
    await button(dialog, 'Keep it').click()
    await expectBalances(page).toEqual(['$1,000.00', '$6,000.50', '$200.00'])
    expect(await lines(page, /debited|credited/).count()).toBe(2)

    const slider = page.getByRole('slider')
    await slider.fill('1')
    await expectBalances(page).toEqual(['$1,200.00', '$5,000.00', '–'])
    expect(await button(card(page, 'Checking'), 'Deposit').isDisabled()).toBe(true)
    await slider.fill('5')
    await expectBalances(page).toEqual(['$1,000.00', '$6,000.50', '$0.00'])
    await slider.press('End')

    await button(lines(page, 'Transfer of'), 'Revert…').click()
    await button(dialog, 'Revert').click()
    await expectBalances(page).toEqual(['$1,200.00', '$6,000.50', '$0.00'])
    await expect.poll(() => page.locator('s').count()).toBe(4)
    expect(await button(lines(page, 'Transfer of'), 'Revert…').count()).toBe(0)
  })

  it('refunds a transfer that its target refuses, in a second tab that takes over', async () => {
    const first = await open('/ledger', (page) => setClock(page, 0))
    await expectBalances(first).toEqual(['$1,200.00', '$5,000.00', '$0.00'])
    const [second] = await Promise.all([
      first.waitForEvent('popup'),
      first.evaluate(() => void window.open('/ledger')),
    ])
    second.on('pageerror', (error) => first.problems.push(error.message))
    await transfer(first, '200')
    await expectBalances(second).toEqual(['$1,000.00', '$5,000.00', '$0.00'])
    await card(second, 'Travel').getByLabel('Frozen').check()
    await lines(first, 'Travel frozen').waitFor()

    await first.goto('about:blank')
    await setClock(second, 5)
    await lines(second, 'Transfer failed: Travel is frozen.').waitFor()
    await expectBalances(second).toEqual(['$1,200.00', '$5,000.00', '$0.00'])
  })
})
