import { defineDomain, defineExtern } from '@ambit/core'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { boom, cell, coded, commitsOf, failing, heard, setUp, testStore, thrownBy } from './support'

const CartDomain = defineDomain({
  name: 'CartDomain',
  impl: (domain) => {
    const SeatsState = domain.state({ name: 'SeatsState', default: 0 })
    const PriceQuery = domain.query({ name: 'PriceQuery', impl: ({ get }) => get(SeatsState()) * 40 })
    const BookedEvent = domain.event<number>({ name: 'BookedEvent' })
    const BookCommand = domain.command({
      name: 'BookCommand',
      impl: ({ get }, seats: number) => [SeatsState().new(get(SeatsState()) + seats), BookedEvent(seats)],
    })
    domain.invariant({ name: 'AtMostEight', check: ({ get }) => get(SeatsState()) <= 8 })
    return { query: { PriceQuery }, command: { BookCommand }, event: { BookedEvent } }
  },
})

describe('a transaction', () => {
  it('applies nested actions in order, each reading the writes before it, and notifies once', () => {
    const { store } = testStore()
    const { getDomain, send, query } = store
    const cart = getDomain(CartDomain())
    const [prices, booked] = [heard(store, cart.query.PriceQuery()), heard(store, cart.event.BookedEvent)]
    send([cart.command.BookCommand(1), null, [[cart.command.BookCommand(2)], []]])
    expect([query(cart.query.PriceQuery()), prices, booked]).toEqual([120, [120], [1, 2]])
  })

  it('shares nothing with another store', () => {
    const [one, other] = [testStore().store, testStore().store]
    one.send(one.getDomain(CartDomain()).command.BookCommand(2))
    expect(other.query(other.getDomain(CartDomain()).query.PriceQuery())).toBe(0)
  })

  it('leaves nothing of a command that writes and then throws, and the next command notifies', () => {
    const { store, a, Fail, Event } = setUp((domain) => ({
      a: cell(domain, 'A', 0),
      Fail: failing(domain),
      Event: domain.event({ name: 'Event' }),
    }))
    const [values, events, commits] = [heard(store, a.Query()), heard(store, Event), commitsOf(store)]
    expect(thrownBy(() => store.send([a.Set(1), Event(), Fail()]))).toBe(boom)
    expect([store.query(a.Query()), values, events, commits]).toEqual([0, [], [], []])
    store.send(a.Set(2))
    expect([values, events, commits.length]).toEqual([[2], [], 1])
  })

  describe.each([true, false])(
    'with a query that a command reads between writes (watched: %s)',
    (watched) => {
      function arrange() {
        const impl = vi.fn()
        const made = setUp((domain) => {
          const [a, b] = [cell(domain, 'A', 0), cell(domain, 'B', 0)]
          const Deep = domain.query({
            name: 'Deep',
            impl: impl.mockImplementation(({ get }) => [[get(a.State())]]),
          })
          const Read = domain.command({ name: 'Read', impl: ({ get }) => (get(Deep()), null) })
          return { a, b, Deep, Read, Fail: failing(domain) }
        })
        const values = watched ? heard(made.store, made.Deep()) : []
        return { ...made, impl, values, before: made.store.query(made.Deep()) }
      }

      it('returns the very value it had after a rollback, without running again', () => {
        const { store, a, Deep, Read, Fail, impl, values, before } = arrange()
        expect(() => store.send([a.Set(1), Read(), Fail()])).toThrow(boom)
        expect(store.query(Deep())).toBe(before)
        expect([impl.mock.calls.length, values]).toEqual([2, []])
      })

      it('tells nobody of a write that is put back, even beside one that stays', () => {
        const { store, a, b, Deep, Read, values, before } = arrange()
        const commits = commitsOf(store)
        store.send([a.Set(1), Read(), a.Set(0)])
        expect(store.query(Deep())).toBe(before)
        store.send([a.Set(1), Read(), a.Set(0), b.Set(1)])
        expect(store.query(Deep())).toBe(before)
        expect(values).toEqual([])
        expect(commits.map(({ changes }) => changes.map(({ state }) => state))).toEqual([['BState']])
      })
    },
  )

  it('keeps a copy of a parity right when the parity is read between two writes', () => {
    const { store, a, Copy, Read } = setUp((domain) => {
      const a = cell(domain, 'A', 0)
      const Parity = domain.query({ name: 'Parity', impl: ({ get }) => get(a.State()) % 2 })
      return {
        a,
        Copy: domain.query({ name: 'Copy', impl: ({ get }) => get(Parity()) }),
        Read: domain.command({ name: 'Read', impl: ({ get }) => (get(Parity()), null) }),
      }
    })
    const copies = heard(store, Copy())
    store.send([a.Set(1), Read(), a.Set(3)])
    expect([store.query(Copy()), copies]).toEqual([1, [1]])
  })
})

