import { expect, it } from 'vitest'
import { describeInBrowser, expectText } from './browser'

const eventually = (read) => expect.poll(read, { timeout: 15_000 })

function partsOf(page) {
  const panel = page.getByRole('complementary', { name: 'Ambit inspector' })
  const graph = panel.getByRole('group', { name: 'Dependency graph' })
  const commits = panel.getByRole('group', { name: 'Commits' }).getByRole('button')
  return {
    panel,
    commits,
    details: panel.getByRole('region', { name: 'Details' }),
    click: (name) => panel.getByRole('button', { name }).first().click(),
    tab: (name) => panel.getByRole('tab', { name }).click(),
    boxes: (tone) => eventually(() => graph.getByLabel(`, ${tone}`).locator('text').allTextContents()),
  }
}

describeInBrowser('the inspector', (open) => {
  it("shows a commit's causal path, travels back, and loses no future when the app goes on", async () => {
    const page = await open('/counter')
    const { panel, commits, details, click, tab, boxes } = partsOf(page)
    const count = page.getByRole('status')
    const add = page.getByRole('button', { name: 'Add one' })
    await add.click()
    await page.getByRole('button', { name: 'Inspector' }).click()
    await expectText(details).toMatch(/Use the page/)
    await add.click({ clickCount: 3 })
    await eventually(() => commits.count()).toBe(3)

    await commits.last().click()
    await boxes('changed').toEqual(['AddCommand', '1', 'CountState', '1 → 2', 'CountQuery', '1 → 2'])
    expect(await panel.locator('.edge.lit').count()).toBe(2)
    await click('Travel here')
    await expectText(count).toBe('2')
    await panel.getByRole('slider').press('Home')
    await expectText(count).toBe('1')
    await click('Back to now')
    await expectText(count).toBe('4')

    await panel.getByRole('slider').press('Home')
    await add.click()
    await expectText(commits.nth(1)).toMatch(/Went back to the start/)
    await commits.nth(1).press('ArrowDown')
    await click('Travel here')
    await expectText(count).toBe('4')

    await tab('Domains')
    await boxes('not involved').toContain('RunningQuery')
    await click('CountQuery')
    await expectText(details).toMatch(/from devtools\s+CounterDomain.CountState: 2 → 4/)
    await tab('Recomputes')
    await expectText(panel.getByRole('row', { name: 'CountQuery' })).toMatch(/CounterDomain\s+9\s+0/)

    await click('Close the inspector')
    expect(await page.getByText('CountQuery').count()).toBe(0)
  })

  it('keeps markup as text wherever it stands, and opens a BigInt, a Map and a cycle', async () => {
    const markup = '<img src=x onerror=console.log(1)>'
    const page = await open('/nowhere')
    const { panel, commits, details, tab } = partsOf(page)
    const write = await page.evaluateHandle(
      `import('/test/inspector-app.ts').then((app) => app.mountWith(${JSON.stringify(markup)}))`,
    )
    await page.getByRole('button', { name: 'Inspector' }).click()
    await write.evaluate((write) => write())
    await expectText(commits).toContain(markup)
    await expectText(details.getByRole('table', { name: 'Events' })).toContain(`"${markup}"`)
    expect(await panel.locator('img').count()).toBe(0)

    await tab('Domains')
    const values = details.getByRole('table', { name: 'Values' })
    for (const name of [/^\{/, /^self/, /^map/]) await values.getByRole('button', { name }).first().click()
    await expectText(values).toContain(`big: 1n`)
    await expectText(values).toContain(`"${markup}": 2`)
    expect(await values.getByRole('button', { name: /^self/ }).count()).toBe(2)
    await values.getByRole('button', { name: /^Query/ }).click()
    await expectText(details.locator('pre')).toContain(markup)
    expect(await panel.locator('img').count()).toBe(0)
    await tab('Recomputes')
    await expectText(panel.getByRole('table')).toContain(markup)
    expect(await panel.locator('img').count()).toBe(0)
  })
})
