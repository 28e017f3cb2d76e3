import {
  createStore,
  defineDomain,
  hydrate,
  preload,
  renderedValue,
  resource,
  takeSnapshot,
  task,
  withOrigin,
} from '@ambit/core'
import { serialize } from '@ambit/core/serialize'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { defineShop, transfer } from './shop'
import { boom, coded, collect, commitsOf, heard, manual, nextTurn, setUp } from './support'

afterEach(() => void vi.useRealTimers())

/** A page whose posts can be asked for only once its user has loaded. */
function page() {
  const { calls, start } = manual()
  const started = vi.fn(() => null)
  const handles = setUp((domain) => {
    const User = resource(domain, { name: 'User', load: (id, { signal }) => start({ id, signal }) })
    const Posts = resource(domain, {
      name: 'Posts',
      input: ({ get }, id) => get(User(id)).value,
      load: (id, { signal }) => start({ id, signal }),
    })
    domain.effect({ name: 'Effect', impl: started })
    return {
      domain,
      User,
      Posts,
      Count: domain.query({ name: 'Count', impl: ({ get }, id) => get(Posts(id)).value.length }),
    }
  })
  return { ...handles, calls, started }
}

/** A measure of work: a walk of the graph adds each node that it visits to a Set. */
async function setAdditions(run) {
  const { add } = Set.prototype
  let count = 0
  Set.prototype.add = function (value) {
    count++
    return add.call(this, value)
  }
  await run().finally(() => (Set.prototype.add = add))
  return count
}

describe('preload', () => {
  it('waits for a chain under a query that throws meanwhile, and for nothing else', async () => {
    const { store, User, Count, calls, started } = page()
    store.query(User('other'))
    const done = vi.fn()
    void preload(store, Count('7')).then(done)
    calls[1].resolve('ada')
    await nextTurn()
    expect(done).not.toHaveBeenCalled()
    calls[2].resolve(['post'])
    await nextTurn()
    expect([done.mock.calls.length, store.query(Count('7')), started.mock.calls]).toEqual([1, 1, []])
  })

  it('resolves when a load fails, and for no query at all', async () => {
    const { store, User, Count, calls } = page()
    const preloaded = preload(store, Count('7'))
    calls[0].reject(boom)
    await Promise.all([preloaded, preload(store), preload(store, [])])
    expect(store.query(User('7'))).toEqual({ type: 'failed', error: boom })
  })

  it('stops on abort the loads that nothing else needs, and loads them again when asked', async () => {
    const { store, User, Count, calls } = page()
    const controller = new AbortController()
    heard(store, User('watched'))
    const other = preload(store, User('shared'))
    const aborted = preload(store, Count('own'), Count('watched'), Count('shared'), {
      signal: controller.signal,
    })
    controller.abort(boom)
    await expect(aborted).rejects.toBe(boom)
    expect(calls.filter(({ signal }) => signal.aborted).map(({ id }) => id)).toEqual(['own'])

    for (const call of calls) call.resolve('ada')
    await Promise.all([other, store.settled()])
    expect(calls).toHaveLength(3)
    store.query(User('own'))
    expect(calls).toHaveLength(4)
    await expect(preload(store, User('never'), { signal: controller.signal })).rejects.toBe(boom)
    expect(calls).toHaveLength(4)
  })

  it('rejects when the store is discarded, and for what is no query', async () => {
    const { store, User } = page()
    await expect(preload(store, User)).rejects.toEqual(coded('invalid-handle'))
    await expect(preload(store, { type: 'loading' })).rejects.toEqual(coded('invalid-handle'))
    const preloaded = preload(store, User('7'))
    store.discard()
    await expect(preloaded).rejects.toEqual(coded('canceled'))
  })

  it.each([new AbortController(), {}, 'stop', false, new EventTarget()])(
    'refuses %o as `signal`, and loads nothing',
    async (signal) => {
      const { store, User, calls } = page()
      await expect(preload(store, User('7'), { signal })).rejects.toEqual(coded('invalid-options'))
      expect(calls).toEqual([])
    },
  )

  it.each([undefined, null])('takes %o for no signal', async (signal) => {
    await expect(preload(page().store, { signal })).resolves.toBeUndefined()
  })

  it.each(['shift', 'pop'])('does linear work for loads that finish one by one (%s)', async (next) => {
    const workFor = async (length) => {
      const { store, Count, calls } = page()
      const queries = Array.from({ length }, (_, id) => Count(id))
      return setAdditions(async () => {
        const preloaded = preload(store, queries)
        for (; calls.length > 0; await nextTurn()) calls[next]().resolve('ada')
        await preloaded
      })
    }
    expect((await workFor(200)) / (await workFor(50))).toBeLessThan(5)
  })

  it('stops waiting for a load that a query no longer reads, though its value stays the same', async () => {
    const { store, domain, User, calls } = page()
    const isLoading = (get, id) => get(User(id)).type === 'loading'
    const Same = domain.query({
      name: 'Same',
      impl: ({ get }) => void ((isLoading(get, 'first') || isLoading(get, 'second')) && get(User('endless'))),
    })
    const done = vi.fn()
    void preload(store, Same()).then(done)
    for (const id of ['first', 'second']) {
      expect(done).not.toHaveBeenCalled()
      calls.find((call) => call.id === id).resolve('ada')
      await nextTurn()
    }
    expect(done).toHaveBeenCalled()
  })

  it('keeps the data for the render, against keepFor, staleAfter and the cache, and then lets go', async () => {
    vi.useFakeTimers()
    const { open, loads } = defineShop({ keepFor: 0, stock: { staleAfter: 0 } })
    const { store, shop } = open()
    await preload(
      store,
      Array.from({ length: 1500 }, (_, id) => shop().Stock(id)),
    )
    await vi.advanceTimersByTimeAsync(5_000)
    store.query(shop().Stock(0))
    await vi.advanceTimersByTimeAsync(1)
    expect([Object.keys(takeSnapshot(store).domains.Shop.resources.Stock).length, loads.length]).toEqual([
      1500, 1500,
    ])
    await vi.advanceTimersByTimeAsync(5_000)
    expect(takeSnapshot(store).domains).toEqual({})
  })

  it('leaves no store in memory, discarded or not', async () => {
    const { Shop } = defineShop()
    const request = async () => {
      const store = createStore()
      const { Stock } = setUpIn(store)
      await preload(store, Stock(1), store.getDomain(Shop()).query.Title())
      serialize(takeSnapshot(store))
      return new WeakRef(store.getDomain(Shop()))
    }
    const setUpIn = (store) => store.getDomain(Loader()).query
    const Loader = defineDomain({
      name: 'Loader',
      impl: (domain) => ({ query: { Stock: resource(domain, { name: 'Stock', load: async (id) => id }) } }),
    })
    const refs = await Promise.all(Array.from({ length: 50 }, request))
    await collect()
    expect(refs.filter((ref) => ref.deref()).length).toBeLessThan(2)
  })
})

