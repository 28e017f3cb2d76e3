import { expect, it } from 'vitest'
import { describeInBrowser, expectText } from './browser'

const SLOW = { timeout: 15_000 }

const TYPED = {
  Name: '  ADA LOVELACE ',
  Email: ' Ada@Example.COM',
  Street: "12 <b>St James's</b> Square",
  City: 'London',
  'Postal code': 'sw1y4jh',
  Phone: '(020) 7946-0958',
}

const inLocale = (locale) => async (page) => {
  const session = await page.context().newCDPSession(page)
  await session.send('Emulation.setLocaleOverride', { locale })
}

const click = (page, name) => page.getByRole('button', { name, exact: true }).click()
const field = (page, name) => page.getByRole('textbox', { name })
const total = (page) => page.getByRole('status', { name: 'Total' })
const orders = (page) => page.getByRole('region', { name: 'Orders' }).getByRole('listitem')

async function fill(page, texts) {
  for (const [name, text] of Object.entries(texts)) await field(page, name).fill(text)
}

/** By label, what describes each field that is marked as invalid. */
function expectProblems(page) {
  const read = (inputs) =>
    inputs.map((input) => [
      input.labels[0].textContent,
      document.getElementById(input.getAttribute('aria-describedby')).textContent,
    ])
  return expect.poll(
    async () => Object.fromEntries(await page.locator('[aria-invalid="true"]').evaluateAll(read)),
    SLOW,
  )
}

describeInBrowser('the checkout', (open) => {
  it('shows each error at its field, and places no order until all are mended', async () => {
    const page = await open('/checkout', inLocale('en-US'))
    await fill(page, { Name: 'R2D2', Email: 'ada@' })
    // The email is still being typed.
    await expectProblems(page).toEqual({ Name: 'A name has letters, and no digits or symbols.' })

    await fill(page, { 'Postal code': 'sw1y4jh', Phone: '020', Tip: '2,50' })
    await click(page, 'Place the order')
    await expectProblems(page).toEqual({
      Name: 'A name has letters, and no digits or symbols.',
      Email: 'The part after the @ should be a domain, such as example.com.',
      Street: 'This is required.',
      City: 'This is required.',
      'Postal code': 'A postal code in DE looks like 99999.',
      'Phone (optional)': 'This is not a valid phone number.',
      'Tip in euros (optional)': expect.stringContaining('Use a dot for decimals'),
    })
    expect(await page.locator(':focus').inputValue()).toBe('R2D2')

    await page.getByLabel('Country').selectOption('GB')
    await fill(page, { ...TYPED, Tip: '-1' })
    await expectProblems(page).toEqual({ 'Tip in euros (optional)': 'A tip cannot be negative.' })
    await field(page, 'Tip').fill('')
    await field(page, 'Tip').press('Enter')
    await expectText(page.getByRole('alert')).toBe('The cart is empty.')
    expect(await orders(page).count()).toBe(0)
  })

  it('keeps the cart, the form and the orders through reloads, as values that still work', async () => {
    const page = await open('/checkout', inLocale('de-DE'))
    for (const name of ['Add Decaf', 'Add Filter roast', 'One more Decaf']) await click(page, name)
    await page.getByLabel('Country').selectOption('GB')
    await fill(page, { Tip: '2,5 €', ...TYPED })
    await expectText(total(page)).toBe('42,00\u00a0€')

    await page.reload()
    await expectText(total(page)).toBe('42,00\u00a0€')
    expect(await field(page, 'Email').inputValue()).toBe(TYPED.Email)
    // The stored line is found by the content of its product, and shipping becomes free.
    for (const name of ['Add Decaf', 'One more Filter roast']) await click(page, name)
    await expectText(total(page)).toBe('59,35\u00a0€')
    await click(page, 'Place the order')
    await page.getByText('Thank you for your order of 59,35 €.').waitFor()
    await expectText(total(page)).toBe('0,00\u00a0€')

    await page.reload()
    await expectText(orders(page).locator('p')).toBe('3 × Decaf, 2 × Filter roast')
    await expectText(orders(page).locator('strong')).toBe('59,35\u00a0€')
    await expectText(orders(page).locator('address')).toBe(
      "Ada Lovelace, 12 <b>St James's</b> Square, SW1Y 4JH, London\nada@example.com +44 20 7946 0958",
    )
    await click(page, 'Ship')
    await expectText(orders(page).locator('mark')).toBe('shipped')
    expect(await orders(page).getByRole('button').count()).toBe(0)

    await click(page, 'Erase all')
    await page.getByText('None yet.').waitFor()
    await page.reload()
    expect(await field(page, 'Email').inputValue()).toBe('')
    expect(await orders(page).count()).toBe(0)
  })
})
