import { AmbitError } from '@ambit/core'
import type { EventStoreOptions, SubjectInfo } from '../store/contract'
import type { Backend, Found, Session } from './backend'
import { show } from './checks'
import { canonical } from './json'
import { type Facts, type Outcome, Plan } from './plan'
import { runQuery } from './query'
import { pagesOf } from './read'
import type { Request } from './request'
import { compileSchema, type DataCheck, refusal } from './schema'
import { sign } from './signature'

const REMEMBERED_HEADS = 10_000
/** Waiting writes share a commit until it holds this much. */
const GROUP = { items: 1000, bytes: 4_194_304 }
const NOTHING = { subjects: [], ids: [], keys: [], types: [] }
const NONE = new Map<string, never>()
const YEAR_10000 = 253_402_300_800_000

interface Waiting {
  readonly request: Request
  readonly settle: (outcome: Outcome) => void
}

/** It reads events, so it cannot be decided on top of writes that are not stored yet. */
const standsAlone = ({ require, erase }: Request): boolean => require.length > 0 || erase !== undefined
const isRecordsOnly = ({ events, expect, require }: Request): boolean =>
  events.length + expect.length + require.length === 0
const unique = (names: string[]): string[] => [...new Set(names)]

/**
 * Stores writes in the order of the calls. Those that come while a commit is under way share the next one, so many
 * writers cost one round trip and one flush to disk.
 */
export class Writer {
  private readonly queue: Waiting[] = []
  private draining = false
  private turn: Promise<unknown> = Promise.resolve()
  private readonly heads = new Map<string, SubjectInfo>()
  private readonly schemas = new Map<string, { readonly text: string; readonly check: DataCheck }>()

  constructor(
    private readonly backend: Backend,
    private readonly options: EventStoreOptions,
    private readonly onAppend: () => void,
  ) {}

  write(request: Request): Promise<Outcome> {
    return new Promise((settle) => {
      const waiting = { request, settle }
      // A lease must not run out behind an append that waits for the lock.
      if (this.backend.remote && isRecordsOnly(request)) return void this.store([waiting])
      this.queue.push(waiting)
      if (!this.draining) void this.drain()
    })
  }

  async registerSchema(type: string, schema: string): Promise<void> {
    const check = compileSchema(schema)
    let checkedTo = 0
    const isNeeded = async (session: Session): Promise<boolean> => {
      const { schemas, last } = await session.find({ ...NOTHING, types: [type] })
      if (schemas[0] !== undefined) {
        if (canonical(JSON.parse(schemas[0].schema)) === canonical(JSON.parse(schema))) return false
        throw new AmbitError(
          'schema-exists',
          `${show(type)} has another schema, for good. Use a new event type.`,
        )
      }
      const scan = { subject: '/', recursive: true, types: [type], after: checkedTo, limit: Infinity }
      for await (const page of pagesOf(session, scan)) {
        for (const { data, subject, version } of page) {
          const reason = check(data)
          if (reason !== undefined) throw refusal(`The stored event ${version} of ${show(subject)}`, reason)
        }
      }
      checkedTo = last
      return true
    }
    // The long look at the past needs no lock: only what came meanwhile is checked under it.
    for (let done = !(await isNeeded(this.backend)); !done;) {
      done = await this.locked(async (session) => {
        if (!(await isNeeded(session))) return true
        const empty = { ifHeads: [], ifRecords: [], events: [], heads: [], put: [], remove: [] }
        const change = { ...empty, ifNoSchema: [type], ifLast: checkedTo, schema: { type, schema } }
        return (await session.commit(change)) !== undefined
      })
    }
  }

