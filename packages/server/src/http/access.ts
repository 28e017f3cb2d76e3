import { createHash } from 'node:crypto'
import { AmbitError, checkSubject, isWithin } from '@ambit/events/backend'
import { checkShape, FROM_1, listOf, oneOf, quote, type Rule, TEXT } from '../checks'
import { STORE_NAME } from './stores'

/** What the bearer of a token may do. */
export interface Grant {
  /** `'write'` adds appending and writing records. `'admin'` adds deleting subjects, schemas, stores and subscriptions. */
  readonly access: 'read' | 'write' | 'admin'
  /** By default all. */
  readonly stores?: readonly string[]
  /** These subjects and those below them. By default all. */
  readonly subjects?: readonly string[]
  /** Prefixes of the keys of records. By default all; but with `subjects` none, since a record may tell of any subject. */
  readonly records?: readonly string[]
  /** The actor of every event that it appends. Tokens of one actor share a rate limit. */
  readonly actor?: string
  /** Requests a second, in place of the server's `limits.rate`. */
  readonly rateLimit?: number
}

/** A token that the server knows from its start. */
export interface Token extends Grant {
  readonly token: string
}

/** Says what a token may do, or `undefined` to refuse it. */
export type Authenticate = (token: string, request: Request) => Grant | undefined | Promise<Grant | undefined>

const LEVELS = ['read', 'write', 'admin']

export const SECRET: Rule = [
  'visible ASCII characters, with no space',
  (value) => typeof value === 'string' && /^[!-~]+$/.test(value),
]

function checkGrant(grant: Grant, what: string): Grant {
  const lists = {
    stores: listOf(STORE_NAME),
    subjects: listOf(TEXT),
    records: listOf(['text', (key) => typeof key === 'string']),
  }
  checkShape(grant, what, { access: oneOf(...LEVELS) }, { ...lists, actor: TEXT, rateLimit: FROM_1 })
  grant.subjects?.forEach((subject) => checkSubject(subject))
  return structuredClone(grant)
}

const forbidden = (what: string): AmbitError => new AmbitError('forbidden', `This token may not ${what}.`)

/** The sender of a request. Each method throws `forbidden` unless the grant allows it. */
export class Caller {
  constructor(
    readonly grant: Grant,
    /** Whose allowance of requests and streams it uses. */
    readonly account: string,
  ) {}

  needs(access: Grant['access']): void {
    if (LEVELS.indexOf(this.grant.access) < LEVELS.indexOf(access))
      throw forbidden(`do this, which takes ${quote(access)} access`)
  }

  hasStore(name: string): boolean {
    return this.grant.stores?.includes(name) ?? true
  }

  needsStore(name: string): void {
    if (!this.hasStore(name)) throw forbidden(`use the store ${quote(name)}`)
  }

  hasSubject(subject: string): boolean {
    return this.grant.subjects?.some((root) => isWithin(subject, root)) ?? true
  }

  needsSubject(subject: string): void {
    if (!this.hasSubject(subject)) throw forbidden(`use the subject ${quote(subject)}`)
  }

  /** A key, or a prefix of keys. */
  needsRecord(key: string): void {
    if (this.grant.records?.some((prefix) => key.startsWith(prefix)) ?? this.hasSubject('/')) return
    throw forbidden(`use the records at ${quote(key)}`)
  }

  needsEverything(): void {
    if (this.grant.stores !== undefined || !this.hasSubject('/'))
      throw forbidden('see the whole server, as it is limited to some stores or subjects')
  }

  actorFor(given: string | undefined): string | undefined {
    const { actor = given } = this.grant
    if (given !== undefined && given !== actor) throw forbidden(`act as ${quote(given)}`)
    return actor
  }
}

/** Tokens are looked up by their hash, so the time that it takes tells nothing about them. */
const digestOf = (token: string): string => createHash('sha256').update(token).digest('base64')

/** Gives a function that finds the caller of a request, or throws `unauthorized`. */
export function identifier(
  tokens: readonly Token[],
  authenticate: Authenticate | undefined,
): (request: Request) => Promise<Caller> {
  const known = new Map<string, Grant>()
  for (const [index, { token, ...grant }] of tokens.entries()) {
    const what = `The token at index ${index}`
    checkShape({ token }, what, { token: SECRET })
    if (known.has(digestOf(token))) throw new AmbitError('invalid-options', `${what} repeats an earlier one.`)
    known.set(digestOf(token), checkGrant(grant, what))
  }
  if (known.size === 0 && authenticate === undefined)
    throw new AmbitError('invalid-options', 'An event server needs tokens, or an authenticate function.')

  async function ask(token: string, request: Request): Promise<Grant | undefined> {
    try {
      const grant = await authenticate?.(token, request)
      return grant ? checkGrant(grant, 'What authenticate returns') : undefined
    } catch (cause) {
      // It is the server's fault, and not a reason for the client to give up its write.
      throw new Error('authenticate failed. To refuse a token, it must return undefined.', { cause })
    }
  }

  return async (request) => {
    const token = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1]
    if (token === undefined)
      throw new AmbitError('unauthorized', 'Send a token, in the header "Authorization: Bearer <token>".')
    const digest = digestOf(token)
    const grant = known.get(digest) ?? (await ask(token, request))
    if (grant === undefined) throw new AmbitError('unauthorized', 'The server does not accept this token.')
    return new Caller(grant, grant.actor === undefined ? `token ${digest}` : `actor ${grant.actor}`)
  }
}
