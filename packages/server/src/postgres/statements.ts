import type { Change, NameRange, Page, Scan, Wanted } from '@ambit/events/backend'

/** A query, of one JSON value unless it says otherwise. Its text is made of this file's constants alone: all else is in `values`. */
export interface Statement {
  readonly text: string
  readonly values: unknown[]
}

/** A page ends with the row that takes it past this size, so that large events do not fill the memory. */
const PAGE_BYTES = 4_194_304

// The subquery hides the id from the planner, which takes a store that is newer than its statistics for empty, and would
// then read all of it through any index.
const IN_STORE = 'store = (select $1::integer)'
const TIME = `to_char(time at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`
const objectOf = (columns: string): string =>
  `json_build_object(${columns
    .split(' ')
    .map((name) => `'${name}', ${name === 'time' ? TIME : name}`)
    .join(', ')})`
const EVENT = /* @__PURE__ */ objectOf(
  'position version dataversion time id source subject type actor correlationid causationid predecessorhash hash signature data',
)
const HEAD = /* @__PURE__ */ objectOf('subject version hash time deleted')
const LAST = `coalesce((select position from ambit.events where ${IN_STORE} order by position desc limit 1), 0)`
const listOf = (item: string, order?: string): string =>
  `coalesce(json_agg(${item}${order ? ` order by ${order}` : ''}), '[]')`

/** Gathers the conditions of a query within one store, with their parameters. */
class Where {
  readonly values: unknown[]
  text = IN_STORE

  constructor(store: number) {
    this.values = [store]
  }

  parameter(value: unknown): string {
    return `$${this.values.push(value)}`
  }

  /** Each `?` stands for the next value. A condition without its value is left out. */
  and(condition: string, ...values: unknown[]): this {
    if (values[0] !== undefined)
      this.text += ` and ${condition.replace(/\?/g, () => this.parameter(values.shift()))}`
    return this
  }
}

const likeOf = (pattern: string): string => pattern.replace(/[\\%_]/g, '\\$&').replaceAll('*', '%')

/** Gives rows for `pageOf`: building JSON would cost the database several times as much as finding the events. */
export function scanStatement(store: number, scan: Scan): Statement {
  const { subject, recursive, types } = scan
  const where = new Where(store)
  if (!recursive) where.and('subject = ?', subject)
  else if (subject !== '/') {
    where.and('(subject = ? or (subject > ? and subject < ?))', subject, `${subject}/`, `${subject}0`)
  }
  if (types?.some((type) => type.includes('*'))) where.and('type like any (?::text[])', types.map(likeOf))
  else if (types?.length === 1) where.and('type = ?', types[0])
  else where.and('type = any (?::text[])', types)
  where
    .and('position > ?', scan.after || undefined)
    .and('position < ?', scan.before)
    .and('version >= ?', scan.fromVersion)
    .and('version <= ?', scan.toVersion)
    .and('causationid = ?', scan.causationid)
    .and('correlationid = ?', scan.correlationid)
  for (const text of scan.mentions ?? []) where.and('strpos(data, ?) > 0', text)
  // Within a subject both orders are the same, and its index has that of the versions.
  const order = `${recursive ? 'position' : 'version'} ${scan.backwards ? 'desc' : 'asc'}`
  const limit = where.parameter(scan.limit)
  const text = `
    select last::text, found::text, position::text as place, version::text as number, dataversion::text, ${TIME} as time,
      id, source, subject, type, actor, correlationid, causationid, predecessorhash, hash, signature, data
    from (select ${LAST} as last offset 0) as store left join (
      select *, count(*) over () as found, sum(octet_length(data)) over (order by ${order}) - octet_length(data) as bytes
      from (select * from ambit.events where ${where.text} order by ${order} limit ${limit}) as page
    ) as sized on bytes < ${PAGE_BYTES}
    order by ${order}`
  return { text, values: where.values }
}

type Always =
  'last' | 'found' | 'place' | 'number' | 'dataversion' | 'time' | 'id' | 'source' | 'subject' | 'type'
type Optional = 'actor' | 'causationid' | 'predecessorhash' | 'signature'
export type ScanRow = Record<Always | 'correlationid' | 'hash' | 'data', string> &
  Record<Optional, string | null>

/** With no event, a scan gives one row that holds `last` alone. */
export function pageOf(rows: readonly ScanRow[], limit: number): Page {
  const found = Number(rows[0]?.found)
  return {
    last: Number(rows[0]?.last),
    more: found === limit || found > rows.length,
    rows: rows.slice(0, found).map((row) => ({
      position: Number(row.place),
      version: Number(row.number),
      dataversion: Number(row.dataversion),
      time: row.time,
      id: row.id,
      source: row.source,
      subject: row.subject,
      type: row.type,
      actor: row.actor ?? undefined,
      correlationid: row.correlationid,
      causationid: row.causationid ?? undefined,
      predecessorhash: row.predecessorhash ?? undefined,
      hash: row.hash,
      signature: row.signature ?? undefined,
      data: row.data,
    })),
  }
}

/** Gives a `Found`. */
export function findStatement(store: number, { subjects, ids, keys, types }: Wanted): Statement {
  const where = new Where(store)
  const list = (item: string, table: string, column: string, names: readonly string[]): string =>
    names.length === 0
      ? "'[]'::json"
      : `(select ${listOf(item)} from ambit.${table} where ${IN_STORE} and ${column} = any (${where.parameter(names)}::text[]))`
  const text = `
    select json_strip_nulls(json_build_object(
      'heads', ${list(HEAD, 'subjects', 'subject', subjects)},
      'events', ${list(EVENT, 'events', 'id', ids)},
      'records', ${list(objectOf('key revision'), 'records', 'key', keys)},
      'schemas', ${list(objectOf('type schema'), 'schemas', 'type', types)},
      'last', ${LAST}))`
  return { text, values: where.values }
}

export function commitStatement(store: number, change: Change, timeout: string): Statement {
  // The function skips each part that is absent.
  const parts = Object.entries(change).filter(([, part]) => !Array.isArray(part) || part.length > 0)
  return {
    text: 'ambit.commit_change($1, $2::text::jsonb, $3)',
    values: [store, JSON.stringify(Object.fromEntries(parts)), timeout],
  }
}

export function subjectsStatement(store: number, { from, until, limit }: NameRange): Statement {
  const where = new Where(store).and('subject >= ?', from).and('subject < ?', until)
  const page = `select * from ambit.subjects where ${where.text} order by subject limit ${where.parameter(limit)}`
  return { text: `select ${listOf(HEAD, 'subject')} from (${page}) as page`, values: where.values }
}

export function recordsStatement(store: number, { from, until, limit }: NameRange): Statement {
  const where = new Where(store).and('key >= ?', from).and('key < ?', until)
  const text = `
    select ${listOf(objectOf('key value revision'), 'key')}
    from (
      select *, sum(octet_length(value)) over (order by key) - octet_length(value) as bytes
      from (select * from ambit.records where ${where.text} order by key limit ${where.parameter(limit)}) as page
    ) as sized
    where bytes < ${PAGE_BYTES}`
  return { text, values: where.values }
}

/** Steps through the index from one type to the next, where DISTINCT would read every event. */
export function typesStatement(store: number): Statement {
  const text = `
    with recursive used (type) as (
      select min(type) from ambit.events where ${IN_STORE}
      union all
      select (select min(type) from ambit.events where ${IN_STORE} and type > used.type) from used where type is not null
    )
    select ${listOf(objectOf('type schema'))}
    from used full join (select type, schema from ambit.schemas where ${IN_STORE}) as given using (type)
    where type is not null`
  return { text, values: [store] }
}
