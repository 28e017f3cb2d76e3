import { AmbitError } from '@ambit/core'
import type { StoredRecord } from '../store/contract'
import { escapePart } from './escape'
import { isObject, quote } from './options'

/** Of every record that this folder writes. `docs/event-sourcing.md` lists them. */
export const FORMAT = 1

/** The key of one of the library's records. A part holds no `/`, so one name is never the prefix of another. */
export function keyOf(...parts: readonly string[]): string {
  return ['ambit', ...parts.map(escapePart)].join('/')
}

/** The prefix of the keys below one. */
export const below = (key: string): string => `${key}/`

/** Sorts as the number does. */
export const sortable = (count: number): string => String(count).padStart(16, '0')

/** The value of a record that is no mere cache. One that cannot be read is left as it is. */
export function valueOf<Value>({ key, value }: StoredRecord): Value {
  const format = isObject(value) ? value.format : undefined
  if (format === FORMAT) return value as Value
  if (typeof format === 'number' && format > FORMAT)
    throw new AmbitError(
      'newer-format',
      `The record ${quote(key)} was written by a newer Ambit. Run the newer build of the app.`,
    )
  throw new AmbitError('unreadable-record', `The record ${quote(key)} is not Ambit's. Mend it, or remove it.`)
}
