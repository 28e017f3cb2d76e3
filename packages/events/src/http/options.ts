import { AmbitError } from '@ambit/core'
import { checkCount, checkFields, show } from '../backend/checks'

/** How `httpEventStore` reaches its server. */
export interface HttpEventStoreOptions {
  /** A function is asked before each request, so it can renew a token that runs out. */
  readonly token: string | (() => string | Promise<string>)
  /** The name of the store on the server. By default `'default'`. */
  readonly store?: string
  /** How many more times a call is tried before it rejects with `code: 'unavailable'`. By default 3. */
  readonly retry?: number
  /** How many milliseconds one try of a call may take, or a stream be silent. By default 30,000. */
  readonly timeout?: number
  /**
   * How many observers may each hold a connection. Further ones ask once a second. By default there is no limit, but
   * in a browser it is 3 for all tabs together: over HTTP/1.1 they share six connections, and appends need one.
   */
  readonly streams?: number
  /** By default the global one. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>
}

export interface Settings extends Required<Omit<HttpEventStoreOptions, 'store'>> {
  /** The address of the store, with no slash at its end. */
  readonly base: string
}

const CODE = 'invalid-options'
const LONGEST_TIMER = 2 ** 31 - 1

/** The message leaves the token out, since messages get logged. */
export function checkToken(token: unknown, code: string): string {
  if (typeof token === 'string' && /^[!-~]+$/.test(token)) return token
  throw new AmbitError(code, 'httpEventStore needs a token of visible ASCII characters, with no space.')
}

function addressOf(url: string | URL): string {
  try {
    const page = (globalThis as { location?: Location }).location?.href
    const { protocol, username, password, search, hash, origin, pathname } = new URL(url, page)
    const isText = typeof url === 'string' || url instanceof URL
    if (isText && /^https?:$/.test(protocol) && username + password + search + hash === '')
      return origin + pathname.replace(/\/$/, '')
  } catch {
    // It is refused below.
  }
  throw new AmbitError(
    CODE,
    'httpEventStore needs the address of a server, such as "http://127.0.0.1:4720", with no user, query or fragment.',
  )
}

export function settingsOf(url: string | URL, options: HttpEventStoreOptions): Settings {
  const fields = ['token', 'store', 'retry', 'timeout', 'streams', 'fetch']
  checkFields(options, fields, 'The options of httpEventStore', CODE)
  const { token, store = 'default', streams } = options
  if (typeof token !== 'function') checkToken(token, CODE)
  if (typeof store !== 'string' || !/^[a-z\d][\w.-]{0,63}$/i.test(store)) {
    throw new AmbitError(
      CODE,
      `store must be up to 64 letters, digits, ".", "_" and "-", but is ${show(store)}.`,
    )
  }
  if (options.fetch !== undefined && typeof options.fetch !== 'function') {
    throw new AmbitError(CODE, `fetch must be a function, but is ${show(options.fetch)}.`)
  }
  const isBrowser = 'document' in globalThis || 'WorkerGlobalScope' in globalThis
  return {
    base: `${addressOf(url)}/stores/${store}`,
    token,
    retry: checkCount(options.retry, 'retry', CODE) ?? 3,
    timeout: Math.min(checkCount(options.timeout, 'timeout', CODE, 1) ?? 30_000, LONGEST_TIMER),
    streams:
      streams === Infinity ? streams : (checkCount(streams, 'streams', CODE) ?? (isBrowser ? 3 : Infinity)),
    fetch: options.fetch ?? ((address, init) => fetch(address, init)),
  }
}
