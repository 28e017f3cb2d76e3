import type { AsyncData } from '@ambit/core'
import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { reasonOf } from '../../shell/reason'
import { CitiesDomain } from '../domains/cities'
import { formatCount } from '../domains/city'
import { LoaderDomain, type LoadProgress } from '../domains/loader'
import { TableDomain } from '../domains/table'
import { CityTable } from './CityTable'
import { Toolbar } from './Toolbar'
import { Totals } from './Totals'

export function Explorer(): ReactElement {
  const status = useQuery(useDomain(LoaderDomain()).query.StatusQuery())
  if (status.type !== 'success') return <Loading status={status} />

  return (
    <div className="explorer">
      <header>
        <h1>City explorer</h1>
        <Summary />
      </header>
      <Toolbar />
      <CityTable />
      <Totals />
      <footer className="muted">
        <Advice />
        <span>
          Data from <a href="https://www.geonames.org/">GeoNames</a>, under{' '}
          <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>
        </span>
      </footer>
    </div>
  )
}

function Loading({ status }: { status: AsyncData<void> }): ReactElement {
  const send = useSend()
  const { LoadCommand } = useDomain(LoaderDomain()).command
  const progress = status.type === 'loading' ? (status.progress as LoadProgress | undefined) : undefined
  return (
    <div className="page">
      <h1>City explorer</h1>
      {status.type === 'failed' ? (
        <div className="controls">
          <p role="alert">The cities could not be loaded. {reasonOf(status.error)}</p>
          <button onClick={() => send(LoadCommand())}>Try again</button>
        </div>
      ) : (
        <label className="muted">
          {progress?.total
            ? `Loading ${formatCount(progress.loaded)} of ${formatCount(progress.total)} cities`
            : 'Loading cities'}
          <progress value={progress?.total && progress.loaded} max={progress?.total} />
        </label>
      )}
    </div>
  )
}

function Summary(): ReactElement {
  const { query } = useDomain(CitiesDomain())
  return (
    <dl className="summary">
      <Fact label="Cities" value={useQuery(query.SizeQuery())} />
      <Fact label="Matching" value={useQuery(query.MatchCountQuery())} />
      <Fact label="People" value={useQuery(query.PeopleQuery())} />
    </dl>
  )
}

function Fact({ label, value }: { label: string; value: number }): ReactElement {
  return (
    <div>
      <dt className="muted">{label}</dt>
      <dd>{formatCount(value)}</dd>
    </div>
  )
}

function Advice(): ReactElement {
  const draft = useQuery(useDomain(TableDomain()).query.DraftQuery())
  return draft ? (
    <span>
      <kbd>Enter</kbd> saves, <kbd>Esc</kbd> cancels. Try a population over 50,000,000.
    </span>
  ) : (
    <span>
      Arrow keys move. <kbd>Enter</kbd> or a double click edits a name or a population. Your edits are saved
      in this browser.
    </span>
  )
}
