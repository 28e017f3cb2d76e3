import { collection, createStore, defineDomain } from '@ambit/core'
import { DomainScope, StoreProvider, useDomain, useEvent, useQuery, useSend, useStore } from '@ambit/react'
import { act, cleanup, render } from '@testing-library/react'
import * as React from 'react'
import { renderToString } from 'react-dom/server'
import { finalize, map, of } from 'rxjs'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'

const { Component, StrictMode, Suspense, useEffect } = React
globalThis.IS_REACT_ACT_ENVIRONMENT = true

let log, consoleError
beforeEach(() => {
  log = []
  consoleError = vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(async () => {
  cleanup()
  await Promise.resolve()
  vi.useRealTimers()
  const logged = [...consoleError.mock.calls]
  consoleError.mockRestore()
  expect(logged).toEqual([])
})

/** React logs the errors that a boundary catches, and React 18 has the window report them too. */
function expectingErrors(run) {
  const silence = (event) => event.preventDefault()
  window.addEventListener('error', silence)
  onTestFinished(() => window.removeEventListener('error', silence))
  run()
  consoleError.mockClear()
}

const counter = (keepFor?) =>
  defineDomain({
    name: 'CountDomain',
    keepFor,
    impl: (domain, id = '') => {
      const CountState = domain.state({ name: 'CountState', default: 0 })
      const query = (name, read) =>
        domain.query({ name, impl: ({ get }, arg) => read(get(CountState()), arg) })
      const [SetEvent, EchoEvent] = ['SetEvent', 'EchoEvent'].map((name) => domain.event({ name }))
      domain.effect({
        name: 'EchoEffect',
        impl: ({ fromEvent }) => {
          log.push(`start${id}`)
          return fromEvent(SetEvent).pipe(
            map(EchoEvent),
            finalize(() => log.push(`stop${id}`)),
          )
        },
      })
      domain.effect({ name: 'HelloEffect', impl: () => of(EchoEvent('hello')) })
      return {
        query: {
          Count: query('Count', (count) => count),
          Over: query('Over', (count, { limit }) => [[count > limit]]),
          IsBig: query('IsBig', (count) => count > 10),
          Digits: query('Digits', (count) => count.toFixed(0)),
        },
        command: { Set: domain.command({ name: 'Set', impl: (_, n) => [CountState().new(n), SetEvent(n)] }) },
        event: { EchoEvent },
      }
    },
  })

function Count({ domain }) {
  return <>{useQuery(useDomain(domain).query.Count())}</>
}

class Boundary extends Component {
  state = { error: undefined }
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    return this.state.error ? `caught ${this.state.error.message}` : this.props.children
  }
}

const never = new Promise(() => {})
function Suspend() {
  throw never
}

function mount(children, { strict = false } = {}) {
  const store = createStore()
  const Mode = strict ? StrictMode : React.Fragment
  const wrap = (inner) => (
    <Mode>
      <StoreProvider store={store}>{inner}</StoreProvider>
    </Mode>
  )
  const { container, rerender } = render(wrap(children))
  return {
    store,
    text: () => container.textContent,
    show: (next) => act(async () => rerender(wrap(next))),
    set: (domain, value) => act(() => store.send(store.getDomain(domain).command.Set(value))),
  }
}

it('runs on the React that the project names', () => {
  expect(React.version.split('.')[0]).toBe(process.env.REACT_MAJOR)
})

describe('useQuery', () => {
  it('renders again only when its query changes, with an argument that is a new object each time', () => {
    const domain = counter()()
    const renders = []
    function Big() {
      renders.push(useQuery(useDomain(domain).query.IsBig()))
      return null
    }
    function Over() {
      return <>{String(useQuery(useDomain(domain).query.Over({ limit: 5 })))}</>
    }
    const { set, text } = mount([<Big key="big" />, <Over key="over" />])
    for (const value of [1, 2, 11, 12]) set(domain, value)
    expect([renders, text()]).toEqual([[false, true], 'true'])
  })

  it('keeps the value when its only reader unmounts and mounts again', async () => {
    const domain = counter()()
    const { set, show, text } = mount(<Count domain={domain} />)
    set(domain, 5)
    await show(null)
    await show(<Count domain={domain} />)
    expect(text()).toBe('5')
  })

  it("hands a query's error to the nearest boundary", () => {
    const domain = counter()()
    const Digits = () => useQuery(useDomain(domain).query.Digits())
    const { set, text } = mount(
      <>
        <Count domain={domain} />|
        <Boundary>
          <Digits />
        </Boundary>
      </>,
    )
    expectingErrors(() => set(domain, 'x'))
    expect(text()).toMatch(/^x\|caught .*toFixed/)
  })

  it('does not throw in a child whose row the same commit removed, and renders only the row that is edited', () => {
    const ListDomain = defineDomain({
      name: 'ListDomain',
      impl: (domain) => {
        const Rows = collection(domain, {
          name: 'Rows',
          key: (row) => row.id,
          default: [0, 1, 2].map((id) => ({ id, title: 'a' })),
        })
        const Title = domain.query({ name: 'Title', impl: ({ get }, id) => get(Rows.item(id)).title })
        return { query: { Keys: Rows.keys, Title }, command: { Put: Rows.put, Remove: Rows.remove } }
      },
    })
    function Row({ id }) {
      log.push(id)
      return useQuery(useDomain(ListDomain()).query.Title(id))
    }
    const List = () => useQuery(useDomain(ListDomain()).query.Keys()).map((id) => <Row key={id} id={id} />)
    const { store, text } = mount(<List />)
    const { Put, Remove } = store.getDomain(ListDomain()).command
    log.length = 0
    act(() => store.send(Put({ id: 2, title: 'b' })))
    expect(log).toEqual([2])
    act(() => store.send(Remove(1)))
    expect(text()).toBe('ab')
  })
})

describe('useDomain', () => {
  it('starts no effect during a render, on the server or in the browser', () => {
    const domain = counter()()
    function Spy() {
      useDomain(domain)
      log.push('render')
      return null
    }
    // Under jsdom the hooks take the server for a browser, and React 18 warns of their layout effect.
    expectingErrors(() => {
      const page = [<Spy key="spy" />, <Count key="count" domain={domain} />]
      expect(renderToString(<StoreProvider>{page}</StoreProvider>)).toBe('0')
    })
    mount(<Spy />)
    expect(log).toEqual(['render', 'render', 'start'])
  })

  it('keeps state and starts effects once under StrictMode, and lets go on unmount', async () => {
    const domain = counter(0)()
    const { set, show, text } = mount(<Count domain={domain} />, { strict: true })
    set(domain, 3)
    await show(<Count domain={domain} />)
    expect([text(), log]).toEqual(['3', ['start']])
    await show(null)
    expect(log).toEqual(['start', 'stop'])
  })

  it('leaves no effect and no hold for a component that suspends and is removed before it commits', async () => {
    vi.useFakeTimers()
    const domain = counter(0)()
    function Waiting() {
      const { query, event } = useDomain(domain)
      useQuery(query.Count())
      useEvent(event.EchoEvent, () => log.push('heard'))
      throw never
    }
    const { store, show } = mount(<Suspense children={<Waiting />} />, { strict: true })
    const instance = store.getDomain(domain)
    await show(null)
    await vi.advanceTimersByTimeAsync(10_000)
    expect(log).toEqual([])
    expect(store.getDomain(domain)).not.toBe(instance)
  })

  it('holds its domain while Suspense hides the component', async () => {
    const domain = counter(0)()
    const Holder = () => (useDomain(domain), null)
    const tree = (hidden) => (
      <Suspense children={[<Holder key="holder" />, hidden && <Suspend key="suspend" />]} />
    )
    const { show } = mount(tree(false))
    await show(tree(true))
    await show(tree(false))
    expect(log).toEqual(['start'])
  })

  it('follows its argument to another instance', async () => {
    const Domain = counter(0)
    const { set, show, text } = mount(<Count domain={Domain('A')} />)
    set(Domain('A'), 1)
    await show(<Count domain={Domain('A')} />)
    await show(<Count domain={Domain('B')} />)
    expect([text(), log]).toEqual(['0', ['startA', 'startB', 'stopA']])
  })
})

describe('DomainScope', () => {
  it('holds its domains while readers come and go', async () => {
    const Domain = counter(0)
    const scope = (children) => <DomainScope domains={[Domain('A')]} children={children} />
    const { set, show, text } = mount(scope(<Count domain={Domain('A')} />))
    set(Domain('A'), 4)
    await show(scope(null))
    await show(scope(<Count domain={Domain('A')} />))
    expect([text(), log]).toEqual(['4', ['startA']])
    await show(null)
    expect(log).toEqual(['startA', 'stopA'])
  })
})

describe('useEvent', () => {
  it.each([false, true])(
    "hears a starting effect and a child's effect, with the latest listener (strict: %s)",
    async (strict) => {
      const domain = counter()()
      const heard = new Set()
      function Child({ Set }) {
        const send = useSend()
        useEffect(() => send(Set(1)), [send, Set])
        return null
      }
      function Parent({ name }) {
        const { command, event } = useDomain(domain)
        useEvent(event.EchoEvent, (value) => heard.add(`${name} ${value}`) && log.push(value))
        return <Child Set={command.Set} />
      }
      const { set, show } = mount(<Parent name="first" />, { strict })
      await show(<Parent name="second" />)
      log.length = 0
      set(domain, 2)
      await show(null)
      set(domain, 3)
      expect([[...heard], log]).toEqual([['first hello', 'first 1', 'second 2'], [2]])
    },
  )
})

describe('StoreProvider', () => {
  const own = (children) => <StoreProvider options={{ name: 'own' }} children={children} />

  it('makes one store from options, which outlives StrictMode and the clean-ups of its children', async () => {
    const domain = counter()()
    const stores = new Set()
    function Child() {
      const { command } = useDomain(domain)
      const store = useStore()
      useEffect(() => {
        stores.add(store)
        return () => store.send(command.Set(0))
      })
      return store.name
    }
    const { show, text } = mount(own(<Child />), { strict: true })
    await show(own(<Child />))
    expect([text(), stores.size, log]).toEqual(['own', 1, ['start']])
    await show(null)
    expect(log).toEqual(['start', 'stop'])
  })

  it('discards its own store when it is removed while hidden, and not when it is only hidden', async () => {
    const domain = counter()()
    const { Activity = ({ children }) => children } = React
    const tree = (mode, suspended) => (
      <Suspense>
        <Activity mode={mode}>{own(<Count domain={domain} />)}</Activity>
        {suspended && <Suspend />}
      </Suspense>
    )
    const { show } = mount(tree('visible'))
    for (const next of [tree('hidden'), tree('visible'), tree('visible', true)]) await show(next)
    expect(log).toEqual(['start'])
    await show(null)
    expect(log).toEqual(['start', 'stop'])
  })

  it.each([
    ['useStore', useStore],
    ['useSend', useSend],
    ['useDomain', useDomain],
    ['useQuery', useQuery],
    ['useEvent', useEvent],
    ['DomainScope', () => <DomainScope domains={[]} />],
  ])('is asked for by %s when it is missing', (name, Lost) => {
    expectingErrors(() => {
      expect(() => render(<Lost />)).toThrow(
        `[ambit] ${name} found no store. Wrap the app in <StoreProvider>. (missing-provider)`,
      )
    })
  })
})
