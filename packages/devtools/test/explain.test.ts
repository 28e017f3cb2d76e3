import { attachPlugin, collection, createStore, defineDomain, resource, task } from '@ambit/core'
import { explain, recorder } from '@ambit/devtools'
import { map } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { defineShop, isCollected, testStore } from './support'

/** Builds a domain named `D` on a recorded store, and hands the test whatever `build` returns. */
function recorded(build, plugins = [recorder()]) {
  const { store } = testStore({ plugins })
  let handles
  const D = defineDomain({
    name: 'D',
    impl: (domain) => {
      const state = (name, initial) => domain.state({ name, default: initial })
      const query = (name, impl) => domain.query({ name, impl: ({ get }, arg) => impl(get, arg) })
      const command = (name, impl) => domain.command({ name, impl: ({ get }, arg) => impl(arg, get) })
      handles = build({ domain, state, query, command })
      return {}
    },
  })
  store.igniteDomain(D())
  const watch = (query) => store.subscribeQuery(query, { next() {}, error() {} })
  return { ...handles, store, watch, lines: (query) => explain(store, query)?.text.split('\n') }
}

function cart({ state, query, command }) {
  const [Seats, Rate] = [state('Seats', 0), state('Rate', 40)]
  const Price = query('Price', (get) => get(Seats()) * get(Rate()))
  const IsFull = query('IsFull', (get) => get(Seats()) >= 8)
  const Label = query('Label', (get) => `${get(Price())}${get(IsFull()) ? '!' : ''}`)
  const Book = command('Book', (seats) => Seats().new(seats))
  return { Seats, Rate, Price, IsFull, Label, Book, SetRate: command('SetRate', (rate) => Rate().new(rate)) }
}