describe('renderedValue', () => {
  it('gives what the snapshot gave, through views and resources, and disturbs nobody', async () => {
    const { open, loads } = defineShop()
    const [server, browser] = [open(), open()]
    server.store.send(
      server.shop().Rows.replace([
        { id: 1, by: 'a' },
        { id: 2, by: 'b' },
      ]),
    )
    await preload(server.store, server.shop().Stock('x'))
    transfer(server, browser)

    const { store } = browser
    const { Rows, Title, Language, Stock } = browser.shop()
    const queries = [
      Rows.groupBy({ name: 'By', by: (row) => row.by })
        .group('a')
        .keys(),
      Rows.item(2),
      Title.Query(),
      Stock('x'),
      Stock('y'),
    ]
    const rendered = () => queries.map((query) => renderedValue(store, query))
    rendered().forEach((value, index) => expect(value).toBe(store.query(queries[index])))
    const before = rendered()

    const notices = queries.map((query) => heard(store, query))
    store.send([Rows.put({ id: 2, by: 'a' }), Language.Set('de')])
    store.send(withOrigin('storage', Title.Set('stored')))
    await store.settled()
    const live = queries.map(store.query)
    const told = [notices.flat().length, loads.length]
    const commits = commitsOf(store)

    expect(rendered()).toEqual(before)
    expect(before).toEqual([
      [1],
      { id: 2, by: 'b' },
      'untitled',
      { type: 'success', value: 'x in en' },
      { type: 'loading' },
    ])
    await store.settled()
    queries.forEach((query, index) => expect(store.query(query)).toBe(live[index]))
    expect([notices.flat().length, loads.length, commits]).toEqual([...told, []])
  })

  it('follows inputs that only the rendered values lead to', () => {
    const { open } = defineShop()
    const [server, { store, shop }] = [open(), open()]
    transfer(server, { store })
    const { domain, Title, Language } = shop()
    const Label = domain.query({
      name: 'Label',
      impl: ({ get }) => get(Language.Query()) === 'en' && get(Title.Query()),
    })
    store.send([Language.Set('de'), Title.Set('new')])
    expect(renderedValue(store, Label())).toBe('untitled')
  })

  it('gives the value as of each part', () => {
    const { open } = defineShop()
    const [server, { store, shop }] = [open(), open()]
    let since
    for (const title of [undefined, 'one', 'two', 'three']) {
      if (title) server.store.send(server.shop().Title.Set(title))
      hydrate(store, (since = takeSnapshot(server.store, { since })))
      if (title === 'two') shop()
    }
    expect([0, 1, 2, 3].map((part) => renderedValue(store, shop().Title.Query(), part))).toEqual([
      'untitled',
      'one',
      'two',
      'three',
    ])
  })

  it('hides on a server what no snapshot holds: failures, tasks and their layers', async () => {
    const { store, shop } = defineShop({ load: () => Promise.reject(boom) }).open()
    const { domain, Title, Stock } = shop()
    const Save = task(domain, {
      name: 'Save',
      optimistic: () => Title.Set('maybe'),
      run: () => new Promise(() => {}),
    })
    store.send([Title.Set('sure'), Save()])
    await preload(store, Stock(1))
    const queries = [Title.Query(), Stock(1), Save.status()]
    expect(queries.map((query) => renderedValue(store, query))).toEqual([
      'sure',
      { type: 'loading' },
      { type: 'default' },
    ])
    expect(queries.map(store.query)).toMatchObject(['maybe', { type: 'failed' }, { type: 'loading' }])
  })
})
