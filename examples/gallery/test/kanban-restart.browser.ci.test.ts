import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { describeInBrowser } from './browser'
import { killableGallery } from './kanban-server'
import { DRAG, enter, meet, OFFLINE, OPEN, poll, WRITE } from './kanban-user'

const server = killableGallery('kanban-restart')

describeInBrowser(
  'the kanban',
  (open) => {
    it('loses nothing when the server is killed, or a page is reloaded', { timeout: 180_000 }, async () => {
      const gone = await enter(open, 'vue', 'restart')
      await gone.add('Done', 'Only on the server')
      const file = join(server.folder, 'restart.yjs')
      await poll(() => existsSync(file) && readFileSync(file).includes('Only on the server')).toBe(true)
      await gone.page.close()
      await server.kill()
      await server.start()

      const [react, vue] = await meet(open, 'restart')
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
  },
  server.start,
)
