import {
  type Backend,
  type Change,
  type Found,
  type NameRange,
  type Page,
  PAGE_BYTES,
  type RecordRow,
  type Session,
  type Wanted,
} from '../backend/backend'
import { conditionsHold, wantedBy } from '../backend/conditions-hold'
import { createEventStore } from '../backend/create'
import type { EventRow } from '../backend/row'
import { type Scan, scanMatcher, treesOf } from '../backend/scan'
import type { EventStore, EventStoreOptions, SubjectInfo } from './contract'
import { firstIndex, SortedMap } from './sorted-map'

/** Lists of events in the order of their positions, each under the names that `namesOf` gives. */
class Index {
  readonly lists = new Map<string, EventRow[]>()

  constructor(private readonly namesOf: (row: EventRow) => readonly string[]) {}

  get(name: string): readonly EventRow[] {
    return this.lists.get(name) ?? []
  }

  add(row: EventRow): void {
    for (const name of this.namesOf(row)) {
      const list = this.lists.get(name)
      if (list === undefined) this.lists.set(name, [row])
      else list.push(row)
    }
  }

  erase(subject: string, rows: readonly EventRow[]): void {
    for (const name of new Set(rows.flatMap(this.namesOf))) {
      const left = this.get(name).filter((row) => row.subject !== subject)
      if (left.length === 0) this.lists.delete(name)
      else this.lists.set(name, left)
    }
  }
}

class MemoryBackend implements Backend {
  private last = 0
  private readonly byId = new Map<string, EventRow>()
  private readonly bySubject = new Index((row) => [row.subject])
  private readonly byTree = new Index((row) => ['/', ...treesOf(row.subject)])
  private readonly byType = new Index((row) => [row.type])
  private readonly byCause = new Index((row) => (row.causationid === undefined ? [] : [row.causationid]))
  private readonly byCorrelation = new Index((row) => [row.correlationid])
  private readonly indexes = [this.bySubject, this.byTree, this.byType, this.byCause, this.byCorrelation]
  private readonly heads = new SortedMap<SubjectInfo>()
  private readonly recordRows = new SortedMap<RecordRow>()
  private readonly schemas = new Map<string, { type: string; schema: string }>()

  scan(scan: Scan): Promise<Page> {
    const { after, before = Infinity, fromVersion = 0, toVersion = Infinity, backwards, limit } = scan
    const list = this.shortestList(scan)
    // Versions rise along a list only if it is of one subject.
    const isOwn = list === this.bySubject.lists.get(scan.subject)
    const start = firstIndex(list, (row) => row.position > after && (!isOwn || row.version >= fromVersion))
    const end = firstIndex(list, (row) => row.position >= before || (isOwn && row.version > toVersion))
    const matches = scanMatcher(scan)
    const rows: EventRow[] = []
    let seen = 0
    for (let bytes = 0; seen < end - start && rows.length < limit && bytes < PAGE_BYTES; seen++) {
      const row = list[backwards ? end - 1 - seen : start + seen] as EventRow
      if (!matches(row)) continue
      rows.push(row)
      bytes += row.data.length
    }
    return Promise.resolve({ rows, more: seen < end - start, last: this.last })
  }

  find(wanted: Wanted): Promise<Found> {
    return Promise.resolve(this.findNow(wanted))
  }

  commit(change: Change): Promise<number | undefined> {
    if (!conditionsHold(change, this.findNow(wantedBy(change)))) return Promise.resolve(undefined)
    if (change.erase !== undefined) {
      const rows = this.bySubject.get(change.erase)
      for (const { id } of rows) this.byId.delete(id)
      for (const index of this.indexes) index.erase(change.erase, rows)
    }
    const before = this.last
    for (const event of change.events) {
      // The events of a subject share one string, which saves memory, and a reader a trip to it for each.
      const subject = this.bySubject.get(event.subject)[0]?.subject ?? event.subject
      const row = { ...event, subject, position: ++this.last }
      this.byId.set(row.id, row)
      for (const index of this.indexes) index.add(row)
    }
    for (const head of change.heads) this.heads.set(head.subject, head)
    for (const key of change.remove) this.recordRows.delete(key)
    for (const record of change.put) this.recordRows.set(record.key, record)
    if (change.schema) this.schemas.set(change.schema.type, change.schema)
    return Promise.resolve(before)
  }

  locked<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return work(this)
  }

  subjects(range: NameRange): Promise<SubjectInfo[]> {
    return Promise.resolve(this.heads.range(range))
  }

  records(range: NameRange): Promise<RecordRow[]> {
    return Promise.resolve(this.recordRows.range(range))
  }

  types(): ReturnType<Backend['types']> {
    const types = new Set([...this.byType.lists.keys(), ...this.schemas.keys()])
    return Promise.resolve(Array.from(types, (type) => this.schemas.get(type) ?? { type }))
  }

  watch(): () => void {
    // Nobody else can append.
    return () => undefined
  }

  close(): Promise<void> {
    return Promise.resolve()
  }

  private shortestList({ subject, recursive, types, causationid, correlationid }: Scan): readonly EventRow[] {
    const lists = [(recursive ? this.byTree : this.bySubject).get(subject)]
    if (types?.length === 1 && types[0]?.includes('*') === false) lists.push(this.byType.get(types[0]))
    if (causationid !== undefined) lists.push(this.byCause.get(causationid))
    if (correlationid !== undefined) lists.push(this.byCorrelation.get(correlationid))
    return lists.reduce((best, list) => (list.length < best.length ? list : best))
  }

  private findNow({ subjects, ids, keys, types }: Wanted): Found {
    return {
      heads: subjects.flatMap((subject) => this.heads.get(subject) ?? []),
      events: ids.flatMap((id) => this.byId.get(id) ?? []),
      records: keys.flatMap((key) => this.recordRows.get(key) ?? []),
      schemas: types.flatMap((type) => this.schemas.get(type) ?? []),
      last: this.last,
    }
  }
}

/** An event store that lives as long as the object does: for tests, and for work that need not be kept. */
export function memoryEventStore(options?: EventStoreOptions): EventStore {
  return createEventStore(new MemoryBackend(), options)
}
