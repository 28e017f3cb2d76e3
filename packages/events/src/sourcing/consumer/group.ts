import type { EventStore } from '../../store/contract'
import type { StoredEvent } from '../../store/event'
import { unescapePart } from '../escape'
import { checkOptions, checkStore, NAME } from '../options'
import { below, keyOf, valueOf } from '../records'
import { backoff, sleep, WAIT, type WaitOptions, within } from '../waiting'
import { type DeadLetter, letterKeyOf } from './dead-letters'
import {
  filterOf,
  groupKeyOf,
  type GroupName,
  type GroupRecord,
  labelOf,
  lettersKeyOf,
  lowestOf,
  missingGroup,
  partitionOf,
} from './group-record'

export interface GroupStatus {
  readonly name: string
  readonly subject: string
  readonly types?: readonly string[]
  /** Every event up to this position is handled. */
  readonly position: number
  /** How many of its events are past their checkpoint. */
  readonly lag: number
  /** A member that died is listed until another takes over. */
  readonly members: readonly { readonly name: string; readonly partitions: readonly number[] }[]
}

/** What any process can ask of a group, with or without running a member. */
export interface ConsumerGroup {
  status(): Promise<GroupStatus>
  /** Resolves once the group has handled, or set aside, every event that was stored before the call. */
  caughtUp(options?: WaitOptions): Promise<void>
  /** Lists the events that were set aside, oldest first. */
  deadLetters(): AsyncIterable<DeadLetter>
  /** Forgets a dead letter. */
  dismiss(letter: Pick<DeadLetter, 'position'>): Promise<void>
}

/** What a running member adds to the view from outside. */
export interface Insider {
  readonly laneOf: (event: StoredEvent) => string
  /** Saves the checkpoints soon. It throws if the member has stopped. */
  readonly hurry: () => void
}

export function groupOf(store: EventStore, group: GroupName, insider?: Insider): ConsumerGroup {
  async function read(): Promise<GroupRecord> {
    const record = await store.getRecord(groupKeyOf(group))
    if (record === undefined) throw missingGroup(group)
    return valueOf(record)
  }

  async function lagOf(record: GroupRecord): Promise<number> {
    const { subject, partitions } = record
    const [lowest, highest] = [lowestOf(record), Math.max(...partitions.map(({ position }) => position))]
    const [row] = await store.query({
      ...filterOf(record),
      subject,
      after: highest,
      totals: { lag: 'count' },
    })
    let { lag } = row!
    if (lowest === highest) return lag
    for await (const event of store.read(subject, {
      ...filterOf(record),
      after: lowest,
      before: highest + 1,
    })) {
      const partition = partitionOf(insider?.laneOf(event) ?? event.subject, partitions.length)
      if (event.position > partitions[partition]!.position) lag++
    }
    return lag
  }

  return {
    async status() {
      const record = await read()
      const { subject, types, partitions } = record
      const members = record.members.map(({ name, token }) => ({
        name,
        partitions: partitions.flatMap(({ owner }, index) => (owner === token ? [index] : [])),
      }))
      return {
        name: group.name,
        subject,
        types,
        position: lowestOf(record),
        lag: await lagOf(record),
        members,
      }
    },

    async caughtUp(options = {}) {
      checkOptions(`${labelOf(group)}, in caughtUp,`, options, {}, WAIT)
      return within(`The wait for ${group.name} to catch up`, options, async (signal) => {
        const before = (await store.lastPosition()) + 1
        for (let round = 1; !signal.aborted; round++) {
          const record = await read()
          const range = { ...filterOf(record), after: lowestOf(record), before }
          if (!(await hasEvent(store, record.subject, range))) return
          insider?.hurry()
          await sleep(backoff(round, 2, 200), signal)
        }
      })
    },

    async *deadLetters() {
      for await (const record of store.records(below(lettersKeyOf(group))))
        yield valueOf<{ letter: DeadLetter }>(record).letter
    },

    async dismiss(letter) {
      await store.write({ records: [{ key: letterKeyOf(group, letter), remove: true }] })
    },
  }
}

export async function hasEvent(store: EventStore, subject: string, range: object): Promise<boolean> {
  for await (const event of store.read(subject, { ...range, limit: 1, raw: true })) return event !== undefined
  return false
}

/** Looks at a group from any process. Its methods reject with `code: 'missing-consumer'` if there is none. */
export function consumerGroup(store: EventStore, name: string): ConsumerGroup {
  checkStore('consumerGroup', store)
  checkOptions('consumerGroup', { name }, { name: NAME })
  return groupOf(store, { kind: 'consumers', name })
}

/** Lists the names of a store's consumer groups. */
export async function* consumerNames(store: EventStore): AsyncIterable<string> {
  checkStore('consumerNames', store)
  const prefix = below(keyOf('consumers'))
  for await (const { key } of store.records(prefix)) yield unescapePart(key.slice(prefix.length))!
}

/** Forgets a group's checkpoints and dead letters. Its members stop when they next look, within a third of their lease. */
export async function removeConsumer(store: EventStore, name: string): Promise<void> {
  checkStore('removeConsumer', store)
  checkOptions('removeConsumer', { name }, { name: NAME })
  const group = { kind: 'consumers', name } as const
  await store.write({ records: [{ key: groupKeyOf(group), remove: true }] })
  for (;;) {
    const records = []
    for await (const { key } of store.records(below(lettersKeyOf(group)), { limit: 1000 }))
      records.push({ key, remove: true })
    if (records.length === 0) return
    await store.write({ records })
  }
}
