import { defineDomain, resource, task } from '@ambit/core'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { boom, cell, coded, commitsOf, failing, heard, manual, setUp, testStore } from './support'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms)
const success = (value) => ({ type: 'success', value })

function arrange(options = {}) {
  const { calls, start } = manual()
  const made = setUp((domain) => {
    const language = cell(domain, 'Language', 'en')
    const User = resource(domain, {
      name: 'User',
      input: ({ get }, id) => (get(language.State()) ? { id, language: get(language.State()) } : undefined),
      load: (input, context) => start({ input, ...context }),
      ...options,
    })
    return { domain, language, User, Fail: failing(domain) }
  })
  const answer = (index, value) => (calls.at(index).resolve(value), pass())
  return { ...made, calls, answer }
}

describe('a resource', () => {
  it('loads once for each argument, when it is first read, and is no change for commit listeners', async () => {
    const { store, User, calls, answer } = arrange()
    const commits = commitsOf(store)
    expect(calls).toEqual([])
    expect([1, 1, 2].map((id) => store.query(User(id)))).toStrictEqual(Array(3).fill({ type: 'loading' }))
    expect(calls.map(({ input }) => input.id)).toEqual([1, 2])
    const values = heard(store, User(1))
    calls[0].progress(0.5)
    await answer(0, 'one')
    expect(values).toStrictEqual([{ type: 'loading', progress: 0.5 }, success('one')])
    expect([calls.length, calls[0].signal.aborted, commits]).toEqual([2, false, []])
  })

  it('takes its argument as the input if it has no input function, even when there is none', async () => {
    const { store, User } = arrange({ input: undefined, load: (input) => [input] })
    const refs = [User(), User({ id: 1 })]
    refs.forEach(store.query)
    await store.settled()
    expect(refs.map(store.query)).toEqual([success([undefined]), success([{ id: 1 }])])
  })

  it('aborts a load that is out of date, which never shows however late or early it ends', async () => {
    const { store, language, User, calls, answer } = arrange()
    const values = heard(store, User(1))
    await answer(0, 'hello')
    for (const next of ['fr', 'de', 'en']) store.send(language.Set(next))
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, true, true, false])
    calls[1].progress(1)
    await answer(1, 'bonjour')
    await answer(3, 'hi')
    await answer(2, 'hallo')
    expect(values).toEqual([success('hello'), { type: 'loading', previous: 'hello' }, success('hi')])
    expect(calls[1].signal.reason).toEqual(coded('canceled', 'TestDomain.User'))
  })

  it('that is unwatched waits to be read before it loads a new input, and never shows the old value for it', async () => {
    const { store, language, User, calls, answer } = arrange()
    store.query(User(1))
    await answer(0, 'hello')
    store.send(language.Set('fr'))
    expect(calls).toHaveLength(1)
    expect([store.query(User(1)), calls.length]).toEqual([{ type: 'loading', previous: 'hello' }, 2])
  })

  it('loads nothing for an input of undefined, and fails for an input that throws or has no content', async () => {
    const { store, language, User, calls } = arrange()
    const values = heard(store, User(1))
    store.send(language.Set(''))
    store.send(language.Set(new (class Locale {})()))
    expect(values).toEqual([
      { type: 'default' },
      { type: 'failed', error: coded('invalid-argument', 'User') },
    ])
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true])
    await store.settled()
  })

  it('starts no load for a transaction that is rolled back, nor aborts one', () => {
    const { store, domain, language, User, Fail, calls } = arrange()
    heard(store, User(1))
    const Read = domain.command({ name: 'Read', impl: ({ get }, id) => (get(User(id)), null) })
    expect(() => store.send([language.Set('fr'), Read(1), Read(2), User.reload(1), Fail()])).toThrow(boom)
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false])
    store.send(Read(2))
    expect(calls).toHaveLength(2)
  })

  it('reloads, watched or not, and keeps the last value through a failure', async () => {
    const { store, User, calls, answer } = arrange()
    store.query(User(1))
    await answer(0, 'old')
    store.send(User.reload(1))
    calls[1].reject(boom)
    await pass()
    expect(store.query(User(1))).toEqual({ type: 'failed', error: boom, previous: 'old' })
    const values = heard(store, User(1))
    store.send(User.reload(1))
    store.send(User.reload(1))
    await answer(3, 'new')
    expect([values, calls[2].signal.aborted]).toEqual([
      [{ type: 'loading', previous: 'old' }, success('new')],
      true,
    ])
  })

  it("takes another's value as its input, and the store is settled only when both have loaded", async () => {
    const { store, domain, User, answer } = arrange()
    const Posts = resource(domain, {
      name: 'Posts',
      input: ({ get }) => get(User(1)).value,
      load: (name) => new Promise((resolve) => setTimeout(resolve, 100, `posts of ${name}`)),
    })
    const values = heard(store, Posts())
    void store.settled().then(() => values.push('settled'))
    await answer(0, 'one')
    await pass(100)
    expect(values).toEqual([{ type: 'loading' }, success('posts of one'), 'settled'])
  })

  it('has failed if a hook refuses its value', async () => {
    const { store, User, Fail, answer } = arrange()
    User.changed((_, { current }) => (current.type === 'success' ? Fail() : null))
    store.query(User(1))
    await answer(0, 'one')
    expect(store.query(User(1))).toEqual({ type: 'failed', error: boom })
  })

  it('is kept while it loads, however many other arguments pass', async () => {
    const { store, User, calls, answer } = arrange({ input: (_, id) => (id === 0 ? id : undefined) })
    for (let id = 0; id < 15_000; id++) store.query(User(id))
    await answer(0, 'kept')
    expect([store.query(User(0)), calls.length]).toEqual([success('kept'), 1])
  })
})

