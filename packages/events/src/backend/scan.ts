import { AmbitError } from '@ambit/core'
import type { ReadOptions } from '../store/contract'
import { LIMITS } from '../store/limits'
import type { EventFilter } from '../store/query'
import {
  checkCount,
  checkFields,
  checkFlag,
  checkList,
  checkName,
  checkOptionalName,
  checkSubject,
  checkType,
  show,
} from './checks'
import type { EventRow } from './row'

/** Asks a backend for the first events that meet all of it, in the order of their positions. */
export interface Scan extends EventFilter {
  readonly subject: string
  readonly recursive: boolean
  readonly after: number
  readonly fromVersion?: number
  readonly toVersion?: number
  /** Texts that the JSON of the data holds. A backend may use them to send less, or ignore them. */
  readonly mentions?: readonly string[]
  readonly backwards?: boolean
  readonly limit: number
}

/** Whether a subject is `root` or below it. */
export function isWithin(subject: string, root: string): boolean {
  return root === '/' || subject === root || (subject.startsWith(root) && subject[root.length] === '/')
}

/** The subjects above one, without the root, and the subject itself. */
export function treesOf(subject: string): string[] {
  const trees = []
  for (let end = subject.indexOf('/', 1); end > 0; end = subject.indexOf('/', end + 1)) {
    trees.push(subject.slice(0, end))
  }
  trees.push(subject)
  return trees
}

// Not a regular expression, whose time could grow with the power of the number of stars.
function fitsParts(type: string, parts: readonly string[]): boolean {
  const first = parts[0] as string
  const last = parts.at(-1) as string
  if (!type.startsWith(first)) return false
  let from = first.length
  for (const part of parts.slice(1, -1)) {
    const index = type.indexOf(part, from)
    if (index < 0) return false
    from = index + part.length
  }
  return type.length - last.length >= from && type.endsWith(last)
}

/** A test of whether a type is one of `types`, in which `*` stands for any text. */
export function typeMatcher(types: readonly string[]): (type: string) => boolean {
  const exact = new Set(types)
  const patterns = types.filter((type) => type.includes('*')).map((type) => type.split('*'))
  return (type) => exact.has(type) || patterns.some((parts) => fitsParts(type, parts))
}

export function scanMatcher(scan: Scan): (row: EventRow) => boolean {
  const { subject, recursive, after, before = Infinity, fromVersion = 0, toVersion = Infinity } = scan
  const { causationid, correlationid } = scan
  const fitsType = scan.types && typeMatcher(scan.types)
  return (row) =>
    row.position > after &&
    row.position < before &&
    row.version >= fromVersion &&
    row.version <= toVersion &&
    (recursive ? isWithin(row.subject, subject) : row.subject === subject) &&
    (fitsType === undefined || fitsType(row.type)) &&
    (causationid === undefined || row.causationid === causationid) &&
    (correlationid === undefined || row.correlationid === correlationid)
}

export const FILTER_FIELDS = ['recursive', 'types', 'after', 'before', 'causationid', 'correlationid']
const OBSERVE_FIELDS = /* @__PURE__ */ FILTER_FIELDS.concat('fromVersion', 'fromLatest', 'raw', 'signal')
const READ_FIELDS = /* @__PURE__ */ OBSERVE_FIELDS.concat('toVersion', 'backwards', 'limit')

export function filterScan(subject: string, filter: EventFilter, code: string): Scan {
  return {
    subject: checkSubject(subject),
    recursive: checkFlag(filter.recursive, 'recursive', code),
    types:
      filter.types === undefined
        ? undefined
        : checkList(filter.types, 'types', code, LIMITS.queryTerms).map((type) =>
            checkName(type, 'An entry of types', code),
          ),
    after: checkCount(filter.after, 'after', code) ?? 0,
    before: checkCount(filter.before, 'before', code),
    causationid: checkOptionalName(filter.causationid, 'causationid', code),
    correlationid: checkOptionalName(filter.correlationid, 'correlationid', code),
    limit: Infinity,
  }
}

/** Checks the arguments of `read` or `observe`, and gives the scan that they mean, but for `fromLatest`. */
export function checkRead(method: 'read' | 'observe', subject: string, options: ReadOptions = {}): Scan {
  const code = 'invalid-options'
  checkFields(options, method === 'read' ? READ_FIELDS : OBSERVE_FIELDS, `The options of ${method}`, code)
  const scan = {
    ...filterScan(subject, options, code),
    fromVersion: checkCount(options.fromVersion, 'fromVersion', code),
    toVersion: checkCount(options.toVersion, 'toVersion', code),
    backwards: checkFlag(options.backwards, 'backwards', code),
    limit: checkCount(options.limit, 'limit', code) ?? Infinity,
  }
  checkFlag(options.raw, 'raw', code)
  if (scan.recursive && (scan.fromVersion ?? scan.toVersion) !== undefined) {
    throw new AmbitError(code, 'A version counts within one subject. With recursive, use after and before.')
  }
  const { fromLatest, signal } = options
  if (
    signal !== undefined &&
    typeof (signal as Partial<AbortSignal> | null)?.addEventListener !== 'function'
  ) {
    throw new AmbitError(code, `signal must be an AbortSignal, but is ${show(signal)}.`)
  }
  if (fromLatest !== undefined) {
    checkFields(fromLatest, ['type', 'ifNone'], 'fromLatest', code)
    checkType(fromLatest.type, code)
    if (![undefined, 'all', 'nothing', 'fail'].includes(fromLatest.ifNone)) {
      throw new AmbitError(
        code,
        `ifNone must be "all", "nothing" or "fail", but is ${show(fromLatest.ifNone)}.`,
      )
    }
  }
  return scan
}
