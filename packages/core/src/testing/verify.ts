import { sameContent } from '../domain/compare'
import { invalidOptions } from '../domain/options'
import type { QueryRef } from '../domain/query'
import { AmbitError } from '../errors'
import type { Node } from '../graph/node'
import type { Store } from '../store/store'
import { describe } from './describe'
import type { Expectation } from './scenario'

export interface Outcome {
  readonly events: [name: string, value: unknown][]
  readonly errors: unknown[]
}

/** Throws if an outcome is not the expected one. */
export function verify<Api>(store: Store, api: Api, outcome: Outcome, expectation: Expectation<Api>): void {
  const { events, queries, error, ...unknown } = expectation
  // A misspelt or empty expectation would pass whatever happened.
  if (Object.keys(unknown).length > 0 || (!events && !queries && error === undefined)) {
    throw invalidOptions('expect', 'needs `events`, `queries` or `error`, and takes nothing else')
  }

  const [first, ...others] = outcome.errors
  if (error === undefined && outcome.errors.length > 0) throw first
  if (error !== undefined && (outcome.errors.length === 0 || !matches(first, error))) {
    throw mismatch('The error', first, error, { cause: first })
  }
  if (others.length > 0) throw others[0]

  const expectedEvents = events?.map(([name, value]) => [name, value])
  if (expectedEvents) assertSame('The events', outcome.events, expectedEvents)
  for (const [query, value] of typeof queries === 'function' ? queries(api) : byName(api, queries ?? {})) {
    const actual = store.query(query)
    const node = query as unknown as Node
    assertSame(node.role.label(node), actual, value)
  }
}

function byName(api: unknown, values: object): [QueryRef, unknown][] {
  const { query = {} } = api as { query?: Record<string, () => QueryRef> }
  return Object.entries(values).map(([name, value]) => {
    if (Object.hasOwn(query, name)) return [query[name]!(), value]
    throw invalidOptions(
      'expect',
      `names the query ${name}, but the domain has only: ${Object.keys(query).join(', ')}`,
    )
  })
}

function matches(error: unknown, expected: NonNullable<Expectation<unknown>['error']>): boolean {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown }
  if (typeof expected === 'string') return code === expected
  if (expected instanceof RegExp) return String(message ?? error).search(expected) >= 0
  return typeof expected === 'function' ? error instanceof expected : error === expected
}

function assertSame(what: string, actual: unknown, expected: unknown): void {
  if (!sameContent(actual, expected)) throw mismatch(what, actual, expected)
}

function mismatch(
  what: string,
  actual: unknown,
  expected: unknown,
  details?: { cause: unknown },
): AmbitError {
  const message = `${what} should be ${describe(expected)}, but got ${describe(actual)}.`
  // Test runners draw a diff from these two fields.
  return Object.assign(new AmbitError('expectation-failed', message, details), { actual, expected })
}
