import { expect } from 'vitest'

export const DRAG = 'Drag a card by its handle'
export const OFFLINE = 'Go offline, edit, come back'
export const WRITE = 'Write in one card from both sides'
export const OPEN = 'Open the board'
export const poll = (read) => expect.poll(read, { timeout: 25_000 })

/** A user in a browser context of their own. */
export async function enter(open, framework, room) {
  // Vite's own socket would reload the page when the server comes back.
  const page = await open(`/kanban-${framework}?room=${room}`, (page) =>
    page.routeWebSocket(/\?token=/, () => {}),
  )
  const by = (role, name?) => page.locator('.kanban-client').getByRole(role, { name, exact: true })
  const card = (id) => page.locator(`[data-card=${id}]`)
  const columns = () =>
    page.$$eval('[data-column]', (all) =>
      all.map((column) => [...column.querySelectorAll('textarea')].map(({ value }) => value)),
    )
  const user = {
    ...{ page, by, card },
    text: (id) => card(id).getByRole('textbox'),
    handle: (id) => card(id).getByRole('button', { name: 'Move card', exact: true }),
    expectBoard: (...expected) => poll(columns).toEqual(expected),
    expectStatus: (status) => poll(() => by('status').innerText()).toBe(status),
    async add(column, text) {
      await by('region', column).getByRole('button', { name: 'Add a card' }).click()
      await page.keyboard.insertText(text)
    },
  }
  await user.expectStatus('Synced')
  return user
}

export const meet = (open, room) => Promise.all([enter(open, 'react', room), enter(open, 'vue', room)])
