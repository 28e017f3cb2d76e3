import type { EventStore } from '../../store/contract'
import type { Condition } from '../../store/query'
import { AWKWARD, type Checks, event, range, refused, same } from './expectations'

async function fill(store: EventStore): Promise<void> {
  const orders = [
    { n: 0, city: 'Oslo', price: 10, tags: ['new', 'gift'], to: { floor: 1, door: 'b' } },
    { n: 1, city: 'Lima', price: 2.5, tags: [] },
    { n: 2, city: 'Oslo', price: 30, 'a.b': true },
    { n: 3, city: null, price: '20' },
    { n: 4, city: 'Li\u0000"ma' },
  ]
  await store.append([
    ...orders.map((order) => event(`/orders/${order.n}`, order, 'placed')),
    event('/other', 'Oslo'),
  ])
}

const orders = { subject: '/orders', recursive: true }

export const querying: Checks = {
  async 'filters on the envelope and on data'(store) {
    await fill(store)
    const oslo: Condition = { field: 'data.city', op: '=', value: 'Oslo' }
    const cases: [Condition, number[]][] = [
      [oslo, [0, 2]],
      [{ not: oslo }, [1, 3, 4]],
      [{ field: 'data.city', op: '=', value: 'Li\u0000"ma' }, [4]],
      [{ field: 'data.price', op: '=', value: null }, [4]],
      [{ field: 'data.price', op: '=', value: 20 }, []],
      [{ field: 'data.price', op: '!=', value: 10 }, [1, 2, 3, 4]],
      [{ field: 'data.price', op: '>=', value: 10 }, [0, 2]],
      [{ field: 'data.price', op: '<', value: 10 }, [1]],
      [{ field: 'data.city', op: '>', value: 'Lima' }, [0, 2]],
      [{ field: 'data.city', op: 'in', value: ['Lima', null] }, [1, 3]],
      [{ field: 'data.city', op: 'startsWith', value: 'Li' }, [1, 4]],
      [{ field: 'data.city', op: 'contains', value: 'sl' }, [0, 2]],
      [{ field: 'data.tags', op: 'contains', value: 'gift' }, [0]],
      [{ field: 'data.tags.1', op: '=', value: 'gift' }, [0]],
      [{ field: 'data.to', op: '=', value: { door: 'b', floor: 1 } }, [0]],
      [{ field: ['data', 'a.b'], op: '=', value: true }, [2]],
      [
        { or: ['data.constructor', 'data.tags.length'].map((field) => ({ field, op: '!=', value: null })) },
        [],
      ],
      [{ and: [oslo, { field: 'subject', op: '=', value: '/orders/2' }] }, [2]],
      [{ or: [oslo, { field: 'data.n', op: '<=', value: 1 }] }, [0, 1, 2]],
    ]
    for (const [where, expected] of cases) {
      const rows = await store.query({ ...orders, where, select: { n: 'data.n' } })
      same([where, rows.map(({ n }) => n)], [where, expected])
    }
    const [other] = await store.query({ types: ['noted'] })
    same(other, await store.getEvent(other?.id ?? ''))
  },

  async 'projects, orders and limits'(store) {
    await fill(store)
    const select = { n: 'data.n', price: 'data.price' }
    same(
      await store.query({ ...orders, select, orderBy: [{ field: 'price', descending: true }], limit: 2 }),
      [
        { n: 3, price: '20' },
        { n: 2, price: 30 },
      ],
    )
    const byCity = await store.query({ ...orders, orderBy: [{ field: 'data.city' }] })
    same(byCity.map(({ subject }) => subject.slice(-1)).join(''), '34102')
    same(await store.query({ subject: '/orders/4', select }), [{ n: 4, price: null }])
    same([await store.query({ limit: 0 }), await store.query({ subject: '/orders' })], [[], []])
  },

  async 'groups, counts and sums'(store) {
    const totals = { orders: 'count', takings: { sum: 'data.price' } } as const
    same(await store.query({ totals }), [{ orders: 0, takings: 0 }])
    same(await store.query({ groupBy: { type: 'type' }, totals }), [])
    await fill(store)
    same(await store.query({ ...orders, totals }), [{ orders: 5, takings: 42.5 }])
    const having = { field: 'takings', op: '>', value: 0 } as const
    same(
      await store.query({ groupBy: { city: 'data.city' }, totals, having, orderBy: [{ field: 'takings' }] }),
      [
        { city: 'Lima', orders: 1, takings: 2.5 },
        { city: 'Oslo', orders: 2, takings: 40 },
      ],
    )
  },

  async 'takes the names and values of a query as text'(store) {
    await store.append(AWKWARD.map((text) => event('/a', Object.fromEntries([[text, text]]))))
    for (const text of AWKWARD) {
      const field = ['data', text]
      const rows = await store.query({
        where: { field, op: '=', value: text },
        select: Object.fromEntries([[text, field]]),
      })
      same(rows, [Object.fromEntries([[text, text]])])
    }
  },

  async 'refuses a malformed query, even of an empty store'(store) {
    const queries = [
      ...[
        null,
        { filter: {} },
        { limit: -1 },
        { where: {} },
        { where: { field: 'type', op: 'like', value: 'a' } },
      ],
      ...[
        { where: { field: 'price', op: '=', value: 1 } },
        { where: { field: 'type', op: '=', value: undefined } },
      ],
      ...[
        { select: { a: 'id' }, totals: { n: 'count' } },
        { totals: { n: 'max' } },
        { select: { a: 'id' }, orderBy: [{ field: 'b' }] },
      ],
    ]
    for (const query of queries) await refused(store.query(query as never), 'invalid-query')
    const or = range(300).map((value): Condition => ({ field: 'version', op: '=', value }))
    await refused(store.query({ where: { or } }), 'too-large')
  },
}
