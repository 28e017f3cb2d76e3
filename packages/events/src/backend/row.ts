import { AmbitError } from '@ambit/core'
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'
import type { StoredEvent } from '../store/event'
import { show } from './checks'

/** An event as a backend keeps it: with its data as JSON text, and without the fields that are the same in all. */
export interface EventRow extends Omit<StoredEvent, 'specversion' | 'datacontenttype' | 'data'> {
  readonly data: string
}

export type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] }

function dataOf(row: EventRow): unknown {
  try {
    return JSON.parse(row.data)
  } catch {
    const { subject, version, id, position } = row
    throw new AmbitError(
      'damaged-event',
      `The data of event ${version} of ${show(subject)} was changed in the storage, and is no JSON. Restore it from a backup.`,
      { cause: { subject, version, id, position } },
    )
  }
}

export function toEvent(row: EventRow): StoredEvent {
  const event: Mutable<StoredEvent> = {
    specversion: '1.0',
    id: row.id,
    source: row.source,
    subject: row.subject,
    type: row.type,
    time: row.time,
    datacontenttype: 'application/json',
    data: dataOf(row),
    dataversion: row.dataversion,
    position: row.position,
    version: row.version,
    correlationid: row.correlationid,
    hash: row.hash,
  }
  if (row.actor !== undefined) event.actor = row.actor
  if (row.causationid !== undefined) event.causationid = row.causationid
  if (row.predecessorhash !== undefined) event.predecessorhash = row.predecessorhash
  if (row.signature !== undefined) event.signature = row.signature
  return event
}

const quote = JSON.stringify
const optional = (name: string, value: string | undefined): string =>
  value === undefined ? '' : `"${name}":${quote(value)},`

/** SHA-256 of the event without `position`, `hash` and `signature`, as canonical JSON (RFC 8785). */
export function hashOf(event: Omit<EventRow, 'data' | 'hash'>, canonicalData: string): string {
  const text =
    `{${optional('actor', event.actor)}${optional('causationid', event.causationid)}` +
    `"correlationid":${quote(event.correlationid)},"data":${canonicalData},"datacontenttype":"application/json",` +
    `"dataversion":${quote(event.dataversion)},"id":${quote(event.id)},` +
    `${optional('predecessorhash', event.predecessorhash)}"source":${quote(event.source)},"specversion":"1.0",` +
    `"subject":${quote(event.subject)},"time":${quote(event.time)},"type":${quote(event.type)},` +
    `"version":${quote(event.version)}}`
  return bytesToHex(sha256(text))
}
