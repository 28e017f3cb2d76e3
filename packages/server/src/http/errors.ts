import { AmbitError } from '@ambit/events/backend'

/** An error as it goes over the wire. */
export interface WireError {
  readonly code: string
  readonly message: string
  readonly reason?: string
  /** Which event is damaged, for the verifier to name. */
  readonly place?: unknown
}

/** The codes that a client is told as they are. */
export const STATUSES: Readonly<Record<string, number>> = {
  'invalid-event': 400,
  'invalid-options': 400,
  'invalid-query': 400,
  'invalid-record': 400,
  'invalid-request': 400,
  'invalid-schema': 400,
  'invalid-subject': 400,
  'too-deep': 400,
  unauthorized: 401,
  forbidden: 403,
  'target-not-allowed': 403,
  'event-not-found': 404,
  'route-not-found': 404,
  'store-not-found': 404,
  'subject-not-found': 404,
  'subscription-not-found': 404,
  conflict: 409,
  'duplicate-id': 409,
  'schema-exists': 409,
  'store-rewound': 409,
  'subject-deleted': 409,
  'too-large': 413,
  'append-refused': 422,
  'schema-refused': 422,
  'rate-limited': 429,
  'damaged-event': 500,
  'internal-error': 500,
  unavailable: 503,
}

export const codeOf = (error: unknown): string | undefined =>
  error instanceof AmbitError ? error.code : undefined

/** Whether an error speaks against the request, and is no fault of the server or its storage. */
export const isRefusal = (error: unknown): boolean => (STATUSES[codeOf(error) ?? ''] ?? 500) < 500

/** A fault of the server or of its database goes to the operator. The client learns only that there was one. */
export function wireErrorOf(error: unknown, report: (error: unknown) => void): WireError {
  const code = codeOf(error) ?? ''
  if (code === 'unavailable' || code === 'store-closed') {
    if (code === 'unavailable') report(error)
    return { code: 'unavailable', message: 'The server cannot reach its storage. Try again.' }
  }
  if (!Object.hasOwn(STATUSES, code)) {
    report(error)
    return { code: 'internal-error', message: 'The server failed, and has logged why.' }
  }
  if (STATUSES[code] === 500) report(error)
  const { message, reason, cause } = error as AmbitError
  const place = code === 'damaged-event' ? cause : undefined
  return { code, message: message.replace(/^\[ambit\] | \([\w-]+\)$/g, ''), reason, place }
}

export const CLOSING: WireError = { code: 'unavailable', message: 'The server is shutting down. Try again.' }

export function errorResponse(error: WireError): Response {
  const status = STATUSES[error.code]
  const headers: Record<string, string> = {}
  if (status === 401) headers['www-authenticate'] = 'Bearer'
  if (status === 429 || status === 503) headers['retry-after'] = '1'
  return Response.json({ error }, { status, headers })
}
