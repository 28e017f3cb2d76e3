import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { CitiesDomain } from '../domains/cities'
import { countryOf, formatCount } from '../domains/city'
import { SimulationDomain } from '../domains/simulation'
import { Corrections } from './Corrections'

export function Toolbar(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(CitiesDomain())
  const { search, country } = useQuery(query.CriteriaQuery())
  const countries = useQuery(query.CountriesByNameQuery())

  return (
    <div className="toolbar controls">
      <input
        type="search"
        aria-label="Search cities"
        placeholder="Search cities"
        value={search}
        onChange={(event) => send(command.FilterCommand({ search: event.target.value }))}
      />
      <select
        aria-label="Country"
        value={country}
        onChange={(event) => send(command.FilterCommand({ country: event.target.value }))}
      >
        <option value="">All countries</option>
        {countries.map((code) => (
          <option key={code} value={code}>
            {countryOf(code).name}
          </option>
        ))}
      </select>
      <Corrections />
      <Simulation />
    </div>
  )
}

function Simulation(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(SimulationDomain())
  const running = useQuery(query.RunningQuery())
  const edits = useQuery(query.EditCountQuery())

  return (
    <div className="simulation controls">
      {edits > 0 && <span className="muted">{formatCount(edits)} edits so far</span>}
      <label className="controls">
        <input
          type="checkbox"
          role="switch"
          checked={running}
          onChange={(event) => send(command.SwitchCommand(event.target.checked))}
        />
        Simulate edits
      </label>
    </div>
  )
}
