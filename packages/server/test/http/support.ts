import { once } from 'node:events'
import { createServer } from 'node:http'
import { memoryEventStore } from '@ambit/events'
import { startTestServer } from '@ambit/server/testing'
import { expect, onTestFinished } from 'vitest'

/** A server that ends with the test, which fails if it reported anything that the test did not take from `faults`. */
export async function serve(options = {}) {
  const faults = []
  const server = await startTestServer({ onError: (error) => faults.push(error), ...options })
  onTestFinished(async () => {
    await server.close()
    expect(faults).toEqual([])
  })
  const send = (method, path, body?, token = server.token, headers = {}) =>
    fetch(server.url + path, {
      method,
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
      body: typeof body === 'object' && !ArrayBuffer.isView(body) ? JSON.stringify(body) : body,
    })
  const json = async (...args: Parameters<typeof send>) => (await send(...args)).json()
  const metric = async (name) => {
    const lines = (await (await send('GET', '/metrics')).text()).split('\n')
    return Number(lines.find((line) => line.startsWith(`${name} `))?.split(' ')[1])
  }
  return { ...server, send, json, metric, faults }
}

/** A webhook on loopback. `answer` gives a status, or answers by itself. */
export async function receiver(answer: (...args) => unknown = () => 204) {
  const requests = []
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray().catch(() => [])).toString()
    const seen = { path: request.url, headers: request.headers, body, status: undefined }
    requests.push(seen)
    seen.status = answer(seen, response)
    if (typeof seen.status === 'number') response.writeHead(seen.status).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const taken = () => requests.filter(({ status }) => status === 204).map(({ body }) => JSON.parse(body))
  return { url: `http://127.0.0.1:${server.address().port}`, requests, taken }
}

/** Stores in memory that several servers can share, at once or one after the other. */
export function sharedStores() {
  const stores = new Map()
  return {
    open(name) {
      if (!stores.has(name)) stores.set(name, memoryEventStore())
      return { ...stores.get(name), close: async () => {} }
    },
    list: async () => [...stores.keys()],
  }
}

/** The status of an answer, and the code of its error. */
export async function outcomeOf(answering) {
  const response = await answering
  if (response.ok) await response.body?.cancel()
  return response.ok ? `${response.status}` : `${response.status} ${(await response.json()).error.code}`
}

export const codeOf = (call) =>
  call.then(
    () => 'ok',
    (error) => error.code,
  )

export async function collect(items, count = Infinity) {
  const all = []
  for await (const item of items) if (all.push(item) >= count) break
  return all
}

export const dataOf = async (events, count?) => (await collect(events, count)).map(({ data }) => data)
export const everything = (store) => collect(store.read('/', { recursive: true }))
export const event = (subject, data: unknown = null, type = 'noted') => ({ subject, type, data })
export const range = (count) => Array.from({ length: count }, (_, index) => index)
export const eventually = (read) => expect.poll(read, { timeout: 45_000, interval: 20 })

export function gate() {
  let open
  const opened = new Promise((resolve) => (open = resolve))
  return { open, opened }
}