describe('a state', () => {
  it('is an error to read before its first write if it is deferred, and again after a rollback', () => {
    const { store, a, Fail } = setUp((domain) => ({
      a: cell(domain, 'A', undefined, { defer: true }),
      Fail: failing(domain),
    }))
    const values = heard(store, a.Query())
    expect(() => store.send([a.Set(1), Fail()])).toThrow(boom)
    expect(() => store.query(a.Query())).toThrow(
      coded('state-not-ready', 'TestDomain.AState', 'Give it a default'),
    )
    store.send(a.Set(undefined))
    expect(values).toEqual([undefined])
  })

  it.each([
    [NaN, NaN, false],
    [0, -0, true],
    [{ x: 1, y: 2 }, { y: 2, x: 1 }, false],
    [{ x: undefined }, { y: undefined }, true],
    [{ x: {} }, { x: {} }, true],
    [{ [Symbol.iterator]: 1 }, { [Symbol.iterator]: 2 }, true],
    [[1, 2], [1, 2], false],
    [[], {}, true],
    [null, {}, true],
    [new Date(0), new Date(0), true],
    [new Map([[1, 1]]), new Map([[1, 2]]), true],
  ])('going from %o to %o is a change: %s', (before, after, isChange) => {
    const { store, a } = setUp((domain) => ({ a: cell(domain, 'A', before) }))
    store.send(a.Set(after))
    expect(store.query(a.Query())).toBe(isChange ? after : before)
  })

  it('compares a class by its content, or by its own compare', () => {
    class Money {
      constructor(readonly cents) {}
      [Symbol.for('ambit.content')]() {
        return { amount: [this.cents] }
      }
    }
    const { store, price, name } = setUp((domain) => ({
      price: cell(domain, 'Price', new Money(5)),
      name: cell(domain, 'Name', 'a', { compare: (a, b) => a.toLowerCase() === b.toLowerCase() }),
    }))
    const [prices, names] = [heard(store, price.Query()), heard(store, name.Query())]
    store.send([price.Set(new Money(5)), name.Set('A')])
    store.send([price.Set(new Money(6)), name.Set('b')])
    expect([prices, names]).toEqual([[new Money(6)], ['b']])
  })
})

describe('an invariant', () => {
  it('refuses the whole transaction, and judges only its end', () => {
    const { store } = testStore()
    const { query, command, event } = store.getDomain(CartDomain())
    const booked = heard(store, event.BookedEvent)
    expect(() => store.send([command.BookCommand(2), command.BookCommand(7)])).toThrow(
      coded('invariant-broken', 'CartDomain.AtMostEight'),
    )
    expect([store.query(query.PriceQuery()), booked]).toEqual([0, []])
    store.send([command.BookCommand(9), command.BookCommand(-1)])
    expect(store.query(query.PriceQuery())).toBe(320)
    expect(() => store.send(command.BookCommand(1))).toThrow(coded('invariant-broken'))
  })

  it('refuses only a step from holding to broken, and runs only when what it read changed', () => {
    const check = vi.fn()
    const { store, a, b } = setUp((domain) => {
      domain.invariant({
        name: 'Positive',
        check: check.mockImplementation(({ get }) => get(a.State()) > 0),
        reason: ({ get }) => `${get(a.State())} is not positive`,
      })
      const a = cell(domain, 'A', -2)
      return { a, b: cell(domain, 'B', 0) }
    })
    store.send(a.Set(-1))
    store.send(a.Set(1))
    store.send(b.Set(1))
    expect(check).toHaveBeenCalledTimes(3)
    expect(thrownBy(() => store.send(a.Set(-5)))).toMatchObject({ reason: '-5 is not positive' })
  })

  it('counts a check that throws as broken', () => {
    const { store, a } = setUp((domain) => {
      const a = cell(domain, 'A', 'x')
      domain.invariant({ name: 'Short', check: ({ get }) => get(a.State()).length < 3 })
      return { a }
    })
    expect(thrownBy(() => store.send(a.Set(null)))).toMatchObject({
      code: 'invariant-broken',
      cause: expect.any(TypeError),
    })
  })
})

describe.each([
  ['valibot', v.object({ name: v.pipe(v.string(), v.trim(), v.minLength(1, 'Give a name')) })],
  ['zod', z.object({ name: z.string().trim().min(1, 'Give a name') })],
])('a schema of %s', (_, schema) => {
  const arrange = () =>
    setUp((domain) => {
      const free = cell(domain, 'Free', null)
      return {
        free,
        user: cell(domain, 'User', { name: '' }, { schema }),
        Command: domain.command({ name: 'Command', schema, impl: (_, user) => free.Set(user) }),
        Event: domain.event({ name: 'Event', schema }),
      }
    })

  it('refuses the transaction of a bad write, argument or event', () => {
    const { store, free, user, Command, Event } = arrange()
    for (const [name, handle] of Object.entries({ UserState: user.Set, Command, Event })) {
      const error = thrownBy(() => store.send([free.Set(1), handle({ name: ' ' })]))
      expect(error).toEqual(coded('schema-refused', `TestDomain.${name}`, 'name: Give a name'))
      expect([error.reason, store.query(free.Query())]).toEqual(['Give a name', null])
    }
  })

  it('gives its output, but keeps a value that it did not change', () => {
    const { store, free, user, Command, Event } = arrange()
    const [events, clean] = [heard(store, Event), { name: 'a' }]
    store.send([user.Set(clean), Command({ name: ' b ' }), Event({ name: ' c ' })])
    expect(store.query(user.Query())).toBe(clean)
    expect([store.query(free.Query()), events]).toEqual([{ name: 'b' }, [{ name: 'c' }]])
  })
})

