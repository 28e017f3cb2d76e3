import { collection, defineDomain, hydrate, resource, takeSnapshot } from '@ambit/core'
import { deserialize, serialize } from '@ambit/core/serialize'
import { cell, testStore } from './support'

/** A domain with one of each thing that a snapshot holds. `open` gives a new store, and `shop()` all its handles. */
export function defineShop({
  load = async (input) => `${input.id} in ${input.language}`,
  title,
  rows,
  stock,
  ...options
} = {}) {
  const loads = []
  const handles = new WeakMap()
  const Shop = defineDomain({
    name: 'Shop',
    ...options,
    impl: (domain, _id) => {
      const Language = cell(domain, 'Language', 'en')
      const Token = cell(domain, 'Token', '', { transient: true })
      const Title = cell(domain, 'Title', 'untitled', title)
      const Rows = collection(domain, { name: 'Rows', key: (row) => row.id, ...rows })
      const Stock = resource(domain, {
        name: 'Stock',
        input: ({ get }, id) => ({ id, language: get(Language.Query()), token: get(Token.Query()) }),
        load: (input, context) => (loads.push(input.id), load(input, context)),
        ...stock,
      })
      handles.set(Title.Query, { domain, Language, Token, Title, Rows, Stock })
      return { query: { Title: Title.Query } }
    },
  })
  const open = () => {
    const { store, errors } = testStore()
    return { store, errors, shop: (id?) => handles.get(store.getDomain(Shop(id)).query.Title) }
  }
  return { Shop, loads, open }
}

/** Takes a snapshot the whole way, through its text. */
export function transfer(from, to, options?) {
  hydrate(to.store, deserialize(serialize(takeSnapshot(from.store), options), options))
}
