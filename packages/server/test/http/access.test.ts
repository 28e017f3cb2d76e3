import { createEventServer, memoryStores } from '@ambit/server'
import { describe, expect, it } from 'vitest'
import { codeOf, collect, dataOf, event, everything, outcomeOf, receiver, serve } from './support'

const tokens = [
  { token: 'theirs', access: 'admin', subjects: ['/theirs'] },
  { token: 'ours', access: 'write', subjects: ['/ours'], records: ['ours/'], actor: 'clerk' },
  { token: 'reader', access: 'read' },
  { token: 'writer', access: 'write' },
  { token: 'elsewhere', access: 'admin', stores: ['other'] },
]

/** For each operation, an input that is about /ours. */
const INPUTS = {
  write: { events: [event('/ours/2')] },
  deleteSubject: { subject: '/ours/gone' },
  registerSchema: { type: 'other', schema: true },
  read: { subject: '/ours/1' },
  observe: { subject: '/ours/1' },
  query: { subject: '/ours/1' },
  getEvent: { id: 'secret' },
  subjects: { root: '/ours' },
  getRecord: { key: 'ours/1' },
  records: { prefix: 'ours/' },
}

/** Calls every operation of the server's own description, so that a new route cannot be left out. */
async function tour() {
  const { url } = await receiver()
  const test = await serve({ tokens, webhooks: { allow: [url] } })
  const { id } = await test.json('POST', '/stores/default/subscriptions', { url })
  const inputs = { ...INPUTS, createSubscription: { url, subject: '/ours' } }
  await test.events.write({
    events: [{ ...event('/ours/1'), id: 'secret' }, event('/ours/gone')],
    records: [{ key: 'ours/1', value: 1 }],
  })
  const { paths } = await test.json('GET', '/openapi.json')
  const visit = async (token) => {
    const outcomes = {}
    for (const [path, operations] of Object.entries(paths)) {
      for (const [method, { operationId }] of Object.entries(operations)) {
        const input = inputs[operationId.replace('ByPost', '')] ?? {}
        const address = path.replace('{store}', 'default').replace('{id}', id)
        outcomes[operationId] = await outcomeOf(
          method === 'post'
            ? test.send('POST', address, input, token)
            : test.send(method.toUpperCase(), `${address}?${new URLSearchParams(input)}`, undefined, token),
        )
      }
    }
    return outcomes
  }
  const otherThan = async (refusal, token) =>
    Object.entries(await visit(token)).flatMap(([name, outcome]) => (outcome === refusal ? [] : name))
  return { ...test, visit, otherThan }
}

describe('every route', () => {
  it('answers a token that may do everything', async () => {
    const { otherThan, token, visit } = await tour()
    expect(await otherThan('200', token)).toEqual([])
    expect(Object.keys(await visit(null)).length).toBeGreaterThan(20)
  })

  it('refuses no token and a wrong one, but for health', async () => {
    const { otherThan, token, events, send } = await tour()
    for (const wrong of [null, 'wrong', token.slice(0, -1), `${token} more`])
      expect(await otherThan('401 unauthorized', wrong)).toEqual(['health'])
    expect(await outcomeOf(send('GET', '/nowhere', undefined, null))).toBe('401 unauthorized')
    expect(await outcomeOf(send('GET', `/token?token=${token}`, undefined, null))).toBe('401 unauthorized')
    expect(await events.lastPosition()).toBe(2)
  })

  it('refuses a token for another subtree or store, but for those that tell of no subject', async () => {
    const { otherThan, events, json } = await tour()
    expect(await otherThan('403 forbidden', 'theirs')).toEqual(['health', 'checkToken', 'lastPosition'])
    expect(await otherThan('403 forbidden', 'elsewhere')).toEqual(['health', 'checkToken', 'listStores'])
    expect(await json('GET', '/stores', undefined, 'elsewhere')).toEqual({ stores: [] })
    expect(await events.lastPosition()).toBe(2)
  })

  it('keeps to the access of a token', async () => {
    const { otherThan } = await tour()
    const forAdmins = [
      'createStore',
      'deleteSubject',
      'registerSchema',
      'createSubscription',
      'listSubscriptions',
      'getSubscription',
      'removeSubscription',
    ]
    expect((await otherThan('200', 'writer')).sort()).toEqual(forAdmins.sort())
    expect((await otherThan('200', 'reader')).sort()).toEqual([...forAdmins, 'write'].sort())
  })
})

describe('a token for a subtree', () => {
  it('works inside it, under its actor', async () => {
    const { connect, json } = await serve({ tokens })
    const ours = connect({ token: 'ours' })
    const { events } = await ours.write({
      events: [event('/ours/1', 1)],
      records: [{ key: 'ours/a', value: 1 }],
    })
    expect(events[0].actor).toBe('clerk')
    expect(await dataOf(ours.observe('/ours', { recursive: true }), 1)).toEqual([1])
    expect(await json('GET', '/token', undefined, 'ours')).toEqual({
      protocol: 1,
      ...tokens[1],
      token: undefined,
    })
  })

  it('reaches nothing outside it through any part of a call', async () => {
    const { connect, events } = await serve({ tokens })
    await events.append([event('/theirs/1')])
    const [ours, theirs] = [connect({ token: 'ours' }), connect({ token: 'theirs' })]
    const good = event('/ours/1')
    const calls = [
      ours.append([good, event('/ours2')]),
      ours.append([{ ...good, actor: 'manager' }]),
      ours.append([good], { expect: { '/theirs/1': 1 } }),
      ours.append([good], { require: [{ some: { subject: '/theirs/1' } }] }),
      ours.append([good], { require: [{ none: { types: ['noted'] } }] }),
      ours.write({ events: [good], records: [{ key: 'ambit/consumers/mailer', remove: true }] }),
      ours.query({ totals: { n: 'count' } }),
      collect(ours.read('/', { recursive: true })),
      collect(ours.observe('/', { recursive: true })),
      collect(ours.subjects()),
      collect(ours.records('our')),
      theirs.deleteSubject('/theirs/1', { records: [{ key: 'ours/1', remove: true }] }),
    ]
    expect(await Promise.all(calls.map(codeOf))).toEqual(calls.map(() => 'forbidden'))
    expect(await everything(events)).toHaveLength(1)
  })
})

