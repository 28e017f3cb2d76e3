import { createStore, defineDomain, resource } from '@ambit/core'
import { StoreProvider, useDomain, useSend, useSuspenseQuery } from '@ambit/react'
import { act, cleanup, fireEvent, render } from '@testing-library/react'
import { Component, StrictMode, Suspense } from 'react'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const silence = (event) => event.preventDefault()
let consoleError
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  consoleError = vi.spyOn(console, 'error').mockImplementation(() => {})
  window.addEventListener('error', silence)
})
afterEach(() => {
  cleanup()
  vi.useRealTimers()
  consoleError.mockRestore()
  window.removeEventListener('error', silence)
})
const pass = (ms = 500) => act(() => vi.advanceTimersByTimeAsync(ms))

class Boundary extends Component {
  state = { error: undefined }
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    const { error } = this.state
    return error ? this.props.fallback(error, () => this.setState({ error: undefined })) : this.props.children
  }
}

async function arrange() {
  const loads = []
  const UserDomain = defineDomain({
    name: 'UserDomain',
    keepFor: 0,
    impl: (domain) => {
      const load = (id) => new Promise((resolve, reject) => loads.push({ id, resolve, reject }))
      return { query: { UserQuery: resource(domain, { name: 'UserQuery', load }) } }
    },
  })
  const User = () => useSuspenseQuery(useDomain(UserDomain()).query.UserQuery({ id: 7 }))
  function Retry({ error, reset }) {
    const send = useSend()
    const { UserQuery } = useDomain(UserDomain()).query
    return <button onClick={() => (send(UserQuery.reload({ id: 7 })), reset())}>{error.message}</button>
  }

  const store = createStore()
  const page = (
    <StrictMode>
      <StoreProvider store={store}>
        <Boundary fallback={(error, reset) => <Retry error={error} reset={reset} />}>
          <Suspense fallback="waiting">
            <User />
          </Suspense>
        </Boundary>
      </StoreProvider>
    </StrictMode>
  )
  const view = await act(async () => render(page))
  const instance = () => store.getDomain(UserDomain())
  return { ...view, store, loads, instance, text: () => view.container.textContent }
}

it('suspends on the first load, which runs once however long it takes, and not on a reload', async () => {
  const { store, loads, instance, text, unmount } = await arrange()
  await pass(35_000)
  expect(text()).toBe('waiting')
  loads[0].resolve('first')
  await pass()
  act(() => store.send(instance().query.UserQuery.reload({ id: 7 })))
  expect(text()).toBe('first')
  loads[1].resolve('second')
  await pass()
  expect([text(), loads.length, consoleError.mock.calls]).toEqual(['second', 2, []])

  const first = instance()
  unmount()
  await pass(0)
  expect(instance()).not.toBe(first)
})

it('hands a failure to the error boundary, from where it can be tried again', async () => {
  const { loads, text, getByRole } = await arrange()
  loads[0].reject(new Error('no such user'))
  await pass()
  expect(text()).toBe('no such user')
  await act(async () => fireEvent.click(getByRole('button')))
  expect(text()).toBe('waiting')
  loads[1].resolve('found')
  await pass()
  expect([text(), loads.length]).toEqual(['found', 2])
})

it('lets go of its domain if it is removed while it waits', async () => {
  const { loads, instance, unmount } = await arrange()
  const first = instance()
  unmount()
  loads[0].resolve('unseen')
  await pass(10_000)
  expect(vi.getTimerCount()).toBe(0)
  expect(instance()).not.toBe(first)
})

it.each([
  [
    'outside',
    (child) => (
      <Suspense>
        <StoreProvider>{child}</StoreProvider>
      </Suspense>
    ),
    '',
    ['missing-boundary'],
  ],
  [
    'inside',
    (child) => (
      <StoreProvider>
        <Suspense>{child}</Suspense>
      </StoreProvider>
    ),
    'Ada',
    [],
  ],
])('says whether a boundary %s a provider that makes its store can work', async (_, wrap, text, codes) => {
  const load = () => new Promise((resolve) => setTimeout(resolve, 100, 'Ada'))
  const Users = defineDomain({
    name: 'Users',
    impl: (domain) => ({ query: { UserQuery: resource(domain, { name: 'UserQuery', load }) } }),
  })
  const User = () => useSuspenseQuery(useDomain(Users()).query.UserQuery())
  const { container } = await act(async () => render(wrap(<User />)))
  for (let round = 0; round < 10; round++) await pass()
  expect(container.textContent).toBe(text)
  expect(consoleError.mock.calls.map(([error]) => error.code)).toEqual(codes)
})
