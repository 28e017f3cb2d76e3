// The stored format, which docs/storage.md describes.
import type { RowKey } from '@ambit/core'
import { newer, unreadable } from '../errors'
import type { Order } from './order'

const FORMAT = 1

export const HEAD = 'head'
export const DEFAULTS = 'defaults'

/** Every save checks that the head is still the one that its tab has read. An edit does not write it. */
export interface Head {
  readonly version: number
  /** Random, and the same from the first save until the data is erased. */
  readonly epoch: string
  /** Those that are saved, though perhaps with no rows. The others have their defaults. */
  readonly collections: readonly string[]
}

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-')
}

export function headText({ version, epoch, collections }: Head): string {
  return JSON.stringify({ format: FORMAT, version, epoch, collections })
}

export function parseHead(text: string | undefined, label: string): Head {
  let head: Record<string, unknown>
  try {
    if (text === undefined) throw new Error('Its head is missing')
    head = Object(JSON.parse(text)) as Record<string, unknown>
  } catch (cause) {
    throw unreadable(label, cause)
  }
  const { format, version, epoch, collections } = head
  if (typeof format === 'number' && format > FORMAT) throw newer('newer-format', label, format, FORMAT)
  const isListed = Array.isArray(collections) && collections.every((name) => typeof name === 'string')
  if (format !== FORMAT || !isVersion(version) || typeof epoch !== 'string' || !isListed)
    throw unreadable(label, 'Its head is damaged')
  return { version, epoch, collections }
}

export function isVersion(version: unknown): version is number {
  return Number.isSafeInteger(version) && (version as number) >= 1
}

/** Which state a record holds, or which row of which collection. */
export interface Address {
  readonly field: string
  readonly key?: RowKey
}

export function nameOf(field: string, key?: RowKey): string {
  if (key === undefined) return JSON.stringify([field])
  // JSON has no word for infinity, but reads a number that is too large as one.
  const text = typeof key === 'string' ? JSON.stringify(key) : String(key).replace('Infinity', '1e999')
  return `[${JSON.stringify(field)},${text}]`
}

/** `undefined` for any other name. */
export function addressOf(name: string): Address | undefined {
  try {
    const [field, key] = JSON.parse(name) as unknown[]
    const isKey = key === undefined || typeof key === 'string' || typeof key === 'number'
    return typeof field === 'string' && isKey && nameOf(field, key) === name ? { field, key } : undefined
  } catch {
    return undefined
  }
}

/** Where a record that fails its schema is kept, once the user has written a new value in its place. */
export function asideName(name: string): string {
  return `refused ${randomId()} ${name}`
}

export function rowText(order: Order, body: string): string {
  return `${order.join()} ${body}`
}

export function parseRow(text: string): { readonly order: Order; readonly body: string } {
  const space = text.indexOf(' ')
  const order = text.slice(0, space).split(',').map(Number)
  if (space < 1 || !order.every(Number.isSafeInteger)) throw new Error('It has no place in the order')
  return { order, body: text.slice(space + 1) }
}
