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
  const errors: unknown[] = Array.isArray(error) && error.length > 0 ? error : [error]
  return errors.map((cause): Issue => {
    const { code, message, path } = Object(cause) as Partial<Issue>
    if (code && message && Array.isArray(path))
      return { ...(cause as Issue), path: [...steps, ...(path as Issue['path'])] }
    if (typeof cause === 'string') return { code: 'invalid', message: cause, path: steps }
    return { code: code ?? 'invalid', message: message ?? 'Invalid value.', path: steps, cause }
  }) as unknown as Issues
}

/** Quoted, since a message or a path may hold a user's text, which must not pass for ours in a log. */
export function describe(issues: Issues): string {
  return JSON.stringify(
    issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ` : '') + message).join(' '),
  )
}
