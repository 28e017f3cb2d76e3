import { once } from 'node:events'
import type { EventStore } from '@ambit/events'
import { AmbitError } from '@ambit/events/backend'
import { checkShape, FUNCTION, having, listOf, MILLISECONDS, OBJECT, type Rule } from '../checks'
import { reporterOf, sparing } from '../report'
import { subscriptionRoutes } from '../webhooks/routes'
import { type WebhookOptions, Webhooks } from '../webhooks/webhooks'
import { type Authenticate, identifier, type Token } from './access'
import type { BeforeAppend } from './append'
import { limitsOf, RateLimiter, type ServerLimits } from './limits'
import { listen, type Listener, type ListenOptions } from './listen'
import { Metrics } from './metrics'
import { Router } from './router'
import { withOperatingRoutes } from './routes/operating'
import { readingRoutes } from './routes/reading'
import { writingRoutes } from './routes/writing'
import { Catalog, DEFAULT_STORE, type Stores } from './stores'
import { Streams } from './streams'

/** What a server keeps, whom it lets in, and what it takes. It needs `tokens`, `authenticate` or both. */
export interface EventServerOptions {
  /** `postgresStores(client)` or `memoryStores()`. */
  readonly stores: Stores
  readonly tokens?: readonly Token[]
  /** Asked at each request whose token is not in `tokens`: for an app's own sessions, say. */
  readonly authenticate?: Authenticate
  /** Sees each append that comes over HTTP, and may refuse it. */
  readonly beforeAppend?: BeforeAppend
  /** The origins whose pages may call it, such as `https://app.example.com`, or `*`. By default none. */
  readonly cors?: readonly string[]
  readonly limits?: Partial<ServerLimits>
  readonly webhooks?: WebhookOptions
  /** Hears of faults of the server, its hooks, its storage and its webhooks. By default the console does. */
  readonly onError?: (error: unknown) => void
  /** The clock of the rate limit and of signatures, in milliseconds. By default `Date.now`. */
  readonly now?: () => number
}

/** An event server. Its methods are usable detached from it. */
export interface EventServer {
  /** Answers a request. Mount it in any app that speaks the Fetch API: `app.mount('/events', server.fetch)` in Hono. */
  fetch(request: Request): Promise<Response>
  /** Serves on a port of its own, and gives its address. */
  listen(options?: ListenOptions): Promise<string>
  /** A store for use in this process, past tokens and hooks. It is created if it is new. By default `'default'`. */
  store(name?: string): Promise<EventStore>
  /**
   * Ends streams, waits for the requests under way, and closes the stores, but not their database client.
   * Connections that are still open after `timeout` milliseconds, by default 10,000, are cut.
   */
  close(options?: { readonly timeout?: number }): Promise<void>
}

export const ORIGIN: Rule = [
  '"*" or an origin with no path, such as "https://app.example.com"',
  (value) =>
    value === '*' || (typeof value === 'string' && /^[a-z][a-z\d+.-]*:\/\/[^/?#\s*A-Z]+$/.test(value)),
]

/**
 * Serves event stores over HTTP, to `httpEventStore` and to any other client.
 *
 * @example
 * const server = createEventServer({ stores: postgresStores(pool), tokens: [{ token, access: 'admin' }] })
 * await server.listen()
 */
export function createEventServer(options: EventServerOptions): EventServer {
  const hooks = { authenticate: FUNCTION, beforeAppend: FUNCTION, onError: FUNCTION, now: FUNCTION }
  checkShape(
    options,
    'The options of createEventServer',
    { stores: having('postgresStores(client) or memoryStores()', 'open', 'list') },
    { ...hooks, tokens: listOf(OBJECT), cors: listOf(ORIGIN), limits: OBJECT, webhooks: OBJECT },
  )
  const { tokens = [], cors: origins = [], now = Date.now } = options
  const identify = identifier(tokens, options.authenticate)
  const limits = limitsOf(options.limits)
  const report = sparing(reporterOf(options.onError), now)
  const catalog = new Catalog(options.stores)
  const metrics = new Metrics()
  const streams = new Streams(limits, report)
  const webhooks = new Webhooks(options.webhooks ?? {}, { catalog, metrics, report, now })
  const storeRoutes = [
    ...writingRoutes(limits, metrics, options.beforeAppend),
    ...readingRoutes(streams),
    ...subscriptionRoutes(webhooks),
  ]
  const routes = withOperatingRoutes(storeRoutes, catalog, metrics, streams)
  const limiter = new RateLimiter(limits.rate, now)
  const router = new Router({ routes, catalog, identify, limiter, limits, metrics, origins, report })
  const fetch = async (request: Request): Promise<Response> => router.app.fetch(request)
  const listeners: Promise<Listener>[] = []
  let closing: Promise<void> | undefined

  async function shutDown(timeout: number): Promise<void> {
    const overdue = new AbortController()
    const timer = setTimeout(() => overdue.abort(), timeout)
    const late = once(overdue.signal, 'abort')
    const answered = router.close()
    streams.close()
    await Promise.allSettled([
      Promise.race([Promise.all([answered, webhooks.close()]), late]),
      ...listeners.map(async (listener) => (await listener).stop(overdue.signal)),
    ])
    await Promise.race([catalog.close(), late]).finally(() => clearTimeout(timer))
  }

  return {
    fetch,
    async listen(where = {}) {
      if (closing) throw new AmbitError('store-closed', 'The server was closed. Make a new one.')
      const listener = listen(fetch, where, report)
      listeners.push(listener)
      return (await listener).url
    },
    store: (name = DEFAULT_STORE) => catalog.create(name),
    async close(settings = {}) {
      checkShape(settings, 'The options of close', {}, { timeout: MILLISECONDS })
      return (closing ??= shutDown(settings.timeout ?? 10_000))
    },
  }
}
