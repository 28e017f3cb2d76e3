import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { boom, cell, coded, failing, heard, setUp } from './support'

const arrange = (options?) =>
  setUp(
    (domain) => ({
      a: cell(domain, 'A', 0),
      b: cell(domain, 'B', 0),
      Event: domain.event({ name: 'Event' }),
      Fail: failing(domain),
    }),
    options,
  )

describe('listeners', () => {
  it('hear the commit, then its events in order, then the queries; and a send from one of them comes behind', () => {
    const { store, a, b, Event } = arrange()
    const log = []
    store.subscribeQuery(a.Query(), (value) => log.push(`a ${value}`))
    store.subscribeQuery(b.Query(), (value) => log.push(`b ${value}`))
    store.subscribeEvent(Event, (value) => {
      if (value !== 'one') return
      store.send([a.Set(2), b.Set(2), Event('three')])
      log.push(`applied ${store.query(a.Query())}`)
    })
    store.subscribeEvent(Event, (value) => log.push(value))
    store.onCommit((commit) => log.push(`commit ${commit.changes[0].after}`))
    store.send([a.Set(1), Event('one'), Event('two')])
    expect(log).toEqual(['commit 1', 'applied 2', 'one', 'two', 'a 2', 'commit 2', 'three', 'b 2'])
  })

  it('keep that order when a listener sends a command that fails and then one that works', () => {
    const { store, a, Event, Fail } = arrange()
    const log = []
    store.subscribeQuery(a.Query(), () => log.push('query'))
    store.onCommit(() => log.push('commit'))
    store.subscribeEvent(Event, () => {
      expect(() => store.send([a.Set(1), Event(), Fail()])).toThrow(boom)
      store.send(a.Set(2))
    })
    store.send(Event())
    expect(log).toEqual(['commit', 'commit', 'query'])
  })

  it('are not told of a change that a later commit took back before their turn', () => {
    const { store, a, Event } = arrange()
    const values = heard(store, a.Query())
    store.subscribeEvent(Event, () => {
      expect(store.query(a.Query())).toBe(1)
      store.send(a.Set(0))
    })
    store.send([a.Set(1), Event()])
    expect(values).toEqual([])
  })

  it('are not told once they have unsubscribed, nor of the event during which they subscribed', () => {
    const { store, a, Event } = arrange()
    const late = vi.fn()
    store.subscribeEvent(Event, () => {
      for (const { unsubscribe } of [...subscriptions, ...subscriptions]) unsubscribe()
      store.subscribeEvent(Event, late)
    })
    const subscriptions = [store.subscribeEvent(Event, late), store.subscribeQuery(a.Query(), late)]
    store.send([a.Set(1), Event()])
    expect(late).not.toHaveBeenCalled()
  })

  it('go on when one of them throws, which is reported', () => {
    const { store, errors, a, Event } = arrange()
    const listener = vi.fn(() => {
      throw boom
    })
    for (let twice = 0; twice < 2; twice++) {
      store.onCommit(listener)
      store.subscribeEvent(Event, listener)
      store.subscribeQuery(a.Query(), listener)
    }
    store.send([a.Set(1), Event()])
    expect(errors.splice(0).map(({ error, source, name }) => [error, source, name])).toEqual(
      [undefined, undefined, 'Event', 'Event', 'AQuery', 'AQuery'].map((name) => [boom, 'listener', name]),
    )
  })

  it.each([undefined, () => JSON.parse('{')])('report to the console if onError is %s', (onError) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const { store, a } = arrange({ onError })
    store.subscribeQuery(a.Query(), () => {
      throw boom
    })
    store.send(a.Set(1))
    expect(logged).toHaveBeenLastCalledWith(
      '%s',
      '[ambit] Unhandled error (listener TestDomain.AQuery):',
      boom,
    )
  })

  it('report to the console if an async onError rejects', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const { store, a } = arrange({ onError: () => Promise.reject('down') })
    store.subscribeQuery(a.Query(), () => {
      throw boom
    })
    store.send(a.Set(1))
    await vi.waitFor(() => expect(logged.mock.calls.map((call) => call.at(-1))).toEqual(['down', boom]))
  })

  it('may send to another store, whose own listeners hear it at once', () => {
    const [one, other] = [arrange(), arrange()]
    const values = heard(other.store, other.a.Query())
    const seen = []
    one.store.subscribeEvent(one.Event, () => {
      other.store.send(other.a.Set(1))
      seen.push(...values)
    })
    one.store.send(one.Event())
    expect(seen).toEqual([1])
  })
})

describe('a cascade', () => {
  it('of over 1,000,000 transactions is stopped, with the names of the commands in the loop', () => {
    const { store, errors, a, b } = arrange()
    const loop = store.subscribeQuery(a.Query(), (value) => store.send(b.Set(value + 1)))
    store.subscribeQuery(b.Query(), (value) => store.send(a.Set(value + 1)))
    store.send(a.Set(1))
    expect(store.query(a.Query())).toBe(1_000_001)
    expect(errors.splice(0)).toMatchObject([{ error: coded('cascade-limit', 'SetBCommand', 'SetACommand') }])

    loop.unsubscribe()
    store.send(b.Set(0))
    expect(store.query(a.Query())).toBe(1)
  })
})
