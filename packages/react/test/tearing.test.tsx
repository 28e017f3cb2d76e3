import { createStore, defineDomain } from '@ambit/core'
import { StoreProvider, useDomain, useQuery } from '@ambit/react'
import { memo, startTransition, useLayoutEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, it, vi } from 'vitest'

const CountDomain = defineDomain({
  name: 'CountDomain',
  impl: (domain) => {
    const State = domain.state({ name: 'State', default: 0 })
    return {
      query: { Count: domain.query({ name: 'Count', impl: ({ get }, _id) => get(State()) }) },
      command: { Add: domain.command({ name: 'Add', impl: ({ get }) => State().new(get(State()) + 1) }) },
    }
  },
})

// It runs on React's own scheduler, without `act`, so that a transition really yields between components.
it.each(['mounting', 'updating'])(
  'shows one value in 50 slow components while a transition is %s them',
  async (phase) => {
    const store = createStore()
    const container = document.createElement('div')
    const [painted, rendered] = [[], new Set()]
    let setRound

    const Slow = memo(function Slow({ id, round }) {
      const count = useQuery(useDomain(CountDomain()).query.Count(id))
      if (round === 1 && container.dataset.round !== '1') rendered.add(count)
      for (const end = performance.now() + 1; performance.now() < end;);
      useLayoutEffect(
        () => void painted.push(new Set([...container.querySelectorAll('i')].map((i) => i.textContent)).size),
      )
      return <i>{count}</i>
    })
    function App() {
      const [round, set] = useState(0)
      setRound = set
      useLayoutEffect(() => void (container.dataset.round = round))
      return (
        (round > 0 || phase === 'updating') &&
        Array.from({ length: 50 }, (_, id) => <Slow key={id} id={id} round={round} />)
      )
    }
    const root = createRoot(container)
    root.render(<StoreProvider store={store} children={<App />} />)
    await vi.waitFor(() => expect(container.dataset.round).toBe('0'), 20_000)

    startTransition(() => setRound(1))
    for (let writes = 0; writes < 3; writes++) {
      await vi.waitFor(() => expect(rendered.has(writes) || container.dataset.round === '1').toBe(true), {
        interval: 1,
        timeout: 20_000,
      })
      store.send(store.getDomain(CountDomain()).command.Add())
    }
    await vi.waitFor(
      () => expect([container.dataset.round, container.textContent]).toEqual(['1', '3'.repeat(50)]),
      20_000,
    )
    root.unmount()

    // The store did change in the middle of the transition, and yet no commit showed two values.
    expect(rendered.size).toBeGreaterThan(1)
    expect(new Set(painted)).toEqual(new Set([1]))
  },
)
