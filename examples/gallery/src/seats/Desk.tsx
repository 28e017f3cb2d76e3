import { useDomain, useQuery, useSend } from '@ambit/react'
import { type ReactNode, useState } from 'react'
import type { Cable } from './cable'
import { DeskDomain } from './domain'
import { ROWS, seatsOf } from './hall'

interface Place {
  readonly hall: string
  readonly desk: string
}

const STATUS = {
  loading: 'Loading',
  syncing: 'Syncing',
  synced: 'Synced',
  offline: 'Offline',
  failed: 'Server error',
}

function Seat({ seat, hall, desk }: Place & { seat: string }): ReactNode {
  const { query, command } = useDomain(DeskDomain({ hall, desk }))
  const { holder, isWaiting } = useQuery(query.SeatQuery(seat))
  const send = useSend()
  return (
    <button
      className="seat"
      data-holder={holder}
      data-waiting={isWaiting || undefined}
      aria-label={`${seat}, ${holder ? `${holder} desk` : 'free'}${isWaiting ? ', waiting' : ''}`}
      aria-pressed={holder === desk}
      disabled={holder !== undefined && holder !== desk}
      onClick={() => send(command.ToggleCommand(seat))}
    >
      {seat}
    </button>
  )
}

export function Desk({ hall, desk, cable }: Place & { cable: Cable }): ReactNode {
  const { query, command } = useDomain(DeskDomain({ hall, desk }))
  const { status, pending } = useQuery(query.SyncQuery())
  const refusals = useQuery(query.RefusalsQuery())
  const send = useSend()
  const [isOnline, setOnline] = useState(cable.isIn)
  function plug(isIn: boolean): void {
    cable.plug(isIn)
    setOnline(isIn)
  }

  return (
    <section className="card stack desk" data-holder={desk} aria-label={`${desk} desk`}>
      <header className="controls">
        <h2>The {desk} desk</h2>
        <span role="status" className="muted">
          {STATUS[status]}
          {pending > 0 && `, ${pending} waiting`}
        </span>
        <label>
          <input type="checkbox" checked={isOnline} onChange={({ target }) => plug(target.checked)} /> Online
        </label>
      </header>
      <div className="stage">Stage</div>
      <div className="hall">
        {ROWS.flatMap(seatsOf).map((seat) => (
          <Seat key={seat} seat={seat} hall={hall} desk={desk} />
        ))}
      </div>
      {refusals.length > 0 && (
        <div className="controls refusals">
          <p role="alert">{refusals.join(' ')}</p>
          <button onClick={() => send(command.DismissCommand())}>Dismiss</button>
        </div>
      )}
    </section>
  )
}
