'use client'

import { useDomain, useQuery, useSend, useSuspenseQuery } from '@ambit/react'
import { type ReactElement, Suspense } from 'react'
import { type Departure, STATIONS } from '../board/api'
import { BoardDomain } from '../board/domain'
import { clockTime } from '../board/time'

export function Board(): ReactElement {
  return (
    <main>
      <h1>Departures</h1>
      <Suspense fallback={<p>Signing in…</p>}>
        <Account />
      </Suspense>
      <Suspense fallback={<p>Loading the trains…</p>}>
        <Departures />
      </Suspense>
    </main>
  )
}

function Account(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(BoardDomain())
  const { user } = useSuspenseQuery(query.AccountQuery())
  const current = useQuery(query.StationQuery())
  return (
    <>
      <p>
        Signed in as <b>{user}</b>
      </p>
      <nav aria-label="Stations">
        {STATIONS.map((station) => (
          <button
            key={station}
            aria-pressed={station === current}
            onClick={() => send(command.ChooseCommand(station))}
          >
            {station}
          </button>
        ))}
      </nav>
    </>
  )
}

function Departures(): ReactElement {
  const departures = useSuspenseQuery(useDomain(BoardDomain()).query.DeparturesQuery())
  return (
    <table>
      <thead>
        <tr>
          <th>Time</th>
          <th>Train</th>
          <th>To</th>
          <th>Pinned</th>
        </tr>
      </thead>
      <tbody>
        {departures.map((departure) => (
          <Row key={departure.train} {...departure} />
        ))}
      </tbody>
    </table>
  )
}

function Row({ train, to, at }: Departure): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(BoardDomain())
  const isPinned = useQuery(query.IsPinnedQuery(train))
  return (
    <tr>
      <td>{clockTime(at)}</td>
      <td>{train}</td>
      <td>{to}</td>
      <td>
        <button aria-pressed={isPinned} onClick={() => send(command.PinCommand(train))}>
          Pin
        </button>
      </td>
    </tr>
  )
}
