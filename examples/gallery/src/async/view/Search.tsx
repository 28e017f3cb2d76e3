import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { reasonOf } from '../../shell/reason'
import { SearchDomain } from '../domains/search'

export function Search(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(SearchDomain())
  const text = useQuery(query.TextQuery())
  const data = useQuery(query.MatchesQuery())
  const matches = data.type === 'success' ? data.value : data.type === 'loading' ? data.previous : undefined

  return (
    <section className="card stack search" aria-label="Search as you type">
      <h2>Search as you type</h2>
      <p className="muted">
        A resource. Short texts are answered slowest, and yet no late answer ever shows.
      </p>
      <input
        type="search"
        aria-label="City"
        placeholder="The start of a city's name"
        value={text}
        onChange={(event) => send(command.TypeCommand(event.target.value))}
      />
      <ul aria-busy={data.type === 'loading'}>
        {matches?.map(({ id, name, country, population }) => (
          <li key={id}>
            <span>{name}</span>
            <span className="muted">
              {country} · {population.toLocaleString('en')}
            </span>
          </li>
        ))}
      </ul>
      <p className="muted" role="status">
        {data.type === 'loading' ? 'Searching…' : matches?.length === 0 && 'No city starts like that.'}
      </p>
      {data.type === 'failed' && (
        <div className="controls">
          <p role="alert">{reasonOf(data.error)}</p>
          <button onClick={() => send(query.MatchesQuery.reload())}>Try again</button>
        </div>
      )}
    </section>
  )
}
