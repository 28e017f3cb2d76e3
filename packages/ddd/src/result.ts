import { DddError } from './error'
import { type Issue, type Issues, issuesOf } from './issue'

export interface Ok<Value> {
  readonly ok: true
  readonly value: Value
}

export interface Err<Failure> {
  readonly ok: false
  readonly error: Failure
}

/** A value, or the reason why there is none. It is plain data. Check `ok` before you read either. */
export type Result<Value, Failure = Issues> = Ok<Value> | Err<Failure>

type AnyResult = Result<unknown, unknown>
export type ValueOf<R> = R extends Ok<infer Value> ? Value : never
type FailureOf<R> = R extends Err<infer Failure> ? Failure : never

export function ok(): Ok<undefined>
export function ok<Value>(value: Value): Ok<Value>
export function ok(value?: unknown): Ok<unknown> {
  return { ok: true, value }
}

// These are arrow functions since those minify smaller, and `Result` must stay under 1 kB.
export const err = <const Failure>(error: Failure): Err<Failure> => ({ ok: false, error })

export const map = <R extends AnyResult, Next>(
  result: R,
  change: (value: ValueOf<R>) => Next,
): Result<Next, FailureOf<R>> =>
  result.ok ? ok(change(result.value as ValueOf<R>)) : (result as Err<FailureOf<R>>)

const mapError = <R extends AnyResult, Next>(
  result: R,
  change: (error: FailureOf<R>) => Next,
): Result<ValueOf<R>, Next> =>
  result.ok ? (result as Ok<ValueOf<R>>) : err(change(result.error as FailureOf<R>))

export const andThen = <R extends AnyResult, Next extends AnyResult | Promise<AnyResult>>(
  result: R,
  next: (value: ValueOf<R>) => Next,
): Next | Err<FailureOf<R>> => (result.ok ? next(result.value as ValueOf<R>) : (result as Err<FailureOf<R>>))

const match = <R extends AnyResult, A, B>(
  result: R,
  cases: { readonly ok: (value: ValueOf<R>) => A; readonly err: (error: FailureOf<R>) => B },
): A | B => (result.ok ? cases.ok(result.value as ValueOf<R>) : cases.err(result.error as FailureOf<R>))

export const all = <const Parts extends readonly AnyResult[] | { readonly [Key in keyof Parts]: AnyResult }>(
  parts: Parts,
): Result<{ -readonly [Key in keyof Parts]: ValueOf<Parts[Key]> }> => {
  const isList = Array.isArray(parts)
  const entries = Object.entries(parts as Record<string, AnyResult>)
  const issues = entries.flatMap(([key, part]): readonly Issue[] =>
    part.ok ? [] : issuesOf(part.error, isList ? +key : key),
  )
  if (issues.length) return err(issues as unknown as Issues)
  const values = Object.fromEntries(entries.map(([key, part]) => [key, (part as Ok<unknown>).value]))
  return ok((isList ? Object.values(values) : values) as never)
}

export const unwrap = <R extends AnyResult>(result: R): ValueOf<R> => {
  if (result.ok) return result.value as ValueOf<R>
  // As JSON, since a message or a path may hold a user's text, which must not pass for ours in a log.
  const reasons = JSON.stringify(issuesOf(result.error), ['path', 'message'])
  throw new DddError('failed-result', `Check \`ok\` first: ${reasons}`, { cause: result.error })
}

export const Result = {
  /** A success. */
  ok,
  /** A failure. Its error may be anything. */
  err,
  /** Changes the value of a success. */
  map,
  /** Changes the error of a failure. */
  mapError,
  /** Goes on from a success, with a step that may fail too. */
  andThen,
  /** Gives what the case for this result returns. */
  match,
  /**
   * Combines an array or an object of results. A failure lists every error, as an issue with its path.
   *
   * @example
   * Result.all({ email: Email.create(form.email), name: PersonName.create(form.name) })
   */
  all,
  /** The value, for constants and tests. A failure throws. */
  unwrap,
} as const

/** The failure of a whole input, for one reason. */
export function refuse(code: string, message: string, ...path: Issue['path']): Err<Issues> {
  return err([{ code, message, path }])
}

export function isFailure(outcome: unknown): outcome is Err<unknown> {
  return (outcome as Partial<AnyResult> | null | undefined)?.ok === false
}
