import { type Found, type NameRange, type Page, PAGE_BYTES, type Wanted } from '../../backend/backend'
import type { EventRow } from '../../backend/row'
import { type Scan, scanMatcher } from '../../backend/scan'
import { type EventIndex, keyOf, type Transaction } from './database'

async function lastPosition(transaction: Transaction): Promise<number> {
  return (await transaction.objectStore('events').openKeyCursor(null, 'prev'))?.key ?? 0
}

function indexFor({
  subject,
  recursive,
  types,
  causationid,
  correlationid,
}: Scan): [EventIndex, string] | undefined {
  if (causationid !== undefined) return ['cause', causationid]
  if (correlationid !== undefined) return ['correlation', correlationid]
  if (!recursive) return ['subject', subject]
  if (subject !== '/') return ['tree', subject]
  return types?.length === 1 && types[0]?.includes('*') === false ? ['type', types[0]] : undefined
}

/** The events that may meet a scan, a few at a time. */
async function* candidates(transaction: Transaction, scan: Scan): AsyncGenerator<readonly EventRow[]> {
  const events = transaction.objectStore('events')
  const [index, name] = indexFor(scan) ?? []
  const source = index === undefined ? events : events.index(index)
  const counter = index === 'subject' ? 'version' : 'position'
  let low = index === 'subject' ? (scan.fromVersion ?? 0) : scan.after + 1
  const high = index === 'subject' ? (scan.toVersion ?? Infinity) : (scan.before ?? Infinity) - 1
  const range = (): IDBKeyRange =>
    name === undefined ? IDBKeyRange.bound(low, high) : IDBKeyRange.bound([name, low], [name, high])
  if (low > high) return
  if (scan.backwards) {
    for await (const cursor of source.iterate(range(), 'prev')) yield [cursor.value]
    return
  }
  for (let count = Math.min(scan.limit + 1, 64); low <= high; count = Math.min(count * 2, 256)) {
    const rows = await source.getAll(range(), count)
    yield rows
    if (rows.length < count) return
    low = (rows.at(-1) as EventRow)[counter] + 1
  }
}

export async function scanPage(transaction: Transaction, scan: Scan): Promise<Page> {
  const last = await lastPosition(transaction)
  const matches = scanMatcher(scan)
  const rows: EventRow[] = []
  let bytes = 0
  for await (const some of candidates(transaction, scan)) {
    for (const row of some) {
      if (!matches(row)) continue
      if (rows.push(row) >= scan.limit || (bytes += row.data.length) > PAGE_BYTES)
        return { rows, more: true, last }
    }
  }
  return { rows, more: false, last }
}

async function present<Item>(items: Promise<Item | undefined>[]): Promise<Item[]> {
  return (await Promise.all(items)).filter((item) => item !== undefined)
}

export async function findWanted(
  transaction: Transaction,
  { subjects, ids, keys, types }: Wanted,
): Promise<Found> {
  const byId = transaction.objectStore('events').index('id')
  const [heads, events, records, schemas, last] = await Promise.all([
    present(subjects.map((subject) => transaction.objectStore('subjects').get(keyOf(subject)))),
    present(ids.map((id) => byId.get(id))),
    present(keys.map((key) => transaction.objectStore('records').get(keyOf(key)))),
    present(types.map((type) => transaction.objectStore('schemas').get(type))),
    lastPosition(transaction),
  ])
  return { heads, events, records, schemas, last }
}

export function keyRange({ from, until }: NameRange): IDBKeyRange | null {
  if (until !== undefined) return IDBKeyRange.bound(keyOf(from), keyOf(until), false, true)
  return from === '' ? null : IDBKeyRange.lowerBound(keyOf(from))
}

export async function listTypes(transaction: Transaction): Promise<{ type: string; schema?: string }[]> {
  const types = new Map<string, { type: string; schema?: string }>()
  let cursor = await transaction.objectStore('events').index('type').openKeyCursor()
  for (; cursor; cursor = await cursor.continue([cursor.key[0], Infinity]))
    types.set(cursor.key[0], { type: cursor.key[0] })
  for (const given of await transaction.objectStore('schemas').getAll()) types.set(given.type, given)
  return [...types.values()]
}
