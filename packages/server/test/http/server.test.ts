import { httpEventStore, memoryEventStore } from '@ambit/events'
import { AmbitError } from '@ambit/events/backend'
import { createEventServer, memoryStores } from '@ambit/server'
import { validate } from '@readme/openapi-parser'
import { Hono } from 'hono'
import { describe, expect, it, onTestFinished } from 'vitest'
import { codeOf, dataOf, event, gate, outcomeOf, serve } from './support'

const only = (store) => ({ open: () => ({ ...store, close: async () => {} }), list: async () => [] })

it('creates and lists stores, which share nothing', async () => {
  const { json, connect, events } = await serve()
  const shop = connect({ store: 'shop' })
  expect(await codeOf(shop.append([event('/a')]))).toBe('store-not-found')
  expect([await json('PUT', '/stores/shop'), await json('PUT', '/stores/shop')]).toEqual([
    { name: 'shop' },
    { name: 'shop' },
  ])
  await shop.append([event('/a')])
  expect([await shop.lastPosition(), await events.lastPosition()]).toEqual([1, 0])
  expect(await json('GET', '/stores')).toEqual({ stores: [{ name: 'default' }, { name: 'shop' }] })
})

it('streams lines of JSON, and server-sent events that resume from Last-Event-ID', async () => {
  const { send, events, token } = await serve()
  const [, second, third] = await events.append([
    event('/a/1'),
    event('/a/2', 'x\n\ndata: y'),
    event('/a/3', 3, 'other'),
  ])
  const read = await send(
    'GET',
    '/stores/default/read?subject=/a&recursive=true&types=no*&types=other&after=1',
  )
  expect(
    (await read.text())
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([{ stream: 'start', last: 3 }, second, third, { stream: 'end' }])
  const path = '/stores/default/observe?subject=/a&recursive=true&before=3'
  const observed = await send('GET', path, undefined, token, { 'last-event-id': '1' })
  expect(observed.headers.get('content-type')).toBe('text/event-stream')
  expect((await observed.text()).split('\n\n')).toEqual([
    'event: start\ndata: {"stream":"start","last":3}',
    `id: 2\ndata: ${JSON.stringify(second)}`,
    'event: end\ndata: {"stream":"end"}',
    '',
  ])
})

it('counts requests and appended events', async () => {
  const { events, metric } = await serve()
  const batch = [
    { ...event('/a'), id: '1' },
    { ...event('/a'), id: '2' },
  ]
  await events.append(batch)
  await events.append(batch)
  await codeOf(events.append([event('/a')], { expect: { '/a': 0 } }))
  const names = [
    'ambit_appended_events_total{store="default"}',
    'ambit_requests_total{route="write",status="200"}',
    'ambit_requests_total{route="write",status="409"}',
    'ambit_request_duration_seconds_bucket{route="write",le="+Inf"}',
  ]
  expect(await Promise.all(names.map(metric))).toEqual([2, 2, 1, 3])
})

it('describes itself in valid OpenAPI, with every field of an event', async () => {
  const { json, events } = await serve()
  const description = await json('GET', '/openapi.json')
  const [, stored] = await events.append([event('/a'), { ...event('/a'), actor: 'clerk' }])
  expect(Object.keys(description.components.schemas.Event.properties)).toEqual(
    expect.arrayContaining(Object.keys(stored)),
  )
  expect(await validate(description)).toMatchObject({ valid: true })
})

it('is unhealthy while its storage is, and tells only the operator why', async () => {
  const failure = new AmbitError('unavailable', 'No way to db.internal')
  const { send, json, faults } = await serve({
    stores: only({ lastPosition: () => Promise.reject(failure) }),
    now: () => 0,
  })
  const health = await send('GET', '/health', undefined, null)
  expect([health.status, await health.json()]).toEqual([503, { status: 'unavailable' }])
  expect((await json('GET', '/stores/default/position')).error).toEqual({
    code: 'unavailable',
    message: 'The server cannot reach its storage. Try again.',
  })
  await json('GET', '/stores/default/position')
  expect(faults.splice(0)).toEqual([failure])
})

it('can be mounted under a path of an app', async () => {
  const server = createEventServer({ stores: memoryStores(), tokens: [{ token: 't', access: 'write' }] })
  onTestFinished(() => server.close())
  const app = new Hono().mount('/api/events', server.fetch)
  const events = httpEventStore('http://127.0.0.1/api/events/', {
    token: 't',
    fetch: async (...args) => app.request(...args),
  })
  const observed = dataOf(events.observe('/a'), 2)
  await events.append([event('/a', 1)])
  await (await server.store()).append([event('/a', 2)])
  expect(await observed).toEqual([1, 2])
})

it('listens on loopback, leaves the globals alone, and says when its port is taken', async () => {
  const before = [Request, Response]
  const { url, server } = await serve()
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
  expect([Request, Response]).toEqual(before)
  await expect(server.listen({ port: Number(new URL(url).port) })).rejects.toThrow('The port is in use')
})

describe('closing', () => {
  it('answers the append under way, refuses new requests, and frees the port for observers to come back to', async () => {
    const store = memoryEventStore()
    const [entered, release] = [gate(), gate()]
    const beforeAppend = () => (entered.open(), release.opened)
    const { server, events, url, token } = await serve({ stores: only(store), beforeAppend })
    const observed = dataOf(events.observe('/a'), 2)
    const appended = events.append([event('/a', 1)])
    await entered.opened
    const closed = server.close({ timeout: 50_000 })
    expect(await outcomeOf(server.fetch(new Request(`${url}/health`)))).toBe('503 unavailable')
    release.open()
    expect(await appended).toHaveLength(1)
    await closed

    const next = createEventServer({ stores: only(store), tokens: [{ token, access: 'write' }] })
    onTestFinished(() => next.close({ timeout: 1000 }))
    await next.listen({ port: Number(new URL(url).port) })
    await events.append([event('/a', 2)])
    expect(await observed).toEqual([1, 2])
  })

  it('cuts a request that outlasts the timeout', async () => {
    const entered = gate()
    const { server, connect } = await serve({ beforeAppend: () => (entered.open(), new Promise(() => {})) })
    const appended = codeOf(connect({ retry: 0 }).append([event('/a')]))
    await entered.opened
    await server.close({ timeout: 10 })
    expect(await appended).toBe('unavailable')
  })
})
