import { PassThrough } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { createStore, defineDomain, hydrate, preload, resource, takeSnapshot, withOrigin } from '@ambit/core'
import { Hydrate, StoreProvider, useDomain, useQuery, useSuspenseQuery } from '@ambit/react'
import { createClientStream, createServerStream } from '@ambit/react/stream'
import { lazy, StrictMode, Suspense, useEffect } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'

let logged
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false
  logged = []
  vi.spyOn(console, 'error').mockImplementation((message) => {
    // These two come from running the server in the same process as the page.
    if (!/multiple renderers|useLayoutEffect does nothing/.test(message)) logged.push(message)
  })
  // Once a document has loaded, React takes a boundary that is still pending for one that failed.
  vi.spyOn(document, 'readyState', 'get').mockReturnValue('loading')
})
afterEach(() => {
  vi.restoreAllMocks()
  delete self.__ambit
  expect(logged).toEqual([])
})

function site() {
  const loads = []
  const Site = defineDomain({
    name: 'Site',
    impl: (domain) => {
      const ThemeState = domain.state({ name: 'ThemeState', default: 'light' })
      const load = (id) => new Promise((resolve, reject) => loads.push({ id, resolve, reject }))
      return {
        query: {
          ThemeQuery: domain.query({ name: 'ThemeQuery', impl: ({ get }) => get(ThemeState()) }),
          UserQuery: resource(domain, { name: 'UserQuery', load }),
        },
        command: { SetTheme: (theme) => ThemeState().new(theme) },
      }
    },
  })
  const useSite = () => useDomain(Site()).query
  return {
    loads,
    of: (store) => store.getDomain(Site()),
    Theme: () => <i>{useQuery(useSite().ThemeQuery())}</i>,
    User: ({ id }) => <b>{useSuspenseQuery(useSite().UserQuery(id))}</b>,
    Status: ({ id }) => <u>{useQuery(useSite().UserQuery(id)).type}</u>,
  }
}

function openPage(html = '') {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = html
  onTestFinished(() => container.remove())
  return {
    shows: (text) => vi.waitFor(() => expect(container.textContent).toBe(text), { timeout: 10_000 }),
    /** Both this and the function that it gives resolve once the render's effects have run. */
    async hydrate(app) {
      let done
      const committed = () => new Promise((resolve) => (done = resolve))
      function Root({ children }) {
        useEffect(() => done())
        return <StrictMode>{children}</StrictMode>
      }
      const root = hydrateRoot(container, <Root>{app}</Root>, {
        onRecoverableError: (error) => logged.push(error.message),
      })
      onTestFinished(() => root.unmount())
      await committed()
      return (next) => (root.render(<Root>{next}</Root>), committed())
    },
    /** Does what a parser does with a piece of a stream. */
    write(piece) {
      container.insertAdjacentHTML('beforeend', piece)
      for (const script of container.querySelectorAll('script')) {
        vi.spyOn(document, 'currentScript', 'get').mockReturnValue(script)
        globalThis.eval(script.textContent)
        script.remove()
      }
    },
  }
}

const withSnapshot = (store, snapshot, children) => (
  <StoreProvider store={store}>
    <Hydrate snapshot={snapshot}>{children}</Hydrate>
  </StoreProvider>
)

describe('<Hydrate>', () => {
  async function served({ of, loads }, id, name, theme?) {
    const store = createStore()
    if (theme) store.send(of(store).command.SetTheme(theme))
    const preloaded = preload(store, of(store).query.UserQuery(id))
    loads.pop().resolve(name)
    await preloaded
    return { store, snapshot: takeSnapshot(store) }
  }

  it('takes over a page with no load and no mismatch, and then a newer snapshot with no flash', async () => {
    const app = site()
    const { Theme, User, loads } = app
    const pageOf = (id) => (
      <>
        <Theme />
        <Suspense fallback="…">
          <User key={id} id={id} />
        </Suspense>
      </>
    )
    const first = await served(app, 1, 'Ada', 'blue')
    const page = openPage(renderToString(withSnapshot(first.store, null, pageOf(1))))
    const store = createStore()
    const mounted = <User id={1} />
    const render = await page.hydrate(withSnapshot(store, first.snapshot, pageOf(1)))
    await page.shows('blueAda')
    await render(
      withSnapshot(
        store,
        first.snapshot,
        <>
          {pageOf(1)}
          {mounted}
        </>,
      ),
    )
    await page.shows('blueAdaAda')

    const frames = new Set()
    const observer = new MutationObserver(() => frames.add(document.body.textContent))
    observer.observe(document.body, { subtree: true, childList: true, characterData: true })
    const second = await served(app, 2, 'Grace', 'red')
    const preloaded = preload(second.store, app.of(second.store).query.UserQuery(1))
    loads.pop().resolve('Lady Ada')
    await preloaded
    await render(
      withSnapshot(
        store,
        takeSnapshot(second.store),
        <>
          {pageOf(2)}
          {mounted}
        </>,
      ),
    )
    await page.shows('redGraceLady Ada')
    observer.disconnect()
    expect([[...frames], loads]).toEqual([['redGraceLady Ada'], []])
  })

  it('gives a reader that hydrates late what the server rendered, and then what the store holds', async () => {
    const app = site()
    const { Theme, Status, loads } = app
    const Both = () => (
      <>
        <Theme />
        <Status id={2} />
      </>
    )
    const pageWith = (Late) => (
      <>
        <Both />
        <Suspense fallback="…">
          <Late />
        </Suspense>
      </>
    )
    const server = await served(app, 1, 'Ada')
    const page = openPage(renderToString(withSnapshot(server.store, null, pageWith(Both))))
    let arrive
    const store = createStore()
    await page.hydrate(
      withSnapshot(
        store,
        server.snapshot,
        pageWith(lazy(() => new Promise((resolve) => (arrive = resolve)))),
      ),
    )
    await vi.waitFor(() => expect(arrive).toBeDefined())
    store.send(withOrigin('storage', app.of(store).command.SetTheme('dark')))
    loads.at(-1).resolve('Grace')
    await page.shows('darksuccesslightloading')
    arrive({ default: Both })
    await page.shows('darksuccessdarksuccess')
  })

  it('needs no component for a store that was hydrated by hand', async () => {
    const app = site()
    const server = await served(app, 1, 'Ada')
    const store = createStore()
    hydrate(store, server.snapshot)
    store.send(app.of(store).command.SetTheme('dark'))
    const page = openPage('<i>light</i>')
    await page.hydrate(withSnapshot(store, undefined, <app.Theme />))
    await page.shows('dark')
  })
})

