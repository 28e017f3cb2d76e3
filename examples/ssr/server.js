// Serves the board with React or with Vue: `node server.js react`. Vite only compiles the sources.
import { createServer } from 'node:http'
import { createServer as createVite } from 'vite'

export async function serve(framework, { port, cacheDir }) {
  const server = createServer()
  const vite = await createVite({
    root: import.meta.dirname,
    cacheDir,
    appType: 'custom',
    logLevel: 'warn',
    server: { middlewareMode: true, hmr: { server }, watch: null },
  })
  const { route } = await vite.ssrLoadModule('/src/route.ts')
  const { renderPage } = await vite.ssrLoadModule(`/src/${framework}/server`)
  server.on('request', (request, response) =>
    vite.middlewares(request, response, () => route(request, response, renderPage)),
  )
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    async close() {
      await vite.close()
      server.close().closeAllConnections()
    },
  }
}

if (process.argv[1] === import.meta.filename) {
  const { url } = await serve(process.argv[2], { port: Number(process.env.PORT ?? 3000) })
  console.log(`The board is at ${url}`)
}
