import { AmbitError } from '@ambit/core'
import { newId } from '../ids'
import * as is from '../options'
import { codeOf, Fault, type OnError } from '../options'
import { FORMAT, valueOf } from '../records'
import { backoff, Bell, type Retry, sleep } from '../waiting'
import { hasEvent } from './group'
import { filterOf, groupKeyOf, type GroupRecord, labelOf, missingGroup, type Partition } from './group-record'
import { Roster } from './roster'
import { type Employer, Shift, type Work } from './shift'

/** How a process takes part in a group. */
export interface MemberOptions {
  /** Where a new group starts. By default `'beginning'`. */
  readonly from?: 'beginning' | 'now'
  /** How many events this member handles at once. By default 1. */
  readonly concurrency?: number
  /** How many handlers this member starts in a second at most, retries included. */
  readonly rateLimit?: number
  /** By default 5 more tries: after about 250 ms, and twice as long each time. Then the event is a dead letter. */
  readonly retry?: Retry
  /** How many members can share a new group's work. By default 16. With 1, all events keep the store's order. */
  readonly partitions?: number
  /** A lasting name for this process. A restart under it takes over at once, without waiting for the lease. */
  readonly member?: string
  /** After this many milliseconds of silence, the others take over its work. By default 15,000. */
  readonly lease?: number
  /** Hears of each dead letter, of each tenth failure of one event, and of trouble with the store. */
  readonly onError?: OnError
}

