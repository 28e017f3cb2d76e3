import {
  createRepository,
  type EventStore,
  EventStoreExtern,
  indexedDbEventStore,
  OutboxExtern,
  startSaga,
} from '@ambit/events'
import { mountReact } from '../shell/mount-react'
import { createGalleryStore } from '../shell/store'
import { Account } from './model/account'
import { TransferSaga } from './model/transfer'
import { Ledger } from './view/Ledger'
import './view/ledger.css'

const ACCOUNTS = [
  { id: 'checking', name: 'Checking', cents: 120_000 },
  { id: 'savings', name: 'Savings', cents: 500_000 },
  { id: 'travel', name: 'Travel', cents: 0 },
]

async function start(events: EventStore): Promise<void> {
  const accounts = createRepository(events, Account)
  for (const { id, ...account } of ACCOUNTS) await accounts.execute(id, 'open', account)
  // Pages that are not served securely have no locks. Their tabs share the saga by leases.
  if (navigator.locks === undefined) return void (await startSaga(events, TransferSaga, { lease: 3000 }))
  // One tab at a time runs it, always under one name, so that a reloaded page goes on at once.
  await navigator.locks.request('ambit-ledger', async () => {
    const saga = await startSaga(events, TransferSaga, { member: 'browser' })
    await saga.stopped
  })
}

export function mount(container: HTMLElement): void {
  const events = indexedDbEventStore('ambit-ledger')
  const store = createGalleryStore({ externs: [EventStoreExtern.impl(events), OutboxExtern.impl(events)] })
  mountReact(container, <Ledger />, store)
  start(events).catch(reportError)
}
