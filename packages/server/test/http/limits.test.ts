import { request } from 'node:http'
import { memoryEventStore } from '@ambit/events'
import { describe, expect, it, onTestFinished } from 'vitest'
import { codeOf, event, eventually, outcomeOf, range, serve } from './support'

const EVENTS = '/stores/default/events'

/** Sends the start of a body that never ends, so an answer shows that the server did not wait for the rest. */
function answerToPart({ url, token }, part, headers = {}) {
  return new Promise((resolve, reject) => {
    const sending = request(url + EVENTS, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, ...headers },
    })
    sending.on('error', reject).on('response', async (response) => {
      const { error } = JSON.parse(Buffer.concat(await response.toArray()).toString())
      sending.destroy()
      resolve(`${response.statusCode} ${error.message}`)
    })
    sending.write(part)
  })
}

describe('a request past a limit', () => {
  it('is refused for its size or its depth before all of it has come', async () => {
    const test = await serve({ limits: { bodyBytes: 1000 } })
    const tooLarge = '413 The body is over the limit of 1000 bytes. Split it up.'
    expect(await answerToPart(test, '{', { 'content-length': 1001 })).toBe(tooLarge)
    expect(await answerToPart(test, ' '.repeat(1001))).toBe(tooLarge)
    expect(await answerToPart(test, '[{"a":'.repeat(40))).toMatch(/^400 .* nests over 64 deep/)
    expect(await answerToPart({ ...test, token: 'wrong' }, '{')).toMatch(/^401/)
    expect(await codeOf(test.events.append([event('/a', 'x'.repeat(1000))]))).toBe('too-large')
    expect(await codeOf(test.events.append([event('/a', '\\"[{'.repeat(100))]))).toBe('ok')
  })

  it('is refused sooner for its size if it only reads', async () => {
    const { send, server, token } = await serve()
    const padded = `{${' '.repeat(2 ** 21)}}`
    expect(await outcomeOf(send('POST', EVENTS, padded))).toBe('200')
    const query = new Request('http://127.0.0.1/stores/default/query', {
      method: 'POST',
      body: padded,
      headers: { authorization: `Bearer ${token}` },
    })
    expect(await outcomeOf(server.fetch(query))).toBe('413 too-large')
  })

  it('is refused for the size of its batch', async () => {
    const { events } = await serve({ limits: { batchSize: 2 } })
    await expect(events.append(range(3).map(() => event('/a')))).rejects.toThrow(
      '3 events, and the limit is 2',
    )
    expect(await events.append([event('/a'), event('/a')])).toMatchObject([{ position: 1 }, { position: 2 }])
  })

  it('is refused for its rate, by token, until time has passed', async () => {
    let time = 0
    const tokens = [{ token: 'slow', access: 'read', rateLimit: 1 }]
    const { send, connect } = await serve({ tokens, limits: { rate: 4 }, now: () => time })
    const passed = async (token?) => {
      const outcomes = await Promise.all(
        range(6).map(() => outcomeOf(send('GET', '/token', undefined, token))),
      )
      return outcomes.filter((outcome) => outcome !== '429 rate-limited').length
    }
    expect([await passed(), await passed('slow')]).toEqual([4, 1])
    expect((await send('GET', '/token')).headers.get('retry-after')).toBe('1')
    await expect(connect({ retry: 0 }).lastPosition()).rejects.toMatchObject({
      code: 'unavailable',
      cause: { code: 'rate-limited' },
    })
    time += 500
    expect([await passed(), await passed('slow')]).toEqual([2, 0])
    time += 60_000
    expect([await passed(), await passed('slow')]).toEqual([4, 1])
  })

  it('is refused for the number of streams, until one ends', async () => {
    const tokens = ['a', 'b', 'c'].map((token) => ({ token, access: 'read' }))
    const { send, metric } = await serve({ tokens, limits: { streams: 2, streamsPerToken: 1 } })
    const observe = (token, method = 'GET') =>
      send(method, '/stores/default/observe?subject=/a', undefined, token)
    await observe('a', 'HEAD')
    const open = [await observe('a')]
    expect(await outcomeOf(observe('a'))).toBe('429 rate-limited')
    open.push(await observe('b'))
    expect(await outcomeOf(observe('c'))).toBe('429 rate-limited')
    for (const { body } of open) await body.cancel()
    await eventually(() => metric('ambit_open_streams')).toBe(0)
    expect(await outcomeOf(observe('a'))).toBe('200')
  })
})

