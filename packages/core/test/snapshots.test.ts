import { readFileSync } from 'node:fs'
import {
  createStore,
  defineDomain,
  hydrate,
  preload,
  resource,
  takeSnapshot,
  task,
  track,
  withOrigin,
} from '@ambit/core'
import { deserialize, serialize } from '@ambit/core/serialize'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { defineShop, transfer } from './shop'
import { boom, cell, coded, commitsOf, failing, heard, Money, setUp, testStore, thrownBy } from './support'

function pair(options?) {
  const { open, ...rest } = defineShop(options)
  return { ...rest, server: open(), browser: open() }
}

describe('takeSnapshot', () => {
  it('holds what was written, by domain and argument, and no default', () => {
    const { server } = pair()
    server.store.send([server.shop('a').Title.Set('A'), server.shop(7).Rows.put({ id: 1 })])
    server.shop()
    expect(takeSnapshot(server.store).domains).toEqual({
      'Shop("a")': { states: { TitleState: 'A' } },
      'Shop(7)': { collections: { Rows: [{ id: 1 }] } },
    })
  })

  it('keeps a transient state out, also where it is part of an input or an argument', async () => {
    const { server } = pair({ load: async () => 'stock' })
    server.store.send(server.shop().Token.Set('hunter2'))
    await preload(server.store, server.shop().Stock('hunter2'))
    const text = serialize(takeSnapshot(server.store))
    expect(text).toContain('stock')
    expect(text).not.toContain('hunter2')
  })

  it('leaves out a failed resource, so that the browser tries again', async () => {
    const { server, browser, loads } = pair({
      load: async (input) => (loads.length === 1 ? Promise.reject(boom) : input.id),
    })
    await preload(server.store, server.shop().Stock('a'))
    expect(takeSnapshot(server.store).domains).toEqual({})
    transfer(server, browser)
    await preload(browser.store, browser.shop().Stock('a'))
    expect(browser.store.query(browser.shop().Stock('a'))).toEqual({ type: 'success', value: 'a' })
  })

  it('sees no optimistic layer', () => {
    const { server } = pair()
    const { domain, Title } = server.shop()
    server.store.send(
      task(domain, { name: 'T', optimistic: () => Title.Set('maybe'), run: () => new Promise(() => {}) })(),
    )
    expect(server.store.query(Title.Query())).toBe('maybe')
    expect(takeSnapshot(server.store).domains).toEqual({})
  })

  it('fails with the name that stands for two things', () => {
    const { store } = testStore()
    for (const arg of [1, 2]) store.getDomain(defineDomain({ name: 'Twin', impl: () => ({}) })(arg))
    expect(() => takeSnapshot(store)).toThrow(coded('duplicate-name', 'domains', '"Twin"'))
    const states = setUp((domain) => [cell(domain, 'A', 0), cell(domain, 'A', 0)])
    expect(() => takeSnapshot(states.store)).toThrow(coded('duplicate-name', 'TestDomain', '"AState"'))
    const loads = setUp((domain) => [1, 2].map(() => resource(domain, { name: 'R', load: () => 1 })))
    expect(() => takeSnapshot(loads.store)).toThrow(coded('duplicate-name', 'resources', '"R"'))
  })

  it('names the domain, the state and the path of a value that cannot be serialised', async () => {
    const { server } = pair({ load: async () => ({ price: new Money(1) }) })
    const { Rows, Stock } = server.shop('a')
    server.store.send(Rows.put({ id: 1, tags: [() => {}] }))
    const write = () => serialize(takeSnapshot(server.store))
    expect(write).toThrow(coded('not-serializable', 'Shop("a").Rows[0].tags[0] is a function'))
    server.store.send(Rows.remove(1))
    await preload(server.store, Stock(1))
    expect(write).toThrow(coded('not-serializable', 'Shop("a").Stock.price is an instance of Money'))
  })

  it('gives parts that hold only what is new, and apply in turn', async () => {
    const { server, browser } = pair()
    const { Title, Rows } = server.shop()
    server.store.send(Title.Set('A'))
    const first = takeSnapshot(server.store)
    server.store.send(null)
    expect(takeSnapshot(server.store, { since: first })).toBe(first)
    server.store.send(Rows.put({ id: 1 }))
    const second = takeSnapshot(server.store, { since: first })
    expect(second).toMatchObject({ id: first.id, part: 1 })
    expect(second.domains).toEqual({ Shop: { collections: { Rows: [{ id: 1 }] } } })
    expect(() => takeSnapshot(server.store, { since: first })).toThrow(coded('invalid-options'))

    for (const part of [first, second, first]) hydrate(browser.store, part)
    // Data that still waits is part of a store's own snapshot.
    expect(takeSnapshot(browser.store).domains).toEqual(takeSnapshot(server.store).domains)
  })
})