describe('hooks', () => {
  it('run in the same transaction: before, the command, emitted, after, changed, then the invariants', () => {
    const log = []
    const note = (name) => (_, value) => (log.push([name, value]), null)
    const { store, Command } = setUp((domain) => {
      const a = cell(domain, 'A', 0)
      const Event = domain.event({ name: 'Event', impl: ({ get }, n) => n + get(a.State()) })
      const Command = domain.command({ name: 'Command', impl: (_, n) => [a.Set(n), Event(10)] })
      domain.invariant({ name: 'Any', check: ({ get }) => (log.push(['invariant', get(a.State())]), true) })
      a.Query.changed(note('changed'))
      Command.after(note('after'))
      Event.emitted(note('emitted'))
      Command.before(({ get }) => note('before')(null, get(a.State())))
      return { Command }
    })
    log.length = 0
    const commits = commitsOf(store)
    store.send(Command(2))
    expect(log).toEqual([
      ['before', 0],
      ['emitted', 12],
      ['after', 2],
      ['changed', { previous: 0, current: 2, arg: undefined }],
      ['invariant', 2],
    ])
    expect(commits).toHaveLength(1)
  })

  it('run changed until nothing changes, so that it can mend what an invariant would refuse', () => {
    const { store, a } = setUp((domain) => {
      const a = cell(domain, 'A', 0)
      a.Query.changed((_, { current }) => (current > 3 ? a.Set(current - 1) : null))
      domain.invariant({ name: 'Small', check: ({ get }) => get(a.State()) <= 3 })
      return { a }
    })
    const values = heard(store, a.Query())
    store.send(a.Set(102))
    expect(() => store.send(a.Set(103))).toThrow(coded('changed-limit', 'TestDomain.AQuery', '100 rounds'))
    store.send(a.Set(1))
    expect(values).toEqual([3, 1])
  })

  it('roll back with the transaction, and start again from the values that stand', () => {
    const changes = []
    const { store, a, Fail } = setUp((domain) => {
      const [a, Fail] = [cell(domain, 'A', 0), failing(domain)]
      a.Query.changed(
        (_, { previous, current }) => (changes.push([previous, current]), current === 1 ? Fail() : null),
      )
      return { a, Fail }
    })
    expect(() => store.send(a.Set(1))).toThrow(boom)
    expect(() => store.send([a.Set(5), Fail()])).toThrow(boom)
    store.send(null)
    store.send(a.Set(2))
    expect(changes).toEqual([
      [0, 1],
      [0, 2],
    ])
  })

  it('follow a query with an argument for the arguments that others watch', () => {
    const args = []
    const { store, a, Times } = setUp((domain) => {
      const a = cell(domain, 'A', 1)
      const Times = domain.query({ name: 'Times', impl: ({ get }, factor) => get(a.State()) * factor })
      Times.changed((_, { arg }) => (args.push(arg), null))
      return { a, Times }
    })
    store.query(Times(2))
    const subscription = store.subscribeQuery(Times(3), () => {})
    store.send(a.Set(2))
    subscription.unsubscribe()
    store.send(a.Set(3))
    expect(args).toEqual([3])
  })

  it('that one domain adds to another end with the first', () => {
    const { store } = testStore()
    const hook = vi.fn(() => null)
    const AuditDomain = defineDomain({
      name: 'AuditDomain',
      impl: (domain) => {
        const { query, command, event } = domain.getDomain(CartDomain())
        query.PriceQuery.changed(hook)
        command.BookCommand.before(hook)
        event.BookedEvent.emitted(hook)
        return {}
      },
    })
    store.getDomain(AuditDomain())
    const { BookCommand } = store.getDomain(CartDomain()).command
    store.send(BookCommand(1))
    store.discardDomain(AuditDomain())
    store.send(BookCommand(1))
    expect(hook).toHaveBeenCalledTimes(3)
  })
})

describe('an extern', () => {
  it("is its default, or the store's own value, even if that is undefined", () => {
    const Extern = defineExtern({ default: 'default' })
    const valueWith = (externs) => setUp((domain) => ({ value: domain.getExtern(Extern) }), { externs }).value
    expect([[], [Extern.impl('own')], [Extern.impl(undefined)]].map(valueWith)).toEqual([
      'default',
      'own',
      undefined,
    ])
  })
})
