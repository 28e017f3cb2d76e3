import { readFileSync } from 'node:fs'
import { consumerNames } from '@ambit/events'
import { Webhook } from 'standardwebhooks'
import { describe, expect, it } from 'vitest'
import {
  collect,
  event,
  eventually,
  everything,
  outcomeOf,
  range,
  receiver,
  serve,
  sharedStores,
} from './support'

const ALL = '/stores/default/subscriptions'
const serveFor = ({ url }, webhooks = {}, options = {}) =>
  serve({ webhooks: { allow: [url], backoff: () => 5, ...webhooks }, ...options })

/** A webhook that keeps failing is reported at each tenth try. */
const takeFailures = (faults) =>
  expect(faults.splice(0).filter(({ code }) => code !== 'webhook-failed')).toEqual([])

it('delivers the events that match from now on, signed as Standard Webhooks', async () => {
  const hook = await receiver()
  const { json, events } = await serveFor(hook)
  await events.append([event('/orders/0', null, 'order.placed')])
  const { secret } = await json('POST', ALL, {
    url: `${hook.url}/in?a=1`,
    subject: '/orders',
    types: ['order.*'],
  })
  const stored = await events.append([
    { ...event('/orders/1', 'é😀', 'order.placed'), id: 'é "any" text' },
    event('/orders/1', null, 'note.added'),
    event('/other', null, 'order.placed'),
    event('/orders/2', null, 'order.paid'),
  ])
  await eventually(hook.taken).toHaveLength(2)
  expect(hook.requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers))).toEqual([
    stored[0],
    stored[3],
  ])
  expect(hook.requests[0].path).toBe('/in?a=1')
})

it('gets every event, in order, to a receiver that fails for a while', async () => {
  let isDown = true
  let count = 0
  const hook = await receiver((_, response) => {
    if (isDown) return 503
    if (++count % 7 === 0) return void response.destroy()
    return count % 5 === 0 ? 500 : 204
  })
  const waits = []
  const { json, events, faults, metric } = await serveFor(hook, {
    backoff: (failures) => (waits.push(failures), 5),
  })
  await events.append(range(15).map((n) => event(`/a/${n % 4}`, n)))
  const { id } = await json('POST', ALL, { url: hook.url, from: 'beginning' })
  await events.append(range(15).map((n) => event(`/a/${n % 4}`, 15 + n)))
  await eventually(() => hook.requests.length).toBeGreaterThan(12)
  expect(await json('GET', `${ALL}/${id}`)).toMatchObject({
    position: 0,
    lag: 30,
    failure: { position: 1, reason: 'It answered 503.' },
  })
  expect(waits.slice(0, 3)).toEqual([1, 2, 3])
  expect(new Set(hook.requests.map(({ headers }) => headers['webhook-id'])).size).toBe(1)

  isDown = false
  await eventually(async () => (await json('GET', `${ALL}/${id}`)).lag).toBe(0)
  expect(hook.taken()).toEqual(await everything(events))
  expect(await json('GET', `${ALL}/${id}`)).not.toHaveProperty('failure')
  expect(await metric('ambit_webhook_attempts_total{store="default",outcome="delivered"}')).toBe(30)
  expect(faults).not.toEqual([])
  takeFailures(faults)
})

it('gives up a try that gets no answer', async () => {
  const hook = await receiver(() => undefined)
  const { json, events } = await serveFor(hook, { timeout: 20, backoff: () => 60_000 })
  const { id } = await json('POST', ALL, { url: hook.url })
  await events.append([event('/a')])
  await eventually(async () => (await json('GET', `${ALL}/${id}`)).failure?.reason).toBe(
    'It gave no answer in 20 ms.',
  )
})

it('lists, inspects and removes subscriptions, by store, and shows a secret once', async () => {
  const hook = await receiver()
  const { json, send, events } = await serveFor(hook)
  const { secret, ...gone } = await json('POST', ALL, { url: `${hook.url}/gone` })
  const kept = await json('POST', ALL, { url: `${hook.url}/kept` })
  expect(await json('GET', ALL)).toEqual({ subscriptions: [gone, { ...kept, secret: undefined }] })
  expect(await json('GET', `${ALL}/${gone.id}`)).toEqual({ ...gone, allowed: true, position: 0, lag: 0 })
  expect(JSON.stringify([await collect(events.records('')), await everything(events)])).not.toContain(secret)
  expect(await outcomeOf(send('GET', '/stores/ambit.server/position'))).toBe('404 store-not-found')
  await json('PUT', '/stores/other')
  expect(await json('GET', '/stores')).toEqual({ stores: [{ name: 'default' }, { name: 'other' }] })
  expect(await outcomeOf(send('DELETE', `/stores/other/subscriptions/${gone.id}`))).toBe(
    '404 subscription-not-found',
  )

  await json('DELETE', `${ALL}/${gone.id}`)
  await events.append([event('/a'), event('/a')])
  await eventually(hook.taken).toHaveLength(2)
  expect(hook.requests.map(({ path }) => path)).toEqual(['/kept', '/kept'])
  expect(await outcomeOf(send('GET', `${ALL}/${gone.id}`))).toBe('404 subscription-not-found')
  expect(await collect(consumerNames(events))).toEqual([`webhook.${kept.id}`])
})

