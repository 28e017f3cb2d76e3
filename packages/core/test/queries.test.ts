import { collection, defineDomain } from '@ambit/core'
import { describe, expect, it, vi } from 'vitest'
import { boom, cell, coded, heard, nextTurn, setUp, testStore, thrownBy } from './support'

describe('a query', () => {
  it('is lazy while unwatched, and returns the same object while its inputs stand', () => {
    const impl = vi.fn()
    const { store, a, b, Deep } = setUp((domain) => {
      const [a, b] = [cell(domain, 'A', 0), cell(domain, 'B', 0)]
      impl.mockImplementation(({ get }) => [[get(a.Query())]])
      return { a, b, Deep: domain.query({ name: 'Deep', impl }) }
    })
    const first = store.query(Deep())
    store.send(b.Set(1))
    expect(store.query(Deep())).toBe(first)
    store.send(a.Set(1))
    store.send(a.Set(2))
    expect(impl).toHaveBeenCalledTimes(1)
    expect(store.query(Deep())).toEqual([[2]])
  })

  it('works when the app has frozen its handles', () => {
    const { store, a } = setUp((domain) => ({ a: cell(domain, 'A', 0) }))
    Object.values(a).forEach(Object.freeze)
    store.send(a.Set(1))
    expect(store.query(a.Query())).toBe(1)
    expect(a.Query()).toBe(a.Query())
  })

  it('gives the current value after a time unwatched, and then notices again', () => {
    const { store, a } = setUp((domain) => ({ a: cell(domain, 'A', 0) }))
    const first = vi.fn()
    store.subscribeQuery(a.Query(), first).unsubscribe()
    store.send(a.Set(1))
    const values = heard(store, a.Query())
    expect(store.query(a.Query())).toBe(1)
    store.send(a.Set(2))
    expect([values, first.mock.calls]).toEqual([[2], []])
  })

  it('caches a throw, hands it to readers and listeners, and recovers', () => {
    const impl = vi.fn()
    const { store, errors, a, Reader } = setUp((domain) => {
      const a = cell(domain, 'A', 0)
      impl.mockImplementation(({ get }) => {
        if (get(a.State()) === 1) throw boom
        return get(a.State())
      })
      const Risky = domain.query({ name: 'Risky', impl })
      return { a, Reader: domain.query({ name: 'Reader', impl: ({ get }) => get(Risky()) }) }
    })
    const [values, plain] = [heard(store, Reader()), vi.fn()]
    store.subscribeQuery(Reader(), plain)
    store.send(a.Set(1))
    expect(() => store.query(Reader())).toThrow(boom)
    expect(impl).toHaveBeenCalledTimes(2)
    store.send(a.Set(0))
    expect([values, plain.mock.calls]).toEqual([[{ error: boom }, 0], [[0]]])
    expect(errors.splice(0)).toMatchObject([{ error: boom, source: 'query', name: 'Reader' }])
  })

  it('lets onError give a value, from the last good one', () => {
    const { store, a, Length } = setUp((domain) => {
      const a = cell(domain, 'A', null)
      const onError = (error, previous) => `${error.name} after ${previous}`
      return {
        a,
        Length: domain.query({ name: 'Length', impl: ({ get }) => get(a.State()).length, onError }),
      }
    })
    expect(store.query(Length())).toBe('TypeError after undefined')
    const values = heard(store, Length())
    store.send(a.Set('ab'))
    store.send(a.Set(null))
    expect(values).toEqual([2, 'TypeError after 2'])
  })

  it('keeps its earlier result when compare finds the new one equal', () => {
    const { store, a, Near } = setUp((domain) => {
      const a = cell(domain, 'A', 0)
      const compare = (x, y) => Math.abs(x - y) < 5
      return { a, Near: domain.query({ name: 'Near', impl: ({ get }) => get(a.State()), compare }) }
    })
    const values = heard(store, Near())
    for (const value of [3, 4, 6]) store.send(a.Set(value))
    expect(values).toEqual([6])
  })

  it('follows what it reads through store.query too', () => {
    const { store, a, Reader } = setUp((domain) => {
      const a = cell(domain, 'A', 0)
      return { a, Reader: domain.query({ name: 'Reader', impl: () => store.query(a.Query()) }) }
    })
    const values = heard(store, Reader())
    store.send(a.Set(1))
    expect(values).toEqual([1])
  })
})

