import type { Command, DomainContext, DomainEvent, Query, ReadContext, View } from '@ambit/core'
import { type City, type Column, COLUMNS, fold, ORDERS } from './city'

export interface Range {
  readonly offset: number
  readonly limit: number
}

export interface Criteria {
  readonly search: string
  /** A code, or '' for all. */
  readonly country: string
  readonly column: Column
  readonly descending: boolean
}

interface Listing {
  readonly query: {
    readonly CriteriaQuery: Query<[], Criteria>
    readonly MatchCountQuery: Query<[], number>
    readonly MatchPageQuery: Query<[Range], readonly City[]>
  }
  readonly command: {
    readonly FilterCommand: Command<[Partial<Pick<Criteria, 'search' | 'country'>>]>
    /** Sorts by a column, or turns its order round. */
    readonly SortCommand: Command<[Column]>
  }
  readonly event: { readonly RelistedEvent: DomainEvent }
}

/** A module: the cities that match a search and a country, in a chosen order. */
export function listing(domain: DomainContext, cities: View<City, number>): Listing {
  const CriteriaState = domain.state<Criteria>({
    name: 'CriteriaState',
    default: { search: '', country: '', column: 'population', descending: true },
  })
  const CriteriaQuery = domain.query({ name: 'CriteriaQuery', impl: ({ get }) => get(CriteriaState()) })
  const FilterQuery = domain.query({
    name: 'FilterQuery',
    impl: ({ get }) => ({
      needle: fold(get(CriteriaState()).search.trim()),
      country: get(CriteriaState()).country,
    }),
  })
  const matches = (city: City, { get }: ReadContext): boolean => {
    const { needle, country } = get(FilterQuery())
    return (country === '' || city.country === country) && city.folded.includes(needle)
  }

  // Views are lazy, so an order costs nothing until it is chosen. The filter sits on top: typing never sorts again.
  const viewsOf = (column: Column): View<City, number>[] =>
    [1, -1].map((sign) =>
      cities
        .view({ name: `Sorted(${column}, ${sign})`, orderBy: (a, b) => sign * ORDERS[column](a, b) })
        .view({ name: `Matching(${column}, ${sign})`, where: matches }),
    )
  const views = new Map(COLUMNS.map((column) => [column, viewsOf(column)]))
  const chosen = ({ get }: ReadContext): View<City, number> => {
    const { column, descending } = get(CriteriaState())
    return views.get(column)![descending ? 1 : 0]!
  }

  const RelistedEvent = domain.event({ name: 'RelistedEvent' })
  return {
    query: {
      CriteriaQuery,
      MatchCountQuery: domain.query({
        name: 'MatchCountQuery',
        impl: (context) => context.get(chosen(context).size()),
      }),
      MatchPageQuery: domain.query({
        name: 'MatchPageQuery',
        impl: (context, range: Range) => context.get(chosen(context).page(range)),
      }),
    },
    command: {
      FilterCommand: domain.command({
        name: 'FilterCommand',
        impl: ({ get }, filter: Partial<Criteria>) => [
          CriteriaState().new({ ...get(CriteriaState()), ...filter }),
          RelistedEvent(),
        ],
      }),
      SortCommand: domain.command({
        name: 'SortCommand',
        impl: ({ get }, column: Column) => {
          const criteria = get(CriteriaState())
          const descending = column === criteria.column ? !criteria.descending : column === 'population'
          return [CriteriaState().new({ ...criteria, column, descending }), RelistedEvent()]
        },
      }),
    },
    event: { RelistedEvent },
  }
}