it.each([
  ['POST', EVENTS, '{"events":', '400 invalid-request'],
  ['POST', EVENTS, '[]', '400 invalid-request'],
  ['POST', EVENTS, Buffer.from('{"id":"\xff"}', 'latin1'), '400 invalid-request'],
  ['POST', `${EVENTS}?expect=0`, { events: [event('/a')] }, '400 invalid-request'],
  ['POST', EVENTS, { events: [event('/a')], expected: { '/a': 1 } }, '400 invalid-options'],
  ['POST', EVENTS, '{"__proto__":{"events":[]}}', '400 invalid-options'],
  ['POST', EVENTS, { events: [null] }, '400 invalid-event'],
  ['POST', EVENTS, { events: 'a' }, '400 invalid-event'],
  ['POST', EVENTS, { events: [{ ...event('/a'), cause: null }] }, '400 invalid-event'],
  ['POST', EVENTS, '{"events":[{"subject":"/a","type":"t","data":1e999}]}', '400 invalid-event'],
  ['POST', EVENTS, { require: [null] }, '400 invalid-options'],
  [
    'POST',
    '/stores/default/query',
    { where: { field: 'type', op: 'like', value: '%' } },
    '400 invalid-query',
  ],
  ['POST', '/stores/default/schemas', { type: 't' }, '400 invalid-schema'],
  ['GET', '/stores/default/read', undefined, '400 invalid-subject'],
  ['GET', '/stores/default/read?subject=/a&limit=ten', undefined, '400 invalid-options'],
  ['GET', '/stores/default/read?subject=/a&subject=/b', undefined, '400 invalid-request'],
  ['GET', '/stores/default/event', undefined, '400 invalid-options'],
  ['GET', '/stores/absent/position', undefined, '404 store-not-found'],
  ['GET', '/stores/%ff%2f/position', undefined, '404 store-not-found'],
  ['PUT', "/stores/a';drop", undefined, '400 invalid-options'],
  ['DELETE', EVENTS, undefined, '404 route-not-found'],
])('answers %s %s %j with %s', async (method, path, body, outcome) => {
  const { send, events } = await serve()
  expect([await outcomeOf(send(method, path, body)), await events.lastPosition()]).toEqual([outcome, 0])
})

it('takes no more from a store than a reader does, and lets go when it leaves', async () => {
  let taken = 0
  let isReleased = false
  const endless = {
    ...memoryEventStore(),
    async *read() {
      try {
        for (;;) yield { position: ++taken, data: 'x'.repeat(1000) }
      } finally {
        isReleased = true
      }
    },
  }
  const { url, token, send } = await serve({ stores: { open: () => endless, list: async () => [] } })
  const reading = request(`${url}/stores/default/read?subject=/a`, {
    headers: { authorization: `Bearer ${token}` },
  })
  onTestFinished(() => void reading.destroy())
  await new Promise((resolve) => reading.end().on('response', resolve))
  await eventually(async () => {
    const before = taken
    for (let turn = 0; turn < 10; turn++) await outcomeOf(send('GET', '/health'))
    return taken - before
  }).toBe(0)
  // What was taken waits in the buffers of the two sockets.
  expect(taken).toBeLessThan(30_000)
  reading.destroy()
  await eventually(() => isReleased).toBe(true)
})