describe('a resource that nobody watches', () => {
  const chained = (options?) => {
    const made = arrange(options)
    const load = (name) => new Promise((resolve) => setTimeout(resolve, 100, `posts of ${name}`))
    const input = ({ get }) => get(made.User(1)).value
    return { ...made, Posts: resource(made.domain, { name: 'Posts', input, load }) }
  }

  it.each([undefined, 5])('goes through a chain after one read (staleAfter: %s)', async (staleAfter) => {
    const { store, Posts, answer } = chained({ staleAfter })
    expect(store.query(Posts())).toEqual({ type: 'default' })
    await answer(0, 'one')
    await pass(100)
    expect(store.query(Posts())).toEqual(success('posts of one'))
  })

  it('does not load again after a reset, not even for the chain that was loading', async () => {
    const { store, domain, User, Posts, calls, answer } = chained({ staleAfter: 1000 })
    store.query(Posts())
    await answer(0, 'one')
    const { unsubscribe } = store.onCommit(() => {
      unsubscribe()
      store.send(User.reload(2))
      store.reset()
    })
    store.send(cell(domain, 'Any', 0).Set(1))
    await pass(100)
    expect([calls.length, vi.getTimerCount()]).toEqual([1, 0])
  })

  it('loads once for each of more arguments than the cache keeps, while a query refers to them', async () => {
    const load = vi.fn(() => 1)
    const { store, domain, User } = arrange({ load })
    const values = ({ get }) => Array.from({ length: 1500 }, (_, id) => get(User(id)).value ?? 0)
    const Total = domain.query({ name: 'Total', impl: (context) => values(context).reduce((a, b) => a + b) })
    store.query(Total())
    await pass()
    expect([store.query(Total()), load.mock.calls.length]).toEqual([1500, 1500])
  })

  it('loads an input that a command once read in passing, while another store has a layer', async () => {
    const other = setUp((domain) => ({
      Save: task(domain, { name: 'Save', optimistic: () => null, run: manual().start }),
    }))
    other.store.send(other.Save())
    const { store, domain, language, User, calls, answer } = arrange()
    const Read = domain.command({ name: 'Read', impl: ({ get }) => (get(User(1)), null) })
    store.query(User(1))
    await answer(0, 'hello')
    store.send([language.Set('de'), Read(), language.Set('en')])
    store.send(language.Set('de'))
    store.query(User(1))
    expect(calls.map(({ input }) => input.language)).toEqual(['en', 'de'])
  })

  it('is waited for by a listener that reloads it', async () => {
    const { store, language, User } = arrange({ load: () => 'loaded' })
    let settled
    store.onCommit(() => (store.send(User.reload(1)), (settled = store.settled())))
    store.send(language.Set('de'))
    await settled
    expect(store.query(User(1))).toEqual(success('loaded'))
  })

  it('gives the same value to two reads in a row, though its load begins by reporting progress', async () => {
    const { store, User } = arrange({ load: (_, { progress }) => (progress(0), manual().start({})) })
    expect(store.query(User(1))).toBe(store.query(User(1)))
    await pass()
    expect(store.query(User(1))).toEqual({ type: 'loading', progress: 0 })
  })
})

