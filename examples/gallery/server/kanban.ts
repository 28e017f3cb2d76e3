import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { join } from 'node:path'
import type { Duplex } from 'node:stream'
import type { setPersistence } from '@y/websocket-server/utils'
import type { Logger, Plugin, PreviewServer, ViteDevServer } from 'vite'
import { WebSocketServer } from 'ws'
import * as Y from 'yjs'
import { isRoomName, SYNC_PATH } from '../src/kanban/address.ts'

const MAX_MESSAGE_BYTES = 8 * 2 ** 20

/** Keeps each room in a file. A board is small, so it is written whole, by a rename that no crash can leave half done. */
function inFiles(logger: Logger): Parameters<typeof setPersistence>[0] {
  function save(file: string, doc: Y.Doc): void {
    try {
      writeFileSync(`${file}.${process.pid}`, Y.encodeStateAsUpdate(doc))
      renameSync(`${file}.${process.pid}`, file)
    } catch (error) {
      logger.error(`The kanban could not save ${file}: ${String(error)}`)
    }
  }
  function bindState(file: string, doc: Y.Doc): void {
    try {
      if (existsSync(file)) Y.applyUpdate(doc, readFileSync(file))
    } catch (error) {
      // The browsers bring their copies of the room.
      renameSync(file, `${file}.damaged`)
      logger.error(`The kanban set ${file} aside, since it cannot be read: ${String(error)}`)
    }
    doc.on('update', () => save(file, doc))
  }
  return { provider: null, bindState, writeState: () => Promise.resolve() }
}

/** The rooms have no login, so they are open only to the gallery's own pages on this machine. */
function isLocal({ socket, headers: { host = '', origin } }: IncomingMessage): boolean {
  return (
    /^(::1$|(::ffff:)?127\.)/.test(socket.remoteAddress ?? '') &&
    /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/.test(host) &&
    (origin === undefined || origin === `http://${host}`)
  )
}

function serve({ httpServer, config }: ViteDevServer | PreviewServer): void {
  const folder = process.env.KANBAN_DIR ?? join(config.root, 'node_modules/.kanban')
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES })
  const report = (error: unknown): void => config.logger.error(`The kanban's server: ${String(error)}`)

  async function accept(request: IncomingMessage, socket: Duplex, head: Buffer, room: string): Promise<void> {
    // It loads a native module, which the other examples should not depend on.
    const rooms = await import('@y/websocket-server/utils')
    mkdirSync(folder, { recursive: true })
    rooms.setPersistence(inFiles(config.logger))
    sockets.handleUpgrade(request, socket, head, (connection) => {
      connection.on('error', report)
      rooms.setupWSConnection(connection, request, { docName: join(folder, `${room}.yjs`) })
    })
  }

  httpServer?.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    if (!request.url?.startsWith(`${SYNC_PATH}/`)) return
    const room = request.url.slice(SYNC_PATH.length + 1)
    socket.on('error', () => socket.destroy())
    if (!isLocal(request)) return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    if (!isRoomName(room)) return void socket.end('HTTP/1.1 404 Not Found\r\n\r\n')
    accept(request, socket, head, room).catch((error: unknown) => {
      report(error)
      socket.destroy()
    })
  })
}

/** The WebSocket server of the kanban: that of y-websocket, on the gallery's port. */
export function kanban(): Plugin {
  return {
    name: 'kanban',
    // With two copies of Yjs, a provider would not know the binding's types.
    config: () => ({ resolve: { dedupe: ['yjs'] } }),
    configureServer: serve,
    configurePreviewServer: serve,
  }
}
