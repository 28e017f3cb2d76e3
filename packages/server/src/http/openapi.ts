import { STATUSES } from './errors'
import type { Route } from './route'
import { choice, named, namedShapes, object, text } from './shapes'
import { LINES, SERVER_SENT } from './streams'

/** The version of the routes and of what they send. It rises with a change that an older client could not follow. */
export const PROTOCOL = 1

const json = (schema: object): object => ({ 'application/json': { schema } })

function operationOf(route: Route, method: string): object {
  const { name, summary, access, path, fields = {}, required = [], answer } = route
  const { mediaType = 'application/json' } = route
  const isStream = mediaType === LINES || mediaType === SERVER_SENT
  const inPath = Array.from(path.matchAll(/:(\w+)/g), ([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: text(),
  }))
  const inQuery = Object.entries(method === 'GET' ? fields : {}).map(([name, schema]) => ({
    name,
    in: 'query',
    required: required.includes(name),
    ...(schema.type === 'object' ? { content: json(schema) } : { schema }),
  }))
  const body = { type: 'object', properties: fields, required, additionalProperties: false }
  return {
    operationId: method === route.methods[0] ? name : `${name}ByPost`,
    summary,
    description: `Takes a token with ${access} access.`,
    parameters: [...inPath, ...inQuery],
    requestBody: method === 'POST' ? { required: true, content: json(body) } : undefined,
    responses: {
      200: {
        description: isStream
          ? 'A stream. The schema is that of each line, or of the data of each message.'
          : 'Done.',
        content: { [mediaType]: { schema: isStream ? { oneOf: [answer, named('Control')] } : answer } },
      },
      default: { $ref: '#/components/responses/Refusal' },
    },
  }
}

/** The OpenAPI 3.1 description of the routes. */
export function describeRoutes(routes: readonly Route[]): object {
  const health = (status: string): object => ({
    description: status,
    content: json(object({ status: choice(status) })),
  })
  const paths: Record<string, Record<string, object>> = {
    '/health': {
      get: {
        operationId: 'health',
        summary: 'Tells whether the server can reach its storage.',
        security: [],
        responses: { 200: health('ok'), 503: health('unavailable') },
      },
    },
  }
  for (const route of routes) {
    const operations = (paths[route.path.replace(/:(\w+)/g, '{$1}')] ??= {})
    for (const method of route.methods) operations[method.toLowerCase()] = operationOf(route, method)
  }
  const codes = Object.entries(STATUSES).map(([code, status]) => `${code} (${status})`)
  return {
    openapi: '3.1.0',
    info: { title: 'Ambit event server', version: String(PROTOCOL) },
    // Relative to this document, so it holds wherever the server is mounted.
    servers: [{ url: '.' }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      responses: {
        Refusal: {
          description: `The codes: ${codes.join(', ')}.`,
          content: json(object({ error: named('Error') })),
        },
      },
      schemas: namedShapes(),
    },
  }
}
