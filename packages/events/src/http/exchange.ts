import { AmbitError } from '@ambit/core'
import { checkToken, type Settings } from './options'

/** One request to a store's route. */
export interface Call {
  readonly method: 'GET' | 'POST'
  readonly path: string
  /** JSON text. */
  readonly body?: string
}

interface WireError {
  readonly code: string
  readonly message: string
  readonly reason?: string
  readonly place?: unknown
}

/** A line of a stream that is no item. */
type Control =
  | { readonly stream: 'start'; readonly last?: number }
  | { readonly stream: 'end' }
  | { readonly stream: 'error'; readonly error: WireError }

/** The server sends a blank line this often when it has nothing to say, so a stream may be silent for that long. */
const HEARTBEAT = 10_000

/** Refusals that say nothing against the call itself. */
const PASSING = ['rate-limited', 'internal-error', 'route-not-found']

export const isUnavailable = (error: unknown): error is AmbitError =>
  error instanceof AmbitError && error.code === 'unavailable'

function errorOf({ code, message, reason, place }: WireError): AmbitError {
  const error = new AmbitError(code, message, { reason, ...(place !== undefined && { cause: place }) })
  return PASSING.includes(code) ? new AmbitError('unavailable', message, { cause: error }) : error
}

async function refusalOf(response: Response): Promise<Error> {
  const body = (await response.json().catch(() => null)) as { error?: Partial<WireError> } | null
  if (typeof body?.error?.code === 'string' && typeof body.error.message === 'string')
    return errorOf(body.error as WireError)
  if (response.status === 413)
    return new AmbitError('too-large', 'A proxy before the event server refused the request for its size.')
  return new Error(`Something else answered, with status ${response.status}`)
}

/** One try of a call. Whatever goes wrong on the way comes out as `unavailable`. */
class Exchange {
  private readonly controller = new AbortController()

  constructor(
    private readonly settings: Settings,
    private readonly signal: AbortSignal | undefined,
  ) {
    if (signal?.aborted) this.end()
    else signal?.addEventListener('abort', this.end)
  }

  readonly end = (): void => {
    this.signal?.removeEventListener('abort', this.end)
    this.controller.abort()
  }

  async send({ method, path, body }: Call): Promise<Response> {
    const { base, token, fetch } = this.settings
    const given = typeof token === 'function' ? await token() : token
    const headers: Record<string, string> = { authorization: `Bearer ${checkToken(given, 'unauthorized')}` }
    if (body !== undefined) headers['content-type'] = 'application/json'
    const { signal } = this.controller
    const response = await fetch(base + path, { method, headers, body, signal, redirect: 'error' })
    if (!response.ok) throw await refusalOf(response)
    return response
  }

  /** Gives up on time even if the work ignores the signal, as a token function does. */
  async step<Result>(work: () => Promise<Result>, timeout = this.settings.timeout): Promise<Result> {
    const { signal } = this.controller
    const timer = setTimeout(
      () => this.controller.abort(new Error(`It was silent for ${timeout} ms`)),
      timeout,
    )
    let giveUp = (): void => undefined
    try {
      signal.throwIfAborted()
      return await new Promise<Result>((resolve, reject) => {
        signal.addEventListener('abort', (giveUp = () => reject(signal.reason as Error)))
        work().then(resolve, reject)
      })
    } catch (cause) {
      if (cause instanceof AmbitError) throw cause
      const detail = cause instanceof Error ? ` ${cause.message}.` : ''
      const message = `The event store at ${this.settings.base} cannot be reached.${detail}`
      throw new AmbitError('unavailable', message, { cause })
    } finally {
      clearTimeout(timer)
      signal.removeEventListener('abort', giveUp)
    }
  }
}

export function fetchJson<Answer>(settings: Settings, call: Call): Promise<Answer> {
  const exchange = new Exchange(settings, undefined)
  return exchange.step(async () => (await (await exchange.send(call)).json()) as Answer)
}

/** Lines of JSON, and server-sent events whose data is one such line, are read alike. */
const valuesOf = (lines: readonly string[]): object[] =>
  lines.flatMap((line) => {
    const text = line.startsWith('data:') ? line.slice(5).trimStart() : line
    return text.startsWith('{') ? [JSON.parse(text) as object] : []
  })

/** The items of one streamed answer, as they arrive. It fails unless the server says that they were all. */
export async function* fetchItems<Item>(
  settings: Settings,
  call: Call,
  signal: AbortSignal,
  onStart?: (last: number | undefined) => void,
): AsyncGenerator<Item[]> {
  const exchange = new Exchange(settings, signal)
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  try {
    reader = (await exchange.step(() => exchange.send(call))).body?.getReader()
    const decoder = new TextDecoder()
    let rest = ''
    const next = async (): Promise<object[]> => {
      const { value } = (await reader?.read()) ?? {}
      if (value === undefined) throw new Error('Its answer was cut short')
      const lines = decoder.decode(value, { stream: true }).split('\n')
      lines[0] = rest + lines[0]
      rest = lines.pop() as string
      return valuesOf(lines)
    }
    for (;;) {
      const items: Item[] = []
      for (const value of await exchange.step(next, Math.max(settings.timeout, 2 * HEARTBEAT))) {
        const control = 'stream' in value ? (value as Control) : undefined
        if (control === undefined) items.push(value as Item)
        else if (control.stream === 'start') onStart?.(control.last)
        else {
          if (items.length > 0) yield items
          if (control.stream === 'error') throw errorOf(control.error)
          // Reading to the very end leaves the connection fit for the next request.
          await exchange.step(async () => reader?.read()).catch(() => undefined)
          return
        }
      }
      if (items.length > 0) yield items
    }
  } finally {
    reader?.cancel().catch(() => undefined)
    exchange.end()
  }
}
