import { defineProjection, EVENT_REVERTED, type StoredEvent } from '@ambit/events'
import { Account, type Movement } from './account'
import { formatCents } from './money'
import type { Order } from './transfer'

type Describe = (data: never, account: string, nameOf: (id: string) => string) => string

const signed = (cents: number): string => (cents > 0 ? `+${formatCents(cents)}` : formatCents(cents))

const TEXTS: Readonly<Record<string, Describe>> = {
  'account.opened': ({ cents }: Movement, account) => `${account} opened with ${formatCents(cents)}`,
  'account.deposited': ({ cents }: Movement, account) => `${formatCents(cents)} deposited in ${account}`,
  'account.withdrawn': ({ cents }: Movement, account) => `${formatCents(cents)} withdrawn from ${account}`,
  'account.debited': ({ cents }: Movement, account) => `${account} debited ${formatCents(cents)}`,
  'account.credited': ({ cents }: Movement, account) => `${account} credited ${formatCents(cents)}`,
  'account.refunded': ({ cents }: Movement, account) => `${account} refunded ${formatCents(cents)}`,
  'account.corrected': ({ cents }: Movement, account) => `${account} corrected by ${signed(cents)}`,
  'account.frozen': (_, account) => `${account} frozen`,
  'account.thawed': (_, account) => `${account} thawed`,
  'transfer.requested': ({ from, to, cents }: Order, _, nameOf) =>
    `Transfer of ${formatCents(cents)} from ${nameOf(from)} to ${nameOf(to)}`,
  'transfer.completed': () => 'Transfer completed',
  'transfer.failed': ({ reason }: { reason: string }) => `Transfer failed: ${reason}`,
}

const keep = (events: readonly StoredEvent[], _: unknown, event: StoredEvent): readonly StoredEvent[] => [
  ...events,
  event,
]

/** Every event of the ledger, in order. */
export const Journal = defineProjection({
  name: 'Journal',
  initial: (): readonly StoredEvent[] => [],
  evolve: Object.fromEntries([...Object.keys(TEXTS), EVENT_REVERTED].map((type) => [type, keep])),
})

export interface Line {
  readonly id: string
  readonly position: number
  readonly time: string
  readonly text: string
  /** Whether the saga or a revert wrote it. */
  readonly isEffect: boolean
  readonly isReverted: boolean
  readonly mayRevert: boolean
}

const REVERTIBLE = ['account.deposited', 'account.withdrawn', 'transfer.requested']

export function linesOf(events: readonly StoredEvent[]): Line[] {
  const ofType = (wanted: string): StoredEvent[] => events.filter(({ type }) => type === wanted)
  const names = new Map(
    ofType('account.opened').map(({ subject, data }) => [subject, (data as { name: string }).name]),
  )
  const reverted = new Set(ofType(EVENT_REVERTED).map(({ causationid }) => causationid))
  const failed = new Set(ofType('transfer.failed').map(({ causationid }) => causationid))
  const nameOf = (id: string): string => names.get(Account.subjectOf(id)) ?? id

  return events
    .filter(({ type }) => type !== EVENT_REVERTED)
    .map(({ id, position, time, type, data, subject, causationid }) => ({
      id,
      position,
      time,
      text: TEXTS[type]!(data as never, names.get(subject) ?? '', nameOf),
      isEffect: causationid !== undefined,
      isReverted: reverted.has(id),
      mayRevert: REVERTIBLE.includes(type) && !reverted.has(id) && !failed.has(id),
    }))
}