describe('a long chain', () => {
  const LENGTH = 100_000
  function chain(link) {
    let runs = 0
    const made = setUp((domain) => {
      const a = cell(domain, 'A', 0)
      const links = [a.Query]
      for (let index = 0; index < LENGTH; index++) {
        links.push(domain.query({ name: 'Link', impl: ({ get }) => (runs++, link(get, links[index], a)) }))
      }
      return { a, links }
    })
    return { ...made, last: made.links.at(-1), runs: () => runs }
  }

  it('is marked, refreshed and released without a stack, and runs each link once', () => {
    const { store, a, links, last, runs } = chain((get, previous) => get(previous()) + 1)
    for (const Link of links) store.query(Link())
    const listener = vi.fn()
    const { unsubscribe } = store.subscribeQuery(last(), listener)
    store.send(a.Set(1))
    unsubscribe()
    store.send(a.Set(2))
    expect([listener.mock.calls, store.query(last()), runs()]).toEqual([
      [[LENGTH + 1]],
      LENGTH + 2,
      3 * LENGTH,
    ])
  })

  it('needs no stack for its first evaluation either, nor when every link reads the state first and catches', () => {
    const { store, a, last } = chain((get, previous, a) => {
      try {
        return get(a.State()) + get(previous())
      } catch {
        return NaN
      }
    })
    const values = heard(store, last())
    store.send(a.Set(1))
    expect(values).toEqual([LENGTH + 1])
  })
})

it('an unwatched chain ends though each of its links makes new nodes whenever it runs', () => {
  const { store, Link } = setUp((domain) => {
    const Rows = collection(domain, { name: 'Rows', key: (row) => row.id })
    const Link = domain.query({
      name: 'Link',
      impl: ({ get }, n) => {
        const one =
          get(Rows.item(n)) ?? get(Rows.item(-n)) ?? get(domain.query({ name: 'One', impl: () => 1 })())
        return n === 0 ? 0 : get(Link(n - 1)) + one
      },
    })
    return { Link }
  })
  expect(store.query(Link(30_000))).toBe(30_000)
})

describe('a cycle', () => {
  const arrange = () =>
    setUp((domain) => {
      const refs = cell(domain, 'Refs', { a: 'b', b: 'c', c: 1 })
      const Ref = domain.query({ name: 'Ref', impl: ({ get }, id) => get(refs.State())[id] })
      const Cell = domain.query({
        name: 'Cell',
        impl: ({ get }, id) => (typeof get(Ref(id)) === 'string' ? get(Cell(get(Ref(id)))) : get(Ref(id))),
      })
      return { refs, Cell }
    })

  it('is an error that lists its path', () => {
    const { store, refs, Cell } = arrange()
    store.send(refs.Set({ a: 'b', b: 'c', c: 'b' }))
    const path = 'TestDomain.Cell("b") -> TestDomain.Cell("c") -> TestDomain.Cell("b")'
    expect(() => store.query(Cell('a'))).toThrow(coded('query-cycle', path, 'read a state'))
  })

  it.each(['a', 'b', 'c'])('is gone for all its queries when it is opened at %s', (id) => {
    const { store, refs, Cell } = arrange()
    const values = ['a', 'b', 'c'].map((key) => heard(store, Cell(key)))
    store.send(refs.Set({ a: 'b', b: 'c', c: 'a' }))
    store.send(refs.Set({ a: 'b', b: 'c', c: 'a', [id]: 7 }))
    expect(values).toEqual(Array(3).fill([{ error: coded('query-cycle') }, 7]))
  })

  it('is not seen where two queries only swap who reads whom', () => {
    const { store, refs, Cell } = arrange()
    const values = ['a', 'b'].map((key) => heard(store, Cell(key)))
    store.send(refs.Set({ a: 5, b: 'a' }))
    expect(values).toEqual([[5], [5]])
  })
})

