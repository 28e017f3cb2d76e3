import { defineDomain } from '@ambit/core'
import { defer, map, Observable, of, Subject, switchMap, take, tap, throwError } from 'rxjs'
import { describe, expect, it, vi } from 'vitest'
import { boom, cell, commitsOf, failing, heard, nextTurn, setUp, testStore } from './support'

/** A domain with a few handles, and the effects that `effects` gives for them. It is ignited. */
function ignited(effects) {
  const made = setUp((domain) => {
    const handles = {
      a: cell(domain, 'A', 0),
      b: cell(domain, 'B', 0),
      Ask: domain.event({ name: 'Ask' }),
      Answer: domain.event({ name: 'Answer' }),
      Fail: failing(domain),
    }
    for (const [name, impl] of Object.entries(effects(handles))) domain.effect({ name, impl })
    return { ...handles, domain }
  })
  made.store.igniteDomain(made.TestDomain())
  return made
}

describe('an effect', () => {
  it('starts once, when its domain is ignited, after those of the domains that it uses', () => {
    const started = []
    const starting = (name, uses?) =>
      defineDomain({
        name,
        impl: (domain) => {
          if (uses) domain.getDomain(uses())
          domain.effect({ name: 'Effect', impl: () => (started.push(name), null) })
          return {}
        },
      })
    const Outer = starting('outer', starting('inner'))
    const { store } = testStore()
    store.subscribeDomain(Outer())
    expect(started).toEqual([])
    store.igniteDomain(Outer())
    store.igniteDomain(Outer())
    expect(started).toEqual(['inner', 'outer'])
  })

  it('may give an array, a promise, an async iterable or null', async () => {
    const { store, Ask } = ignited(({ Ask }) => ({
      none: () => null,
      promise: () => Promise.resolve(Ask('promise')),
      iterable: async function* () {
        yield Ask('iterable')
      },
    }))
    const asked = heard(store, Ask)
    await nextTurn()
    expect(asked.sort()).toEqual(['iterable', 'promise'])
  })

  it('hears what an earlier one sends as it starts', () => {
    const { store, a } = ignited(({ a, Ask }) => ({
      first: () => [Ask(5)],
      second: ({ fromEvent }) => fromEvent(Ask).pipe(map(a.Set)),
    }))
    expect(store.query(a.Query())).toBe(5)
  })

  it('still hears a query and an event after a view of them has gone', () => {
    const seen = []
    const note = map((value) => (seen.push(value), null))
    const { store, a, Ask } = ignited(({ a, Ask }) => ({
      query: ({ fromQuery }) => fromQuery(a.Query()).pipe(note),
      event: ({ fromEvent }) => fromEvent(Ask).pipe(note),
    }))
    store.subscribeQuery(a.Query(), () => {}).unsubscribe()
    store.subscribeEvent(Ask, () => {}).unsubscribe()
    store.send([a.Set(1), Ask('asked')])
    expect(seen).toEqual(['asked', 1])
  })

  it("never misses a view's answer to what a command revealed", () => {
    const { store, a, b, Ask, Answer } = ignited(({ b, Ask, Answer }) => ({
      wait: ({ fromEvent }) =>
        fromEvent(Ask).pipe(switchMap(() => fromEvent(Answer).pipe(take(1), map(b.Set)))),
    }))
    store.subscribeQuery(a.Query(), () => store.send(Answer(42)))
    store.send([a.Set('revealed'), Ask()])
    expect(store.query(b.Query())).toBe(42)
  })

  it('lives on, as its neighbour does, when it sends a command that throws', () => {
    const { store, errors, a, b, Ask } = ignited(({ a, b, Ask, Fail }) => ({
      risky: ({ fromEvent }) => fromEvent(Ask).pipe(map((n) => (n === 1 ? Fail() : a.Set(n)))),
      safe: ({ fromEvent }) => fromEvent(Ask).pipe(map(b.Set)),
    }))
    store.send(Ask(1))
    expect(errors.splice(0)).toMatchObject([{ error: boom, source: 'effect', name: 'risky' }])
    expect(store.query(b.Query())).toBe(1)
    store.send(Ask(2))
    expect([store.query(a.Query()), store.query(b.Query())]).toEqual([2, 2])
  })

  it('is subscribed again when its stream fails, until that happens 10 times with no value in between', () => {
    const { store, errors, a, Ask } = ignited(({ a, Ask }) => ({
      parse: ({ fromEvent }) => fromEvent(Ask).pipe(map((text) => a.Set(JSON.parse(text)))),
    }))
    const values = heard(store, a.Query())
    for (const [failures, text] of [
      [9, '1'],
      [9, '2'],
      [10, '3'],
    ]) {
      store.send(Array(failures).fill(Ask('{')))
      store.send(Ask(text))
    }
    expect([values, errors.splice(0).length]).toEqual([[1, 2], 28])
  })

  it.each([() => throwError(() => boom), () => JSON.parse('{'), () => 42])(
    'stays stopped if it fails while subscribing: %s',
    (make) => {
      const impl = vi.fn(make)
      const { errors } = ignited(() => ({ impl }))
      expect([impl.mock.calls.length, errors.splice(0).length]).toEqual([1, 1])
    },
  )

  it('that is added later starts at once, or after the commit', () => {
    const { store, domain, a, b } = ignited(() => ({}))
    domain.effect({ name: 'now', impl: () => of(a.Set(1)) })
    const Add = domain.command({
      name: 'Add',
      impl: () => (domain.effect({ name: 'later', impl: ({ get }) => of(b.Set(get(a.State()))) }), a.Set(2)),
    })
    expect(store.query(a.Query())).toBe(1)
    store.send(Add())
    expect(store.query(b.Query())).toBe(2)
  })

  it('is torn down if its domain is discarded while it starts', () => {
    const teardown = vi.fn()
    const outside = new Subject()
    const { store, TestDomain } = setUp((domain) => {
      const stream = new Observable(() => (store.discardDomain(TestDomain()), teardown))
      domain.effect({ name: 'first', impl: () => stream })
      domain.effect({ name: 'second', impl: () => defer(() => outside).pipe(tap()) })
      return {}
    })
    store.igniteDomain(TestDomain())
    expect([teardown.mock.calls.length, outside.observed]).toEqual([1, false])
  })

  it('is named in the commits that it causes, with the commit that it heard', () => {
    const { store, Ask } = ignited(({ a, b, Ask }) => ({
      onEvent: ({ fromEvent }) => fromEvent(Ask).pipe(map(a.Set)),
      onQuery: ({ fromQuery }) => fromQuery(a.Query()).pipe(map(b.Set)),
    }))
    const commits = commitsOf(store)
    store.send(Ask(1))
    expect(commits.map(({ cause }) => [cause.commit, cause.effect?.name])).toEqual([
      [undefined, undefined],
      [commits[0].id, 'onEvent'],
      [commits[1].id, 'onQuery'],
    ])
  })
})
