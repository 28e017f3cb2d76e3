import { EventStoreExtern, httpEventStore, indexedDbEventStore, OutboxExtern } from '@ambit/events'
import { StoreProvider } from '@ambit/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createGalleryStore } from '../shell/store'
import { DESKS, SEATS_API, tokenOf } from './address'
import { Cable } from './cable'
import { Desk } from './Desk'
import './seats.css'

/** Each desk is a client of its own: it shares nothing with the other but the server. `?desk=east` shows one alone. */
export function mount(container: HTMLElement): void {
  const parameters = new URLSearchParams(location.search)
  const hall = parameters.get('hall')?.slice(0, 50) || 'main'
  const chosen = DESKS.filter((desk) => desk === parameters.get('desk'))
  const desks = (chosen.length > 0 ? chosen : DESKS).map((desk) => {
    const cable = new Cable(`ambit-seats-cable-${desk}`)
    const externs = [
      EventStoreExtern.impl(
        httpEventStore(SEATS_API, { token: tokenOf(desk), fetch: cable.fetch, retry: 1 }),
      ),
      OutboxExtern.impl(indexedDbEventStore(`ambit-seats-outbox-${desk}`)),
    ]
    return (
      <StoreProvider key={desk} store={createGalleryStore({ name: `${desk} desk`, externs })}>
        <Desk hall={hall} desk={desk} cable={cable} />
      </StoreProvider>
    )
  })

  createRoot(container).render(
    <StrictMode>
      <div className="page seats">
        <h1>Seat booking</h1>
        <p className="muted">
          Two desks sell one hall through an event server. Take both offline, book the same seat at each,
          reload if you like, and bring them back.
        </p>
        <div className="desks">{desks}</div>
      </div>
    </StrictMode>,
  )
}
