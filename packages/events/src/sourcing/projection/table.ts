import { AmbitError } from '@ambit/core'
import type { EventStore } from '../../store/contract'
import type { StoredEvent } from '../../store/event'
import { collect } from '../aggregate/head'
import { hasEvent } from '../consumer/group'
import { Follower, type Following } from '../follower'
import * as is from '../options'
import { checkOptions, checkStore, codeOf, invalidOptions, type OnError, quote } from '../options'
import { FORMAT, keyOf, valueOf } from '../records'
import { projectionReporter, type ProjectionRun, runOf } from './running'

/** A store whose writes can share a transaction with the app's own, as `postgresEventStore` is. */
export interface TransactionalStore<Client> extends EventStore {
  transaction<T>(work: (client: Client, events: Pick<EventStore, 'write'>) => Promise<T>): Promise<T>
}

export interface TableProjectionOptions<Client> {
  readonly name: string
  /** It gets the events of this subject and of those below. By default all. */
  readonly subject?: string
  /** Types, or patterns such as `order.*`. By default all. */
  readonly types?: readonly string[]
  /** Raise it, and the tables are reset and filled again. By default 1. */
  readonly version?: number
  /** Leaves the tables there and empty. It runs before the first event, and for each rebuild. */
  readonly reset: (client: Client) => unknown
  /** Writes what an event changes, through `client` alone. */
  readonly handle: (event: StoredEvent, client: Client) => unknown
  /** Hears of an event that `handle` throws on, which is tried until it works, and of trouble with the store. */
  readonly onError?: OnError
}

interface Checkpoint {
  readonly version: number
  readonly position: number
}

/** Events in one transaction. */
const BATCH = 500

/**
 * Keeps SQL tables up with events. The tables and the checkpoint change in one transaction, so each event is applied
 * exactly once, however many processes run it.
 *
 * @example
 * await startTableProjection(events, {
 *   name: 'orders',
 *   types: ['order.placed'],
 *   reset: async (sql) => {
 *     await sql.query('DROP TABLE IF EXISTS orders')
 *     await sql.query('CREATE TABLE orders (subject text PRIMARY KEY)')
 *   },
 *   handle: (event, sql) => sql.query('INSERT INTO orders VALUES ($1)', [event.subject]),
 * })
 */
export async function startTableProjection<Client>(
  store: TransactionalStore<Client>,
  options: TableProjectionOptions<Client>,
): Promise<ProjectionRun> {
  checkStore('startTableProjection', store)
  if (typeof store.transaction !== 'function')
    throw invalidOptions(
      'startTableProjection',
      'needs a store with transactions, such as postgresEventStore(pool)',
    )
  checkOptions(
    'startTableProjection',
    options,
    { name: is.NAME, reset: is.FUNCTION, handle: is.FUNCTION },
    { subject: is.TEXT, types: is.TEXTS, version: is.FROM_1, onError: is.FUNCTION },
  )
  const { name, subject = '/', types, version = 1, reset, handle } = options
  const label = `The projection ${quote(name)}`
  const key = keyOf('tables', name)
  const filter = { recursive: true, types }
  let position = 0
  let rebuilds = { asked: 0, done: 0 }

  /** The checkpoint goes first. Its row then keeps other processes out, and one that has lost touches no table. */
  async function commit(
    expect: string | null,
    next: number,
    work: (client: Client) => unknown,
  ): Promise<boolean> {
    let hasWon = false
    try {
      await store.transaction(async (client, events) => {
        await events.write({ records: [{ key, expect, value: { format: FORMAT, version, position: next } }] })
        hasWon = true
        await work(client)
      })
      position = next
      return true
    } catch (error) {
      if (hasWon || codeOf(error) !== 'conflict') throw error
      return false
    }
  }

  /** Resets the tables if they need it. It gives the checkpoint's revision. */
  async function prepare(): Promise<string> {
    for (;;) {
      const { asked, done } = rebuilds
      const record = await store.getRecord(key)
      const saved = record && valueOf<Checkpoint>(record)
      if (saved !== undefined && saved.version > version) throw newerVersion(label, saved.version, version)
      position = saved?.position ?? 0
      if (saved?.version === version && asked === done) return record!.revision
      if (await commit(record?.revision ?? null, 0, reset)) rebuilds = { ...rebuilds, done: asked }
    }
  }

  async function step(signal: AbortSignal): Promise<number | void> {
    const revision = await prepare()
    const events = await collect(store.read(subject, { ...filter, after: position, limit: BATCH, signal }))
    if (events.length === 0) return undefined
    await commit(revision, events.at(-1)!.position, async (client) => {
      for (const event of events) await handle(event, client)
    })
    return 0
  }

  // A bad subject or type is refused before any table is touched.
  await hasEvent(store, subject, { ...filter, before: 1 })
  await prepare()
  const report = projectionReporter(label, options.onError)
  const following: Following = { label, store, subject, filter, report, step, position: () => position }
  return runOf(
    following,
    new Follower(following),
    () => (rebuilds = { ...rebuilds, asked: rebuilds.asked + 1 }),
  )
}

function newerVersion(label: string, stored: number, own: number): AmbitError {
  return new AmbitError(
    'newer-version',
    `${label} is stored at version ${stored}, and this build has version ${own}. Run the newer build.`,
  )
}
