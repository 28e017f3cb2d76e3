import { defineDomain, resource, task } from '@ambit/core'
import { typedId } from '@ambit/ddd'
import {
  createRepository,
  createReverter,
  EventStoreExtern,
  sourcedAggregate,
  sourcedProjection,
} from '@ambit/events'
import { Account, type AccountState } from './model/account'
import { Journal, linesOf } from './model/journal'
import { type Order, Transfer } from './model/transfer'

const TransferId = typedId('TransferId')

export const AccountDomain = defineDomain({
  name: 'AccountDomain',
  impl: (domain, id: string) => sourcedAggregate(domain, { aggregate: Account, id }),
})

export const JournalDomain = defineDomain({
  name: 'JournalDomain',
  impl(domain) {
    const { StateQuery: EventsQuery, SyncQuery } = sourcedProjection(domain, { projection: Journal }).query
    /** The position that the slider stands at, or `null` to follow the present. */
    const MomentState = domain.state<number | null>({ name: 'MomentState', default: null })

    const MomentQuery = domain.query({ name: 'MomentQuery', impl: ({ get }) => get(MomentState()) })
    const LinesQuery = domain.query({ name: 'LinesQuery', impl: ({ get }) => linesOf(get(EventsQuery())) })
    const AccountsQuery = domain.query({
      name: 'AccountsQuery',
      impl: ({ get }) =>
        get(EventsQuery())
          .filter(({ type }) => type === 'account.opened')
          .map(({ subject, data }) => ({ id: Account.idOf(subject)!, name: (data as AccountState).name })),
    })
    /** An account as it was at the slider's moment. */
    const PastQuery = domain.query({
      name: 'PastQuery',
      impl({ get }, id: string) {
        const moment = get(MomentState())
        if (moment === null) return undefined
        const own = Account.subjectOf(id)
        const events = get(EventsQuery()).filter(
          ({ subject, position }) => subject === own && position <= moment,
        )
        return Account.replay(id, events).state
      },
    })
    const TravelCommand = domain.command({
      name: 'TravelCommand',
      impl({ get }, index: number) {
        const lines = get(LinesQuery())
        return MomentState().new(index < lines.length - 1 ? lines[index]!.position : null)
      },
    })
    return {
      query: { MomentQuery, LinesQuery, AccountsQuery, PastQuery, SyncQuery },
      command: { TravelCommand },
    }
  },
})

/** What spans accounts goes to the event store itself: a transfer's request, and a revert. */
export const DeskDomain = defineDomain({
  name: 'DeskDomain',
  impl(domain) {
    const events = domain.getExtern(EventStoreExtern)!
    const journal = domain.getDomain(JournalDomain())
    const transfers = createRepository(events, Transfer)
    const reverter = createReverter(events, { aggregates: [Account, Transfer] })

    const TransferCommand = task(domain, {
      name: 'TransferCommand',
      run: async (_, order: Order) => void (await transfers.execute(TransferId.generate(), 'request', order)),
    })
    const PreviewQuery = resource(domain, {
      name: 'PreviewQuery',
      // The length is there so that it is worked out again when the ledger moves.
      input: ({ get }, id: string) => ({ id, length: get(journal.query.LinesQuery()).length }),
      load: ({ id }) => reverter.preview(id),
    })
    const RevertCommand = task(domain, {
      name: 'RevertCommand',
      mode: 'concat',
      run: async (_, id: string) => void (await reverter.revert(id)),
    })
    return { query: { PreviewQuery }, command: { TransferCommand, RevertCommand } }
  },
})
