import { defineDomain, defineExtern } from '@ambit/core'
import { scenario } from '@ambit/core/testing'
import { delay, map, mergeMap } from 'rxjs'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { boom, cell, coded } from './support'

const PayExtern = defineExtern({ default: () => Promise.reject(boom) })

const CartDomain = defineDomain({
  name: 'CartDomain',
  impl: (domain) => {
    const pay = domain.getExtern(PayExtern)
    const seats = cell(domain, 'Seats', 0)
    const PriceQuery = domain.query({
      name: 'PriceQuery',
      impl: ({ get }, each = 40) => get(seats.State()) * each,
    })
    const event = Object.fromEntries(
      ['Booked', 'Paying', 'Paid', 'Held', 'Expired'].map((name) => [name, domain.event({ name })]),
    )
    const command = (name, impl) => domain.command({ name, impl })
    domain.invariant({ name: 'AtMostEight', check: ({ get }) => get(seats.State()) <= 8 })
    domain.effect({
      name: 'Pay',
      impl: ({ fromEvent }) => fromEvent(event.Paying).pipe(mergeMap(pay), map(event.Paid)),
    })
    domain.effect({
      name: 'Expire',
      impl: ({ fromEvent }) => fromEvent(event.Held).pipe(delay(60_000), map(event.Expired)),
    })
    return {
      query: { PriceQuery },
      command: {
        Book: command('Book', ({ get }, n) => [
          seats.Set(get(seats.State()) + n),
          event.Booked({ seats: n }),
        ]),
        Pay: command('Pay', () => event.Paying()),
        Hold: command('Hold', () => event.Held()),
      },
      event,
    }
  },
})

const booking = (seats) =>
  scenario(CartDomain())
    .given(({ command }) => command.Book(6))
    .when(({ command }) => command.Book(seats))

describe('a scenario passes', () => {
  it('on the events since when, and on queries by name or with arguments', async () => {
    const expectation = { events: [['Booked', { seats: 2 }]], queries: { PriceQuery: 320 } }
    await expect(booking(2).expect(expectation)).resolves.toBeUndefined()
    await expect(
      booking(2).expect({ queries: ({ query }) => [[query.PriceQuery(1), 8]] }),
    ).resolves.toBeUndefined()
  })

  it.each(['invariant-broken', /AtMostEight/, Error])(
    'on the error %s, with nothing changed',
    async (error) => {
      await expect(
        booking(3).expect({ error, events: [], queries: { PriceQuery: 240 } }),
      ).resolves.toBeUndefined()
    },
  )

  it('with a stand-in that answers later, or with no effects', async () => {
    const externs = [PayExtern.impl(async () => 'receipt')]
    const paying = (options) => scenario(CartDomain(), options).when(({ command }) => command.Pay())
    await expect(
      paying({ externs }).expect({ events: [['Paying'], ['Paid', 'receipt']] }),
    ).resolves.toBeUndefined()
    await expect(paying({ effects: false }).expect({ events: [['Paying']] })).resolves.toBeUndefined()
    await expect(paying({}).expect({ error: boom })).resolves.toBeUndefined()
  })

  it('under fake timers', async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const holding = scenario(CartDomain()).when(({ command }) => command.Hold())
    await holding.wait(() => vi.advanceTimersByTime(60_000)).expect({ events: [['Held'], ['Expired']] })
    await holding.expect({ events: [['Held']] })
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe('a scenario fails', () => {
  it.each([
    [2, { events: [] }, coded('expectation-failed', 'should be [], but got [["Booked", { seats: 2 }]]')],
    [
      2,
      { queries: { PriceQuery: 1 } },
      coded('expectation-failed', 'CartDomain.PriceQuery should be 1, but got 320'),
    ],
    [2, { error: 'invariant-broken' }, coded('expectation-failed', 'but got undefined')],
    [3, { error: 'schema-refused' }, coded('expectation-failed', 'AtMostEight')],
    [3, { events: [] }, coded('invariant-broken')],
    [2, {}, coded('invalid-options')],
    [2, { events: [['Booked', { seats: 2 }]], query: {} }, coded('invalid-options')],
    [2, { queries: { CostQuery: 1 } }, coded('invalid-options', 'CostQuery', 'PriceQuery')],
  ])('when booking %d is expected to give %o', async (seats, expectation, error) => {
    await expect(booking(seats).expect(expectation)).rejects.toEqual(error)
  })

  it('when it is a given that throws the expected error', async () => {
    const broken = scenario(CartDomain()).given(({ command }) => command.Book(9))
    await expect(broken.expect({ error: 'invariant-broken' })).rejects.toEqual(coded('invariant-broken'))
  })
})
