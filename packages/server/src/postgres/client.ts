import { AmbitError } from '@ambit/events/backend'

/** What runs SQL: a `pg` client, or a PGlite transaction. */
export interface SqlClient {
  query<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<{ rows: Row[] }>
}

/** The part of a `pg` pool that the store uses. */
export interface PgPool extends SqlClient {
  readonly totalCount: number
  connect(): Promise<unknown>
}

/** The part of PGlite that the store uses. */
export interface PGliteDatabase extends SqlClient {
  readonly closed: boolean
  transaction<Result>(work: (client: SqlClient) => Promise<Result>): Promise<Result>
  listen(channel: string, hear: (payload: string) => void): Promise<() => Promise<void>>
}

/** A `pg` pool, or PGlite. */
export type PostgresClient = PgPool | PGliteDatabase

interface Emitter {
  on(event: 'error', listener: () => void): unknown
  off(event: 'error', listener: () => void): unknown
}

interface PoolClient extends SqlClient, Emitter {
  release(destroy: boolean): void
}

export const isPool = (client: PostgresClient): client is PgPool => 'totalCount' in client

export function checkClient(client: PostgresClient): void {
  if (
    typeof (client as Partial<SqlClient> | null)?.query === 'function' &&
    (isPool(client) || 'listen' in client)
  )
    return
  throw new AmbitError(
    'invalid-options',
    'An event store on PostgreSQL takes a pg Pool or a PGlite. For one client that is in a transaction, use its within(client).',
  )
}

/** Keeps a lost connection from ending the process, until the function that it returns is called. Queries fail by themselves. */
export function absorbErrors(emitter: unknown): () => void {
  const source = emitter as Emitter
  const absorber = absorbers.get(source) ?? { users: 0 }
  absorbers.set(source, absorber)
  if (absorber.users++ === 0) source.on('error', ignore)
  return () => {
    if (--absorber.users === 0) source.off('error', ignore)
  }
}

const absorbers = new WeakMap<Emitter, { users: number }>()
export const ignore = (): void => undefined

/** The SQLSTATE of an error that the database itself raised. */
export function stateOf(error: unknown): string | undefined {
  const { severity, code } = (error ?? {}) as { severity?: string; code?: string }
  return severity === undefined ? undefined : code
}

/** A unique key, a serialization or a deadlock: another transaction got there first. */
export const isRace = (error: unknown): boolean => ['23505', '40001', '40P01'].includes(stateOf(error) ?? '')

export function coded(cause: unknown, client: PostgresClient): AmbitError {
  if (cause instanceof AmbitError) return cause
  const fail = (code: string, message: string): AmbitError => new AmbitError(code, message, { cause })
  if (isPool(client) ? (client as { ending?: boolean }).ending : client.closed) {
    return fail(
      'store-closed',
      'The database client under the event store was closed. Close the store first.',
    )
  }
  const state = stateOf(cause)
  const { message, code } = (cause ?? {}) as { message?: string; code?: string }
  const said = JSON.stringify(message || code)
  if (state === '55P03') {
    return fail(
      'unavailable',
      'A write waited too long for another transaction. Keep those that append short, and append only through them while they are open.',
    )
  }
  if (isRace(cause))
    return fail('unavailable', `Another transaction got there first: ${said}. Run this one again.`)
  // Connections, resources, shutdowns, and a standby that has not been promoted yet.
  if (state === undefined || /^(08|53|57|25006)/.test(state)) {
    return fail('unavailable', `PostgreSQL is not available: ${said}. Repeat a write with the same ids.`)
  }
  return fail('storage-failed', `PostgreSQL refused a statement of the event store: ${said}.`)
}

/** Commits what `work` does, or rolls it back if it throws. What it throws comes through as it is. */
export async function transact<Result>(
  client: PostgresClient,
  work: (sql: SqlClient) => Promise<Result>,
): Promise<Result> {
  let failure: { error: unknown } | undefined
  const watched = (sql: SqlClient): Promise<Result> =>
    work(sql).catch((error: unknown) => {
      failure = { error }
      throw error
    })
  try {
    return await (isPool(client) ? transactOnPool(client, watched) : client.transaction(watched))
  } catch (error) {
    const thrown: unknown = failure ? failure.error : coded(error, client)
    throw thrown
  }
}

async function transactOnPool<Result>(
  pool: PgPool,
  work: (sql: SqlClient) => Promise<Result>,
): Promise<Result> {
  const sql = (await pool.connect()) as PoolClient
  sql.on('error', ignore)
  let isBroken = false
  try {
    // Whatever the default is: after waiting for the lock, a statement must see what its holder wrote.
    await sql.query('begin isolation level read committed')
    const result = await work(sql)
    await sql.query('commit')
    return result
  } catch (error) {
    await sql.query('rollback').catch(() => (isBroken = true))
    throw error
  } finally {
    sql.release(isBroken)
    sql.off('error', ignore)
  }
}

/** Runs a query whose one value is JSON text. Unlike columns, that is read the same by each driver and its type parsers. */
export async function queryJson<Value>(sql: SqlClient, text: string, values: unknown[] = []): Promise<Value> {
  const { rows } = await sql.query<{ json: string | null }>(`select (${text})::text as json`, values)
  return JSON.parse(rows[0]?.json ?? 'null') as Value
}