describe('authenticate', () => {
  it('is asked at each request, and again when a stream reaches its time', async () => {
    const sessions = new Map([['session', { access: 'write', subjects: ['/a'] }]])
    const { connect } = await serve({
      authenticate: (token) => sessions.get(token),
      limits: { streamTime: 50 },
    })
    const events = connect({ token: async () => 'session' })
    await events.append([event('/a')])
    const observer = events.observe('/a')[Symbol.asyncIterator]()
    await observer.next()
    sessions.clear()
    expect([await codeOf(observer.next()), await codeOf(events.lastPosition())]).toEqual([
      'unauthorized',
      'unauthorized',
    ])
  })

  it.each([
    ['throws', () => Promise.reject(new Error('the password of the database'))],
    ['misspells a restriction', () => ({ access: 'read', subject: ['/a'] })],
    ['returns true', () => true],
  ])('lets nobody in when it %s', async (_, authenticate) => {
    const { json, faults } = await serve({ authenticate })
    expect(await json('GET', '/token', undefined, 'any')).toEqual({
      error: { code: 'internal-error', message: 'The server failed, and has logged why.' },
    })
    expect(faults.splice(0)).toHaveLength(1)
  })
})

describe('beforeAppend', () => {
  it('refuses with a reason, but not the repeat of an append that it let through', async () => {
    const { events } = await serve({
      beforeAppend: async ({ events: [{ subject }], store }) =>
        (await collect(store.read(subject))).length === 0 || 'That seat is taken.',
    })
    const booking = [{ ...event('/seats/1'), id: 'first' }]
    const stored = await events.append(booking)
    expect(await events.append(booking)).toEqual(stored)
    await expect(events.append([event('/seats/1')])).rejects.toMatchObject({
      code: 'append-refused',
      reason: 'That seat is taken.',
    })
    expect(await everything(events)).toEqual(stored)
  })

  it('adds preconditions that hold against racing writers', async () => {
    const seen = []
    const { connect } = await serve({
      tokens,
      beforeAppend({ grant, storeName }) {
        seen.push([grant.actor, storeName])
        return { require: [{ none: { types: ['noted'] } }] }
      },
    })
    const codes = await Promise.all(
      [1, 2, 3].map((n) => codeOf(connect({ token: 'ours' }).append([event(`/ours/${n}`)]))),
    )
    expect(codes.sort()).toEqual(['conflict', 'conflict', 'ok'])
    expect(seen[0]).toEqual(['clerk', 'default'])
  })

  it.each([
    [() => false, 'append-refused', 0],
    [() => ({ allow: false }), 'unavailable', 1],
    [() => null, 'unavailable', 1],
    [() => Promise.reject(new Error('slip')), 'unavailable', 1],
  ])('stores nothing on %s', async (beforeAppend, code, reports) => {
    const { connect, faults } = await serve({ beforeAppend })
    const events = connect({ retry: 0 })
    expect([await codeOf(events.append([event('/a')])), await events.lastPosition()]).toEqual([code, 0])
    expect(faults.splice(0)).toHaveLength(reports)
  })
})

describe('CORS', () => {
  const allowedBy = async ({ send }, origin) => {
    const asking = { origin, 'access-control-request-method': 'POST' }
    const answers = [
      await send('OPTIONS', '/stores/default/events', undefined, null, asking),
      await send('GET', '/token', undefined, 'wrong', { origin }),
      await send('GET', '/stores/default/read?subject=/a', undefined, undefined, { origin }),
    ]
    return [...new Set(answers.map(({ headers }) => headers.get('access-control-allow-origin')))]
  }

  it('is off until it is configured, and then for the given origins alone', async () => {
    expect(await allowedBy(await serve(), 'https://app.example')).toEqual([null])
    const test = await serve({ cors: ['https://app.example'] })
    expect(await allowedBy(test, 'https://app.example')).toEqual(['https://app.example'])
    expect(await allowedBy(test, 'https://other.example')).toEqual([null])
  })
})

it.each([
  [{ tokens: [] }, 'needs tokens'],
  [{ tokens: [{ token: undefined, access: 'read' }] }, 'must have token'],
  [{ tokens: [{ token: 'hush hush', access: 'read' }] }, 'must have token'],
  [{ tokens: [{ token: 'hush' }] }, 'must have access'],
  [{ tokens: [{ token: 'hush', access: 'read', subject: '/a' }] }, 'cannot have the field "subject"'],
  [{ tokens: [{ token: 'hush', access: 'read', subjects: ['a'] }] }, 'is no subject'],
  [{ tokens: [tokens[0], tokens[0]] }, 'repeats'],
  [{ tokens, cors: ['https://app.example/'] }, 'must have cors'],
  [{ tokens, limits: { rate: 0 } }, 'must have rate'],
  [{ tokens, stores: undefined }, 'must have stores'],
])('refuses to start with %j', (options, message) => {
  const start = () => createEventServer({ stores: memoryStores(), ...options })
  expect(start).toThrow(message)
  expect(start).not.toThrow('hush')
})
