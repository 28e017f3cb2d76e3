import { createStore, defineDomain, replaceDefinitions } from '@ambit/core'
import { HistoryModule, undoable } from '@ambit/history'
import { afterEach, expect, it, vi } from 'vitest'

afterEach(() => vi.useRealTimers())

/** A title under a module. `reload` swaps the domain's code, as a development server does. */
function reloadable(module) {
  const define = () =>
    defineDomain({
      name: 'TitleDomain',
      impl: (domain) => {
        const Title = domain.state({ name: 'Title', default: '' })
        const TitleQuery = domain.query({ name: 'TitleQuery', impl: ({ get }) => get(Title()) })
        const Type = domain.command({ name: 'Type', impl: (_, text) => Title().new(text) })
        const { query, command } = module(domain, Title)
        return { query: { ...query, TitleQuery }, command: { ...command, Type } }
      },
    })
  const store = createStore()
  const Domain = define()
  const { query, command } = store.getDomain(Domain())
  const reload = () => replaceDefinitions({ Domain }, { Domain: define() }, [store])
  return { ...query, ...command, store, reload }
}

it('keeps the steps over a hot reload, and gives later ones ids of their own', () => {
  const { store, reload, Type, TitleQuery, StepsQuery, JumpCommand } = reloadable((domain, Title) =>
    undoable(domain, { states: [Title] }),
  )
  store.send(Type('a'))
  reload()
  store.send(Type('b'))
  store.send(Type('c'))
  const titles = store.query(StepsQuery()).map(({ id }) => {
    store.send(JumpCommand(id))
    return store.query(TitleQuery())
  })
  expect(titles).toEqual(['a', 'b', 'c'])
})

it('goes on recording after a hot reload in the middle of a throttle', () => {
  vi.useFakeTimers()
  const { store, reload, Type, HistoryListQuery } = reloadable((domain, Title) =>
    HistoryModule(domain, {
      name: 'History',
      query: ({ get }) => get(Title()),
      command: (_, text) => Title().new(text),
      timing: { type: 'throttle', duration: 100 },
    }),
  )
  store.send(Type('a'))
  reload()
  vi.advanceTimersByTime(1000)
  store.send(Type('b'))
  expect(store.query(HistoryListQuery())).toEqual(['', 'a', 'b'])
})
