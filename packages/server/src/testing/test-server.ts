import { randomUUID } from 'node:crypto'
import { type EventStore, httpEventStore, type HttpEventStoreOptions } from '@ambit/events'
import { createEventServer, type EventServer, type EventServerOptions } from '../http/server'
import { memoryStores } from '../http/stores'

/** A server for one test. */
export interface TestServer {
  readonly url: string
  /** It may do everything. */
  readonly token: string
  /** A client of the default store, with that token. */
  readonly events: EventStore
  readonly server: EventServer
  /** Gives another client: with another token, say, or of another store. */
  connect(options?: Partial<HttpEventStoreOptions>): EventStore
  /** Closes the clients and the server. */
  close(): Promise<void>
}

/**
 * Starts a throwaway server on a free port of loopback. Unless it is given `stores`, it keeps its events in memory.
 *
 * @example
 * const { events, close } = await startTestServer({ beforeAppend })
 */
export async function startTestServer(options: Partial<EventServerOptions> = {}): Promise<TestServer> {
  const token = randomUUID()
  const server = createEventServer({
    ...options,
    stores: options.stores ?? memoryStores(),
    tokens: [...(options.tokens ?? []), { token, access: 'admin' }],
  })
  const url = await server.listen({ port: 0 })
  const clients: EventStore[] = []
  const connect: TestServer['connect'] = (given) => {
    const client = httpEventStore(url, { token, ...given })
    clients.push(client)
    return client
  }
  return {
    url,
    token,
    events: connect(),
    server,
    connect,
    async close() {
      await Promise.all(clients.map((client) => client.close()))
      await server.close({ timeout: 1000 })
    },
  }
}