describe('hydrate', () => {
  it('gives each instance its own resources, and loads none again', async () => {
    const { server, browser, loads } = pair()
    server.store.send(server.shop('fr').Language.Set('fr'))
    await preload(server.store, server.shop('fr').Stock('x'), server.shop('en').Stock('x'))
    transfer(server, browser)
    const values = ['fr', 'en'].map((id) => browser.store.query(browser.shop(id).Stock('x')).value)
    await browser.store.settled()
    expect([values, loads.length]).toEqual([['x in fr', 'x in en'], 2])
  })

  it('loads again when the input differs, changes, or is reloaded', async () => {
    const { server, browser, loads } = pair()
    await preload(
      server.store,
      ['a', 'b', 'c'].map((id) => server.shop(id).Stock(id)),
    )
    transfer(server, browser)
    const [a, b, c] = ['a', 'b', 'c'].map(browser.shop)
    browser.store.send(a.Token.Set('mine'))
    expect(browser.store.query(a.Stock('a'))).toEqual({ type: 'loading' })
    const values = heard(browser.store, b.Stock('b'))
    browser.store.send([b.Language.Set('de'), c.Stock.reload('c')])
    await browser.store.settled()
    expect(loads.slice(3).sort()).toEqual(['a', 'b', 'c'])
    expect(values).toEqual([
      { type: 'loading', previous: 'b in en' },
      { type: 'success', value: 'b in de' },
    ])
  })

  it('is one commit on a live store, replaces what it mentions, and applies once', async () => {
    const { server, browser } = pair()
    const [there, here] = [server.shop(), browser.shop()]
    server.store.send([there.Title.Set({ a: 1 }), there.Rows.replace([{ id: 1 }, { id: 3 }])])
    const kept = { id: 1 }
    browser.store.send([
      here.Title.Set({ b: 2 }),
      here.Language.Set('de'),
      here.Rows.replace([kept, { id: 2 }]),
    ])
    const commits = commitsOf(browser.store)
    const snapshot = takeSnapshot(server.store)
    hydrate(browser.store, snapshot)
    expect(commits.map(({ origin, changes }) => [origin, changes.length])).toEqual([['snapshot', 3]])
    const read = () => [here.Title.Query(), here.Language.Query(), here.Rows.items()].map(browser.store.query)
    expect(read()).toEqual([{ a: 1 }, 'de', [{ id: 1 }, { id: 3 }]])
    expect(read()[2][0]).toBe(kept)

    browser.store.send(here.Title.Set('mine'))
    hydrate(browser.store, structuredClone(snapshot))
    expect(read()[0]).toBe('mine')
  })

  it('ends a load in the browser that it makes needless, and shows no value but its own', async () => {
    const signals = []
    const { server, browser } = pair({
      load: (_, { signal }) => (signals.push(signal) === 1 ? new Promise(() => {}) : 'served'),
    })
    const values = heard(browser.store, browser.shop().Stock('a'))
    await preload(server.store, server.shop().Stock('a'))
    transfer(server, browser)
    await browser.store.settled()
    expect([values, signals.length, signals[0].aborted]).toEqual([
      [{ type: 'success', value: 'served' }],
      2,
      true,
    ])
  })

  it('never replaces what storage or a peer supplied, or will be told of', () => {
    const { server, browser } = pair()
    const [there, here] = [server.shop(), browser.shop()]
    server.store.send([there.Title.Set('server'), there.Language.Set('fr'), there.Rows.put({ id: 1 })])
    track(here.domain, { name: 'persist', states: [here.Language.State], origin: 'storage' })
    browser.store.send(withOrigin('storage', here.Title.Set('untitled')))
    browser.store.send(withOrigin('peer', here.Rows.replace([])))
    browser.store.send(here.Language.Set('de'))
    transfer(server, browser)
    expect([here.Title.Query(), here.Language.Query(), here.Rows.size()].map(browser.store.query)).toEqual([
      'untitled',
      'de',
      0,
    ])
  })

  it('keeps data waiting through a domain that was made and rolled back', async () => {
    const { server, browser, loads } = pair()
    server.store.send(server.shop('a').Title.Set('A'))
    await preload(server.store, server.shop('a').Stock(1))
    transfer(server, browser)
    const { domain } = browser.shop()
    const Open = domain.command({
      name: 'Open',
      impl: ({ get }) => (get(browser.shop('a').Stock(1)), failing(domain)()),
    })
    expect(() => browser.store.send(Open())).toThrow(boom)
    const { Title, Stock } = browser.shop('a')
    expect([browser.store.query(Title.Query()), browser.store.query(Stock(1)).type, loads]).toEqual([
      'A',
      'success',
      [1],
    ])
  })

  it('leaves nothing of a user behind a reset: not what waits, and no later part', async () => {
    const { server, browser } = pair()
    server.store.send(server.shop('a').Title.Set('private'))
    await preload(server.store, server.shop().Stock(1))
    const first = takeSnapshot(server.store)
    server.store.send(server.shop().Title.Set('private'))
    hydrate(browser.store, first)
    browser.store.query(browser.shop().Stock(1))
    browser.store.reset()
    for (const part of [first, takeSnapshot(server.store, { since: first })]) hydrate(browser.store, part)
    const queries = [browser.shop('a').Title.Query(), browser.shop().Title.Query(), browser.shop().Stock(1)]
    expect(queries.map(browser.store.query)).toEqual(['untitled', 'untitled', { type: 'loading' }])
  })

  it('takes __proto__ for a name like any other', () => {
    const Proto = defineDomain({
      name: '__proto__',
      impl: (domain) => {
        const State = domain.state({ name: '__proto__', default: null })
        return { query: { State: () => State() }, command: { Set: (value) => State().new(value) } }
      },
    })
    const [server, browser] = [testStore(), testStore()]
    server.store.send(server.store.getDomain(Proto()).command.Set({ isAdmin: true }))
    transfer(server, browser)
    expect(browser.store.query(browser.store.getDomain(Proto()).query.State())).toEqual({ isAdmin: true })
    expect([{}.isAdmin, {}.states]).toEqual([undefined, undefined])
  })

  it.each([
    ['invalid-snapshot', () => undefined],
    ['invalid-snapshot', (good) => serialize(good)],
    ['invalid-snapshot', (good) => ({ ...good, id: 7 })],
    [
      'invalid-snapshot',
      (good) => ({ ...good, domains: { ...good.domains, Z: { collections: { Rows: Array(2 ** 20) } } } }),
    ],
    [
      'invalid-snapshot',
      (good) => ({ ...good, domains: { ...good.domains, Z: { resources: { R: { a: null } } } } }),
    ],
    ['newer-format', (good) => ({ ...good, version: 2 })],
  ])('refuses with %s, and changes nothing: %#', (code, spoil) => {
    const { server, browser } = pair()
    server.store.send([server.shop().Title.Set('A'), server.shop(1).Title.Set('B')])
    browser.shop()
    expect(thrownBy(() => hydrate(browser.store, spoil(takeSnapshot(server.store))))).toEqual(coded(code))
    expect(takeSnapshot(browser.store).domains).toEqual({})
  })

  it('can be tried again after a tracker refused it', () => {
    const { server, browser } = pair()
    server.store.send([server.shop().Title.Set('A'), server.shop(1).Title.Set('B')])
    let refusals = 1
    const check = () => {
      if (refusals-- > 0) throw boom
    }
    track(browser.shop().domain, { name: 'Guard', states: [browser.shop().Title.State], check })
    const snapshot = takeSnapshot(server.store)
    expect(() => hydrate(browser.store, snapshot)).toThrow(boom)
    expect(takeSnapshot(browser.store).domains).toEqual({})
    hydrate(browser.store, snapshot)
    expect(takeSnapshot(browser.store).domains).toEqual(snapshot.domains)
  })
})

