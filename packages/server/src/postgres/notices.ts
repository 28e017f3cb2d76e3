import {
  ignore,
  isPool,
  type PgPool,
  type PGliteDatabase,
  type PostgresClient,
  type SqlClient,
} from './client'
import { CHANNEL } from './migrations'

/** Hears the id of a store that has new events, or nothing if any may have. */
type Hear = (store?: string) => void

interface Connection extends SqlClient {
  connect(): Promise<unknown>
  end(): Promise<void>
  on(event: 'error' | 'end', listener: () => void): this
  on(event: 'notification', listener: (notice: { payload?: string }) => void): this
}

/**
 * Listens on a connection that is made like those of the pool, but is none of them: so a pool of one still works, and
 * can be ended.
 */
function listenBeside(pool: PgPool, hear: Hear): () => void {
  const { Client, options } = pool as { Client?: new (options: unknown) => Connection; options?: unknown }
  if (Client === undefined) return ignore
  let current: Connection | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let delay = 0

  const hangUp = (): void => {
    current?.end().catch(ignore)
    current = undefined
  }

  const connect = async (): Promise<void> => {
    const connection = (current = new Client(options))
    const onLost = (): void => {
      if (current !== connection) return
      hangUp()
      delay = Math.min(delay * 2 + 50, 5000)
      timer = setTimeout(() => void connect().catch(ignore), delay)
    }
    connection.on('error', onLost).on('end', onLost)
    connection.on('notification', ({ payload }) => hear(payload))
    try {
      await connection.connect()
      await connection.query(`listen ${CHANNEL}`)
      delay = 0
      // What came before the LISTEN brought no notice.
      hear()
    } catch {
      onLost()
    }
  }

  // Options that no client can be made of fail the store's queries too, which report it.
  connect().catch(ignore)
  return () => {
    clearTimeout(timer)
    hangUp()
  }
}

/** It stays for as long as the database does: an UNLISTEN could run after the caller has closed that. */
function listenInside(database: PGliteDatabase, hear: Hear): undefined {
  database.listen(CHANNEL, hear).then(() => hear(), ignore)
}

const hubs = new WeakMap<
  PostgresClient,
  { readonly hearers: Set<Hear>; readonly stop: (() => void) | undefined }
>()

/** Passes notices on until the function that it returns is called. The stores of one client share one LISTEN. */
export function hearNotices(client: PostgresClient, hear: Hear): () => void {
  let hub = hubs.get(client)
  if (hub === undefined) {
    const all = new Set<Hear>()
    const tell: Hear = (store) => all.forEach((each) => each(store))
    hubs.set(
      client,
      (hub = {
        hearers: all,
        stop: isPool(client) ? listenBeside(client, tell) : listenInside(client, tell),
      }),
    )
  }
  const { hearers, stop } = hub
  hearers.add(hear)
  return () => {
    if (!hearers.delete(hear) || hearers.size > 0 || stop === undefined) return
    hubs.delete(client)
    stop()
  }
}
