import { AmbitError } from '@ambit/core'
import type { AppendOptions, EventStore, EventStoreOptions, Write } from '../store/contract'
import { type EventInput, SUBJECT_DELETED } from '../store/event'
import { checkFields, checkName, checkOptionalName, checkSubject, checkType, show } from './checks'
import { checkListOptions } from './listing'
import { planQuery } from './query'
import { deletionOf, requestOf } from './request'
import { checkRead } from './scan'
import { checkSchema } from './schema'
import { checkKey } from './signature'

export function checkStoreOptions(options: EventStoreOptions): void {
  const code = 'invalid-options'
  checkFields(options, ['source', 'signingKey', 'now'], 'The options of an event store', code)
  checkOptionalName(options.source, 'source', code)
  if (options.signingKey !== undefined) checkKey(options.signingKey, 'signingKey', 'sign')
  if (options.now !== undefined && typeof options.now !== 'function') {
    throw new AmbitError(code, `now must be a function, but is ${show(options.now)}.`)
  }
}

/** The write that a call of `append` means. */
export function writeOf(events: readonly EventInput[], options: AppendOptions = {}): Write {
  checkFields(options, ['expect', 'require'], 'The options of append', 'invalid-options')
  if (events === undefined) throw new AmbitError('invalid-event', 'append takes an array of events.')
  return { events, expect: options.expect, require: options.require }
}

export function checkSchemaType(type: string): void {
  if (checkType(type, 'invalid-schema') !== SUBJECT_DELETED) return
  throw new AmbitError('invalid-schema', `The type "${SUBJECT_DELETED}" takes no schema.`)
}

export const checkId = (id: string): string => checkName(id, "An event's id", 'invalid-options')
export const checkRecordKey = (key: string): string => checkName(key, "A record's key", 'invalid-record')
export const checkPrefix = (prefix: string): string => (prefix === '' ? prefix : checkRecordKey(prefix))

type Checked = Exclude<keyof EventStore, 'lastPosition' | 'types' | 'close'>

/**
 * For each method of a store, a function that throws what the method would for these arguments alone. A store that
 * passes calls on uses them first, since JSON would turn a bad value into another without a word.
 */
export const checkArguments: {
  readonly [Method in Checked]: (...args: Parameters<EventStore[Method]>) => void
} = {
  append: (events, options) => void requestOf(writeOf(events, options)),
  write: (write) => void requestOf(write),
  read: (subject, options) => void checkRead('read', subject, options),
  observe: (subject, options) => void checkRead('observe', subject, options),
  getEvent: (id) => void checkId(id),
  query: (query) => void planQuery(query),
  subjects(root = '/', options) {
    checkSubject(root)
    checkListOptions(options)
  },
  registerSchema(type, schema) {
    checkSchemaType(type)
    checkSchema(schema)
  },
  deleteSubject: (subject, options) => void deletionOf(subject, options),
  getRecord: (key) => void checkRecordKey(key),
  records(prefix, options) {
    checkPrefix(prefix)
    checkListOptions(options)
  },
}