describe.each(['live', 'made later'])('a snapshot from an older build, for a domain that is %s,', (when) => {
  function load(options, domains) {
    const browser = defineShop(options).open()
    if (when === 'live') browser.shop()
    hydrate(browser.store, { ...takeSnapshot(createStore()), domains })
    return { ...browser, ...browser.shop() }
  }

  it('keeps unknown entries waiting, and defaults where it is silent', () => {
    const { store, domain, Title, Token } = load(
      {},
      { Gone: { states: { A: 1 } }, Shop: { states: { LateState: 5, TokenState: 'x' } } },
    )
    expect([Title.Query(), Token.Query()].map(store.query)).toEqual(['untitled', ''])
    expect(store.query(cell(domain, 'Late', 0).Query())).toBe(5)
  })

  it('leaves out and reports each value that fails its schema', () => {
    const { store, errors, Title, Language, Rows } = load(
      { title: { schema: v.string() }, rows: { schema: v.object({ id: v.number() }) } },
      {
        Shop: {
          states: { TitleState: 7, LanguageState: 'fr' },
          collections: { Rows: [{ id: 1 }, { id: 'x' }] },
        },
      },
    )
    expect([Title.Query(), Language.Query(), Rows.keys()].map(store.query)).toEqual(['untitled', 'fr', [1]])
    expect(errors.splice(0).map(({ source, name, error }) => [source, name, error.code])).toEqual([
      ['schema', 'TitleState', 'schema-refused'],
      ['schema', 'Rows', 'schema-refused'],
    ])
  })

  it('leaves out and reports rows whose keys no longer work', () => {
    const { store, errors, Rows } = load({}, { Shop: { collections: { Rows: [{ key: 1 }] } } })
    expect([store.query(Rows.size()), errors.splice(0).map(({ error }) => error.code)]).toEqual([
      0,
      ['invalid-key'],
    ])
  })
})

it('opens the fixture of format 1', async () => {
  const { browser, loads } = pair()
  const text = readFileSync(new URL('fixtures/snapshot-1.txt', import.meta.url), 'utf8')
  hydrate(browser.store, deserialize(text, { types: { Money } }))
  const { Title, Rows, Stock } = browser.shop({ city: 'Oslo', since: new Date(0) })
  const title = browser.store.query(Title.Query())
  expect(title).toStrictEqual({
    text: '$5 </script>',
    kinds: [
      undefined,
      NaN,
      -0,
      10n,
      new Date(1),
      new Map([[1, new Set([2])]]),
      new Uint8Array([3]),
      new Money(4),
    ],
    odd: new Set([JSON.parse('{"__proto__":1}')]),
    first: { id: 'a' },
  })
  expect(browser.store.query(Rows.items())).toEqual([{ id: 'a' }, { id: 2 }])
  expect(browser.store.query(Rows.item('a'))).toBe(title.first)
  expect([browser.store.query(Stock('x')).value, loads]).toEqual(['x in fr', []])
})
