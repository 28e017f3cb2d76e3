// @vitest-environment jsdom
import { createStore } from '@ambit/core'
import { StoreProvider, useQuery } from '@ambit/react'
import * as ourHooks from '@ambit/remesh/react'
import { act, cleanup, render } from '@testing-library/react'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { Observable } from 'rxjs'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { counter, ours, require, settle, theirs } from './libraries'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(cleanup)

function app(library, hooks) {
  const log = []
  const Domain = counter(library, (domain, { State }) => {
    domain.preload({ key: 'count', query: async () => 5, command: (_, value) => State().new(value) })
    domain.effect({
      name: 'RunEffect',
      impl: () => new Observable(() => (log.push('start'), () => log.push('stop'))),
    })
  })
  function Count() {
    const { query, command, event } = hooks.useRemeshDomain(Domain())
    const send = hooks.useRemeshSend()
    const count = hooks.useRemeshQuery(query.CountQuery())
    hooks.useRemeshEvent(event.SetEvent, (value) => log.push([count, value]))
    return <button onClick={() => send(command.SetCommand(count + 1))}>{count}</button>
  }
  const click = (view) => act(() => view.getByRole('button').click())
  return { log, Domain, Count, click }
}

describe.each([
  ['remesh-react', theirs, require('remesh-react')],
  ['@ambit/remesh/react', ours, ourHooks],
])('%s', (_, library, hooks) => {
  const { RemeshRoot, RemeshScope } = hooks

  it.each([
    [false, '0', ['start', [0, 1], [1, 2], 'stop', 'start']],
    [true, '2', ['start', [0, 1], [1, 2]]],
  ])(
    'frees a domain with its last component, unless a scope holds it (%s)',
    async (isScoped, text, expected) => {
      const { log, Domain, Count, click } = app(library, hooks)
      const tree = (isShown) => (
        <RemeshRoot>
          <RemeshScope domains={isScoped ? [Domain()] : []}>{isShown && <Count />}</RemeshScope>
        </RemeshRoot>
      )
      const view = render(tree(true))
      click(view)
      click(view)
      view.rerender(tree(false))
      await settle()
      view.rerender(tree(true))
      expect([view.container.textContent, log]).toEqual([text, expected])
      view.unmount()
      await settle()
      expect(log.at(-1)).toBe('stop')
    },
  )

  it('renders preloaded state on a server, and hydrates it', async () => {
    const { log, Domain, Count } = app(library, hooks)
    const store = library.Remesh.store()
    await store.preload(Domain())
    const container = document.createElement('div')
    container.innerHTML = renderToString(
      <RemeshRoot store={store}>
        <Count />
      </RemeshRoot>,
    )
    expect([container.textContent, log]).toEqual(['5', []])
    const onRecoverableError = vi.fn()
    render(
      <RemeshRoot options={{ preloadedState: store.getPreloadedState() }}>
        <Count />
      </RemeshRoot>,
      { container, hydrate: true, onRecoverableError },
    )
    expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['5', []])
  })

  it('takes handles of no domain, and gives the store it was given', () => {
    const { Remesh } = library
    const State = Remesh.state({ name: 'FreeState', default: 1 })
    const Query = Remesh.query({ name: 'FreeQuery', impl: ({ get }, factor) => get(State()) * factor })
    const Event = Remesh.event({ name: 'FreeEvent' })
    const store = Remesh.store()
    const seen = new Set()
    function View() {
      seen.add(hooks.useRemeshStore()).add(hooks.useRemeshReactContext().remeshStore)
      hooks.useRemeshEvent(Event, (value) => seen.add(value))
      return hooks.useRemeshQuery(Query(3))
    }
    const view = render(
      <RemeshRoot store={store}>
        <View />
      </RemeshRoot>,
    )
    act(() => store.send([State().new(2), Event('heard')]))
    expect([view.container.textContent, [...seen]]).toEqual(['6', [store, 'heard']])
  })

  it('names RemeshRoot when there is none', () => {
    const { Count } = app(library, hooks)
    expect(() => renderToString(<Count />)).toThrow(/RemeshRoot/)
  })
})

it('keeps preloaded state, and starts an effect once, in StrictMode', async () => {
  const { log, Count, click } = app(ours, ourHooks)
  const view = render(
    <StrictMode>
      <ourHooks.RemeshRoot options={{ preloadedState: { count: 5 } }}>
        <Count />
      </ourHooks.RemeshRoot>
    </StrictMode>,
  )
  await settle()
  click(view)
  expect([view.container.textContent, log]).toEqual(['6', ['start', [5, 6]]])
})

it.each([
  [ourHooks.RemeshRoot, ours.Remesh.store],
  [StoreProvider, createStore],
])('mixes with Ambit’s hooks under either provider', (Provider, makeStore) => {
  const { Domain, Count, click } = app(ours, ourHooks)
  const store = makeStore()
  const Echo = () => useQuery(store.getDomain(Domain()).query.CountQuery())
  const view = render(
    <Provider store={store}>
      <Count />
      <Echo />
    </Provider>,
  )
  click(view)
  expect(view.container.textContent).toBe('11')
})
