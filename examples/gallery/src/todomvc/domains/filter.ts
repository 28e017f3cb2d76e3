import { defineDomain, defineExtern } from '@ambit/core'
import { EMPTY, map, type Observable } from 'rxjs'

export const FILTERS = [
  { name: 'all', label: 'All', hash: '#/' },
  { name: 'active', label: 'Active', hash: '#/active' },
  { name: 'completed', label: 'Completed', hash: '#/completed' },
] as const

export type Filter = (typeof FILTERS)[number]['name']

/** The hash of the page's address: the present one, and then each new one. */
export const HashExtern = defineExtern<Observable<string>>({ default: EMPTY })

/** The filter follows the address, so that links, bookmarks and the back button all choose it. */
export const FilterDomain = defineDomain({
  name: 'FilterDomain',
  impl: (domain) => {
    const hashes = domain.getExtern(HashExtern)
    const FilterState = domain.state<Filter>({ name: 'FilterState', default: 'all' })
    const FilterQuery = domain.query({ name: 'FilterQuery', impl: ({ get }) => get(FilterState()) })

    const RouteCommand = domain.command({
      name: 'RouteCommand',
      impl: (_, hash: string) =>
        FilterState().new(FILTERS.find((filter) => filter.hash === hash)?.name ?? 'all'),
    })
    domain.effect({ name: 'RouteEffect', impl: () => hashes.pipe(map((hash) => RouteCommand(hash))) })

    return { query: { FilterQuery } }
  },
})
