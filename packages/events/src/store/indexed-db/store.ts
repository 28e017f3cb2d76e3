import type { Backend, Change } from '../../backend/backend'
import { checkName } from '../../backend/checks'
import { conditionsHold, wantedBy } from '../../backend/conditions-hold'
import { createEventStore } from '../../backend/create'
import { treesOf } from '../../backend/scan'
import type { EventStore, EventStoreOptions } from '../contract'
import { Database, keyOf, type Transaction } from './database'
import { findWanted, keyRange, listTypes, scanPage } from './reads'

/** A tab can close between its commit and its notice, so observers also look by themselves. */
const POLL_MS = 5000

async function commit(transaction: Transaction<'readwrite'>, change: Change): Promise<number | undefined> {
  const found = await findWanted(transaction, wantedBy(change))
  if (!conditionsHold(change, found)) return undefined
  const events = transaction.objectStore('events')
  const records = transaction.objectStore('records')
  const { erase, schema } = change
  const erased =
    erase === undefined
      ? []
      : await events.index('subject').getAllKeys(IDBKeyRange.bound([erase, 0], [erase, Infinity]))
  // A request that fails aborts the transaction, which has the error too.
  const send = (request: Promise<unknown>): void => void request.catch(() => undefined)
  for (const position of erased) send(events.delete(position))
  change.events.forEach((row, index) => {
    const position = found.last + index + 1
    send(events.add({ ...row, position, trees: treesOf(row.subject).map((tree) => [tree, position]) }))
  })
  for (const head of change.heads) send(transaction.objectStore('subjects').put(head, keyOf(head.subject)))
  for (const key of change.remove) send(records.delete(keyOf(key)))
  for (const record of change.put) send(records.put(record, keyOf(record.key)))
  if (schema) send(transaction.objectStore('schemas').add(schema))
  return found.last
}

function indexedDbBackend(name: string): Backend {
  const database = new Database(name)
  const read = <Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> =>
    database.transact('readonly', work)
  /** It is open only while someone observes: an open channel keeps a process alive. */
  let channel: BroadcastChannel | undefined
  const openChannel = (): BroadcastChannel | undefined =>
    typeof BroadcastChannel === 'undefined' ? undefined : new BroadcastChannel(name)

  const backend: Backend = {
    scan: (scan) => read((transaction) => scanPage(transaction, scan)),
    find: (wanted) => read((transaction) => findWanted(transaction, wanted)),
    subjects: (range) =>
      read((transaction) => transaction.objectStore('subjects').getAll(keyRange(range), range.limit)),
    records: (range) =>
      read((transaction) => transaction.objectStore('records').getAll(keyRange(range), range.limit)),
    types: () => read(listTypes),

    async commit(change) {
      const before = await database.transact('readwrite', (transaction) => commit(transaction, change))
      if (before !== undefined && change.events.length > 0) {
        const sender = channel ?? openChannel()
        sender?.postMessage(null)
        if (sender !== channel) sender?.close()
      }
      return before
    },

    // A transaction cannot stay open while events are signed. Where there are no Web Locks, a race costs a retry.
    async locked(work) {
      const locks = (globalThis.navigator as Partial<Navigator> | undefined)?.locks
      let wasGranted = false
      try {
        if (locks) return await locks.request(name, () => ((wasGranted = true), work(backend)))
      } catch (error) {
        if (wasGranted) throw error
      }
      return work(backend)
    },

    watch(wake) {
      const timer = setInterval(wake, POLL_MS)
      channel = openChannel()
      channel?.addEventListener('message', wake)
      return () => {
        clearInterval(timer)
        channel?.close()
        channel = undefined
      }
    },

    close: () => Promise.resolve(database.close()),
  }
  return backend
}

/**
 * An event store in the browser, which all tabs and workers of an origin share. It keeps its events in the IndexedDB
 * database `ambit-events:` followed by `name`, and opens that at its first call.
 */
export function indexedDbEventStore(name: string, options?: EventStoreOptions): EventStore {
  checkName(name, 'The name of an event store', 'invalid-options')
  // The prefix lets an app give `indexedDbStorage` the same name.
  return createEventStore(indexedDbBackend(`ambit-events:${name}`), options)
}
