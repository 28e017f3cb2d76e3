import { AmbitError } from '@ambit/core'
import type { Json } from '../store/event'
import { LIMITS } from '../store/limits'
import type { EventQuery, Field } from '../store/query'
import type { Session } from './backend'
import { checkAtMost, checkCount, checkFields, checkFlag, checkList, isPlainObject, show } from './checks'
import { compareValues, type Getter, getterOf, matcherOf, mentionsOf } from './condition'
import { canonical, encode } from './json'
import { pagesOf } from './read'
import { toEvent } from './row'
import { FILTER_FIELDS, filterScan, type Scan } from './scan'

const CODE = 'invalid-query'
const QUERY_FIELDS = /* @__PURE__ */ FILTER_FIELDS.concat(
  'subject',
  'where',
  'select',
  'groupBy',
  'totals',
  'having',
  'orderBy',
  'limit',
)
const EVENT_FIELDS = [
  'data',
  'subject',
  'type',
  'id',
  'source',
  'time',
  'position',
  'version',
  'dataversion',
  'actor',
  'correlationid',
  'causationid',
  'predecessorhash',
  'hash',
  'signature',
  'specversion',
  'datacontenttype',
]

type Columns = readonly (readonly [name: string, get: Getter])[]

/** A query that has been checked. */
export interface QueryPlan {
  readonly scan: Scan
  readonly where: (event: unknown) => boolean
  readonly select?: Columns
  /** Each total is a sum: a count is one of ones. */
  readonly group?: { readonly by: Columns; readonly totals: Columns }
  readonly having: (row: unknown) => boolean
  readonly order?: (a: unknown, b: unknown) => number
  readonly limit: number
  /** Each event of the scan gives a row, so the limit of the rows is that of the scan. */
  readonly keepsAll: boolean
}

function columnsOf<Column>(
  columns: Readonly<Record<string, Column>> | undefined,
  what: string,
  compile: (column: Column) => Getter,
): Columns {
  if (columns === undefined) return []
  if (!isPlainObject(columns))
    throw new AmbitError(CODE, `${what} must be an object, but is ${show(columns)}.`)
  checkAtMost(Object.keys(columns).length, LIMITS.queryTerms, what, 'columns')
  return Object.entries(columns).map(([name, column]) => [name, compile(column)])
}

const eventField = (field: Field): Getter => getterOf(field, EVENT_FIELDS)

function totalOf(total: 'count' | { readonly sum: Field }): Getter {
  if (total === 'count') return () => 1
  checkFields(total, ['sum'], 'A total that is not "count"', CODE)
  return eventField(total.sum)
}

function orderOf(orderBy: EventQuery['orderBy'], names: readonly string[]): QueryPlan['order'] {
  const keys = checkList(orderBy, 'orderBy', CODE, LIMITS.queryTerms).map((key) => {
    checkFields(key, ['field', 'descending'], 'An entry of orderBy', CODE)
    return { get: getterOf(key.field, names), sign: checkFlag(key.descending, 'descending', CODE) ? -1 : 1 }
  })
  if (keys.length === 0) return undefined
  return (a, b) => {
    for (const { get, sign } of keys) {
      const order = compareValues(get(a), get(b))
      if (order !== 0) return order * sign
    }
    return 0
  }
}

export function planQuery(given: EventQuery): QueryPlan {
  checkFields(given, QUERY_FIELDS, 'A query', CODE)
  const query = JSON.parse(encode(given, 'A query', CODE, LIMITS.eventBytes).text) as EventQuery
  const scan = filterScan(query.subject === undefined ? '/' : query.subject, query, CODE)
  const where = matcherOf(query.where, EVENT_FIELDS)
  const select = query.select === undefined ? undefined : columnsOf(query.select, 'select', eventField)
  const by = columnsOf(query.groupBy, 'groupBy', eventField)
  const totals = columnsOf(query.totals, 'totals', totalOf)
  const isGrouped = query.groupBy !== undefined || query.totals !== undefined
  if (select && isGrouped) {
    throw new AmbitError(
      CODE,
      'A query has either select, or groupBy and totals, which name its columns themselves.',
    )
  }
  const names = (isGrouped ? [...by, ...totals] : select)?.map(([name]) => name) ?? EVENT_FIELDS
  const repeated = names.find((name, index) => names.indexOf(name) !== index)
  if (repeated !== undefined)
    throw new AmbitError(CODE, `groupBy and totals both have a column ${show(repeated)}.`)
  return {
    scan: {
      ...scan,
      recursive: scan.recursive || query.subject === undefined,
      mentions: mentionsOf(query.where),
    },
    where,
    select,
    group: isGrouped ? { by, totals } : undefined,
    having: matcherOf(query.having, names),
    order: orderOf(query.orderBy, names),
    limit: checkCount(query.limit, 'limit', CODE) ?? Infinity,
    keepsAll: !isGrouped && query.where === undefined && query.having === undefined,
  }
}

