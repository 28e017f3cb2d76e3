// @vitest-environment jsdom
import { createStore, defineDomain, hydrate, takeSnapshot } from '@ambit/core'
import { memoryStorage, persist, StorageExtern } from '@ambit/persist'
import * as forReact from '@ambit/react'
import * as forVue from '@ambit/vue'
import { createElement, lazy, Suspense } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createSSRApp, defineAsyncComponent, h } from 'vue'
import * as vueServer from 'vue/server-renderer'

const ThemeDomain = defineDomain({
  name: 'ThemeDomain',
  impl: (domain) => {
    const ThemeState = domain.state({ name: 'ThemeState', default: 'plain' })
    persist(domain, { states: { theme: ThemeState } })
    return {
      query: { ThemeQuery: domain.query({ name: 'ThemeQuery', impl: ({ get }) => get(ThemeState()) }) },
      command: {
        SetCommand: domain.command({ name: 'SetCommand', impl: (_, theme) => ThemeState().new(theme) }),
      },
    }
  },
})

const useTheme = ({ useQuery, useDomain }) => useQuery(useDomain(ThemeDomain()).query.ThemeQuery())

const ReactTheme = () => createElement('p', null, useTheme(forReact))
const reactPage = (store, snapshot, Late) =>
  createElement(
    forReact.StoreProvider,
    { store },
    createElement(
      forReact.Hydrate,
      { snapshot },
      createElement(ReactTheme),
      createElement(Suspense, null, createElement(Late)),
    ),
  )

const VueTheme = {
  setup() {
    const theme = useTheme(forVue)
    return () => h('p', theme.value)
  },
}
const vuePage = (store, Late) =>
  createSSRApp(() => h('div', [h(VueTheme), h(Late)])).use(forVue.createAmbit(store))

/** A page has two readers of the theme. In the browser, the code of the second waits for `arrival`. */
const frameworks = {
  React: {
    render: (store) => renderToString(reactPage(store, null, ReactTheme)),
    mount(container, store, snapshot, arrival) {
      const Late = lazy(() => arrival.then(() => ({ default: ReactTheme })))
      return hydrateRoot(container, reactPage(store, snapshot, Late), {
        onRecoverableError: (error) => console.error(error),
      })
    },
  },
  Vue: {
    render: (store) => vueServer.renderToString(vuePage(store, VueTheme)),
    mount(container, store, snapshot, arrival) {
      hydrate(store, snapshot)
      const app = vuePage(
        store,
        defineAsyncComponent(() => arrival.then(() => VueTheme)),
      )
      app.mount(container)
      return app
    },
  },
}

function storeOn(storage) {
  const store = createStore({ externs: storage ? [StorageExtern.impl(storage)] : [] })
  onTestFinished(() => store.discard())
  return { store, set: (theme) => store.send(store.getDomain(ThemeDomain()).command.SetCommand(theme)) }
}

describe.each(Object.entries(frameworks))(
  '%s, where the server rendered light and storage holds dark',
  (_, { render, mount }) => {
    it.each(['before', 'after'])(
      'has no mismatch and ends dark, if the load ends %s hydration begins',
      async (when) => {
        const logged = []
        for (const level of ['warn', 'error'])
          vi.spyOn(console, level).mockImplementation((text) => logged.push(String(text)))
        onTestFinished(() => void vi.restoreAllMocks())

        const storage = memoryStorage()
        const earlier = storeOn(storage)
        earlier.store.igniteDomain(ThemeDomain())
        earlier.set('dark')
        await earlier.store.settled()

        const server = storeOn(null)
        server.set('light')
        const container = document.createElement('div')
        container.innerHTML = await render(server.store)
        const rendered = [...container.querySelectorAll('p')]

        const { store } = storeOn(storage)
        if (when === 'before') {
          store.igniteDomain(ThemeDomain())
          await store.settled()
        }
        let arrive
        const app = mount(
          container,
          store,
          takeSnapshot(server.store),
          new Promise((resolve) => (arrive = resolve)),
        )
        const shows = (text) =>
          vi.waitFor(() => expect(container.textContent).toBe(text), { timeout: 30_000 })
        await shows('darklight')
        arrive()
        await shows('darkdark')
        expect(rendered.map((element) => container.contains(element))).toEqual([true, true])
        // React says this since the server runs in the same process as the page.
        expect(logged.filter((text) => !text.includes('multiple renderers'))).toEqual([])
        app.unmount()
      },
    )
  },
)
