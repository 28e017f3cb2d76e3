import { collection, defineDomain } from '@ambit/core'
import { type City, compareText, countryOf, fold, formatCount } from './city'
import { listing } from './listing'

export const MAX_POPULATION = 50_000_000

/** The cities, their rule, their totals, and the list that the table shows. */
export const CitiesDomain = defineDomain({
  name: 'CitiesDomain',
  impl: (domain) => {
    const Cities = collection(domain, { name: 'Cities', key: (city: City) => city.id })

    // A view makes the rule cost one row for each edit, not 135,000.
    const Oversized = Cities.view({ name: 'Oversized', where: (city) => city.population > MAX_POPULATION })
    domain.invariant({
      name: 'NoOversizedCity',
      check: ({ get }) => get(Oversized.size()) === 0,
      reason: ({ get }) =>
        `${get(Oversized.items())[0]?.name} cannot have more than ${formatCount(MAX_POPULATION)} people.`,
    })

    const ByCountry = Cities.groupBy({ name: 'ByCountry', by: (city) => city.country })
    const PeopleQuery = Cities.sum({ name: 'PeopleQuery', of: (city) => city.population })
    const CountryPeopleQuery = ByCountry.sum({ name: 'CountryPeopleQuery', of: (city) => city.population })
    const CountrySizeQuery = domain.query({
      name: 'CountrySizeQuery',
      impl: ({ get }, country: string) => get(ByCountry.group(country).size()),
    })
    const CountriesByNameQuery = domain.query({
      name: 'CountriesByNameQuery',
      impl: ({ get }) =>
        get(ByCountry.keys()).toSorted((a, b) => compareText(countryOf(a).folded, countryOf(b).folded)),
    })
    const CountriesByPeopleQuery = domain.query({
      name: 'CountriesByPeopleQuery',
      impl: ({ get }) =>
        get(ByCountry.keys())
          .map((country) => ({ country, people: get(CountryPeopleQuery(country)) }))
          .sort((a, b) => b.people - a.people)
          .map(({ country }) => country),
    })
    /** Its people as a whole percentage of those of the largest country. */
    const CountryShareQuery = domain.query({
      name: 'CountryShareQuery',
      impl: ({ get }, country: string) => {
        const most = get(CountryPeopleQuery(get(CountriesByPeopleQuery())[0] ?? country))
        return most > 0 ? Math.round((100 * get(CountryPeopleQuery(country))) / most) : 0
      },
    })

    const FillCommand = domain.command({
      name: 'FillCommand',
      impl: (_, cities: City[]) => Cities.replace(cities),
    })
    const UpdateCommand = domain.command({
      name: 'UpdateCommand',
      impl: ({ get }, update: Pick<City, 'id'> & Partial<Pick<City, 'name' | 'population'>>) => {
        const city = get(Cities.item(update.id))
        if (city === undefined) return null
        return Cities.put({
          ...city,
          ...update,
          folded: update.name === undefined ? city.folded : fold(update.name),
        })
      },
    })

    const list = listing(domain, Cities)
    return {
      query: {
        ...list.query,
        CityQuery: Cities.item,
        SizeQuery: Cities.size,
        AllPageQuery: Cities.page,
        PeopleQuery,
        CountryPeopleQuery,
        CountrySizeQuery,
        CountryShareQuery,
        CountriesByNameQuery,
        CountriesByPeopleQuery,
      },
      command: { ...list.command, FillCommand, UpdateCommand },
      event: list.event,
    }
  },
})
