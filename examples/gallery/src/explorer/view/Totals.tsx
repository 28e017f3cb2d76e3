import { useDomain, useQuery } from '@ambit/react'
import { memo, type ReactElement } from 'react'
import { CitiesDomain } from '../domains/cities'
import { countryOf, formatCount } from '../domains/city'

/** Every country by its people, or the one that is chosen. */
export function Totals(): ReactElement {
  const { query } = useDomain(CitiesDomain())
  const countries = useQuery(query.CountriesByPeopleQuery())
  const { country: chosen } = useQuery(query.CriteriaQuery())

  return (
    <section className="totals card" aria-labelledby="totals-title">
      <h2 id="totals-title">People by country</h2>
      <ol tabIndex={0} aria-labelledby="totals-title">
        {(chosen ? [chosen] : countries).map((country) => (
          <Total key={country} country={country} />
        ))}
      </ol>
    </section>
  )
}

const Total = memo(function Total({ country }: { country: string }): ReactElement {
  const { query } = useDomain(CitiesDomain())
  const people = useQuery(query.CountryPeopleQuery(country))
  const size = useQuery(query.CountrySizeQuery(country))
  const share = useQuery(query.CountryShareQuery(country))

  return (
    <li>
      <span className="country">{countryOf(country).name}</span>
      <data value={people}>{formatCount(people)}</data>
      <span className="bar" style={{ backgroundSize: `${share}% 100%` }} />
      <small className="muted">
        {formatCount(size)} {size === 1 ? 'city' : 'cities'}
      </small>
    </li>
  )
})
