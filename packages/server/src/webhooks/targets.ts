import { AmbitError } from '@ambit/events/backend'
import type { Rule } from '../checks'

function parse(text: unknown): URL | undefined {
  if (typeof text !== 'string' || text.length > 2048 || !URL.canParse(text)) return undefined
  const url = new URL(text)
  return /^https?:$/.test(url.protocol) && url.username + url.password + url.hash === '' ? url : undefined
}

export const TARGET: Rule = [
  'an http or https address of up to 2,048 characters, with no user or fragment',
  (value) => parse(value) !== undefined,
]

export const ALLOWED: Rule = [
  'an http or https address with no user, query, fragment or "*"',
  (value) => parse(value)?.search === '' && !(value as string).includes('*'),
]

/** The addresses that webhooks may go to: the same origin as an entry, and its path or one below. */
export class Targets {
  private readonly allowed: readonly URL[]

  constructor(allow: readonly string[]) {
    this.allowed = allow.map((entry) => new URL(entry))
  }

  get isEmpty(): boolean {
    return this.allowed.length === 0
  }

  has(target: string): boolean {
    const url = parse(target)
    // A receiver that decodes these, or drops what follows a semicolon, could be led out of the allowed path.
    if (url === undefined || /%2f|%5c|%25|\.;|%2e;/i.test(url.pathname)) return false
    return this.allowed.some(
      ({ origin, pathname }) =>
        origin === url.origin &&
        `${url.pathname}/`.startsWith(pathname.endsWith('/') ? pathname : `${pathname}/`),
    )
  }

  check(target: string): void {
    if (this.has(target)) return
    throw new AmbitError(
      'target-not-allowed',
      `An address at ${new URL(target).origin} is not on the server's allow list. Its operator can add it with --allow-webhook, or in webhooks.allow.`,
    )
  }
}
