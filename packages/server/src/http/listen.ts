import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import { AmbitError } from '@ambit/events/backend'
import { checkShape, type Rule, TEXT } from '../checks'

/** Where a server listens. */
export interface ListenOptions {
  /** By default 4720. With 0, any free port. */
  readonly port?: number
  /** By default `127.0.0.1`, which other machines cannot reach. */
  readonly host?: string
}

export const PORT: Rule = [
  'a whole number from 0 to 65535',
  (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) <= 65_535,
]

/** A connection on which nothing moves for this long is cut. A stream with a reader has its heartbeat. */
const IDLE_TIME = 120_000

export interface Listener {
  readonly url: string
  /** Closes each connection once it has sent its answer, and the rest at the signal. */
  stop(overdue: AbortSignal): Promise<void>
}

export async function listen(
  fetch: (request: Request) => Promise<Response>,
  options: ListenOptions,
  report: (error: unknown) => void,
): Promise<Listener> {
  checkShape(options, 'The options of listen', {}, { port: PORT, host: TEXT })
  const { port = 4720, host = '127.0.0.1' } = options
  const { getRequestListener } = await import('@hono/node-server')
  // By default it would put its own Request and Response in the place of the process's.
  const listener = getRequestListener((request) => fetch(request), { overrideGlobalObjects: false })
  // Longer than load balancers keep a connection, so that none is closed under a request.
  const server = createServer(
    { keepAliveTimeout: 65_000 },
    (request, response) => void listener(request, response),
  )
  server.timeout = IDLE_TIME
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))))
  try {
    await once(server.listen(port, host), 'listening')
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    const fault = code === 'EADDRINUSE' ? 'The port is in use: choose another' : `The system said ${code}`
    throw new AmbitError('listen-failed', `The server cannot listen on ${host}, port ${port}. ${fault}.`, {
      cause,
    })
  }
  server.on('error', report)
  const { address, family, port: given } = server.address() as AddressInfo
  return {
    stop: (overdue) => stopListening(server, sockets, overdue),
    url: `http://${family === 'IPv6' ? `[${address}]` : address}:${given}`,
  }
}

async function stopListening(
  server: Server,
  sockets: ReadonlySet<Socket>,
  overdue: AbortSignal,
): Promise<void> {
  const sweep = setInterval(() => {
    server.closeIdleConnections()
    // Browsers and proxies connect ahead of need, and Node does not count a connection as idle before its first request.
    for (const socket of sockets) if (overdue.aborted || socket.bytesRead === 0) socket.destroy()
  }, 20)
  await new Promise((resolve) => server.close(resolve))
  clearInterval(sweep)
}
