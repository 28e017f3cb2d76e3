import { AmbitError } from '@ambit/core'
import { canonical } from '../../backend/json'
import type { EventStore } from '../../store/contract'
import type { EventInput, StoredEvent } from '../../store/event'

/** Checks by name. Each gets an empty store, and a second connection to it where there can be one. */
export type Checks = Readonly<Record<string, (store: EventStore, other: EventStore) => Promise<void>>>

function fail(expected: string, actual: string): never {
  throw new AmbitError(
    'expectation-failed',
    `Expected ${expected.slice(0, 2000)}, but got ${actual.slice(0, 2000)}.`,
  )
}

const textOf = (value: unknown): string => (value === undefined ? 'undefined' : canonical(value))

export function same(actual: unknown, expected: unknown): void {
  if (textOf(actual) !== textOf(expected)) fail(textOf(expected), textOf(actual))
}

export function holds(condition: boolean, what: string): void {
  if (!condition) fail(what, 'otherwise')
}

/** The code that a call rejects with, or `'ok'`. */
export function codeOf(call: Promise<unknown>): Promise<string> {
  return call.then(
    () => 'ok',
    (error: unknown) => (error instanceof AmbitError ? error.code : `no AmbitError: ${String(error)}`),
  )
}

export async function refused(call: Promise<unknown>, code: string): Promise<void> {
  same(await codeOf(call), code)
}

/** The items of a stream, or its first `count`. */
export async function collect<Item>(items: AsyncIterable<Item>, count = Infinity): Promise<Item[]> {
  const all: Item[] = []
  for await (const item of items) if (all.push(item) >= count) break
  return all
}

export async function dataOf(events: AsyncIterable<StoredEvent>, count?: number): Promise<unknown[]> {
  return (await collect(events, count)).map(({ data }) => data)
}

/** For what is awaited later: if it fails before then, that must fail its check, and not the whole test run. */
export function meanwhile<Result>(work: Promise<Result>): Promise<Result> {
  work.catch(() => undefined)
  return work
}

export const everything = (store: EventStore): Promise<StoredEvent[]> =>
  collect(store.read('/', { recursive: true }))

export const event = (subject: string, data: unknown = null, type = 'noted'): EventInput => ({
  subject,
  type,
  data,
})

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index)

export async function appendOne(store: EventStore, input: EventInput): Promise<StoredEvent> {
  return (await store.append([input]))[0] as StoredEvent
}

/** Text that a careless store would take for SQL, a pattern, a URL or a property of objects. */
export const AWKWARD = [
  "'; drop table events; --",
  '"a" \\ $1 {b,c}',
  '100%_?#&=+ %2F',
  '__proto__',
  'NULL',
  'é😀\uffff',
]
