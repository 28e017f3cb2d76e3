import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import WebSocket from 'ws'
import { describeInBrowser, expectText } from './browser'
import { killableGallery } from './kanban-server'

const DRAG = 'Drag a card by its handle'
const OFFLINE = 'Go offline, edit, come back'
const WRITE = 'Write in one card from both sides'
const OPEN = 'Open the board'
const poll = (read) => expect.poll(read, { timeout: 25_000 })
const server = killableGallery()

describeInBrowser(
  'the kanban',
  (open) => {
    /** A user in a browser context of their own. */
    async function enter(framework, room) {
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
    const meet = (room) => Promise.all([enter('react', room), enter('vue', room)])

    it('keeps what two users did offline, and undoes only their own', async () => {
      const [react, vue] = await meet('offline')
      for (const { by } of [react, vue]) await by('switch').uncheck()
      await react.handle('drag').dragTo(react.card('open'), { targetPosition: { x: 60, y: 4 } })
      await react.text('write').fill(`Please: ${WRITE}`)
      await react.add('To do', '<b>From React</b> 😀')
      await vue.text('drag').fill(`${DRAG}, gently`)
      await vue.text('write').fill(`${WRITE} at once`)
      await vue.handle('open').dragTo(vue.by('region', 'Doing').getByRole('button', { name: 'Add a card' }))
      await vue.card('offline').getByRole('button', { name: 'Remove card' }).click()
      await react.expectBoard([OFFLINE, '<b>From React</b> 😀'], [`Please: ${WRITE}`], [DRAG, OPEN])
      await vue.expectBoard([`${DRAG}, gently`], [`${WRITE} at once`, OPEN], [])

      for (const { by } of [react, vue]) await by('switch').check()
      const merged = [['<b>From React</b> 😀'], [`Please: ${WRITE} at once`, OPEN], [`${DRAG}, gently`]]
      for (const user of [react, vue]) await user.expectBoard(...merged)

      await vue.by('button', 'Undo').click()
      await poll(() => react.text('offline').count()).toBe(1)
      while (await vue.by('button', 'Undo').isEnabled()) await vue.by('button', 'Undo').click()
      await react.expectBoard([OFFLINE, '<b>From React</b> 😀'], [`Please: ${WRITE}`], [DRAG, OPEN])
      while (await vue.by('button', 'Redo').isEnabled()) await vue.by('button', 'Redo').click()
      await react.expectBoard(...merged)
    })

    it('keeps each caret while the other types in the same card, or moves it', async () => {
      const [react, vue] = await meet('caret')
      const both = (text) =>
        Promise.all([react, vue].map((user) => poll(() => user.text('open').inputValue()).toBe(text)))
      const placeCaret = (user, index) =>
        user
          .text('open')
          .evaluate((field, index) => (field.focus(), field.setSelectionRange(index, index)), index)
      await placeCaret(react, 'Open '.length)
      await placeCaret(vue, 'Open the '.length)
      await Promise.all([react.page.keyboard.type('all of '), vue.page.keyboard.type('shared ')])
      await both('Open all of the shared board')
      await vue.page.keyboard.type('new ')
      await placeCaret(vue, 0)
      await vue.page.keyboard.type('😀 ')
      await both('😀 Open all of the shared new board')
      await react.page.keyboard.type('… ')
      await both('😀 Open all of … the shared new board')

      await vue.handle('open').press('ArrowLeft')
      await vue.page.keyboard.press('ArrowDown')
      await react.expectBoard([DRAG, OFFLINE], [WRITE, '😀 Open all of … the shared new board'], [])
      await react.page.keyboard.type('!')
      await both('😀 Open all of … !the shared new board')
      await placeCaret(vue, '😀 '.length)
      await react.handle('open').press('ArrowUp')
      await vue.expectBoard([DRAG, OFFLINE], ['😀 Open all of … !the shared new board', WRITE], [])
      await vue.page.keyboard.type('?')
      await both('😀 ?Open all of … !the shared new board')
    })

    it('shows who is there and where they write, until they leave', async () => {
      const [react, vue] = await meet('presence')
      const name = (await vue.by('heading').first().innerText()).split(',')[0]
      const others = (user) => () => user.by('list', 'Also here').getByRole('listitem').allInnerTexts()
      await vue.text('write').click()
      await expectText(react.card('write').locator('mark')).toBe(name)
      // Less than the 15 seconds after which awareness renews a state, and the 30 after which it drops one.
      const soon = (user) => expect.poll(others(user), { timeout: 10_000 })
      await vue.by('switch').uncheck()
      for (const user of [react, vue]) await soon(user).toEqual([])
      await vue.by('switch').check()
      await soon(react).toEqual([name])
      await soon(vue).toHaveLength(1)
      await vue.page.close()
      await soon(react).toEqual([])
    })

    it('loses nothing when the server is killed, or a page is reloaded', async () => {
      const gone = await enter('vue', 'restart')
      await gone.add('Done', 'Only on the server')
      const file = join(server.folder, 'restart.yjs')
      await poll(() => existsSync(file) && readFileSync(file).includes('Only on the server')).toBe(true)
      await gone.page.close()
      await server.kill()
      await server.start()

      const [react, vue] = await meet('restart')
      await react.expectBoard([DRAG, OFFLINE], [WRITE], [OPEN, 'Only on the server'])
      await vue.by('switch').uncheck()
      await vue.add('To do', 'Only in IndexedDB')
      await server.kill()
      await react.expectStatus('Connecting…')
      await react.add('Doing', 'While it was down')
      await server.start()
      await vue.page.reload()
      for (const user of [react, vue])
        await user.expectBoard(
          [DRAG, OFFLINE, 'Only in IndexedDB'],
          [WRITE, 'While it was down'],
          [OPEN, 'Only on the server'],
        )
      expect(
        react.page.problems.splice(0).filter((text) => !/^WebSocket connection to .* failed/.test(text)),
      ).toEqual([])
    })

    it.each([
      ['board', { origin: 'http://elsewhere.test' }, 403],
      ['..%2Fboard', {}, 404],
    ])('refuses a socket for %s with %j', async (room, options, status) => {
      const [error] = await once(
        new WebSocket(`${server.url.replace('http', 'ws')}kanban-sync/${room}`, options),
        'error',
      )
      expect(error.message).toContain(status)
    })
  },
  server.start,
)
