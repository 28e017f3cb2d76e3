import { collection, defineDomain } from '@ambit/core'
import { finalize, map, NEVER } from 'rxjs'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { boom, cell, coded, failing, heard, setUp, testStore } from './support'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

/** A domain whose instances log when they are made, started and stopped. Its effect follows its own query. */
function logging(name, keepFor, log, more = (_domain) => {}) {
  return defineDomain({
    name,
    keepFor,
    impl: (domain, _id) => {
      log.push(`${name} made`)
      const { Query, Set } = cell(domain, 'Value', 0)
      const Event = domain.event({ name: 'Event' })
      domain.effect({
        name: 'Effect',
        impl: ({ fromQuery }) => {
          log.push(`${name} started`)
          return fromQuery(Query()).pipe(
            map(Event),
            finalize(() => log.push(`${name} stopped`)),
          )
        },
      })
      const Run = domain.command({ name: 'Run', impl: (_, run) => run(domain) ?? null })
      more(domain)
      return { query: { Query }, command: { Set, Run }, event: { Event } }
    },
  })
}

describe('a domain', () => {
  it('lives as long as its store, with its effects, and sets no timer', async () => {
    const [log, { store }] = [[], testStore()]
    const Domain = logging('a', undefined, log)
    const { query, command } = store.getDomain(Domain())
    store.igniteDomain(Domain())
    store.send(command.Set(1))
    store.subscribeQuery(query.Query(), () => {}).unsubscribe()
    expect(vi.getTimerCount()).toBe(0)
    await pass(1e9)
    expect([store.query(query.Query()), log]).toEqual([1, ['a made', 'a started']])
  })

  it.each([
    ['subscribeDomain', (store, Domain) => store.subscribeDomain(Domain())],
    [
      'subscribeQuery',
      (store, Domain) => store.subscribeQuery(store.getDomain(Domain()).query.Query(), () => {}),
    ],
    [
      'subscribeEvent',
      (store, Domain) => store.subscribeEvent(store.getDomain(Domain()).event.Event, () => {}),
    ],
  ])(
    'with keepFor 0 is held by %s, survives a remount, and is not held by its own effect',
    async (_, hold) => {
      const [log, { store }] = [[], testStore()]
      const Domain = logging('a', 0, log)
      hold(store, Domain).unsubscribe()
      const again = hold(store, Domain)
      store.igniteDomain(Domain())
      await pass(60_000)
      expect(log).toEqual(['a made', 'a started'])
      again.unsubscribe()
      await Promise.resolve()
      expect(log.at(-1)).toBe('a stopped')
    },
  )

  it('is freed keepFor after its last holder left, or after 10 s if it never had one', async () => {
    const [log, { store }] = [[], testStore()]
    const [Held, Never] = [logging('held', 500, log), logging('never', 0, log)]
    for (const Domain of [Held, Never]) store.igniteDomain(Domain())
    store.subscribeDomain(Held()).unsubscribe()
    await pass(400)
    store.subscribeDomain(Held()).unsubscribe()
    log.length = 0
    for (const [ms, news] of [
      [499, []],
      [1, ['held stopped']],
      [9099, []],
      [1, ['never stopped']],
    ]) {
      await pass(ms)
      expect(log.splice(0)).toEqual(news)
    }
  })

  it('keeps no Node process alive with its timer', () => {
    vi.useRealTimers()
    const { store } = testStore()
    const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length
    const before = timers()
    store.getDomain(logging('a', 1000, [])())
    expect(timers()).toBe(before)
  })

  it('is held by its users and by pending work', async () => {
    const [log, { store }] = [[], testStore()]
    let done
    const Inner = logging('inner', 0, log, (domain) => (done = domain.pending()))
    const Outer = logging('outer', 0, log, (domain) => domain.getDomain(Inner()))
    const hold = store.subscribeDomain(Outer())
    store.igniteDomain(Outer())
    const settled = vi.fn()
    void store.settled().then(settled)
    log.length = 0
    hold.unsubscribe()
    await pass(60_000)
    expect([log.splice(0), settled.mock.calls.length]).toEqual([['outer stopped'], 0])
    done()
    await pass()
    expect([log, settled.mock.calls.length]).toEqual([['inner stopped'], 1])
  })

  it('is not freed under a watched query of a domain that has forgotten it', async () => {
    const Inner = logging('inner', 0, [])
    const { store, domain, inner, Copy } = setUp((domain) => {
      const inner = domain.getDomain(Inner())
      return {
        domain,
        inner,
        Copy: domain.query({ name: 'Copy', impl: ({ get }) => get(inner.query.Query()) }),
      }
    })
    const { unsubscribe } = store.subscribeQuery(Copy(), () => {})
    store.send(inner.command.Set(1))
    domain.forgetDomain(Inner())
    await pass(60_000)
    expect(store.query(Copy())).toBe(1)
    unsubscribe()
    await pass(10_000)
    expect(store.query(Copy())).toBe(0)
  })

  it('is not held by another that only it holds', async () => {
    const [log, { store }] = [[], testStore()]
    const B = logging('b', 0, log)
    const A = logging('a', 0, log, (domain) => domain.getDomain(B()))
    const hold = store.subscribeDomain(A())
    store.send(store.getDomain(B()).command.Run((domain) => void domain.getDomain(A())))
    store.igniteDomain(A())
    log.length = 0
    hold.unsubscribe()
    await pass()
    expect(log).toEqual(['a stopped', 'b stopped'])
  })

  it('is one of 10,000 with effects that are released at once, and all clean up', async () => {
    const [log, { store }] = [[], testStore()]
    const Shared = logging('shared', 0, log)
    const Row = logging('row', 0, log, (domain) => domain.getDomain(Shared()))
    const holds = Array.from(
      { length: 10_000 },
      (_, id) => (store.igniteDomain(Row(id)), store.subscribeDomain(Row(id))),
    )
    log.length = 0
    for (const hold of holds) hold.unsubscribe()
    await pass()
    expect(log).toEqual([...Array(10_000).fill('row stopped'), 'shared stopped'])
    expect(vi.getTimerCount()).toBe(0)
  })

  it('whose impl throws leaves nothing, and can be tried again', async () => {
    const [log, { store }] = [[], testStore()]
    const Inner = logging('inner', 0, log)
    const impl = vi
      .fn((domain) => domain.getDomain(Inner()))
      .mockImplementationOnce((domain) => {
        domain.getDomain(Inner())
        throw boom
      })
    const Outer = logging('outer', undefined, log, impl)
    expect(() => store.getDomain(Outer())).toThrow(boom)
    await pass()
    store.getDomain(Outer())
    expect(log).toEqual(['outer made', 'inner made', 'outer made', 'inner made'])
  })
})

