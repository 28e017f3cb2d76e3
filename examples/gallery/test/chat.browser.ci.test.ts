import { expect, it } from 'vitest'
import { describeInBrowser, expectText } from './browser'

/** Runs in the page. It listens as React's devtools do, and notes each of the chat's components that React ran. */
function noteRenders() {
  const PERFORMED_WORK = 1
  window.rendered = []
  function visit(fiber) {
    const before = fiber.alternate
    if (
      typeof fiber.type === 'function' &&
      fiber.type.name !== 'Mold' &&
      (!before || fiber.flags & PERFORMED_WORK)
    ) {
      const { title, text, count } = fiber.memoizedProps
      window.rendered.push(`${fiber.type.name} ${title ?? text ?? count}`)
    }
    if (before?.child !== fiber.child)
      for (let child = fiber.child; child; child = child.sibling) visit(child)
  }
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    renderers: new Map(),
    inject: () => 1,
    onCommitFiberRoot: (_, root) => visit(root.current),
    onCommitFiberUnmount() {},
  }
}

describeInBrowser('the chat', (open) => {
  const totals = (page) => page.locator(':is(h1, h2) .chat-badge').allInnerTexts()

  it('updates every view of a message that is marked as seen, and renders no other thread', async () => {
    const page = await open('/chat', (page) => page.addInitScript(noteRenders))
    const link = page.getByRole('button', { name: /^Releases/ })
    const bubble = page.getByRole('listitem').last()
    await expectText(link.getByRole('img')).toBe('2')
    expect(await totals(page)).toEqual(['3', '3'])
    expect(await page.evaluate(() => window.rendered.splice(0))).toContain('ThreadLink Alerts')

    await bubble.getByRole('button', { name: 'Mark as seen' }).click()
    await expectText(link.getByRole('img')).toBe('1')
    expect(await totals(page)).toEqual(['2', '2'])
    expect(await bubble.getAttribute('class')).toBe(null)
    expect(await link.locator('small').getAttribute('class')).toBe('muted')
    expect((await page.evaluate(() => window.rendered)).sort()).toEqual([
      'Badge 1',
      'Badge 2',
      'Badge 2',
      'Bubble Version 2.4 is live in two of three regions.',
      'Excerpt Version 2.4 is live in two of three regions.',
      'ThreadLink Releases',
    ])
  })

  it('sends and receives, and keeps a draft for each thread', async () => {
    const page = await open('/chat')
    const button = (name) => page.getByRole('button', { name })
    await page.getByRole('textbox').pressSequentially('<b>Hi</b>')
    await button(/^Alerts/).click()
    expect(await page.getByRole('textbox').inputValue()).toBe('')
    await button('Mark all as seen').click()
    await button('Receive a message').click()
    expect(await totals(page)).toEqual(['3', '3'])

    await button(/^Releases/).click()
    await button('Send').click()
    expect((await page.locator('li p').allInnerTexts()).slice(-2)).toEqual(['Ping number 1.', '<b>Hi</b>'])
    await button('Mark all as seen').click()
    expect(await totals(page)).toEqual([])
  })
})
