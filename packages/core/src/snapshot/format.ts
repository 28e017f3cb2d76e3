import { isObject } from '../domain/content'
import { AmbitError, show } from '../errors'

export const SNAPSHOT_FORMAT = 'ambit-snapshot'
export const SNAPSHOT_VERSION = 1

/** What a resource loaded. */
export interface Loaded {
  /** The fingerprint of the input that it was loaded for. */
  readonly input: string
  readonly value: unknown
}

/** Each section is by name, and is left out if it is empty. */
export interface DomainSnapshot {
  readonly states?: Readonly<Record<string, unknown>>
  readonly collections?: Readonly<Record<string, readonly unknown[]>>
  /** By name, and then by the fingerprint of the argument. */
  readonly resources?: Readonly<Record<string, Readonly<Record<string, Loaded>>>>
}

/** What a store holds, as plain objects around the app's own values. `docs/snapshots.md` describes the format. */
export interface Snapshot {
  readonly format: typeof SNAPSHOT_FORMAT
  readonly version: number
  /** Random. The parts of one snapshot share it. */
  readonly id: string
  /** 0 for a whole snapshot. A later part holds only what changed since the one before. */
  readonly part: number
  /** By `info.id`: the domain's name with its argument. */
  readonly domains: Readonly<Record<string, DomainSnapshot>>
}

export function newerFormat(what: string, version: number, known: number): AmbitError {
  return new AmbitError(
    'newer-format',
    `${what} has format ${version}, and this Ambit reads up to ${known}. Load the newer build of the app.`,
  )
}

type Fields = Record<string, unknown>

const isRecord = (value: unknown): value is Fields => isObject(value) && !Array.isArray(value)
const isRecordOf = (value: unknown, fits: (item: unknown) => boolean): boolean =>
  isRecord(value) && Object.values(value).every(fits)
const isRows = (rows: unknown): boolean => Array.isArray(rows) && !rows.includes(undefined)
const isLoaded = (loaded: unknown): boolean => isRecord(loaded) && typeof loaded.input === 'string'

function isDomainSnapshot(domain: unknown): boolean {
  if (!isRecord(domain)) return false
  const { states = {}, collections = {}, resources = {} } = domain
  return (
    isRecord(states) &&
    isRecordOf(collections, isRows) &&
    isRecordOf(resources, (byArg) => isRecordOf(byArg, isLoaded))
  )
}

/** Checks the whole frame, so that a bad snapshot is refused before any of it is applied. */
export function assertSnapshot(snapshot: unknown): asserts snapshot is Snapshot {
  const invalid = (problem: string): AmbitError =>
    new AmbitError(
      'invalid-snapshot',
      `${problem}. Pass what takeSnapshot gave, or deserialize its text first.`,
    )
  if (!isRecord(snapshot) || snapshot.format !== SNAPSHOT_FORMAT)
    throw invalid(`Expected a snapshot, but got ${typeof snapshot === 'string' ? 'text' : show(snapshot)}`)
  const { version, id, part, domains } = snapshot
  if (typeof version === 'number' && version > SNAPSHOT_VERSION)
    throw newerFormat('The snapshot', version, SNAPSHOT_VERSION)
  const isNumbered = typeof id === 'string' && Number.isInteger(part) && (part as number) >= 0
  if (version !== SNAPSHOT_VERSION || !isNumbered || !isRecordOf(domains, isDomainSnapshot))
    throw invalid('The snapshot is damaged')
}
