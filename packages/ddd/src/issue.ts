/** One reason for a refusal. It is plain data, and has the form of a Standard Schema's issue. */
export interface Issue {
  /** Stable, so that a program can branch on it or translate it. It is `invalid` where the source gave none. */
  readonly code: string
  /** In words fit to show to the user. */
  readonly message: string
  /** The fields and indexes that lead to the refused part. It is empty for the whole. */
  readonly path: readonly (string | number)[]
  /** The original error, if that was neither text nor an issue. */
  readonly cause?: unknown
}

/** Every reason for a refusal. There is at least one. */
export type Issues = readonly [Issue, ...Issue[]]

/** Reads any error as issues, and puts `steps` in front of their paths. */
export function issuesOf(error: unknown, ...steps: Issue['path']): Issues {
  const errors: unknown[] = Array.isArray(error) && error.length ? error : [error]
  return errors.map((cause): Issue => {
    const issue = Object(typeof cause === 'string' ? { message: cause, path: [] } : cause) as Partial<Issue>
    const { code = 'invalid', message = 'Invalid value.', path } = issue
    return Array.isArray(path)
      ? { ...issue, code, message, path: [...steps, ...(path as Issue['path'])] }
      : { code, message, path: steps, cause }
  }) as unknown as Issues
}
