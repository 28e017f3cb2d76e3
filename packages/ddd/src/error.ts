/** `docs/ddd.md` and `docs/values.md` explain each. */
export type DddErrorCode =
  | 'already-exists'
  | 'async-schema'
  | 'currency-mismatch'
  | 'duplicate-item'
  | 'failed-result'
  | 'invalid-argument'
  | 'invalid-content'
  | 'not-plain-data'
  | 'not-reversible'
  | 'password-forgotten'

/** A mistake in a program or in stored data. Bad input gives a failed `Result` instead. Branch on `code`. */
export class DddError extends Error {
  override readonly name = 'DddError'
  readonly code: DddErrorCode

  constructor(code: DddErrorCode, message: string, options?: { readonly cause?: unknown }) {
    super(`[ambit] ${message} (${code})`, options)
    this.code = code
  }
}

export function invalidArgument(what: string, must: string): DddError {
  return new DddError('invalid-argument', `${what} must ${must}.`)
}
