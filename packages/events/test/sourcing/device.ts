import { createStore, defineDomain } from '@ambit/core'
import {
  EventStoreExtern,
  type EventStore,
  OutboxExtern,
  sourcedAggregate,
  sourcedProjection,
} from '@ambit/events'
import { onTestFinished } from 'vitest'
import { Account, Totals } from './bank'
import { line, until } from './support'

export const AccountDomain = defineDomain({
  name: 'AccountDomain',
  keepFor: 0,
  impl: (domain, id: string) => sourcedAggregate(domain, { aggregate: Account, id, actor: () => 'desk' }),
})

export const TotalsDomain = defineDomain({
  name: 'TotalsDomain',
  impl: (domain, subject?: string) => sourcedProjection(domain, { projection: Totals, subject }),
})

/** One tab of an app, with a line of its own to the event store. */
export function device(
  events: EventStore,
  { outbox = null as EventStore | null, isDown = false, ignite = true } = {},
) {
  const wire = Object.assign(line(events), { isDown })
  const errors: unknown[] = []
  const store = createStore({
    externs: [EventStoreExtern.impl(wire.store), OutboxExtern.impl(outbox)],
    onError: (error) => errors.push(error),
  })
  onTestFinished(() => store.discard())
  const account = store.getDomain(AccountDomain('7'))
  const hold = store.subscribeDomain(AccountDomain('7'))
  const heard = { saved: [] as unknown[], refused: [] as unknown[], shown: [] as number[] }
  const listeners = [
    store.subscribeEvent(account.event.SavedEvent, (call) => heard.saved.push(call)),
    store.subscribeEvent(account.event.RefusedEvent, (call) => heard.refused.push(call)),
    store.subscribeQuery(account.query.StateQuery(), ({ cents }) => heard.shown.push(cents)),
  ]
  if (ignite) store.igniteDomain(AccountDomain('7'))
  const sync = () => store.query(account.query.SyncQuery())
  return {
    ...heard,
    store,
    wire,
    errors,
    account,
    sync,
    cents: () => store.query(account.query.StateQuery()).cents,
    debit: (cents: number) => store.send(account.command.debit({ cents })),
    credit: (cents: number) => store.send(account.command.credit({ cents })),
    leave: () => [hold, ...listeners].forEach((subscription) => subscription.unsubscribe()),
    async reconnect() {
      wire.isDown = false
      await until(() => {
        if (sync().status !== 'synced') throw new Error(`It is ${sync().status}.`)
      })
      await store.settled()
    },
  }
}
