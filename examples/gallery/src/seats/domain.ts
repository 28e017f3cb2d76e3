import { defineDomain } from '@ambit/core'
import { sourcedAggregate } from '@ambit/events'
import { map } from 'rxjs'
import { Hall } from './hall'

/** One desk's view of a hall. Its bookings show at once, and wait in the outbox until the server takes them. */
export const DeskDomain = defineDomain({
  name: 'DeskDomain',
  impl: (domain, { hall: id, desk }: { hall: string; desk: string }) => {
    const hall = sourcedAggregate(domain, { aggregate: Hall, id, actor: () => desk })
    const RefusalsState = domain.state<readonly string[]>({ name: 'RefusalsState', default: [] })

    const SeatQuery = domain.query({
      name: 'SeatQuery',
      impl: ({ get }, seat: string) => ({
        holder: get(hall.query.StateQuery())[seat],
        isWaiting: get(hall.query.PendingQuery()).some(({ arg }) => arg === seat),
      }),
    })
    const RefusalsQuery = domain.query({ name: 'RefusalsQuery', impl: ({ get }) => get(RefusalsState()) })

    const ToggleCommand = domain.command({
      name: 'ToggleCommand',
      impl: ({ get }, seat: string) =>
        get(SeatQuery(seat)).holder === desk ? hall.command.release(seat) : hall.command.book(seat),
    })
    const NoteCommand = domain.command({
      name: 'NoteCommand',
      impl: ({ get }, reason: string) => RefusalsState().new([...get(RefusalsState()), reason]),
    })
    const DismissCommand = domain.command({ name: 'DismissCommand', impl: () => RefusalsState().new([]) })

    domain.effect({
      name: 'RefusalEffect',
      impl: ({ fromEvent }) =>
        fromEvent(hall.event.RefusedEvent).pipe(map(({ reason }) => NoteCommand(reason))),
    })

    return {
      query: { SeatQuery, RefusalsQuery, SyncQuery: hall.query.SyncQuery },
      command: { ToggleCommand, DismissCommand },
    }
  },
})