  /** Takes turns even on a backend with no lock, where a stream of appends could keep a schema out for ever. */
  private locked<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const result = this.turn.then(() => this.backend.locked(work))
    this.turn = result.catch(() => undefined)
    return result
  }

  private async drain(): Promise<void> {
    this.draining = true
    // Writes of the same tick go together.
    await Promise.resolve()
    while (this.queue.length > 0) await this.store(this.takeGroup())
    this.draining = false
  }

  private takeGroup(): Waiting[] {
    let count = 0
    let items = 0
    let bytes = 0
    for (const { request } of this.queue) {
      items += 1 + request.events.length + request.records.length + request.expect.length
      bytes += request.bytes
      if (count > 0 && (standsAlone(request) || items > GROUP.items || bytes > GROUP.bytes)) break
      count++
      if (standsAlone(request)) break
    }
    return this.queue.splice(0, count)
  }

  private async store(group: readonly Waiting[]): Promise<void> {
    const { backend } = this
    const requests = group.map(({ request }) => request)
    let outcomes: Outcome[] | undefined
    try {
      if (backend.remote && !requests.some(standsAlone)) {
        if (requests.every(({ events, records }) => events.length > 0 && records.length === 0)) {
          outcomes = await this.guess(requests)
        }
        do outcomes ??= await this.attempt(backend, requests)
        while (outcomes === undefined && requests.every(isRecordsOnly))
      }
      // An attempt fails only because another writer got through, so the store as a whole always moves on.
      while (outcomes === undefined)
        outcomes = await this.locked((session) => this.attempt(session, requests))
    } catch (error) {
      // One write that does not fit must not take along those that happened to come with it.
      if (group.length > 1 && error instanceof AmbitError && error.code === 'storage-failed') {
        for (const waiting of group) await this.store([waiting])
        return
      }
      outcomes = requests.map(() => ({ error }))
    }
    if (outcomes.some((outcome) => 'rows' in outcome && outcome.rows.length > 0)) this.onAppend()
    outcomes.forEach((outcome, index) => group[index]?.settle(outcome))
  }

  /** Supposes that nobody else has written to these subjects. A guess is good enough to store, but never to refuse. */
  private guess(requests: readonly Request[]): Promise<Outcome[] | undefined> | undefined {
    const plan = this.planOn({ heads: this.heads, schemas: this.schemas, events: NONE, revisions: NONE })
    const outcomes = requests.map((request) => plan.add(request))
    return outcomes.some((outcome) => 'error' in outcome)
      ? undefined
      : this.commit(this.backend, plan, outcomes)
  }

  private async attempt(session: Session, requests: readonly Request[]): Promise<Outcome[] | undefined> {
    const events = requests.flatMap((request) => request.events)
    const expected = requests.flatMap(({ expect }) => expect.map(([subject]) => subject))
    const types = unique(events.map(({ type }) => type))
    const found = await session.find({
      subjects: unique([...events.map(({ subject }) => subject), ...expected]),
      ids: unique(events.map(({ id }) => id)),
      keys: unique(requests.flatMap(({ records }) => records.map(({ key }) => key))),
      types,
    })
    this.learnSchemas(types, found.schemas)

    const { erase, require } = requests[0] as Request
    if (erase !== undefined && found.heads[0]?.deleted) {
      return [
        {
          rows: (await session.scan({ subject: erase, recursive: false, after: 0, limit: 1 })).rows,
          repeated: true,
        },
      ]
    }
    let unmet: number | undefined
    for (const [index, { some, plan }] of require.entries()) {
      const before = Math.min(plan.scan.before ?? Infinity, found.last + 1)
      const rows = await runQuery(session, { ...plan, scan: { ...plan.scan, before } })
      if (rows.length > 0 === some) continue
      unmet = index
      break
    }

    const plan = this.planOn({
      heads: new Map(found.heads.map((head) => [head.subject, head])),
      events: new Map(found.events.map((row) => [row.id, row])),
      revisions: new Map(found.records.map(({ key, revision }) => [key, revision])),
      schemas: this.schemas,
    })
    const outcomes = requests.map((request) => plan.add(request, unmet))
    return this.commit(session, plan, outcomes, require.length > 0 ? found.last : undefined)
  }

  /** A schema is for good, but the transaction that gave it can be rolled back, and a database can be cleared. */
  private learnSchemas(types: readonly string[], found: Found['schemas']): void {
    const texts = new Map(found.map(({ type, schema }) => [type, schema]))
    for (const type of types) {
      const text = texts.get(type)
      if (text === undefined) this.schemas.delete(type)
      else if (this.schemas.get(type)?.text !== text)
        this.schemas.set(type, { text, check: compileSchema(text) })
    }
  }

  private planOn(facts: Facts): Plan {
    const { now = Date.now, source = 'urn:ambit' } = this.options
    const time = now()
    if (typeof time !== 'number' || !(time >= 0 && time < YEAR_10000)) {
      throw new AmbitError(
        'invalid-options',
        `now must return milliseconds since 1970, but returned ${show(time)}.`,
      )
    }
    return new Plan(facts, source, new Date(time).toISOString())
  }

  private async commit(
    session: Session,
    plan: Plan,
    outcomes: Outcome[],
    ifLast?: number,
  ): Promise<Outcome[] | undefined> {
    const change = plan.change(ifLast)
    if (change === undefined) return outcomes
    const { signingKey } = this.options
    if (signingKey)
      await Promise.all(plan.rows.map(async (row) => (row.signature = await sign(signingKey, row.hash))))
    const before = await session.commit(change)
    if (before === undefined) return undefined
    plan.rows.forEach((row, index) => (row.position = before + index + 1))
    if (this.backend.remote) this.remember(change.heads)
    return outcomes
  }

  private remember(heads: readonly SubjectInfo[]): void {
    // Forgetting all at once costs each busy subject one more round trip, and needs no bookkeeping.
    if (this.heads.size > REMEMBERED_HEADS) this.heads.clear()
    for (const head of heads) this.heads.set(head.subject, head)
  }
}