describe('retry', () => {
  it.each([
    [3, [0, 250, 750, 1750]],
    [(error, failures) => error === boom && failures < 3 && 10, [0, 10, 20]],
    [undefined, [0]],
  ])('of %s tries at %o ms, and shows only the last failure', async (retry, times) => {
    const [start, tries] = [Date.now(), []]
    const load = () => {
      tries.push(Date.now() - start)
      throw boom
    }
    const { store, User } = arrange({ retry, load })
    const values = heard(store, User(1))
    await pass(60_000)
    expect([tries, values]).toEqual([times, [{ type: 'failed', error: boom }]])
  })
})

describe('staleAfter', () => {
  it.each([false, true])(
    'makes the next read load again, and nothing before it (watched: %s)',
    async (watched) => {
      const { store, User, calls, answer } = arrange({ staleAfter: 500 })
      if (watched) heard(store, User(1))
      store.query(User(1))
      await answer(0, 'old')
      await pass(499)
      expect(store.query(User(1))).toEqual(success('old'))
      await pass(60_000)
      expect(calls).toHaveLength(1)
      store.query(User(1))
      await pass()
      expect([store.query(User(1)), calls.length]).toEqual([{ type: 'loading', previous: 'old' }, 2])
    },
  )

  it('of 0 does not make a view that reads what it is told load for ever', async () => {
    const load = vi.fn(async () => ({ fresh: {} }))
    const { store, User } = arrange({ staleAfter: 0, load })
    store.subscribeQuery(User(1), () => setTimeout(() => store.query(User(1)), 20))
    await pass(60_000)
    expect(load).toHaveBeenCalledTimes(2)
  })
})

describe('the work of resources', () => {
  it.each(['discard', 'discardDomain'])('is aborted by %s, which leaves no timer', async (method) => {
    const { store, User, calls, answer, TestDomain } = arrange({ retry: 5, staleAfter: 1000 })
    for (const id of ['fresh', 'retrying', 'loading']) heard(store, User(id))
    calls[1].reject(boom)
    await answer(0, 'value')
    expect(vi.getTimerCount()).toBe(2)
    store[method](TestDomain())
    expect([vi.getTimerCount(), calls.map(({ signal }) => signal.aborted)]).toEqual([0, [false, true, true]])
    calls[2].reject(boom)
    await store.settled()
    await pass(60_000)
    expect(calls).toHaveLength(3)
  })

  it('is cleared by reset, previous values too, and only what is watched loads again', async () => {
    const { store, User, calls, answer } = arrange()
    const values = heard(store, User('watched'))
    for (const id of ['read', 'loading']) store.query(User(id))
    await answer(0, 'secret')
    await answer(1, 'secret')
    store.reset()
    expect(calls.slice(2).map(({ input, signal }) => [input.id, signal.aborted])).toEqual([
      ['loading', true],
      ['watched', false],
    ])
    expect([values.at(-1), store.query(User('read')), store.query(User('loading'))]).toStrictEqual(
      Array(3).fill({ type: 'loading' }),
    )
    expect(calls).toHaveLength(6)
  })

  it('holds its domain, and a handle of the freed instance loads in the next', async () => {
    const { store } = testStore()
    const { calls, start } = manual()
    const Domain = defineDomain({
      name: 'Domain',
      keepFor: 0,
      impl: (domain) => ({ query: { User: resource(domain, { name: 'User', load: () => start({}) }) } }),
    })
    const instance = store.getDomain(Domain())
    store.query(instance.query.User())
    await pass(60_000)
    expect(store.getDomain(Domain())).toBe(instance)
    calls[0].resolve('first')
    await pass()
    const values = heard(store, instance.query.User())
    calls[1].resolve('second')
    await pass()
    expect(values).toEqual([success('second')])
  })
})
