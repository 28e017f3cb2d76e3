import { expect, it } from 'vitest'
import { describeInBrowser } from '../../gallery/test/browser.ts'
import { serve } from '../server.js'
import { itServesTheBoard } from './board.ts'

for (const framework of ['react', 'vue']) {
  let url
  const start = async () => {
    const server = await serve(framework, { port: 0, cacheDir: 'node_modules/.vite-test' })
    url = server.url
    return server
  }
  describeInBrowser(
    `the board rendered by ${framework}`,
    (open) => {
      itServesTheBoard(open)
      if (framework !== 'react') return

      it('streams the shell first, and the trains with their data later', async () => {
        const pieces = []
        for await (const piece of (await fetch(url)).body.pipeThrough(new TextDecoderStream()))
          pieces.push(piece)
        const [before, after] = pieces.join('').split('Loading the trains')
        expect([before.includes('IC 300'), pieces[0].includes('IC 300')]).toEqual([false, false])
        expect(after).toMatch(/"train":"IC 300".*<td>IC 300<\/td>/s)
      })
    },
    start,
  )
}
