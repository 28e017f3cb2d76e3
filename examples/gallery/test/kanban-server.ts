// The gallery's server in a process of its own, so that a test can kill it.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const PROGRAM = `
  import { createServer } from 'vite'
  const port = Number(process.argv[1])
  const server = await createServer({
    cacheDir: 'node_modules/.vite-test/' + process.argv[2],
    logLevel: 'error',
    server: { host: '127.0.0.1', port, strictPort: port > 0, watch: null },
  })
  await server.listen()
  process.on('disconnect', () => process.exit())
  process.send(server.resolvedUrls.local[0])
`

export function killableGallery(name) {
  let child
  const server = {
    url: undefined,
    folder: undefined,
    async start() {
      server.folder ??= mkdtempSync(join(tmpdir(), 'kanban-'))
      const port = server.url ? new URL(server.url).port : '0'
      child = spawn(process.execPath, ['--input-type=module', '--eval', PROGRAM, port, name], {
        cwd: fileURLToPath(new URL('..', import.meta.url)),
        env: { ...process.env, KANBAN_DIR: server.folder },
        stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      })
      server.url = await new Promise((resolve, reject) => {
        child
          .once('message', resolve)
          .once('exit', (code) => reject(new Error(`The server ended with ${code}.`)))
      })
      return server
    },
    async kill() {
      if (child.kill('SIGKILL')) await once(child, 'exit')
    },
    async close() {
      await server.kill()
      rmSync(server.folder, { recursive: true })
    },
  }
  return server
}
