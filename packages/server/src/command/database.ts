import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { AmbitError } from '@ambit/events/backend'
import { quote } from '../checks'
import type { PostgresClient } from '../postgres'
import { atMost } from '../waiting'
import { peer } from './peer'

export interface Database {
  readonly client: PostgresClient
  /** For the log, so with no password. */
  readonly label: string
  close(): Promise<void>
}

/**
 * After a failover the old connections may never answer, nor close. The appends of a store wait for the one before
 * them, so without a limit they would all wait for good. `query_timeout` in the address overrides it.
 */
const QUERY_TIME = 60_000
/** Ending a pool waits for its queries, which by then nobody does. */
const END_TIME = 1000

export async function openPostgres(url: string): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new AmbitError(
      'invalid-options',
      'DATABASE_URL must look like postgres://user:password@host/database.',
    )
  const { default: pg } = await peer('pg', 'A server on DATABASE_URL', () => import('pg'))
  const options = {
    connectionString: url,
    connectionTimeoutMillis: 10_000,
    query_timeout: QUERY_TIME,
    keepAlive: true,
  }
  try {
    // The pool reads the address only as it connects, where a slip in it would pass for an outage.
    new pg.Client(options)
  } catch (error) {
    const message = `DATABASE_URL cannot be used: ${quote((error as Error).message)}. In a password, write characters such as # / ? as %23 %2F %3F.`
    throw new AmbitError('invalid-options', message)
  }
  const pool = new pg.Pool(options)
  return { client: pool, label: 'PostgreSQL', close: () => atMost(END_TIME, pool.end()) }
}

function isRunning(pid: number): boolean {
  try {
    // In a container, each start has the same id.
    return pid > 0 && pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** PGlite does not guard its folder, and two processes in one would ruin it. */
function lock(folder: string): void {
  const file = join(folder, 'lock')
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' })
      process.once('exit', () => rmSync(file, { force: true }))
      return
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    }
    const pid = Number(readFileSync(file, 'utf8'))
    if (isRunning(pid)) {
      throw new AmbitError(
        'folder-in-use',
        `Process ${pid} is using ${quote(folder)}. Stop it, or choose another --data. If it is no server, remove the file "lock" there.`,
      )
    }
    rmSync(file, { force: true })
  }
}

export async function openPGlite(path: string): Promise<Database> {
  const { PGlite } = await peer(
    '@electric-sql/pglite',
    'A server with no DATABASE_URL',
    () => import('@electric-sql/pglite'),
  )
  const folder = resolve(path)
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    lock(folder)
    const client = await PGlite.create(join(folder, 'pglite'))
    return { client, label: `PGlite in ${folder}`, close: () => client.close() }
  } catch (cause) {
    if (cause instanceof AmbitError) throw cause
    const message = `PGlite cannot open ${quote(folder)}. ${(cause as Error).message}.`
    throw new AmbitError('storage-failed', message, { cause })
  }
}
