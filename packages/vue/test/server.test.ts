// @vitest-environment jsdom
import { createStore, defineDomain, hydrate, resource, takeSnapshot, withOrigin } from '@ambit/core'
import { createAmbit, useDomain, useEvent, useQuery } from '@ambit/vue'
import { flushPromises } from '@vue/test-utils'
import { of } from 'rxjs'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createSSRApp, defineAsyncComponent, h, nextTick } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { setUp } from './setup'

it('renders the latest values on a server, starts no effect and hears no event', async () => {
  const { store, Counter, set, log } = setUp({ keepFor: 0 })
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
  expect(log.filter((line) => !line.startsWith('times'))).toEqual([])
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

describe('with a snapshot', () => {
  function site(load) {
    let ThemeState
    const Site = defineDomain({
      name: 'Site',
      impl: (domain) => {
        const State = (ThemeState = domain.state({ name: 'ThemeState', default: 'light' }))
        const ThemeQuery = domain.query({ name: 'ThemeQuery', impl: ({ get }) => get(State()) })
        return { query: { ThemeQuery, UserQuery: resource(domain, { name: 'UserQuery', load }) } }
      },
    })
    const warnings = []
    const appOf = (root, store) => {
      const app = createSSRApp(root)
      app.config.warnHandler = (message) => warnings.push(message)
      return app.use(createAmbit(store))
    }
    async function serve(root) {
      const [server, store] = [createStore(), createStore()]
      const container = document.createElement('div')
      container.innerHTML = await renderToString(appOf(root, server))
      const snapshot = takeSnapshot(server)
      hydrate(store, snapshot)
      return { container, snapshot, store, html: container.innerHTML }
    }
    return { Site, serve, appOf, warnings, theme: (value) => ThemeState().new(value) }
  }

  it('awaits resources, also one whose argument is the value of another, and loads neither again', async () => {
    const load = vi.fn(async (id) => ({ name: `user ${id}`, boss: id + 1 }))
    const { Site, serve, appOf, warnings } = site(load)
    const root = {
      setup() {
        const { UserQuery } = useDomain(Site()).query
        const user = useQuery(UserQuery(1))
        const boss = useQuery(() => UserQuery(user.value.value.boss))
        return () => h('p', `${user.value.value.name}, ${boss.value.value.name}`)
      },
    }
    const { container, store, html } = await serve(root)
    expect(html).toBe('<p>user 1, user 2</p>')
    appOf(root, store).mount(container)
    await store.settled()
    expect([container.innerHTML, warnings, load.mock.calls.length]).toEqual([html, [], 2])
  })

  it('rejects the render of a request whose store is discarded, and leaves no rejection unhandled', async () => {
    const { Site, appOf } = site(() => new Promise(() => {}))
    const root = {
      setup() {
        const user = useQuery(useDomain(Site()).query.UserQuery(1))
        return () => h('p', user.value.type)
      },
    }
    const [store, unhandled] = [createStore(), vi.fn()]
    process.on('unhandledRejection', unhandled)
    onTestFinished(() => void process.off('unhandledRejection', unhandled))
    const html = renderToString(appOf(root, store))
    await flushPromises()
    store.discard()
    await expect(html).rejects.toMatchObject({ code: 'store-discarded' })
    await flushPromises()
    expect(unhandled).not.toHaveBeenCalled()
  })

  it('renders a failed resource as loading, and tries it again in the browser', async () => {
    const load = vi.fn().mockRejectedValueOnce(new Error('password hunter2')).mockResolvedValue('Ada')
    const { Site, serve, appOf, warnings } = site(load)
    const root = {
      setup() {
        const user = useQuery(useDomain(Site()).query.UserQuery(1))
        return () => h('p', user.value.value ?? user.value.error?.message ?? user.value.type)
      },
    }
    const { container, store, html, snapshot } = await serve(root)
    expect([html, snapshot.domains]).toEqual(['<p>loading</p>', {}])
    appOf(root, store).mount(container)
    await flushPromises()
    expect([container.textContent, warnings]).toEqual(['Ada', []])
  })

  it('hydrates a late component with what the server rendered, and then updates it', async () => {
    const { Site, serve, appOf, warnings, theme } = site(() => {})
    const Theme = {
      setup() {
        const value = useQuery(useDomain(Site()).query.ThemeQuery())
        return () => h('p', value.value)
      },
    }
    const pageWith = (Late) => ({ render: () => h('div', [h(Theme), h(Late)]) })
    const { container, store } = await serve(pageWith(Theme))
    let arrive
    appOf(pageWith(defineAsyncComponent(() => new Promise((resolve) => (arrive = resolve)))), store).mount(
      container,
    )
    store.send(withOrigin('storage', theme('dark')))
    await flushPromises()
    expect(container.textContent).toBe('darklight')
    arrive(Theme)
    await flushPromises()
    expect([container.textContent, warnings]).toEqual(['darkdark', []])
  })
})