it('delivers from one of two servers, and the other goes on when that one closes', async () => {
  const hook = await receiver()
  const stores = sharedStores()
  const first = await serveFor(hook, {}, { stores })
  await first.json('POST', ALL, { url: hook.url })
  await first.events.append([event('/a', 0)])
  await eventually(hook.taken).toHaveLength(1)
  const second = await serveFor(hook, {}, { stores })
  await second.events.append([event('/b', 1)])
  await eventually(hook.taken).toHaveLength(2)
  await first.close()
  await second.events.append([event('/a', 2)])
  await eventually(() => [...new Set(hook.taken().map(({ data }) => data))]).toEqual([0, 1, 2])
})

it('opens a subscription of format 1, and leaves a newer one alone', async () => {
  const hook = await receiver()
  const text = readFileSync(new URL('fixtures/subscription-1.json', import.meta.url), 'utf8')
  const fixture = JSON.parse(text.replace('RECEIVER', hook.url))
  const stores = sharedStores()
  await stores
    .open('ambit.server')
    .append([{ ...fixture, id: 'new', subject: '/subscriptions/default/new', dataversion: 2 }, fixture])
  const stored = await stores.open('default').append([event('/orders/1', 1, 'order.placed')])
  const { faults } = await serveFor(hook, {}, { stores })
  await eventually(hook.taken).toEqual(stored)
  expect(new Webhook(fixture.data.secret).verify(hook.requests[0].body, hook.requests[0].headers)).toEqual(
    stored[0],
  )
  expect(faults.splice(0)).toMatchObject([{ code: 'newer-format' }])
})

describe('the allow list', () => {
  it('starts empty', async () => {
    const hook = await receiver()
    const { send } = await serve()
    expect(await outcomeOf(send('POST', ALL, { url: hook.url }))).toBe('403 target-not-allowed')
  })

  it('holds an origin and the paths below an entry, and no more', async () => {
    const [hook, other] = [await receiver(), await receiver()]
    const { send } = await serveFor({ url: `${hook.url}/hooks` })
    const outcomes = (urls) => Promise.all(urls.map((url) => outcomeOf(send('POST', ALL, { url }))))
    const paths = ['/', '/hooks2', '/hooks/../x', '/hooks/%2e%2e/x', '/hooks/..%2Fx', '/hooks/..;/x']
    const outside = [
      `${other.url}/hooks`,
      `${hook.url.replace('http', 'https')}/hooks`,
      ...paths.map((path) => hook.url + path),
    ]
    expect(await outcomes(outside)).toEqual(outside.map(() => '403 target-not-allowed'))
    const malformed = [`${hook.url}@${new URL(other.url).host}/hooks`, 'hooks', 7, undefined]
    expect(await outcomes(malformed)).toEqual(malformed.map(() => '400 invalid-options'))
    expect(await outcomes([`${hook.url}/hooks`, `${hook.url}/hooks/a?b`])).toEqual(['200', '200'])
  })

  it('is not left by a redirect', async () => {
    const other = await receiver()
    const hook = await receiver((_, response) => void response.writeHead(307, { location: other.url }).end())
    const { json, events } = await serveFor(hook, { backoff: () => 60_000 })
    const { id } = await json('POST', ALL, { url: hook.url })
    await events.append([event('/a')])
    await eventually(async () => (await json('GET', `${ALL}/${id}`)).failure?.reason).toBe(
      'It answered 307, and redirects are not followed.',
    )
    expect(other.requests).toEqual([])
  })

  it('holds back the events of an address that was taken off it, until it is put back', async () => {
    const [hook, other] = [await receiver(), await receiver()]
    const stores = sharedStores()
    const before = await serveFor(hook, {}, { stores })
    const { id } = await before.json('POST', ALL, { url: hook.url })
    await before.close()
    const { json, events, faults } = await serveFor(other, {}, { stores })
    const stored = await events.append([event('/a')])
    expect(await json('GET', `${ALL}/${id}`)).toMatchObject({ allowed: false, lag: 1 })
    expect([faults.splice(0).map(({ code }) => code), hook.requests]).toEqual([['target-not-allowed'], []])
    await serveFor(hook, {}, { stores })
    await eventually(hook.taken).toEqual(stored)
  })
})
