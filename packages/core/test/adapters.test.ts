import { createStore, defineDomain, discardDomains, inspectStore, storeOf } from '@ambit/core'
import { afterEach, expect, it, vi } from 'vitest'

afterEach(() => vi.useRealTimers())

const live = (store) => inspectStore(store).map(({ domain }) => domain.name)

it('gives a domain its store', () => {
  const store = createStore()
  let found
  store.getDomain(defineDomain({ name: 'Domain', impl: (domain) => void (found = storeOf(domain)) })())
  expect(found).toBe(store)
})

it('frees every instance once, and leaves the store fit for use', () => {
  const freed = []
  const define = (name, used?) =>
    defineDomain({
      name,
      impl(domain) {
        if (used) domain.getDomain(used())
        domain.onFree(() => freed.push(name))
      },
    })
  const User = define('User', define('Used'))
  const store = createStore()
  store.subscribeDomain(User())
  discardDomains(store)
  expect([freed, live(store)]).toEqual([['User', 'Used'], []])
  store.getDomain(User())
  expect(live(store)).toEqual(['User', 'Used'])
})

it('keeps an instance with keepUntilHeld, and those it uses, until its first holder has left', async () => {
  vi.useFakeTimers()
  const Used = defineDomain({ name: 'Used', keepFor: 0, impl: () => ({}) })
  const User = defineDomain({
    name: 'User',
    keepFor: 0,
    keepUntilHeld: true,
    impl: (domain) => void domain.getDomain(Used()),
  })
  const store = createStore()
  store.getDomain(User())
  await vi.advanceTimersByTimeAsync(60_000)
  expect(live(store)).toEqual(['User', 'Used'])
  store.subscribeDomain(User()).unsubscribe()
  await vi.advanceTimersByTimeAsync(0)
  expect(live(store)).toEqual([])
})