function checkHeld(rows: number, size: number): void {
  if (rows <= LIMITS.queryRows && size <= LIMITS.queryBytes) return
  throw new AmbitError(
    'too-large',
    `A query may hold ${LIMITS.queryRows} rows or groups, and ${LIMITS.queryBytes} bytes. Narrow it down, or use read.`,
  )
}

interface Sized {
  readonly row: unknown
  readonly size: number
}

const pick = (columns: Columns, event: unknown): [string, Json][] =>
  columns.map(([name, get]) => [name, get(event)])

async function* eventRows(session: Session, { scan, where, select }: QueryPlan): AsyncGenerator<Sized[]> {
  for await (const page of pagesOf(session, scan)) {
    yield page.flatMap((stored): Sized[] => {
      const event = toEvent(stored)
      if (!where(event)) return []
      if (select === undefined) return [{ row: event, size: stored.data.length }]
      const row = Object.fromEntries(pick(select, event))
      return [{ row, size: JSON.stringify(row).length }]
    })
  }
}

async function* groupRows(
  events: AsyncIterable<Sized[]>,
  { by, totals }: NonNullable<QueryPlan['group']>,
): AsyncGenerator<Sized[]> {
  const groups = new Map<string, { columns: [string, Json][]; sums: number[] }>()
  let size = 0
  const sumsOf = (event: unknown): number[] => {
    const columns = pick(by, event)
    const key = canonical(columns)
    let group = groups.get(key)
    if (group === undefined) {
      groups.set(key, (group = { columns, sums: totals.map(() => 0) }))
      checkHeld(groups.size, (size += key.length + 8 * totals.length))
    }
    return group.sums
  }
  if (by.length === 0) sumsOf(null)
  for await (const page of events) {
    for (const { row } of page) {
      const sums = sumsOf(row)
      totals.forEach(([name, get], index) => {
        const value = get(row)
        if (typeof value !== 'number' || Number.isFinite((sums[index] = (sums[index] as number) + value)))
          return
        throw new AmbitError('too-large', `The sum ${show(name)} is past what a number can hold.`)
      })
    }
  }
  yield Array.from(groups.values(), ({ columns, sums }) => ({
    row: Object.fromEntries([...columns, ...totals.map(([name], index) => [name, sums[index]] as const)]),
    size: 0,
  }))
}

/** The one meaning of queries in every store: the backend narrows the events down, and the rest happens here. */
export async function runQuery(session: Session, plan: QueryPlan): Promise<unknown[]> {
  const { group, having, order, limit } = plan
  let held: Sized[] = []
  let size = 0
  const trim = (): void => {
    if (order) held.sort((a, b) => order(a.row, b.row))
    held = held.slice(0, limit)
    size = held.reduce((sum, item) => sum + item.size, 0)
  }
  const events = eventRows(
    session,
    plan.keepsAll && !order ? { ...plan, scan: { ...plan.scan, limit } } : plan,
  )
  for await (const page of group ? groupRows(events, group) : events) {
    for (const item of page) {
      if (!having(item.row)) continue
      held.push(item)
      size += item.size
    }
    if (!order && held.length >= limit) break
    if (held.length > 2 * limit || held.length > LIMITS.queryRows || size > LIMITS.queryBytes) trim()
    checkHeld(held.length, size)
  }
  trim()
  checkHeld(held.length, size)
  return held.map((item) => item.row)
}
