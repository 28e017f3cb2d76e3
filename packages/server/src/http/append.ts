import type { EventInput, EventStore, Precondition, Write, Written } from '@ambit/events'
import { AmbitError, causedBy, checkArguments } from '@ambit/events/backend'
import { checkShape, isObject, listOf, OBJECT } from '../checks'
import type { Grant } from './access'
import { isRefusal } from './errors'
import type { Input, Visit } from './route'

/** An append that is well-formed and within its token's grant, and is not stored yet. */
export interface AppendRequest {
  readonly events: readonly EventInput[]
  /** The versions that the client expects. */
  readonly expect: NonNullable<Write['expect']>
  readonly grant: Grant
  readonly storeName: string
  /** The store itself, to look things up in. */
  readonly store: EventStore
  /** Its body has been read. */
  readonly request: Request
}

/**
 * Nothing or `true` lets an append through. `false` refuses it, and so does a text, which the client gets as `reason`.
 * `{ require }` adds preconditions, which the store checks in the same step as it appends.
 */
export type Verdict = void | boolean | string | { readonly require: readonly Precondition[] }

export type BeforeAppend = (append: AppendRequest) => Verdict | Promise<Verdict>

function withCause(event: unknown): unknown {
  if (!isObject(event) || event.cause === undefined) return event
  const { cause, ...rest } = event
  return causedBy({ id: cause as string }, rest as unknown as EventInput)
}

function checkBatch(input: Input, limit: number): void {
  for (const name of ['events', 'records']) {
    const items = input[name]
    if (Array.isArray(items) && items.length > limit)
      throw new AmbitError(
        'too-large',
        `The write has ${items.length} ${name}, and the limit is ${limit}. Split it up.`,
      )
  }
}

/** The write of a request, once its caller may do every part of it. A precondition reads, so it counts too. */
export function writeOf({ caller, input }: Visit, batchSize: number): Write {
  checkBatch(input, batchSize)
  const write = {
    ...input,
    events: Array.isArray(input.events) ? input.events.map(withCause) : input.events,
  } as Write
  checkArguments.write(write)
  const { events = [], records = [], expect = {}, require = [] } = write
  for (const { subject } of events) caller.needsSubject(subject)
  for (const subject of Object.keys(expect)) caller.needsSubject(subject)
  for (const test of require) caller.needsSubject(('some' in test ? test.some : test.none).subject ?? '/')
  for (const { key } of records) caller.needsRecord(key)
  return { ...write, events: events.map((event) => ({ ...event, actor: caller.actorFor(event.actor) })) }
}

async function verdictOf(hook: BeforeAppend, append: AppendRequest): Promise<Verdict> {
  try {
    const verdict = await hook(append)
    if (!['undefined', 'boolean', 'string'].includes(typeof verdict)) {
      checkShape(verdict, 'What beforeAppend returns', { require: listOf(OBJECT) })
      checkArguments.write(verdict as Write)
    }
    return verdict
  } catch (cause) {
    // It is the server's fault, and not a reason for the client to give up its write.
    throw new Error('beforeAppend failed. To refuse an append, it must return false or a reason.', { cause })
  }
}

export async function append(visit: Visit, write: Write, hook: BeforeAppend | undefined): Promise<Written> {
  const store = await visit.open()
  const { events = [], expect = {}, require = [] } = write
  if (hook === undefined || events[0] === undefined) return store.write(write)
  const { request, caller, path } = visit
  const verdict = await verdictOf(hook, {
    events,
    expect,
    grant: caller.grant,
    storeName: path.store,
    store,
    request,
  })
  if (verdict === undefined || verdict === true) return store.write(write)
  if (typeof verdict === 'object') return store.write({ ...write, require: [...require, ...verdict.require] })

  // A hook that says "this seat is taken" would refuse the repeat of the very append that took it. No subject is at
  // this version, so the store can answer a repeat, and store nothing.
  const never = { [events[0].subject]: Number.MAX_SAFE_INTEGER }
  return store.write({ events, id: write.id, expect: never }).catch((error: unknown) => {
    // A store that failed has not said whether it holds the append.
    if (!isRefusal(error)) throw error
    const reason = verdict || undefined
    const message = `The server refused the append${reason ? `: ${JSON.stringify(reason)}` : ''}.`
    throw new AmbitError('append-refused', message, { reason })
  })
}
