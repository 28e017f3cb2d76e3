import { AmbitError } from '@ambit/core'
import { bytesToHex } from '@noble/hashes/utils'
import { causeOf } from '../store/cause'
import type { DeleteOptions, Precondition, RecordWrite, Write } from '../store/contract'
import { type EventInput, SUBJECT_DELETED } from '../store/event'
import { LIMITS } from '../store/limits'
import type { EventQuery } from '../store/query'
import {
  checkAtMost,
  checkCount,
  checkFields,
  checkFlag,
  checkList,
  checkName,
  checkOptionalName,
  checkOwnSubject,
  checkType,
  isPlainObject,
  show,
} from './checks'
import { canonical, encode } from './json'
import { planQuery, type QueryPlan } from './query'

/** An event that has been checked and copied, but has no place yet. */
export interface Draft extends Omit<EventInput, 'data'> {
  readonly id: string
  readonly data: string
  readonly canonicalData: string
  readonly dataversion: number
  readonly causationid: string | undefined
  readonly bytes: number
}

export interface RecordDraft extends Omit<RecordWrite, 'value'> {
  readonly value: string | undefined
  readonly bytes: number
}

/** A write that has been checked and copied, so that the caller may go on changing its own objects. */
export interface Request {
  readonly events: readonly Draft[]
  readonly records: readonly RecordDraft[]
  readonly expect: readonly (readonly [subject: string, version: number | 'exists'])[]
  readonly require: readonly { readonly some: boolean; readonly plan: QueryPlan }[]
  readonly revision: string
  readonly bytes: number
  /** The subject that it deletes. Its one event is the marker. */
  readonly erase?: string
}

/** A UUID. Pages that are not served securely have no `crypto.randomUUID`. */
export function randomId(): string {
  if (typeof crypto.randomUUID === 'function') return crypto.randomUUID()
  const hex = bytesToHex(crypto.getRandomValues(new Uint8Array(16)))
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-')
}

const EVENT_FIELDS = ['subject', 'type', 'data', 'id', 'actor', 'correlationid', 'dataversion', 'source']

function draftOf(event: EventInput): Draft {
  const code = 'invalid-event'
  checkFields(event, EVENT_FIELDS, 'An event', code)
  const subject = checkOwnSubject(event.subject)
  const type = checkType(event.type, code)
  const data = event.data ?? null
  const { text, bytes } = encode(data, `The data of ${show(type)}`, code, LIMITS.eventBytes)
  return {
    subject,
    type,
    data: text,
    canonicalData: canonical(data),
    bytes,
    id: checkOptionalName(event.id, "An event's id", code) ?? randomId(),
    actor: checkOptionalName(event.actor, "An event's actor", code),
    correlationid: checkOptionalName(event.correlationid, "An event's correlationid", code),
    causationid: checkOptionalName(causeOf(event), "The id of an event's cause", code),
    dataversion: checkCount(event.dataversion, "An event's dataversion", code, 1) ?? 1,
    source: checkOptionalName(event.source, "An event's source", code),
  }
}

function recordDraftOf(record: RecordWrite): RecordDraft {
  const code = 'invalid-record'
  checkFields(record, ['key', 'value', 'remove', 'expect'], 'A record', code)
  const key = checkName(record.key, "A record's key", code)
  const remove = checkFlag(record.remove, 'remove', code)
  const expect = record.expect === null ? null : checkOptionalName(record.expect, "A record's expect", code)
  if (record.value === undefined) return { key, remove, expect, value: undefined, bytes: 0 }
  if (remove) throw new AmbitError(code, `The record ${show(key)} has both a value and remove. Give one.`)
  const { text, bytes } = encode(record.value, `The record ${show(key)}`, code, LIMITS.batchBytes)
  return { key, remove, expect, value: text, bytes }
}

function expectationsOf(expect: Write['expect']): Request['expect'] {
  if (expect === undefined) return []
  if (!isPlainObject(expect)) {
    throw new AmbitError(
      'invalid-options',
      `expect must look like { "/orders/7": 0 }, but is ${show(expect)}.`,
    )
  }
  const entries = Object.entries(expect)
  checkAtMost(entries.length, LIMITS.batchSize, 'expect', 'subjects')
  for (const [subject, version] of entries) {
    checkOwnSubject(subject)
    if (version === 'exists' || (Number.isSafeInteger(version) && version >= 0)) continue
    throw new AmbitError(
      'invalid-options',
      `What is expected of ${show(subject)} must be a version from 0 or "exists", but is ${show(version)}.`,
    )
  }
  return entries
}

function requirementOf(precondition: Precondition): Request['require'][number] {
  checkFields(precondition, ['none', 'some'], 'A precondition', 'invalid-options')
  const queries = precondition as { none?: EventQuery; some?: EventQuery }
  const some = queries.some !== undefined
  if (some === (queries.none !== undefined)) {
    throw new AmbitError('invalid-options', 'A precondition is either { none: query } or { some: query }.')
  }
  const plan = planQuery((queries.some ?? queries.none) as EventQuery)
  return { some, plan: { ...plan, order: undefined, limit: Math.min(plan.limit, 1) } }
}

function findRepeat(names: readonly string[]): string | undefined {
  if (names.length < 2) return undefined
  const seen = new Set<string>()
  return names.find((name) => seen.size === seen.add(name).size)
}

export function requestOf(write: Write): Request {
  const code = 'invalid-options'
  checkFields(write, ['events', 'records', 'expect', 'require', 'id'], 'A write', code)
  let bytes = 0
  const counted = <Item extends { bytes: number }>(item: Item): Item => {
    checkAtMost((bytes += item.bytes), LIMITS.batchBytes, 'A write', 'bytes or more')
    return item
  }
  const events = checkList(write.events, 'The list of events', 'invalid-event', LIMITS.batchSize).map(
    (event) => counted(draftOf(event)),
  )
  const records = checkList(write.records, 'The list of records', 'invalid-record', LIMITS.batchSize).map(
    (record) => counted(recordDraftOf(record)),
  )
  if (events.some(({ type }) => type === SUBJECT_DELETED)) {
    throw new AmbitError('invalid-event', `Only deleteSubject appends an event of type "${SUBJECT_DELETED}".`)
  }
  const id = findRepeat(events.map((event) => event.id))
  if (id !== undefined)
    throw new AmbitError('duplicate-id', `Two events of one append have the id ${show(id)}.`)
  const key = findRepeat(records.map((record) => record.key))
  if (key !== undefined)
    throw new AmbitError('invalid-record', `A write names the record ${show(key)} twice.`)
  return {
    events,
    records,
    bytes,
    expect: expectationsOf(write.expect),
    require: checkList(write.require, 'require', code, LIMITS.queryTerms).map(requirementOf),
    revision: checkOptionalName(write.id, "A write's id", code) ?? randomId(),
  }
}

export function deletionOf(subject: string, options: DeleteOptions = {}): Request {
  checkFields(options, ['expect', 'actor', 'records'], 'The options of deleteSubject', 'invalid-options')
  const marker = draftOf({ subject, type: SUBJECT_DELETED, actor: options.actor })
  const expect = options.expect === undefined ? undefined : { [subject]: options.expect }
  return { ...requestOf({ expect, records: options.records }), events: [marker], erase: subject }
}
