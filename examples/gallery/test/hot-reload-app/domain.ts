import { collection, defineDomain, defineExtern } from '@ambit/core'
import { Observable } from 'rxjs'
import { BONUS } from './amounts'

export const TITLE = 'Stock'
export const LIMITS = { most: 99, fits: (count) => count <= 99 }
export const LogExtern = defineExtern({ default: () => {} })

export const StockDomain = defineDomain({
  name: 'StockDomain',
  impl: (domain) => {
    const log = domain.getExtern(LogExtern)
    const Counts = domain.state({ name: 'Counts', default: {} })
    const Names = collection(domain, { name: 'Names', key: (name) => name })
    const AddCommand = domain.command({
      name: 'AddCommand',
      impl: ({ get }, name) => [
        Names.put(name),
        Counts().new({ ...get(Counts()), [name]: (get(Counts())[name] ?? 0) + 1 + BONUS }),
      ],
    })
    const ListQuery = domain.query({
      name: 'ListQuery',
      impl: ({ get }) => get(Names.items()).map((name) => `${name}:${get(Counts())[name]}`),
    })
    domain.effect({
      name: 'LogEffect',
      impl: () =>
        new Observable(() => {
          log('start')
          return () => log('stop')
        }),
    })
    return { query: { ListQuery }, command: { AddCommand } }
  },
})

// It comes first among the exports, and uses the other.
export const ShelfDomain = defineDomain({
  name: 'ShelfDomain',
  impl: (domain) => {
    const { query, command } = domain.getDomain(StockDomain())
    const impl = ({ get }) => get(query.ListQuery()).join(' ')
    return { query: { TextQuery: domain.query({ name: 'TextQuery', impl }) }, command }
  },
})
