import { AmbitError } from '@ambit/core'
import { checkFields, checkSubject, show } from '../backend/checks'
import { canonical } from '../backend/json'
import { hashOf } from '../backend/row'
import { isWithin } from '../backend/scan'
import { checkKey, isSignedBy } from '../backend/signature'
import type { EventStore, SubjectInfo } from './contract'
import { type StoredEvent, SUBJECT_DELETED } from './event'

type Head = Pick<SubjectInfo, 'subject' | 'version' | 'hash'>

/** What `verifyEvents` checks. */
export interface VerifyOptions {
  /** Only this subject and those below it. By default all. */
  readonly subject?: string
  /** Each event must be signed with the private half of this Ed25519 key, or of one of these. */
  readonly publicKey?: CryptoKey | readonly CryptoKey[]
  /** What `subjects` listed at an earlier time, kept elsewhere. It shows up a chain that was cut or forged as a whole. */
  readonly heads?: readonly Head[]
  readonly signal?: AbortSignal
}

/** The first bad event. */
export interface EventFault {
  readonly kind: 'changed' | 'removed' | 'reordered' | 'unsigned' | 'bad-signature'
  readonly subject: string
  readonly version: number
  /** An event that was removed has neither `id` nor `position`. */
  readonly id?: string
  readonly position?: number
  readonly message: string
}

/** `events` counts those that passed. */
export type Verification =
  | { readonly ok: true; readonly events: number }
  | { readonly ok: false; readonly events: number; readonly fault: EventFault }

type Place = Pick<EventFault, 'subject' | 'version' | 'id' | 'position'>
type Link = Place & Head

const WORDS = {
  changed: 'was changed',
  removed: 'was removed',
  reordered: 'is out of order',
  unsigned: 'has no signature',
  'bad-signature': 'was not signed with a given key',
}

function faultAt(kind: EventFault['kind'], { subject, version, id, position }: Place): EventFault {
  const message = `Event ${version} of ${show(subject)} ${WORDS[kind]}.`
  return id === undefined
    ? { kind, subject, version, message }
    : { kind, subject, version, id, position, message }
}

function isIntact(event: StoredEvent): boolean {
  const isOurs = event.specversion === '1.0' && event.datacontenttype === 'application/json'
  return isOurs && hashOf(event, canonical(event.data)) === event.hash
}

/** Follows the chains of many subjects at once, through events in the order of the store. */
class Chains {
  private readonly ends = new Map<string, Link>()
  private readonly heads = new Map<string, Head[]>()

  constructor(
    private readonly store: Pick<EventStore, 'read'>,
    private readonly keys: readonly CryptoKey[] | undefined,
  ) {}

  expect(head: Head): void {
    this.heads.set(head.subject, [...(this.heads.get(head.subject) ?? []), head])
  }

  async add(event: StoredEvent): Promise<EventFault | undefined> {
    const { subject, version, id, position, hash } = event
    const end = this.ends.get(subject)
    const next = (end?.version ?? 0) + 1
    if (!isIntact(event)) return faultAt('changed', event)
    // A marker stands in for the events before it.
    if (end !== undefined || event.type !== SUBJECT_DELETED) {
      if (version !== next) {
        const isElsewhere = version < next || (await this.eventFrom(subject, next, next)) !== undefined
        return isElsewhere ? faultAt('reordered', event) : faultAt('removed', { subject, version: next })
      }
      // This one is intact and names another: the one before was changed, and given a hash to match.
      if (event.predecessorhash !== end?.hash) return faultAt('changed', end ?? event)
    }
    if (this.heads.get(subject)?.some((head) => head.version === version && head.hash !== hash)) {
      return faultAt('changed', event)
    }
    this.ends.set(subject, { subject, version, id, position, hash })
    return this.signatureFault(event)
  }

  /** Finds a chain that ends too soon. */
  async finish(): Promise<EventFault | undefined> {
    for (const [subject, heads] of this.heads) {
      const reached = this.ends.get(subject)?.version ?? 0
      const known = Math.max(...heads.map(({ version }) => version))
      if (reached >= known) continue
      // The subject may have been deleted while the store was read.
      const marker = await this.eventFrom(subject, known + 1)
      if (marker?.type !== SUBJECT_DELETED) return faultAt('removed', { subject, version: reached + 1 })
      this.ends.delete(subject)
      const fault = await this.add(marker)
      if (fault) return fault
    }
    return undefined
  }

  private async signatureFault(event: StoredEvent): Promise<EventFault | undefined> {
    if (this.keys === undefined) return undefined
    if (event.signature === undefined) return faultAt('unsigned', event)
    for (const key of this.keys) if (await isSignedBy(key, event.hash, event.signature)) return undefined
    return faultAt('bad-signature', event)
  }

  private async eventFrom(
    subject: string,
    fromVersion: number,
    toVersion?: number,
  ): Promise<StoredEvent | undefined> {
    for await (const event of this.store.read(subject, { fromVersion, toVersion, limit: 1, raw: true }))
      return event
    return undefined
  }
}

/**
 * Checks the hash chain of each subject, and signatures if it has a key. It stops at the first bad event, and may run
 * while others write.
 *
 * @example
 * const result = await verifyEvents(events, { publicKey })
 * if (!result.ok) console.error(result.fault.message) // Event 3 of "/orders/7" was changed.
 */
export async function verifyEvents(
  store: Pick<EventStore, 'read' | 'subjects'>,
  options: VerifyOptions = {},
): Promise<Verification> {
  checkFields(
    options,
    ['subject', 'publicKey', 'heads', 'signal'],
    'The options of verifyEvents',
    'invalid-options',
  )
  const { subject = '/', publicKey, heads = [], signal } = options
  checkSubject(subject)
  const keys = publicKey === undefined ? undefined : [publicKey].flat()
  for (const key of keys ?? []) checkKey(key, 'publicKey', 'verify')
  const isHead = (head: Partial<Head> | null): boolean =>
    typeof head?.subject === 'string' && Number.isSafeInteger(head.version) && typeof head.hash === 'string'
  if (!Array.isArray(options.heads ?? []) || !heads.every(isHead)) {
    throw new AmbitError('invalid-options', 'heads must be an array of what subjects() lists.')
  }

  const chains = new Chains(store, keys)
  for (const head of heads) if (isWithin(head.subject, subject)) chains.expect(head)
  // Listed first, so that the read takes in every event that they name.
  for await (const head of store.subjects(subject)) {
    if (signal?.aborted) break
    chains.expect(head)
  }
  let events = 0
  try {
    for await (const event of store.read(subject, { recursive: true, raw: true, signal })) {
      const fault = await chains.add(event)
      if (fault) return { ok: false, events, fault }
      events++
    }
  } catch (error) {
    if (!(error instanceof AmbitError && error.code === 'damaged-event' && error.cause)) throw error
    return { ok: false, events, fault: faultAt('changed', error.cause as Place) }
  }
  const fault = await chains.finish()
  return fault ? { ok: false, events, fault } : { ok: true, events }
}
