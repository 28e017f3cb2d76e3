import { collection, createStore, defineDomain } from '@ambit/core'
import { mountInspector } from '@ambit/devtools'

/** A page with no framework, in which every name and value is `text`. */
export function mountWith(text) {
  const Domain = defineDomain({
    name: text,
    impl: (domain) => {
      const State = domain.state({ name: text, default: null })
      const Rows = collection(domain, { name: 'Rows', key: (row) => row.id })
      const Event = domain.event({ name: 'Event' })
      const Query = domain.query({ name: 'Query', impl: ({ get }) => get(State()) })
      const impl = (_, value) => [State().new(value), Rows.put({ id: text }), Event(text)]
      return { query: { Query }, command: { Write: domain.command({ name: text, impl }) } }
    },
  })
  const store = createStore({ name: text })
  const { query, command } = store.getDomain(Domain(text))
  store.subscribeQuery(query.Query(text), () => {})
  mountInspector(store)
  return () => {
    const value = { [text]: text, big: 1n, map: new Map([[text, 2]]) }
    store.send(command.Write(Object.assign(value, { self: value })))
  }
}
