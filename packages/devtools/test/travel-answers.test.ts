// @vitest-environment jsdom
import { defineDomain } from '@ambit/core'
import { mountInspector, reduxDevtools } from '@ambit/devtools'
import { map } from 'rxjs'
import { describe, expect, it, onTestFinished } from 'vitest'
import { installExtension, testStore } from './support'

/** A hook and an effect answer each change of the level, a journey's too. */
const Tank = defineDomain({
  name: 'Tank',
  impl: (domain) => {
    const Level = domain.state({ name: 'Level', default: 0 })
    const Log = domain.state({ name: 'Log', default: '' })
    const LevelQuery = domain.query({ name: 'LevelQuery', impl: ({ get }) => get(Level()) })
    const Moved = domain.event({ name: 'Moved' })
    LevelQuery.changed(({ get }) => Log().new(get(Log()) + get(Level())))
    domain.effect({ name: 'Tell', impl: ({ fromQuery }) => fromQuery(LevelQuery()).pipe(map(() => Moved())) })
    return {
      query: { All: domain.query({ name: 'All', impl: ({ get }) => [get(Level()), get(Log())] }) },
      command: { Fill: domain.command({ name: 'Fill', impl: (_, level) => Level().new(level) }) },
    }
  },
})

function filledTank() {
  const monitors = installExtension()
  const { store } = testStore({ plugins: [reduxDevtools({ exclude: ['event'] })] })
  const { query, command } = store.getDomain(Tank())
  store.igniteDomain(Tank())
  for (const level of [1, 2, 3]) store.send(command.Fill(level))
  const fill = (level) => store.send(command.Fill(level))
  return { store, monitor: monitors[0], fill, read: () => store.query(query.All()) }
}

describe('an app that answers a journey', () => {
  it('steps back through the inspector to the start, and each step takes back the answers to the last', () => {
    const { store, read } = filledTank()
    onTestFinished(mountInspector(store, { open: true }).unmount)
    const root = document.querySelector('ambit-inspector').shadowRoot
    const seen = Array.from({ length: 6 }, () => {
      root.querySelector('[aria-label="Step back"]').click()
      return read().join(' ')
    })
    // Each level has two points, its commit and the effect's. The hook logs the level at which a journey arrives.
    expect(seen).toEqual(['3 123', '2 122', '2 12', '1 11', '1 1', '0 0'])
    expect(root.querySelectorAll('.row')).toHaveLength(6)
  })

  it('adds nothing to the monitor until it goes on, and can then reach both futures', () => {
    const { monitor, fill, read } = filledTank()
    const listed = monitor.types()
    monitor.jump(1)
    expect(read()).toEqual([1, '11'])
    expect(monitor.types()).toEqual(listed)
    fill(9)
    monitor.jump(2)
    expect(read()).toEqual([2, '122'])
    monitor.jump(listed.length)
    expect(read()).toEqual([9, '1199'])
  })
})
