import { AmbitError } from '@ambit/events/backend'
import { type Context, Hono } from 'hono'
import { cors } from 'hono/cors'
import { atMost } from '../waiting'
import type { Caller } from './access'
import { CLOSING, errorResponse, wireErrorOf } from './errors'
import { bodyOf, checkKnown, parametersOf } from './input'
import type { RateLimiter, ServerLimits } from './limits'
import type { Metrics } from './metrics'
import type { Route } from './route'
import { type Catalog, DEFAULT_STORE } from './stores'

export interface RouterParts {
  readonly routes: readonly Route[]
  readonly catalog: Catalog
  readonly identify: (request: Request) => Promise<Caller>
  readonly limiter: RateLimiter
  readonly limits: ServerLimits
  readonly metrics: Metrics
  readonly origins: readonly string[]
  readonly report: (error: unknown) => void
}

/** A request that only reads holds a query at most. */
const READ_BYTES = 2_097_152

/** How long a health check waits for the storage. */
const HEALTH_TIME = 5000

/** Takes each request through the token, the rate and the size of its body, in that order, to its route. */
export class Router {
  readonly app = new Hono()
  private readonly pending = new Set<Promise<unknown>>()
  private probe: Promise<boolean> | undefined
  private isClosing = false

  constructor(private readonly parts: RouterParts) {
    const { app } = this
    const { origins, routes } = parts
    if (origins.length > 0) {
      const allowHeaders = ['authorization', 'content-type', 'last-event-id']
      const origin = origins.includes('*') ? '*' : [...origins]
      app.use(cors({ origin, allowHeaders, exposeHeaders: ['retry-after'], maxAge: 600 }))
    }
    app.get('/health', () => this.answer('health', () => this.health()))
    for (const route of routes) {
      app.on([...route.methods], route.path, (context) =>
        this.answer(route.name, () => this.visit(route, context)),
      )
    }
    app.notFound(({ req }) =>
      this.answer('none', async () => {
        await parts.identify(req.raw)
        throw new AmbitError(
          'route-not-found',
          'The event server has no such route. GET /openapi.json lists them.',
        )
      }),
    )
  }

  /** Refuses new requests, and resolves when those under way have their answers. */
  async close(): Promise<void> {
    this.isClosing = true
    await Promise.all(this.pending)
  }

  private async answer(name: string, work: () => Promise<Response>): Promise<Response> {
    const { metrics, report } = this.parts
    const startedAt = performance.now()
    const answering = this.isClosing
      ? Promise.resolve(errorResponse(CLOSING))
      : work().catch((error: unknown) => errorResponse(wireErrorOf(error, report)))
    this.pending.add(answering)
    const response = await answering
    this.pending.delete(answering)
    response.headers.set('cache-control', 'no-store, no-transform')
    response.headers.set('x-content-type-options', 'nosniff')
    metrics.countRequest(name, response.status, (performance.now() - startedAt) / 1000)
    return response
  }

  private async visit(route: Route, { req }: Context): Promise<Response> {
    const { catalog, identify, limiter, limits } = this.parts
    const request = req.raw
    const caller = await identify(request)
    limiter.take(caller)
    caller.needs(route.access)
    const { store = '', id = '' } = req.param()
    if (store !== '') caller.needsStore(store)
    const { fields = {} } = route
    const isPost = request.method === 'POST'
    // A precondition in the address of a POST would go unchecked.
    if (isPost && request.url.includes('?'))
      throw new AmbitError('invalid-request', 'A POST takes its fields in its body, and none in its address.')
    const bytes = route.access === 'read' ? Math.min(limits.bodyBytes, READ_BYTES) : limits.bodyBytes
    const input = checkKnown(isPost ? await bodyOf(request, bytes) : parametersOf(request, fields), fields)
    const answer = await route.handle({
      request,
      caller,
      input,
      path: { store, id },
      open: () => catalog.find(store),
    })
    return answer instanceof Response ? answer : Response.json(answer)
  }

  /** Anybody may ask, so those who ask together share one question to the storage. */
  private async health(): Promise<Response> {
    const isWell = await (this.probe ??= this.askStorage().finally(() => (this.probe = undefined)))
    return Response.json({ status: isWell ? 'ok' : 'unavailable' }, { status: isWell ? 200 : 503 })
  }

  /** A question that is late is given up, since its connection may be dead while new ones work. */
  private async askStorage(): Promise<boolean> {
    try {
      const position = await atMost(HEALTH_TIME, this.parts.catalog.open(DEFAULT_STORE).lastPosition())
      return position !== undefined
    } catch {
      return false
    }
  }
}