describe('an argument', () => {
  class Id {
    constructor(readonly value) {}
    [Symbol.for('ambit.content')]() {
      return this.value
    }
  }
  class OtherId extends Id {}
  const distinct = () => [
    ...[undefined, null, 1, '1', 1n, NaN, 'NaN', true, 'true', '', '\0true', '\0[null]', '[null]'],
    ...[
      [],
      {},
      [null],
      [undefined],
      [NaN],
      [[]],
      ['a,b'],
      ['a', 'b'],
      { a: undefined },
      { a: 1 },
      { 'a":1,"b': 1 },
    ],
    ...[
      { a: 1, b: 1 },
      new Id(1),
      new Id('1'),
      new OtherId(1),
      new Date(1),
      new Date(2),
      new Set([1]),
      new Map([[1, 1]]),
    ],
    ...[new Uint8Array([1]), new Int8Array([1]), JSON.parse('{"__proto__":1}')],
  ]
  const arrange = () => setUp((domain) => ({ Echo: domain.query({ name: 'Echo', impl: (_, arg) => [arg] }) }))
  const KeyedDomain = defineDomain({ name: 'KeyedDomain', impl: (_, _arg) => ({}) })

  it('is told apart by content, for queries and domains alike', () => {
    const { store, Echo } = arrange()
    const readers = [
      (arg) => store.query(Echo(arg)),
      (arg) => store.getDomain(KeyedDomain(arg)),
      (arg) => store.getKey(Echo(arg)),
      (arg) => store.getKey(KeyedDomain(arg)),
    ]
    for (const read of readers) {
      const results = distinct().map(read)
      expect(new Set(results).size).toBe(results.length)
      distinct().forEach((arg, index) => expect(read(arg)).toBe(results[index]))
      expect(read({ y: new Set([1, 2]), x: 1 })).toBe(read({ x: 1, y: new Set([2, 1]) }))
    }
    expect(distinct().map((arg) => store.query(Echo(arg))[0])).toEqual(distinct())
  })

  it('is safe from a caller who changes it afterwards', () => {
    const { store, Echo } = arrange()
    const arg = { ids: [1] }
    const ref = Echo(arg)
    arg.ids.push(2)
    expect(store.query(ref)).toEqual([{ ids: [1] }])
  })

  it('with no content to compare is an error that says so', () => {
    const { Echo } = arrange()
    const loop = []
    loop.push(loop)
    for (const arg of [() => 1, Symbol(), { deep: new (class Socket {})() }, loop, { [Symbol()]: 1 }]) {
      expect(thrownBy(() => Echo(arg))).toEqual(
        coded('invalid-argument', 'TestDomain.Echo', 'no content', 'ambit.content'),
      )
      expect(thrownBy(() => KeyedDomain(arg))).toEqual(coded('invalid-argument', 'KeyedDomain'))
    }
  })

  it('does not mix up two domains of one name', () => {
    const { store } = testStore()
    const [One, Other] = [1, 2].map(() => defineDomain({ name: 'Twin', impl: () => ({}) }))
    expect(store.getDomain(One())).not.toBe(store.getDomain(Other()))
  })

  it('stays cached while it is watched or read, however many others pass', async () => {
    const { store, Echo } = arrange()
    heard(store, Echo('watched'))
    const [watched, busy, once] = ['watched', 'busy', 'once'].map((arg) => store.query(Echo(arg)))
    for (let index = 0; index < 50_000; index++) {
      store.query(Echo(index))
      if (index % 500 === 0) store.query(Echo('busy'))
    }
    await nextTurn()
    expect(store.query(Echo('watched'))).toBe(watched)
    expect(store.query(Echo('busy'))).toBe(busy)
    expect(store.query(Echo('once'))).not.toBe(once)
  })

  it('that was dropped from the cache still serves its reader, and comes back when that is watched', async () => {
    let runs = 0
    const { store, a, Total } = setUp((domain) => {
      const a = cell(domain, 'A', 0)
      const Part = domain.query({
        name: 'Part',
        impl: ({ get }, n) => (runs++, n === 0 ? get(a.State()) : 1),
      })
      const parts = (get) => Array.from({ length: 20_000 }, (_, n) => get(Part(n)))
      return {
        a,
        Total: domain.query({ name: 'Total', impl: ({ get }) => parts(get).reduce((x, y) => x + y) }),
      }
    })
    store.query(Total())
    await nextTurn()
    const totals = heard(store, Total())
    store.send(a.Set(1))
    expect([totals, runs]).toEqual([[20_000], 20_001])
  })
})
