// @vitest-environment jsdom
import { AmbitError, createStore } from '@ambit/core'
import { createAmbit, provideStore, useDomain, useEvent, useQuery, useSend, useStore } from '@ambit/vue'
import { mount } from '@vue/test-utils'
import { expect, it } from 'vitest'
import { createApp, effectScope, h } from 'vue'
import { setUp } from './setup'

it("gives components the app's store and its send", () => {
  const { store, show } = setUp()
  let found
  show(() => {
    found = [useStore(), useSend()]
    return () => null
  })
  expect(found[0]).toBe(store)
  expect(found[1]).toBe(store.send)
})

it('gives a provided store to the component itself and to its children, and not to its siblings', () => {
  const { Counter, set, show } = setUp()
  set(7)
  const Count = {
    setup() {
      const count = useQuery(useDomain(Counter('a')).query.CountQuery())
      return () => h('i', count.value)
    },
  }
  const Island = {
    setup() {
      provideStore(createStore())
      const own = Count.setup()
      return () => [own(), h(Count)]
    },
  }
  expect(show(() => () => h('p', [h(Island), h(Count)])).text()).toBe('007')
})

it('works in app.runWithContext, until the effect scope stops', () => {
  const { store, Counter, set, log } = setUp()
  const app = createApp({}).use(createAmbit(store))
  const scope = effectScope()
  const heard = []
  app.runWithContext(() =>
    scope.run(() => useEvent(useDomain(Counter('a')).event.SetEvent, (count) => heard.push(count))),
  )
  expect(log).toEqual(['a started'])
  set(1)
  scope.stop()
  set(2)
  expect(heard).toEqual([1])
})

it('gives a store to a bare effect scope and the scopes inside it, and to no other', () => {
  const store = createStore()
  const scope = effectScope()
  scope.run(() => provideStore(store))
  expect(scope.run(useStore)).toBe(store)
  expect(scope.run(() => effectScope().run(useStore))).toBe(store)
  expect(() => effectScope().run(useStore)).toThrow('found no store')
})

it.each(Object.entries({ useStore, useSend, useDomain, useQuery, useEvent }))(
  'names %s and the remedy when there is no store',
  (name, use) => {
    let error
    mount({
      setup() {
        try {
          use()
        } catch (thrown) {
          error = thrown
        }
        return () => null
      },
    })
    expect(error).toBeInstanceOf(AmbitError)
    expect(error.code).toBe('missing-provider')
    expect(error.message).toContain(`${name} found no store. Install one with app.use(createAmbit(store))`)
    expect(use).toThrow(error.message)
  },
)

it('refuses to provide a store to nothing', () => {
  expect(() => provideStore(createStore())).toThrow('Call it in setup or in effectScope().run')
})