describe('a streamed page', () => {
  function serve(children, options?) {
    const store = createStore()
    const stream = createServerStream(store, options)
    const [pipe, errors] = [new PassThrough(), []]
    const render = renderToPipeableStream(
      <StrictMode>
        <StoreProvider store={store} stream={stream}>
          {children}
        </StoreProvider>
      </StrictMode>,
      { onShellReady: () => render.pipe(pipe), onError: (error) => void errors.push(error) },
    )
    const reader = stream.inject(pipe).getReader()
    return { store, errors, next: async () => new TextDecoder().decode((await reader.read()).value) }
  }

  function browse(page, children) {
    const store = createStore()
    return page.hydrate(
      <StoreProvider store={store} stream={createClientStream(store)}>
        {children}
      </StoreProvider>,
    )
  }

  const boundary = (children) => <Suspense fallback="…">{children}</Suspense>

  it.each([0, 1, 2])(
    'hydrates with no mismatch and no load after %i of 2 boundaries have arrived',
    async (early) => {
      const { Theme, User, loads, of } = site()
      const children = (
        <div>
          <Theme />
          {boundary(<User id={1} />)}
          {boundary(<User id={2} />)}
        </div>
      )
      const nasty = `</script><!-- \u2028 '\\ ${'😀'.repeat(5000)}`
      const [server, page] = [serve(children), openPage()]
      // The server ends before the page begins: in one process, two renders under way would share a context's value.
      const shell = await server.next()
      loads[1].resolve(nasty)
      const pieces = [await server.next()]
      // The shell was rendered with the theme before this one.
      server.store.send(of(server.store).command.SetTheme('dark'))
      loads[0].resolve('Ada')
      pieces.push(await server.next())
      expect(pieces.map((piece) => piece.split('Ada').length - 1)).toEqual([0, 2])

      page.write(shell)
      for (const [index, piece] of pieces.entries()) {
        if (index === early) await browse(page, children)
        await setImmediate()
        page.write(piece)
      }
      if (early === 2) await browse(page, children)
      await page.shows(`darkAda${nasty}`)
      expect(loads).toHaveLength(2)
    },
  )

  it('hydrates a reader that was rendered while its resource loaded, after the value has arrived', async () => {
    const { Status, User, loads } = site()
    const children = (
      <div>
        <Status id={1} />
        {boundary(
          <>
            <User id={1} />
            <Status id={1} />
          </>,
        )}
      </div>
    )
    const [server, page] = [serve(children), openPage()]
    page.write(await server.next())
    loads[0].resolve('Ada')
    page.write(await server.next())
    await browse(page, children)
    await page.shows('successAdasuccess')
    expect(loads).toHaveLength(1)
  })

  it('leaves a failed resource to the browser, and keeps its error off the page', async () => {
    const { User, loads } = site()
    const children = <div>{boundary(<User id={1} />)}</div>
    const [server, page] = [serve(children), openPage()]
    const shell = await server.next()
    const failure = new Error('password hunter2')
    loads[0].reject(failure)
    const html = shell + (await server.next())
    expect(html).not.toContain('hunter2')
    expect(server.errors).toEqual([expect.objectContaining({ code: 'load-failed', cause: failure })])

    page.write(html)
    await browse(page, children)
    await vi.waitFor(() => loads[1].resolve('Ada'))
    await page.shows('Ada')
    expect(logged.splice(0)).toEqual([expect.stringContaining('load-failed')])
  })

  it('puts the first script of a whole document at the end of its head, with the nonce', async () => {
    const { Theme } = site()
    const page = (
      <html>
        <head>
          <meta charSet="utf-8" />
        </head>
        <body>
          <Theme />
        </body>
      </html>
    )
    expect(await serve(page, { nonce: 'abc=' }).next()).toMatch(
      /^<!DOCTYPE html>.*utf-8.*<script nonce="abc=">[^<]*<\/script><\/head>/,
    )
    expect(() => createServerStream(createStore(), { nonce: '"><b' })).toThrow(/invalid-options/)
  })

  it('ends with the error of a value that cannot be serialised', async () => {
    const { User, loads } = site()
    const server = serve(<div>{boundary(<User id={1} />)}</div>)
    await server.next()
    loads[0].resolve(
      new (class Tags {
        *[Symbol.iterator]() {
          yield 'a'
        }
      })(),
    )
    await expect(server.next()).rejects.toThrow(/Site.UserQuery is an instance of Tags/)
  })
})