describe('a handle of a freed instance', () => {
  it('makes the instance again, and works on the one that getDomain gives', async () => {
    const [log, { store }] = [[], testStore()]
    const Domain = logging('a', 0, log)
    const old = store.getDomain(Domain())
    const [ref, action] = [old.query.Query(), old.command.Set(2)]
    store.send(old.command.Set(1))
    await pass(10_000)
    expect([store.query(ref), log]).toEqual([0, ['a made', 'a made']])

    const [values, events] = [heard(store, ref), heard(store, old.event.Event)]
    store.igniteDomain(Domain())
    await pass(60_000)
    store.send(action)
    expect([values, events, store.query(store.getDomain(Domain()).query.Query())]).toEqual([[2], [2], 2])
  })

  it('works for a collection, its rows and its groups', () => {
    const { store, Rows, ByOwner, TestDomain } = setUp((domain) => {
      const Rows = collection(domain, {
        name: 'Rows',
        key: (row) => row.id,
        default: [{ id: 1, owner: 'ann' }],
      })
      return { Rows, ByOwner: Rows.groupBy({ name: 'ByOwner', by: (row) => row.owner }) }
    })
    const refs = [Rows.item(2), ByOwner.group('ann').size(), ByOwner.group('bob').size()]
    store.send(Rows.put({ id: 2, owner: 'ann' }))
    expect(refs.map(store.query)).toEqual([{ id: 2, owner: 'ann' }, 2, 0])
    store.discardDomain(TestDomain())
    expect(refs.map(store.query)).toEqual([undefined, 1, 0])
    const values = refs.map((ref) => heard(store, ref))
    store.send(Rows.put({ id: 2, owner: 'bob' }))
    expect(values).toEqual([[{ id: 2, owner: 'bob' }], [], [1]])
  })
})

