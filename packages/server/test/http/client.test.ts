import { httpEventStore } from '@ambit/events'
import { describe, expect, it } from 'vitest'
import { codeOf, collect, dataOf, event, eventually, everything, range, serve } from './support'

/** A network that delivers the first request, runs `meanwhile`, and then loses the answer. */
function losingAnswer(meanwhile = async () => {}) {
  let hasLost = false
  return async (url, init) => {
    const response = await fetch(url, init)
    if (hasLost) return response
    hasLost = true
    await meanwhile()
    throw new TypeError('fetch failed')
  }
}

/** A network that passes a few bytes at a time, and breaks off the first answers after so many. */
function cutting(sizes, meanwhile = async () => {}) {
  return async (url, init) => {
    const response = await fetch(url, init)
    let left = sizes.shift() ?? Infinity
    const cutter = new TransformStream({
      async transform(chunk, controller) {
        const part = chunk.subarray(0, left)
        for (let at = 0; at < part.length; at += 61) controller.enqueue(part.subarray(at, at + 61))
        if ((left -= part.length) > 0) return
        await meanwhile()
        controller.terminate()
      },
    })
    return new Response(response.body.pipeThrough(cutter), response)
  }
}

describe('a write whose answer is lost', () => {
  it('is stored once, and answered as if nothing had happened', async () => {
    const { connect, events } = await serve()
    const written = await connect({ fetch: losingAnswer() }).write({
      events: [event('/a')],
      expect: { '/a': 0 },
    })
    expect([written.events, written.repeated]).toEqual([await everything(events), false])
    const records = [{ key: 'lease', value: 1, expect: null }]
    const { revision } = await connect({ fetch: losingAnswer() }).write({ records })
    expect((await events.getRecord('lease')).revision).toBe(revision)
  })

  it('is not said to have stored nothing when its repeat is refused', async () => {
    const sessions = new Map([['session', { access: 'write' }]])
    const { connect, events } = await serve({ authenticate: (token) => sessions.get(token) })
    const { revision } = await events.write({ records: [{ key: 'k', value: 1 }] })
    const removal = { records: [{ key: 'k', remove: true, expect: revision }] }
    expect(await codeOf(connect({ fetch: losingAnswer() }).write(removal))).toBe('unavailable')
    const expiring = connect({ token: 'session', fetch: losingAnswer(async () => sessions.clear()) })
    expect(await codeOf(expiring.append([event('/a')]))).toBe('unavailable')
    expect(await codeOf(expiring.append([event('/a')]))).toBe('unauthorized')
  })
})

describe('a stream that is cut off', () => {
  const filled = async () => {
    const test = await serve()
    await test.events.append(range(12).map((n) => event('/a', `é😀${n}`, n % 5 === 1 ? 'mark' : 'noted')))
    return test
  }

  it.each([
    {},
    { limit: 7 },
    { backwards: true, limit: 9 },
    { fromLatest: { type: 'mark' }, toVersion: 10 },
    { fromLatest: { type: 'mark' }, toVersion: 10, backwards: true },
  ])('reads %j as one that was not', async (options) => {
    const { connect, events } = await filled()
    const expected = await collect(events.read('/a', options))
    const sizes = [700, 1300, 2400]
    const fetch = cutting(sizes, () => events.append([event('/a', 'late', 'mark')]))
    expect(await collect(connect({ fetch }).read('/a', options))).toEqual(expected)
    expect(sizes).toEqual([])
  })

  it('observes with no gap and no repeat', async () => {
    const { connect, events } = await filled()
    const fetch = cutting([10, 900, 2000], () => events.append([event('/a', 'late', 'mark')]))
    expect(await collect(connect({ fetch }).observe('/a'), 15)).toEqual(await everything(events))
  })

  it('lists on from the last name', async () => {
    const { connect, events } = await serve()
    await events.write({ records: range(9).map((n) => ({ key: `k${n}`, value: n })) })
    const records = await collect(connect({ fetch: cutting([200, 200]) }).records('k', { limit: 7 }))
    expect(records.map(({ value }) => value)).toEqual(range(7))
  })

  it('fails once the tries are used up, and never passes for whole', async () => {
    const { connect } = await filled()
    expect(await codeOf(dataOf(connect({ fetch: cutting([900]), retry: 0 }).read('/a')))).toBe('unavailable')
  })
})

it.each([
  ['a proxy', () => new Response('Bad gateway', { status: 502 })],
  ['the login page of a network', () => new Response('<html>\n</html>')],
  ['nothing', () => new Promise(() => {})],
])('is unavailable when %s answers', async (_, answer) => {
  const events = httpEventStore('http://127.0.0.1', {
    token: 't',
    retry: 0,
    timeout: 20,
    fetch: async () => answer(),
  })
  expect([await codeOf(events.append([event('/a')])), await codeOf(everything(events))]).toEqual([
    'unavailable',
    'unavailable',
  ])
})

it.each([1, 0])(
  'tells an observer with %i streams of a server that comes back with less than it had',
  async (streams) => {
    const [before, restored] = [await serve(), await serve({ tokens: [{ token: 'same', access: 'read' }] })]
    await before.events.append([event('/a')])
    let isRestored = false
    const balancer = (url, init) =>
      isRestored ? fetch(url.replace(before.url, restored.url), init) : fetch(url, init)
    const token = () => (isRestored ? 'same' : before.token)
    const observer = before.connect({ fetch: balancer, token, streams }).observe('/a')[Symbol.asyncIterator]()
    await observer.next()
    isRestored = true
    await before.server.close()
    expect(await codeOf(observer.next())).toBe('store-rewound')
  },
)

it('frees its stream on the server however an observer ends', async () => {
  const { connect, events, metric } = await serve()
  await events.append([event('/a')])
  const client = connect()
  const controller = new AbortController()
  const observers = [{ signal: controller.signal }, {}, {}].map((options) =>
    client.observe('/a', options)[Symbol.asyncIterator](),
  )
  for (const observer of observers) await observer.next()
  for (const [index, end] of [
    () => controller.abort(),
    () => observers[1].return(),
    client.close,
  ].entries()) {
    await end()
    await eventually(() => metric('ambit_open_streams')).toBe(2 - index)
  }
})

it.each([
  ['127.0.0.1:4720', { token: 't' }],
  [undefined, { token: 't' }],
  ['http://user:hush@127.0.0.1', { token: 't' }],
  ['http://127.0.0.1', undefined],
  ['http://127.0.0.1', { token: 'hush\n' }],
  ['http://127.0.0.1', { token: 't', store: '../metrics' }],
  ['http://127.0.0.1', { token: 't', retries: 1 }],
])('refuses %s with %j', (url, options) => {
  expect(() => httpEventStore(url, options)).toThrow('(invalid-options)')
  expect(() => httpEventStore(url, options)).not.toThrow('hush')
})
