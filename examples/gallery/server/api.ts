import type { IncomingMessage, ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Connect, Plugin } from 'vite'
import type { Match, Trip } from '../src/async/api-types.ts'
import { allCities } from './cities.ts'

const MAX_NAME_BYTES = 200
const DOWNLOAD_PARTS = 40

function answer(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body))
}

/** Short texts are answered slowest, so answers to someone who types arrive out of order. */
async function search(text: string, response: ServerResponse): Promise<void> {
  await sleep(Math.max(900 - 200 * text.length, 100))
  const matches = allCities()
    .filter(({ name }) => name.toLowerCase().startsWith(text.toLowerCase()))
    .sort((a, b) => b.population - a.population)
    .slice(0, 6)
    .map(({ cityId, name, country, population }): Match => ({ id: cityId, name, country, population }))
  answer(response, 200, matches)
}

async function download(response: ServerResponse): Promise<void> {
  const file = Buffer.from(
    allCities()
      .map(({ name, country }) => `${name}\t${country}\n`)
      .join(''),
  )
  const partSize = Math.ceil(file.length / DOWNLOAD_PARTS)
  response.writeHead(200, {
    'Content-Type': 'text/tab-separated-values; charset=utf-8',
    'Content-Length': file.length,
  })
  for (let start = 0; start < file.length && !response.destroyed; start += partSize) {
    response.write(file.subarray(start, start + partSize))
    await sleep(80)
  }
  response.end()
}

/** A body that is too long gives `undefined`. */
async function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  let body = Buffer.alloc(0)
  for await (const part of request)
    if (body.length <= MAX_NAME_BYTES) body = Buffer.concat([body, part as Buffer])
  return body.length <= MAX_NAME_BYTES ? body.toString() : undefined
}

function createHandler(): Connect.NextHandleFunction {
  const trips = new Map(
    ['Weekend in Lisbon', 'Kyoto in spring', 'Patagonia on foot'].map((name, id) => [id, name]),
  )
  let renames = 0

  /** Every third rename is refused, and so is a name that is empty or too long. */
  async function rename(id: number, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const name = (await bodyOf(request))?.trim()
    await sleep(700)
    if (!trips.has(id)) return answer(response, 404, { reason: 'There is no such trip.' })
    if (!name) return answer(response, 422, { reason: `A name has from 1 to ${MAX_NAME_BYTES} bytes.` })
    if (++renames % 3 === 0)
      return answer(response, 409, { reason: 'The server refuses every third rename.' })
    trips.set(id, name)
    answer(response, 200, { id, name } satisfies Trip)
  }

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost')
    const line = `${request.method} ${pathname}`
    const id = /^PUT \/trips\/(\d+)$/.exec(line)?.[1]
    if (id !== undefined) return rename(Number(id), request, response)
    if (line === 'GET /trips')
      return answer(
        response,
        200,
        Array.from(trips, ([id, name]): Trip => ({ id, name })),
      )
    if (line === 'GET /search') return search(searchParams.get('text') ?? '', response)
    if (line === 'GET /download') return download(response)
    answer(response, 404, { reason: 'There is no such route.' })
  }

  return (request, response, next) => void route(request, response).catch(next)
}

/** The HTTP endpoint of the async examples, under /api. It is slow on purpose, and keeps its data in memory. */
export function api(): Plugin {
  return {
    name: 'api',
    configureServer: (server) => void server.middlewares.use('/api', createHandler()),
    configurePreviewServer: (server) => void server.middlewares.use('/api', createHandler()),
  }
}