describe('getDomain and forgetDomain in a command', () => {
  function arrange(keepFor) {
    const [log, { store }] = [[], testStore()]
    const [Parent, Child] = [logging('parent', undefined, []), logging('child', keepFor, log)]
    store.igniteDomain(Parent())
    const { Run } = store.getDomain(Parent()).command
    const take = Run((domain) => domain.getDomain(Child()).command.Set(1))
    const forget = Run((domain) => domain.forgetDomain(Child()))
    return { log, store, Child, Run, take, forget, fail: Run((domain) => failing(domain)()) }
  }

  it.each([0, undefined])('start and stop effects after the commit (keepFor: %s)', async (keepFor) => {
    const { log, store, Child, Run, take, forget } = arrange(keepFor)
    const note = Run(() => void log.push('last command'))
    store.send([take, note])
    await pass(60_000)
    store.send([forget, note])
    expect(log).toEqual(['child made', 'last command', 'child started', 'last command', 'child stopped'])
    await pass()
    expect(store.query(store.getDomain(Child()).query.Query())).toBe(keepFor === 0 ? 0 : 1)
  })

  it('roll back with it', async () => {
    const { log, store, take, forget, fail } = arrange(0)
    expect(() => store.send([take, fail])).toThrow(boom)
    expect([log.splice(0), vi.getTimerCount()]).toEqual([['child made'], 0])
    store.send(take)
    expect(() => store.send([forget, fail])).toThrow(boom)
    await pass(60_000)
    expect(log).toEqual(['child made', 'child started'])
  })

  it('leave running a domain that was ignited for its own sake', () => {
    const { log, store, Child, take, forget } = arrange(undefined)
    store.igniteDomain(Child())
    store.send(take)
    store.send(forget)
    expect(log).toEqual(['child made', 'child started'])
  })
})

describe('discarding', () => {
  it('a store tears down each of two domains once, and the store is then closed', () => {
    const [log, { store }] = [[], testStore()]
    const Inner = logging('inner', 1000, log)
    const Outer = logging('outer', 1000, log, (domain) => {
      const { Query } = domain.getDomain(Inner()).query
      domain.onFree(({ get }) => log.push(`outer saw ${get(Query())}`))
    })
    store.igniteDomain(Outer())
    const { command, query } = store.getDomain(Outer())
    const subscription = store.subscribeQuery(query.Query(), () => {})
    log.length = 0
    store.discard()
    store.discard()
    subscription.unsubscribe()
    expect([log, vi.getTimerCount()]).toEqual([['outer stopped', 'outer saw 0', 'inner stopped'], 0])
    for (const use of [
      () => store.send(command.Set(1)),
      () => store.query(query.Query()),
      () => store.getDomain(Inner()),
    ]) {
      expect(use).toThrow(coded('store-discarded'))
    }
  })

  it('a domain ends the subscriptions to it', () => {
    const [log, { store }] = [[], testStore()]
    const Domain = logging('a', undefined, log)
    const { query, command } = store.getDomain(Domain())
    const values = heard(store, query.Query())
    store.discardDomain(Domain())
    expect(log).toEqual(['a made'])
    store.send(command.Set(1))
    expect(values).toEqual([])
  })

  it('a domain that another uses starts it over, and the other goes on following it', () => {
    const Inner = logging('inner', undefined, [])
    const seen = []
    const { store, TestDomain, Copy, inner } = setUp((domain) => {
      const inner = domain.getDomain(Inner())
      const note = (name) => (value) => (seen.push([name, value]), null)
      inner.command.Set.after((_, value) => note('hook')(value))
      domain.effect({
        name: 'Follow',
        impl: ({ fromEvent }) => fromEvent(inner.event.Event).pipe(map(note('event'))),
      })
      domain.effect({ name: 'Idle', impl: () => NEVER })
      return { inner, Copy: domain.query({ name: 'Copy', impl: ({ get }) => get(inner.query.Query()) }) }
    })
    store.send(inner.command.Set(1))
    store.igniteDomain(TestDomain())
    const copies = heard(store, Copy())
    store.discardDomain(Inner())
    store.send(inner.command.Set(2))
    expect(copies).toEqual([0, 2])
    expect(seen).toEqual([
      ['hook', 1],
      ['hook', 2],
      ['event', 2],
    ])
  })
})
