import { useDomain, useQuery, useSend, useSuspenseQuery } from '@ambit/react'
import { Component, type ReactElement, type ReactNode, Suspense, useState } from 'react'
import type { Trip } from '../api-types'
import { reasonOf } from '../../shell/reason'
import { TripsDomain } from '../domains/trips'

export function Trips(): ReactElement {
  const send = useSend()
  const { query } = useDomain(TripsDomain())
  const refusal = useQuery(query.RefusalQuery())

  return (
    <section className="card stack" aria-label="Optimistic rename">
      <h2>Optimistic rename</h2>
      <p className="muted">
        A new name shows at once. The server refuses every third, and only that one is taken back.
      </p>
      <Boundary onRetry={() => send(query.StoredQuery.reload())}>
        <Suspense fallback={<p className="muted">Loading…</p>}>
          <TripList />
        </Suspense>
      </Boundary>
      {refusal && <p role="alert">{refusal}</p>}
    </section>
  )
}

function TripList(): ReactElement {
  const { query } = useDomain(TripsDomain())
  useSuspenseQuery(query.StoredQuery())
  const trips = useQuery(query.TripsQuery())
  return (
    <ul>
      {trips.map((trip) => (
        <TripRow key={trip.id} trip={trip} isSaving={trip.isSaving === true} />
      ))}
    </ul>
  )
}

function TripRow({ trip, isSaving }: { trip: Trip; isSaving: boolean }): ReactElement {
  const send = useSend()
  const { RenameCommand } = useDomain(TripsDomain()).command
  const [name, setName] = useState('')

  return (
    <li aria-busy={isSaving}>
      <span>{trip.name}</span>
      {isSaving && <small className="muted">saving…</small>}
      <form
        onSubmit={(event) => {
          event.preventDefault()
          send(RenameCommand({ id: trip.id, name }))
          setName('')
        }}
      >
        <input
          required
          aria-label={`Rename ${trip.name}`}
          placeholder="Rename to…"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </form>
    </li>
  )
}

interface Caught {
  readonly reason?: string
}

class Boundary extends Component<{ onRetry: () => void; children: ReactNode }, Caught> {
  override state: Caught = {}

  static getDerivedStateFromError(error: unknown): Caught {
    return { reason: reasonOf(error) }
  }

  override render(): ReactNode {
    if (this.state.reason === undefined) return this.props.children
    const retry = (): void => {
      this.props.onRetry()
      this.setState({ reason: undefined })
    }
    return (
      <div className="controls">
        <p role="alert">{this.state.reason}</p>
        <button onClick={retry}>Try again</button>
      </div>
    )
  }
}
