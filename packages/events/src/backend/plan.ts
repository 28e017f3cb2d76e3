import { AmbitError } from '@ambit/core'
import type { SubjectInfo } from '../store/contract'
import { SUBJECT_DELETED } from '../store/event'
import type { Change, RecordRow } from './backend'
import { show } from './checks'
import { canonical } from './json'
import type { Draft, Request } from './request'
import { type EventRow, hashOf, type Mutable } from './row'
import { type DataCheck, refusal } from './schema'

/** The store, as far as it is known or guessed. */
export interface Facts {
  readonly heads: ReadonlyMap<string, SubjectInfo>
  readonly events: ReadonlyMap<string, EventRow>
  readonly revisions: ReadonlyMap<string, string>
  readonly schemas: ReadonlyMap<string, { readonly check: DataCheck }>
}

export type Outcome =
  { readonly rows: readonly EventRow[]; readonly repeated: boolean } | { readonly error: unknown }

function isSame(draft: Draft, row: EventRow): boolean {
  return (
    draft.subject === row.subject &&
    draft.type === row.type &&
    draft.dataversion === row.dataversion &&
    draft.actor === row.actor &&
    draft.causationid === row.causationid &&
    (draft.source ?? row.source) === row.source &&
    (draft.correlationid ?? row.correlationid) === row.correlationid &&
    (draft.data === row.data || draft.canonicalData === canonical(JSON.parse(row.data)))
  )
}

const conflict = (message: string): AmbitError =>
  new AmbitError('conflict', `${message} Read it again, and decide anew.`)

/**
 * Decides writes one after the other, each on top of those before it, and gathers them into one change. That change
 * names every fact that was relied on, so the backend can refuse it if one is out of date.
 */
export class Plan {
  readonly rows: Mutable<EventRow>[] = []
  private readonly added = new Map<string, EventRow>()
  private readonly heads = new Map<string, SubjectInfo>()
  private readonly records = new Map<string, RecordRow | undefined>()
  private readonly ifHeads = new Map<string, string | null>()
  private readonly ifRecords = new Map<string, string | null>()
  private readonly ifNoSchema = new Set<string>()
  private erase: string | undefined

  constructor(
    private readonly facts: Facts,
    private readonly source: string,
    private readonly time: string,
  ) {}

  /** `unmet` is the index of the first of its `require` that does not hold. */
  add(request: Request, unmet?: number): Outcome {
    try {
      const earlier = this.repeatOf(request)
      if (earlier !== undefined) return { rows: earlier, repeated: true }
      this.check(request)
      if (unmet !== undefined) {
        const found = request.require[unmet]?.some ? 'no row' : 'a row'
        throw conflict(`The query of the precondition at index ${unmet} found ${found} in the store.`)
      }
    } catch (error) {
      return { error }
    }
    this.erase = request.erase
    for (const { key, value, remove } of request.records) {
      if (value !== undefined) this.records.set(key, { key, value, revision: request.revision })
      else if (remove) this.records.set(key, undefined)
    }
    const correlationid = request.events[0]?.id as string
    return { rows: request.events.map((draft) => this.place(draft, correlationid)), repeated: false }
  }

  /** What to commit, unless there is nothing to store. */
  change(ifLast: number | undefined): Change | undefined {
    if (this.rows.length === 0 && this.records.size === 0) return undefined
    const records = [...this.records]
    return {
      ifHeads: Array.from(this.ifHeads, ([subject, hash]) => ({ subject, hash })),
      ifRecords: Array.from(this.ifRecords, ([key, revision]) => ({ key, revision })),
      ifNoSchema: [...this.ifNoSchema],
      ifLast,
      erase: this.erase,
      events: this.rows,
      heads: [...this.heads.values()],
      put: records.flatMap(([, record]) => record ?? []),
      remove: records.flatMap(([key, record]) => (record ? [] : key)),
    }
  }

  private headOf(subject: string): SubjectInfo | undefined {
    const stored = this.facts.heads.get(subject)
    this.ifHeads.set(subject, stored?.hash ?? null)
    return this.heads.get(subject) ?? stored
  }

  private revisionOf(key: string): string | null {
    return (this.records.has(key) ? this.records.get(key)?.revision : this.facts.revisions.get(key)) ?? null
  }

  private repeatOf({ events, records, revision }: Request): EventRow[] | undefined {
    if (events.length === 0) {
      return records.some(({ key, value }) => value !== undefined && this.revisionOf(key) === revision)
        ? []
        : undefined
    }
    const rows = events.map(({ id }) => this.added.get(id) ?? this.facts.events.get(id))
    const taken = rows.find((row) => row !== undefined)
    if (taken === undefined) return undefined
    if (events.every((draft, index) => rows[index] !== undefined && isSame(draft, rows[index])))
      return rows as EventRow[]
    throw new AmbitError(
      'duplicate-id',
      `The store has an event with the id ${show(taken.id)}, and this append is no repeat of the one that stored it. Give each event its own id.`,
    )
  }

  private check({ events, records, expect, erase }: Request): void {
    for (const { subject, type, data } of events) {
      if (this.headOf(subject)?.deleted) {
        throw new AmbitError('subject-deleted', `${show(subject)} was deleted, and takes no more events.`)
      }
      const check = this.facts.schemas.get(type)?.check
      if (check === undefined) this.ifNoSchema.add(type)
      const reason = check?.(data)
      if (reason !== undefined) throw refusal(`The event ${show(type)} for ${show(subject)}`, reason)
    }
    for (const [subject, expected] of expect) {
      const head = this.headOf(subject)
      const version = head?.version ?? 0
      if (expected === 'exists' ? head?.deleted === false : version === expected) continue
      const wanted = expected === 'exists' ? 'to exist' : `at version ${expected}`
      throw conflict(
        `${show(subject)} was expected ${wanted}, but is ${head?.deleted ? 'deleted' : `at version ${version}`}.`,
      )
    }
    if (erase !== undefined && this.headOf(erase) === undefined) {
      throw new AmbitError(
        'subject-not-found',
        `${show(erase)} has no events, so there is nothing to delete.`,
      )
    }
    for (const { key, expect: revision } of records) {
      if (revision === undefined) continue
      this.ifRecords.set(key, this.facts.revisions.get(key) ?? null)
      if (this.revisionOf(key) !== revision)
        throw conflict(`The record ${show(key)} is not at the expected revision.`)
    }
  }

  private place(draft: Draft, correlationid: string): EventRow {
    const { id, subject, type } = draft
    const head = this.headOf(subject)
    const row: Mutable<EventRow> = {
      position: 0,
      id,
      source: draft.source ?? this.source,
      subject,
      version: (head?.version ?? 0) + 1,
      type,
      time: head !== undefined && head.time > this.time ? head.time : this.time,
      data: draft.data,
      dataversion: draft.dataversion,
      actor: draft.actor,
      correlationid: draft.correlationid ?? correlationid,
      causationid: draft.causationid,
      predecessorhash: head?.hash,
      hash: '',
      signature: undefined,
    }
    const hash = (row.hash = hashOf(row, draft.canonicalData))
    this.rows.push(row)
    this.added.set(id, row)
    this.heads.set(subject, {
      subject,
      version: row.version,
      hash,
      time: row.time,
      deleted: type === SUBJECT_DELETED,
    })
    return row
  }
}