const between = (least: number, most: number): is.Rule => [
  `a whole number from ${least} to ${most}`,
  (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
]

export const memberRules = (): Record<keyof MemberOptions, is.Rule> => ({
  from: ["'beginning' or 'now'", (value) => value === 'beginning' || value === 'now'],
  concurrency: is.FROM_1,
  rateLimit: ['a number above 0', (value) => typeof value === 'number' && value > 0],
  retry: is.RETRY,
  partitions: between(1, 256),
  member: is.NAME,
  lease: between(30, is.LONGEST_TIMER),
  onError: is.FUNCTION,
})

/** The least time between two checkpoints, unless someone waits for one. */
const CHECKPOINT_GAP = 200

const FATAL: readonly unknown[] = ['missing-consumer', 'member-replaced', 'newer-format', 'unreadable-record']

/** One process in a group: it keeps its lease, saves checkpoints, and runs a shift on its share of the partitions. */
export class Member implements Employer {
  stopped: Promise<void> = Promise.resolve()

  private readonly roster: Roster
  private readonly lease: number
  private readonly news = new Bell()
  private readonly haste = new Bell()
  private shift: Shift | undefined
  private written: readonly Partition[] = []
  private isStopping = false
  private isShort = false
  private leaseEnds = 0
  private nextTurn = 0

  readonly progressed = this.news.ring

  constructor(
    private readonly work: Work,
    private readonly options: MemberOptions,
  ) {
    const token = newId()
    this.lease = options.lease ?? 15_000
    this.roster = new Roster(work.group, { name: options.member ?? token, token, lease: this.lease })
  }

  async start(): Promise<void> {
    // A bad subject or type is refused here, before the group is made.
    await hasEvent(this.work.store, this.work.subject, { ...filterOf(this.work), before: 1 })
    await this.checkIn()
    this.stopped = this.keepUp()
  }

  stop(): Promise<void> {
    this.isStopping = true
    this.shift?.end()
    this.wake()
    return this.stopped
  }

  hurry(): void {
    if (this.isStopping) throw new AmbitError('canceled', `${labelOf(this.work.group)} has stopped.`)
    this.haste.ring()
  }

  async turn(signal: AbortSignal): Promise<void> {
    const { rateLimit } = this.options
    if (rateLimit !== undefined) {
      const at = Math.max(this.nextTurn, performance.now())
      this.nextTurn = at + 1000 / rateLimit
      while (performance.now() < at && !signal.aborted) await sleep(at - performance.now(), signal)
    }
    // Another member may have taken over by now. The next check-in tells.
    while (performance.now() > this.leaseEnds && !signal.aborted) {
      this.news.ring()
      await sleep(Math.min(this.lease / 3, 100), signal)
    }
  }

  private readonly wake = (): void => {
    this.news.ring()
    this.haste.ring()
  }

  private async keepUp(): Promise<void> {
    const fault = new Fault(this.work.report)
    const beat = this.lease / 3
    const gap = Math.min(CHECKPOINT_GAP, beat)
    for (;;) {
      await this.haste.wait(gap)
      await this.news.wait(
        this.isShort || fault.count > 0 ? Math.min(backoff(fault.count + 1), beat - gap) : beat - gap,
      )
      const isLeaving = this.isStopping && this.shift?.isOver !== false
      try {
        await this.checkIn(isLeaving)
        fault.clear()
      } catch (error) {
        const code = codeOf(error)
        const isExpected = code === 'store-closed' || (code === 'missing-consumer' && this.isStopping)
        if (!isExpected) fault.note(error)
        if (isExpected || FATAL.includes(code)) break
      }
      if (isLeaving) return
    }
    this.isStopping = true
    this.shift?.end()
    await this.shift?.over
  }

  private async checkIn(isLeaving = false): Promise<void> {
    const { store, group } = this.work
    const key = groupKeyOf(group)
    for (let conflicts = 1; ; conflicts++) {
      const startedAt = performance.now()
      const stored = await store.getRecord(key)
      if (stored === undefined && this.roster.hasJoined) throw missingGroup(group)
      const record = await this.recordFrom(stored && valueOf(stored))
      const { shift } = this
      if (this.hasGoneBack(record)) shift?.abandon()
      const isWorking = shift?.isOver === false
      const checkpoints = new Map(
        [...(shift?.starts.keys() ?? [])].map((part) => [part, shift!.checkpointOf(part)]),
      )
      const value = this.roster.next(record, {
        isLeaving,
        checkpoints,
        isWorking,
      })
      try {
        await store.write({ records: [{ key, value, expect: stored?.revision ?? null }] })
      } catch (error) {
        if (codeOf(error) !== 'conflict') throw error
        await sleep(backoff(conflicts, 4, CHECKPOINT_GAP))
        continue
      }
      this.roster.hasJoined = true
      this.written = value.partitions
      this.arrange(value, isWorking)
      this.leaseEnds = startedAt + this.lease
      return
    }
  }

  /** After a restore from a backup, or when the group was removed and made again. */
  private hasGoneBack({ partitions }: GroupRecord): boolean {
    return this.written.some(({ position }, index) => (partitions[index]?.position ?? -1) < position)
  }

  private async recordFrom(stored: GroupRecord | undefined): Promise<GroupRecord> {
    const { store, subject, types } = this.work
    if (stored !== undefined) return this.roster.hasJoined ? stored : { ...stored, subject, types }
    const position = this.options.from === 'now' ? await store.lastPosition() : 0
    const partitions = Array.from({ length: this.options.partitions ?? 16 }, () => ({
      position,
      owner: null,
    }))
    return { format: FORMAT, subject, types, partitions, members: [] }
  }

  /** Ends a shift whose partitions are no longer the right ones. The next begins once its checkpoints are saved. */
  private arrange(record: GroupRecord, wasWorking: boolean): void {
    const { held, isShort } = this.roster.shareOf(record)
    this.isShort = isShort
    if (wasWorking) {
      const { starts } = this.shift!
      if (held.size !== starts.size || [...held.keys()].some((part) => !starts.has(part))) this.shift!.end()
    } else if (held.size === 0 || this.isStopping) {
      this.shift = undefined
    } else {
      this.shift = new Shift(this.work, this, record.partitions.length, held)
      void this.shift.over.then(this.wake)
    }
  }
}
