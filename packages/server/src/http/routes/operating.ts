import type { Metrics } from '../metrics'
import { describeRoutes, PROTOCOL } from '../openapi'
import type { Route } from '../route'
import { choice, count, list, object, text } from '../shapes'
import type { Catalog } from '../stores'
import type { Streams } from '../streams'

const PROMETHEUS = 'text/plain; version=0.0.4'

/** Adds the routes that are about the server itself to the others, which its description lists too. */
export function withOperatingRoutes(
  others: readonly Route[],
  catalog: Catalog,
  metrics: Metrics,
  streams: Streams,
): Route[] {
  const get = { methods: ['GET'], access: 'read' } as const
  const texts = list(text())
  const routes: Route[] = [
    {
      ...get,
      name: 'checkToken',
      summary: 'Tells what the token may do.',
      path: '/token',
      answer: object(
        { protocol: count(), access: choice('read', 'write', 'admin') },
        { stores: texts, subjects: texts, records: texts, actor: text(), rateLimit: count() },
      ),
      handle: ({ caller }) => ({ protocol: PROTOCOL, ...caller.grant }),
    },
    {
      ...get,
      name: 'metrics',
      summary: "Gives this process's metrics, for Prometheus.",
      path: '/metrics',
      answer: text(),
      mediaType: PROMETHEUS,
      handle({ caller }) {
        caller.needsEverything()
        return new Response(metrics.text(streams.open.size), { headers: { 'content-type': PROMETHEUS } })
      },
    },
    {
      ...get,
      name: 'describe',
      summary: 'Gives this description.',
      path: '/openapi.json',
      answer: object({}),
      handle({ caller }) {
        caller.needsEverything()
        return describeRoutes(routes)
      },
    },
    {
      ...get,
      name: 'listStores',
      summary: 'Lists the stores that the token may use.',
      path: '/stores',
      answer: object({ stores: list(object({ name: text() })) }),
      async handle({ caller }) {
        caller.needsSubject('/')
        return {
          stores: (await catalog.names()).filter((name) => caller.hasStore(name)).map((name) => ({ name })),
        }
      },
    },
    {
      name: 'createStore',
      summary: 'Creates a store, unless it exists.',
      methods: ['PUT'],
      path: '/stores/:store',
      access: 'admin',
      answer: object({ name: text() }),
      async handle({ caller, path }) {
        caller.needsSubject('/')
        await catalog.create(path.store)
        return { name: path.store }
      },
    },
    ...others,
  ]
  return routes
}
