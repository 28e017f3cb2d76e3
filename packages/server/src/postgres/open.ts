import { AmbitError } from '@ambit/events/backend'
import { queryJson, type SqlClient } from './client'
import { LOCK_SPACE, MIGRATIONS } from './migrations'

/** The version of the schema, or 0. It asks the catalog's tables, since a session's cache of them may be behind. */
export async function schemaVersion(sql: SqlClient): Promise<number> {
  const exists =
    "select to_json(exists (select from pg_tables where schemaname = 'ambit' and tablename = 'migrations'))"
  if (!(await queryJson<boolean>(sql, exists))) return 0
  const version = await queryJson<number>(sql, 'select coalesce(max(version), 0) from ambit.migrations')
  if (version <= MIGRATIONS.length) return version
  throw new AmbitError(
    'newer-format',
    `The schema "ambit" is at version ${version}, and this @ambit/server knows up to ${MIGRATIONS.length}. Upgrade the package.`,
  )
}

/** Runs in a transaction. Of processes that start together one migrates, and the others wait and find it done. */
async function migrate(sql: SqlClient): Promise<void> {
  await sql.query('select pg_advisory_xact_lock($1, 0)', [LOCK_SPACE])
  const encoding = await queryJson<string>(sql, "select to_json(current_setting('server_encoding'))")
  if (encoding !== 'UTF8') {
    throw new AmbitError(
      'storage-failed',
      `The database's encoding is ${encoding}. Create one with ENCODING 'UTF8'.`,
    )
  }
  const version = await schemaVersion(sql)
  if (version === 0) {
    // IF NOT EXISTS would need the right to create schemas even where an administrator has made this one.
    const exists = "select to_json(exists (select from pg_namespace where nspname = 'ambit'))"
    if (!(await queryJson<boolean>(sql, exists))) await sql.query('create schema ambit')
    await sql.query(
      'create table ambit.migrations (version integer primary key, time timestamptz not null default now())',
    )
  }
  for (const [index, statements] of MIGRATIONS.entries()) {
    if (index < version) continue
    for (const statement of statements) await sql.query(statement)
    await sql.query('insert into ambit.migrations (version) values ($1)', [index + 1])
  }
}

/** Gives the id of a store. It writes only if the schema is behind or the store is new, and then through `transact`. */
export async function openStore(
  sql: SqlClient,
  name: string,
  transact: (work: (sql: SqlClient) => Promise<number>) => Promise<number>,
): Promise<number> {
  const findId = <Id>(on: SqlClient): Promise<Id> =>
    queryJson(on, 'select id from ambit.stores where name = $1', [name])
  const isCurrent = (await schemaVersion(sql)) === MIGRATIONS.length
  const id = isCurrent ? await findId<number | null>(sql) : null
  return (
    id ??
    transact(async (inside) => {
      if (!isCurrent) await migrate(inside)
      await inside.query('insert into ambit.stores (name) values ($1) on conflict do nothing', [name])
      return findId<number>(inside)
    })
  )
}
