// @vitest-environment jsdom
import { defineDomain } from '@ambit/core'
import { createAmbit, useDomain, useEvent, useQuery } from '@ambit/vue'
import { flushPromises } from '@vue/test-utils'
import { of } from 'rxjs'
import { expect, it } from 'vitest'
import { createSSRApp, h, nextTick } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { setUp } from './setup'

it('renders the latest values on a server, starts no effect and leaves no subscription', async () => {
  const { store, Counter, counter, set, log } = setUp({ keepFor: 0 })
  const app = createSSRApp({
    async setup() {
      const domain = useDomain(() => Counter('a'))
      const times = useQuery(() => domain.value.query.TimesQuery({ factor: 2 }))
      useEvent(domain.value.event.SetEvent, () => log.push('view heard'))
      set(times.value.product + 4)
      await flushPromises()
      return () => h('p', times.value.product)
    },
  })
  expect(await renderToString(app.use(createAmbit(store)))).toBe('<p>8</p>')
  set(5)
  expect(log).toEqual(['times 2', 'times 2'])

  // With `keepFor: 0`, the end of this hold frees the domain only if it is the last one.
  const rendered = counter()
  store.subscribeDomain(Counter('a')).unsubscribe()
  await flushPromises()
  expect(counter()).not.toBe(rendered)
})

it('hydrates before an effect can change what the server rendered', async () => {
  const Place = defineDomain({
    name: 'Place',
    impl: (domain) => {
      const PlaceState = domain.state({ name: 'PlaceState', default: 'server' })
      const PlaceQuery = domain.query({ name: 'PlaceQuery', impl: ({ get }) => get(PlaceState()) })
      domain.effect({ name: 'ArriveEffect', impl: () => of(PlaceState().new('browser')) })
      return { query: { PlaceQuery } }
    },
  })
  const warnings = []
  function makeApp() {
    const app = createSSRApp({
      setup() {
        const place = useQuery(useDomain(Place()).query.PlaceQuery())
        return () => h('p', place.value)
      },
    })
    app.config.warnHandler = (message) => warnings.push(message)
    return app.use(createAmbit(setUp().store))
  }
  const container = document.createElement('div')
  container.innerHTML = await renderToString(makeApp())
  expect(container.textContent).toBe('server')
  makeApp().mount(container)
  await nextTick()
  expect([container.textContent, warnings]).toEqual(['browser', []])
})
