import type { EventStore, ReadOptions } from '../../store/contract'
import {
  appendOne,
  type Checks,
  collect,
  dataOf,
  event,
  holds,
  meanwhile,
  range,
  refused,
  same,
} from './expectations'

/** Gives the positions of the events, whose data are their indexes. */
async function fill(store: EventStore): Promise<number[]> {
  const events = [
    ['/a', 'order.placed'],
    ['/a/1', 'order.paid'],
    ['/ab', 'order.placed'],
    ['/a', 'mark'],
    ['/a/1/x', 'mark'],
    ['/a', 'orderXpaid'],
    ['/a.b', 'order_%'],
    ['/a', 'order.paid'],
  ] as const
  const stored = await store.append(events.map(([subject, type], index) => event(subject, index, type)))
  return stored.map(({ position }) => position)
}

const reader = (store: EventStore) => async (subject: string, options: ReadOptions, expected: number[]) => {
  same(await dataOf(store.read(subject, options)), expected)
  same(await dataOf(store.read(subject, { ...options, backwards: true })), [...expected].reverse())
}

export const reading: Checks = {
  async 'reads a subject or its subtree, both ways'(store) {
    const reads = reader(store)
    await reads('/', { recursive: true }, [])
    await fill(store)
    await reads('/a', {}, [0, 3, 5, 7])
    await reads('/a', { recursive: true }, [0, 1, 3, 4, 5, 7])
    await reads('/a/1', { recursive: true }, [1, 4])
    await reads('/', { recursive: true }, range(8))
    await reads('/', {}, [])
    await reads('/absent', { recursive: true }, [])
  },

  async 'reads between bounds, and up to a limit'(store) {
    const reads = reader(store)
    const at = await fill(store)
    await reads('/a', { after: at[0], before: at[7] }, [3, 5])
    await reads('/a', { recursive: true, after: at[1], before: at[5] }, [3, 4])
    await reads('/a', { fromVersion: 2, toVersion: 3 }, [3, 5])
    await reads('/a', { fromVersion: 2, after: at[3], toVersion: Number.MAX_SAFE_INTEGER }, [5, 7])
    await reads('/a', { fromVersion: 3, toVersion: 2 }, [])
    await reads('/', { recursive: true, after: at[5], before: at[2] }, [])
    await reads('/a', { limit: 0 }, [])
    same(await dataOf(store.read('/a', { limit: 2 })), [0, 3])
    same(await dataOf(store.read('/a', { limit: 2, backwards: true })), [7, 5])
    same(await dataOf(store.read('/', { recursive: true, limit: 2, types: ['mark', 'order.paid'] })), [1, 3])
  },

  async 'reads by type and by pattern'(store) {
    const reads = reader(store)
    await fill(store)
    await reads('/a', { types: ['order.paid'] }, [7])
    await reads('/', { recursive: true, types: ['order.paid'] }, [1, 7])
    await reads('/', { recursive: true, types: ['order.*'] }, [0, 1, 2, 7])
    await reads('/', { recursive: true, types: ['*paid', 'mark'] }, [1, 3, 4, 5, 7])
    await reads('/', { recursive: true, types: ['order_*'] }, [6])
    await reads('/', { recursive: true, types: ['o*%', 'mark*k', '*\\'] }, [6])
    await reads('/', { recursive: true, types: [] }, [])
  },

  async 'starts at the newest event of a type'(store) {
    const reads = reader(store)
    await fill(store)
    await reads('/a', { fromLatest: { type: 'mark' } }, [3, 5, 7])
    await reads('/a', { fromLatest: { type: 'mark' }, recursive: true }, [4, 5, 7])
    await reads('/a', { fromLatest: { type: 'mark' }, types: ['order.*'] }, [7])
    await reads('/a', { fromLatest: { type: 'order.paid' }, toVersion: 2 }, [0, 3])
    await reads('/a', { fromLatest: { type: 'absent' } }, [0, 3, 5, 7])
    await reads('/a', { fromLatest: { type: 'absent', ifNone: 'nothing' } }, [])
    await refused(
      collect(store.read('/a', { fromLatest: { type: 'absent', ifNone: 'fail' } })),
      'event-not-found',
    )
  },

  async 'streams a long subject as it was when the read began'(store, other) {
    await store.append(range(1100).map((index) => event('/a', index)))
    const seen = []
    for await (const { data } of store.read('/a'))
      if (seen.push(data) === 1) await other.append([event('/a', 1100)])
    same(seen, range(1100))
    same(
      await dataOf(store.read('/', { recursive: true, backwards: true, limit: 1050 })),
      range(1101).slice(51).reverse(),
    )
  },

  async 'rejects a read that is aborted'(store) {
    await fill(store)
    await refused(collect(store.read('/a', { signal: AbortSignal.abort() })), 'canceled')
    const controller = new AbortController()
    const events = store.read('/a', { signal: controller.signal })[Symbol.asyncIterator]()
    await events.next()
    controller.abort()
    await refused(events.next(), 'canceled')
  },

  async 'observes old events and then live ones, with no gap and no repeat'(store, other) {
    await store.append(range(5).map((index) => event('/a/old', index)))
    const observers = [meanwhile(collect(other.observe('/a', { recursive: true }), 45))]
    await Promise.all(
      range(4).map(async (writer) => {
        for (const index of range(10)) {
          await (writer % 2 ? store : other).append([event(`/a/${writer}`, index), event('/elsewhere')])
          if (writer === 0 && index % 4 === 0)
            observers.push(meanwhile(collect(store.observe('/a', { recursive: true }), 45)))
        }
      }),
    )
    const stored = await collect(store.read('/a', { recursive: true }))
    for (const seen of await Promise.all(observers)) same(seen, stored)
  },

  async 'observes what another connection appends, by the filters of read'(store, other) {
    const at = await fill(store)
    const observed = meanwhile(
      Promise.all([
        dataOf(other.observe('/a', { after: at[5] }), 3),
        dataOf(other.observe('/a', { fromVersion: 6 }), 1),
        dataOf(other.observe('/', { recursive: true, types: ['mark', 'late'] }), 3),
        dataOf(other.observe('/a', { fromLatest: { type: 'mark' } }), 4),
        dataOf(other.observe('/a', { fromLatest: { type: 'late', ifNone: 'nothing' } }), 1),
      ]),
    )
    await store.append([event('/a', 8)])
    await store.append([event('/a', 9, 'late')])
    same(await observed, [[7, 8, 9], [9], [3, 4, 9], [3, 5, 7, 8], [9]])
    same(await dataOf(other.observe('/a', { before: at[5] })), [0, 3])
    await refused(
      collect(other.observe('/a', { fromLatest: { type: 'absent', ifNone: 'fail' } })),
      'event-not-found',
    )
  },

  async 'ends a waiting observer by its signal, by return, and by close'(store) {
    await appendOne(store, event('/a'))
    same(await collect(store.observe('/a', { signal: AbortSignal.abort() })), [])
    const controller = new AbortController()
    const ends: ((events: AsyncIterator<unknown>) => unknown)[] = [
      () => controller.abort(),
      (events) => events.return?.(),
      () => store.close(),
    ]
    for (const [index, end] of ends.entries()) {
      const options = index === 0 ? { signal: controller.signal } : {}
      const events = store.observe('/a', options)[Symbol.asyncIterator]()
      await events.next()
      const waiting = meanwhile(events.next())
      await store.lastPosition()
      await end(events)
      holds((await waiting).done === true, 'the observer to end')
    }
  },
}