describe('explain', () => {
  it('leads from the command through the states and the queries that changed, and no others', () => {
    const { store, watch, Label, Book } = recorded(cart)
    watch(Label())
    expect(explain(store, Label())).toBeUndefined()
    store.send(Book(2))

    const { text, commit, steps } = explain(store, Label())
    expect(text).toBe(
      ['D.Book(2)', '  D.Seats: 0 → 2', '  D.Price: 0 → 80', '  D.Label: "0" → "80"'].join('\n'),
    )
    expect(commit.commands).toMatchObject([{ name: 'Book', arg: 2 }])
    expect(
      steps.map(({ kind, name, after, causes }) => [kind, name, after, causes.map(({ name }) => name)]),
    ).toEqual([
      ['state', 'Seats', 2, []],
      ['query', 'Price', 80, ['Seats']],
      ['query', 'Label', '80', ['Price']],
    ])
  })

  it('keeps to the last change, through runs that changed nothing and transactions that failed', () => {
    const { store, watch, lines, IsFull, Book, Fail } = recorded((make) => {
      const made = cart(make)
      const Fail = make.command('Fail', (_, get) => expect.fail(`full: ${get(made.IsFull())}`))
      return { ...made, Fail }
    })
    watch(IsFull())
    store.send(Book(8))
    store.send(Book(9))
    expect(() => store.send([Book(0), Fail()])).toThrow('full: false')
    expect(lines(IsFull())).toEqual(['D.Book(8)', '  D.Seats: 0 → 8', '  D.IsFull: false → true'])
  })

  it('brings a query that nobody watches up to date, and names each commit that it had missed', () => {
    const { store, lines, Price, Book, SetRate } = recorded(cart)
    store.query(Price())
    store.send(Book(2))
    store.send(SetRate(50))
    expect(lines(Price())).toEqual([
      'D.SetRate(50)',
      '  D.Seats: 0 → 2 (earlier: D.Book(2))',
      '  D.Rate: 40 → 50',
      '  D.Price: 0 → 100',
    ])
  })

  it('tells a query that a command read before its write from one that it read after', () => {
    const { store, Price, IsFull, Book, Between } = recorded((make) => {
      const made = cart(make)
      const Read = make.command('Read', (query, get) => (get(query), null))
      const Between = make.command('Between', () => [Read(made.IsFull()), made.Book(9), Read(made.Price())])
      return { ...made, Between }
    })
    for (const query of [Price(), IsFull()]) store.query(query)
    store.send(Book(8))
    store.send(Between())
    const commandOf = (query) => explain(store, query).commit.commands[0].name
    expect([commandOf(IsFull()), commandOf(Price())]).toEqual(['Book', 'Between'])
  })

  it('does not blame an input that the query had not been reading', () => {
    const { store, watch, lines, Shown, On, Text } = recorded(({ state, query }) => {
      const [On, Text] = [state('On', false), state('Text', 'a')]
      return { On, Text, Shown: query('Shown', (get) => get(On()) && get(Text())) }
    })
    watch(Shown())
    store.send([Text().new('b'), On().new(true)])
    expect(lines(Shown())).toEqual(['A commit', '  D.On: false → true', '  D.Shown: false → "b"'])
  })

  it('goes back through the effect that sent the commit', () => {
    const { store, watch, lines, Price, Book } = recorded((make) => {
      const made = cart(make)
      const impl = ({ fromQuery }) => fromQuery(made.IsFull()).pipe(map(() => made.SetRate(50)))
      make.domain.effect({ name: 'Surge', impl })
      return made
    })
    watch(Price())
    store.send(Book(8))
    expect(lines(Price()).slice(0, 2)).toEqual(['D.Book(8)', 'D.SetRate(50), sent by D.Surge'])
    expect(explain(store, Price()).leadUp).toMatchObject([{ commands: [{ name: 'Book' }] }])
  })

  it('sees through the views of a collection, to its rows and to what a view reads', () => {
    const { store, watch, lines, Rows, Least, Total } = recorded(({ domain, state }) => {
      const Least = state('Least', 0)
      const Rows = collection(domain, { name: 'Rows', key: ({ id }) => id, default: [{ id: 'a', n: 1 }] })
      const Large = Rows.view({ name: 'Large', where: ({ n }, { get }) => n > get(Least()) })
      return { Rows, Least, Total: Large.sum({ name: 'Total', of: ({ n }) => n }) }
    })
    watch(Total())
    store.send(Rows.put({ id: 'b', n: 5 }))
    expect(lines(Total()).slice(1)).toEqual(['  D.Rows: added row "b"', '  D.Total: 1 → 6'])
    expect(explain(store, Total()).steps[0].rows).toMatchObject([{ key: 'b', after: { n: 5 } }])
    store.send(Least().new(2))
    expect(lines(Total()).slice(1)).toEqual(['  D.Least: 0 → 2', '  D.Total: 6 → 5'])
  })

  it('names no commit for a load or an optimistic layer', async () => {
    const { store, watch, lines, User, Price, Hold } = recorded((make) => {
      const made = cart(make)
      const User = resource(make.domain, { name: 'User', load: async () => 'Ada' })
      const optimistic = () => made.Seats().new(1)
      return {
        ...made,
        User,
        Hold: task(make.domain, { name: 'Hold', optimistic, run: () => new Promise(() => {}) }),
      }
    })
    for (const query of [User(), Price()]) watch(query)
    await store.settled()
    expect(explain(store, User())).toMatchObject({ commit: undefined, steps: [{ after: { value: 'Ada' } }] })
    store.send(Hold())
    expect(lines(Price())).toEqual(['D.Seats: an optimistic layer', 'D.Price: 0 → 40'])
  })

  it('explains a throw, and keeps a line break in a value from passing for a step', () => {
    const { store, watch, lines, Text, Strict } = recorded(({ state, query }) => {
      const Text = state('Text', '1')
      return { Text, Strict: query('Strict', (get) => (get(Text()) === '1' ? 1 : expect.fail('no'))) }
    })
    watch(Strict())
    store.send(Text().new('x\ny'))
    expect(lines(Strict()).slice(1)).toEqual([
      '  D.Text: "1" → "x\\ny"',
      '  D.Strict: threw AssertionError "no"',
    ])
  })

  it('follows a chain of any length, and shortens its text', () => {
    const { store, watch, Base, Link } = recorded(({ state, query }) => {
      const Base = state('Base', 0)
      const Link = query('Link', (get, n) => (n === 0 ? get(Base()) : get(Link(n - 1))))
      return { Base, Link }
    })
    watch(Link(9999))
    store.send(Base().new(1))
    const { steps, text } = explain(store, Link(9999))
    expect(steps).toHaveLength(10_001)
    expect(text.split('\n')).toHaveLength(42)
  })

  it('knows what queries held when the recording began late', () => {
    const { store, watch, lines, Price, Book } = recorded(cart, [])
    watch(Price())
    store.send(Book(1))
    attachPlugin(store, recorder())
    store.send(Book(2))
    expect(lines(Price())).toEqual(['D.Book(2)', '  D.Seats: 1 → 2', '  D.Price: 40 → 80'])
  })

  it('still names a commit that the timeline has dropped, but does not hold its changes', async () => {
    const { store } = testStore({ plugins: [recorder({ limit: 2 })] })
    const { query, command } = store.getDomain(defineShop()())
    store.subscribeQuery(query.Note(), () => {})
    const row = new WeakRef({ id: 1 })
    store.send(command.Do(({ NoteState, Rows }) => [NoteState().new(1), Rows.put(row.deref())]))
    for (const size of [1, 2, 3]) store.send(command.Put({ id: 1, size }))
    expect(explain(store, query.Note()).commit).toMatchObject({ commands: [{ name: 'Do' }], changes: [] })
    expect(await isCollected(row)).toBe(true)
  })

  it('says what is wrong with its input', () => {
    const store = createStore()
    const { query } = store.getDomain(defineShop()())
    expect(() => explain(store, query.Note())).toThrow(/recorder\(\).*not-recorded/)
    expect(() => explain(store, query.Note)).toThrow(/invalid-handle/)
    expect(() => explain(createStore(), query.Note())).toThrow(/foreign-handle/)
    expect(() => recorder({ limit: 0.5 })).toThrow(/invalid-options/)
  })
})
