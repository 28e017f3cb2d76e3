import type { EventStore, EventStoreOptions } from '@ambit/events'
import { AmbitError, createEventStore } from '@ambit/events/backend'
import { PostgresBackend, type Settings } from './backend'
import {
  absorbErrors,
  checkClient,
  coded,
  ignore,
  isPool,
  type PostgresClient,
  queryJson,
  type SqlClient,
  stateOf,
  transact,
} from './client'
import { openStore, schemaVersion } from './open'

/** What `postgresEventStore` takes. */
export interface PostgresEventStoreOptions extends EventStoreOptions {
  /** One database holds any number of stores. Up to 64 letters, digits, `.`, `_` and `-`; by default `default`. */
  readonly name?: string
  /** How many milliseconds a write waits for another transaction, before it fails as `unavailable`. By default 10,000. */
  readonly lockTimeout?: number
  /** Every how many milliseconds observers look for events whose notice was lost. By default 1,000. */
  readonly pollInterval?: number
}

/** An event store whose writes can share a transaction with your own SQL. */
export interface PostgresEventStore extends EventStore {
  /**
   * Runs `work` in a transaction, which is rolled back if it throws. From its first append until it ends, other appends
   * to the store wait: so append last, and only through `events`.
   *
   * @example
   * await store.transaction(async (client, events) => {
   *   await client.query('update stock set held = held + 1 where item = $1', [item])
   *   await events.append([{ subject: '/orders/7', type: 'order.placed', data: { item } }])
   * })
   */
  transaction<Result>(work: (client: SqlClient, events: EventStore) => Promise<Result>): Promise<Result>
  /** The same store, with all its statements on a client whose transaction you begin and end yourself. */
  within(client: SqlClient): EventStore
}

function checkOptions(name: unknown, durations: Record<string, number>): void {
  if (typeof name !== 'string' || !/^[a-z\d][\w.-]{0,63}$/i.test(name)) {
    throw new AmbitError(
      'invalid-options',
      "A store's name has 1 to 64 letters, digits, dots, underscores and hyphens, and starts with a letter or a digit.",
    )
  }
  for (const [option, value] of Object.entries(durations)) {
    if (Number.isInteger(value) && value > 0 && value < 2 ** 31) continue
    throw new AmbitError('invalid-options', `${option} must be a whole number of milliseconds above 0.`)
  }
}

/** PostgreSQL answers the COMMIT of a transaction that has failed with a rollback, and no error. */
async function checkUsable(sql: SqlClient, client: PostgresClient): Promise<void> {
  try {
    await sql.query('select')
  } catch (cause) {
    if (stateOf(cause) !== '25P02') throw coded(cause, client)
    throw new AmbitError(
      'storage-failed',
      'A statement of the transaction failed and its error was caught, so all of it was rolled back. Use a savepoint to go on after an error.',
      { cause },
    )
  }
}

/**
 * An event store in PostgreSQL, which any number of processes may share. Its first call makes or migrates the schema
 * `ambit`. The client stays yours: `close` leaves it open.
 *
 * @example
 * const events = postgresEventStore(new pg.Pool({ connectionString }))
 */
export function postgresEventStore(
  client: PostgresClient,
  options: PostgresEventStoreOptions = {},
): PostgresEventStore {
  checkClient(client)
  const { name = 'default', lockTimeout = 10_000, pollInterval = 1000, ...shared } = options
  checkOptions(name, { lockTimeout, pollInterval })

  let id: number | undefined
  let opening: Promise<number> | undefined
  const open = (): Promise<number> =>
    (opening ??= openStore(client, name, (work) => transact(client, work)).then(
      (opened) => (id = opened),
      (error: unknown) => {
        opening = undefined
        throw coded(error, client)
      },
    ))

  const settings: Settings = { client, open, lockTimeout, pollInterval }
  const store = createEventStore(new PostgresBackend(settings), shared)
  const stopAbsorbing = isPool(client) ? absorbErrors(client) : ignore
  const transactions = new Set<Promise<unknown>>()
  let closing: Promise<void> | undefined

  function checkOpen(): void {
    if (closing) throw new AmbitError('store-closed', 'The event store was closed. Make a new one.')
  }

  function join(sql: SqlClient): EventStore {
    // The caller may hold the only connection, so a store that is not open yet is opened on that. Its transaction may
    // be rolled back, so the id is not kept: the opening that is started here gives it to later calls.
    const openJoined = async (): Promise<number> => {
      if (id !== undefined) return id
      const opened = await openStore(sql, name, (work) => work(sql))
      open().catch(ignore)
      return opened
    }
    return createEventStore(new PostgresBackend({ ...settings, open: openJoined }, sql), shared)
  }

  async function runTransaction<Result>(
    work: (sql: SqlClient, events: EventStore) => Promise<Result>,
  ): Promise<Result> {
    await open()
    return transact(client, async (sql) => {
      const events = join(sql)
      let result: Result
      try {
        result = await work(sql, events)
      } finally {
        // A write that was not awaited must end inside the transaction, and a later one must not reach the connection.
        await events.close()
      }
      await checkUsable(sql, client)
      return result
    })
  }

  return {
    ...store,
    async transaction(work) {
      checkOpen()
      const result = runTransaction(work)
      transactions.add(result)
      return result.finally(() => transactions.delete(result))
    },
    within(sql) {
      checkOpen()
      if (typeof (sql as Partial<SqlClient> | null)?.query !== 'function' || 'totalCount' in sql) {
        throw new AmbitError(
          'invalid-options',
          'within takes the one client that a transaction runs on, not a pool.',
        )
      }
      return join(sql)
    },
    close: () =>
      (closing ??= (async () => {
        await Promise.allSettled([store.close(), opening, ...transactions])
        stopAbsorbing()
      })()),
  }
}

/** The names of the event stores in a database, in order. A store is there from its first call. */
export async function listStores(client: PostgresClient): Promise<string[]> {
  checkClient(client)
  try {
    if ((await schemaVersion(client)) === 0) return []
    return await queryJson(client, "select coalesce(json_agg(name order by name), '[]') from ambit.stores")
  } catch (error) {
    throw coded(error, client)
  }
}
