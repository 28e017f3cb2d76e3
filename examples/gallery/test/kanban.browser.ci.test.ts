import { once } from 'node:events'
import { expect, it } from 'vitest'
import WebSocket from 'ws'
import { describeInBrowser, expectText } from './browser'
import { killableGallery } from './kanban-server'
import { DRAG, meet, OFFLINE, OPEN, poll, WRITE } from './kanban-user'

const server = killableGallery('kanban')

describeInBrowser(
  'the kanban',
  (open) => {
    it('keeps what two users did offline, and undoes only their own', async () => {
      const [react, vue] = await meet(open, 'offline')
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
      const [react, vue] = await meet(open, 'caret')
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
      const [react, vue] = await meet(open, 'presence')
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
