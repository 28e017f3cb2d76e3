/** The codes that the core and the view adapters raise. `docs/errors.md` explains each. */
export type ErrorCode =
  | 'async-command'
  | 'async-invariant'
  | 'async-schema'
  | 'canceled'
  | 'cascade-limit'
  | 'changed-limit'
  | 'domain-cycle'
  | 'duplicate-key'
  | 'duplicate-name'
  | 'expectation-failed'
  | 'foreign-handle'
  | 'get-outside-query'
  | 'invalid-action'
  | 'invalid-argument'
  | 'invalid-domain'
  | 'invalid-handle'
  | 'invalid-key'
  | 'invalid-move'
  | 'invalid-options'
  | 'invalid-place'
  | 'invalid-snapshot'
  | 'invalid-sum'
  | 'invariant-broken'
  | 'key-in-use'
  | 'load-failed'
  | 'missing-boundary'
  | 'missing-key'
  | 'missing-provider'
  | 'mixed-origins'
  | 'nesting-limit'
  | 'newer-format'
  | 'not-serializable'
  | 'query-cycle'
  | 'schema-refused'
  | 'send-not-allowed'
  | 'state-not-ready'
  | 'state-taken'
  | 'store-discarded'
  | 'subscribe-only'
  | 'too-deep'
  | 'too-large'
  | 'unreadable-text'

export interface ErrorDetails {
  /** Why an invariant or a schema refused, in words fit to show to the user. */
  readonly reason?: string
  readonly cause?: unknown
}

/** An error that Ambit raises. Branch on `code`: it is stable, while the message may be reworded. */
export class AmbitError extends Error {
  override readonly name = 'AmbitError'
  readonly code: ErrorCode | (string & {})
  /** Why an invariant or a schema refused, in words fit to show to the user. */
  readonly reason: string | undefined

  constructor(code: AmbitError['code'], message: string, details?: ErrorDetails) {
    super(`[ambit] ${message} (${code})`, details)
    this.code = code
    this.reason = details?.reason
  }
}

/** Names a value in an error message. Strings are quoted, so that a user's text cannot pass for ours. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  return Array.isArray(value) ? 'an array' : 'an object'
}

/**
 * Tags the text of an error that a production bundle can do without. There it gives the values alone, which beside the
 * code still say what went wrong and where. The build turns the words into a function that a bundler can empty.
 */
export function prose(
  words: readonly string[] | (() => readonly string[] | false),
  ...values: readonly (string | number | undefined)[]
): string {
  try {
    const raw = typeof words === 'function' ? words() : words
    if (raw) return String.raw({ raw }, ...values)
  } catch {
    // No bundler has replaced `process.env.NODE_ENV`, and there is no `process`.
  }
  return values.join(' ').trim()
}
