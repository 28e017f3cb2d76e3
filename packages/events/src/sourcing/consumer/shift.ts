import type { EventStore } from '../../store/contract'
import type { StoredEvent } from '../../store/event'
import { codeOf, Fault, type OnError } from '../options'
import { backoff, Bell, nextTry, type Retry, sleep } from '../waiting'
import { letterOf } from './dead-letters'
import { hasEvent } from './group'
import { filterOf, type GroupName, partitionOf } from './group-record'

/** What a member does with the events of its partitions. */
export interface Work {
  readonly store: EventStore
  readonly group: GroupName
  readonly subject: string
  readonly types: readonly string[] | undefined
  readonly concurrency: number
  readonly retry: Retry
  readonly report: OnError
  /** Events of one lane are handled in order, one at a time, by one member. */
  readonly laneOf: (event: StoredEvent) => string
  readonly handle: (event: StoredEvent, attempt: number, signal: AbortSignal) => unknown
  /** Runs for as long as a shift does, and is waited for before its partitions are given up. */
  readonly alongside?: (shift: Shift) => Promise<void>
}

export interface Employer {
  /** Resolves when a handler may start: the rate limit allows it, and the member's lease has not run out. */
  turn(signal: AbortSignal): Promise<void>
  readonly progressed: () => void
}

interface Job {
  readonly event: StoredEvent
  readonly lane: string
  readonly partition: number
}

/** How far a shift reads ahead of its handlers. */
const WINDOW = 256

/** A member's work on one set of partitions. When the set changes, the shift ends and another begins. */
export class Shift {
  readonly signal: AbortSignal
  /** Resolves once it was ended and no handler runs. */
  readonly over: Promise<void>
  isOver = false
  /** The store went back in time, so what this shift has reached means nothing there. */
  private isVoid = false

  private readonly ending = new AbortController()
  private readonly room = new Bell()
  private readonly waiting: Job[] = []
  private readonly running = new Map<string, { readonly event: StoredEvent; readonly done: Promise<void> }>()
  /** The positions that are read and not handled, by partition, in order. */
  private readonly open = new Map<number, Set<number>>()
  private seen: number

  constructor(
    private readonly work: Work,
    readonly employer: Employer,
    private readonly count: number,
    /** The checkpoint of each of its partitions when it began. */
    readonly starts: ReadonlyMap<number, number>,
  ) {
    this.signal = this.ending.signal
    this.seen = Math.min(...starts.values())
    for (const partition of starts.keys()) this.open.set(partition, new Set())
    this.over = Promise.all([this.feed(), work.alongside?.(this)])
      .then(() => Promise.all(Array.from(this.running.values(), ({ done }) => done)))
      .then(() => void (this.isOver = true))
  }

  end(): void {
    this.ending.abort()
    this.room.ring()
  }

  abandon(): void {
    this.isVoid = true
    this.end()
  }

  owns(lane: string): boolean {
    return this.starts.has(partitionOf(lane, this.count))
  }

  checkpointOf(partition: number): number {
    if (this.isVoid) return 0
    const [first = this.seen + 1] = this.open.get(partition)!
    return Math.max(first - 1, this.starts.get(partition)!)
  }

  /** Whether every event of a lane up to a position is handled. */
  async hasHandled(lane: string, position: number): Promise<boolean> {
    const { store, subject } = this.work
    const after = this.seen
    const first = this.running.get(lane) ?? this.waiting.find((job) => job.lane === lane)
    if (first !== undefined) return first.event.position > position
    return (
      after >= position ||
      !(await hasEvent(store, subject, { ...filterOf(this.work), after, before: position + 1 }))
    )
  }

  private async feed(): Promise<void> {
    const { signal, work } = this
    const fault = new Fault(work.report)
    while (!signal.aborted) {
      try {
        for await (const event of work.store.observe(work.subject, {
          ...filterOf(work),
          after: this.seen,
          signal,
        })) {
          fault.clear()
          this.take(event)
          while (this.waiting.length >= WINDOW && !signal.aborted) await this.room.wait()
          if (signal.aborted) return
        }
      } catch (error) {
        if (!signal.aborted && codeOf(error) !== 'store-closed') fault.note(error)
        if (codeOf(error) === 'store-rewound') this.abandon()
      }
      // The member's next look tells whether the store was closed.
      if (!signal.aborted) this.employer.progressed()
      await sleep(backoff(fault.count + 1), signal)
    }
  }

  private take(event: StoredEvent): void {
    const lane = this.work.laneOf(event)
    const partition = partitionOf(lane, this.count)
    this.seen = event.position
    if (event.position <= (this.starts.get(partition) ?? Infinity)) return this.employer.progressed()
    this.open.get(partition)!.add(event.position)
    this.waiting.push({ event, lane, partition })
    this.startJobs()
  }

  /** The oldest events first, so that a concurrency of 1 keeps the order of the store. */
  private startJobs(): void {
    const { waiting, running } = this
    while (running.size < this.work.concurrency && !this.signal.aborted) {
      const index = waiting.findIndex(({ lane }) => !running.has(lane))
      if (index < 0) return
      const { event, lane, partition } = waiting.splice(index, 1)[0]!
      const finish = (isDone: boolean): void => {
        running.delete(lane)
        if (isDone) this.open.get(partition)!.delete(event.position)
        this.employer.progressed()
        this.startJobs()
      }
      running.set(lane, { event, done: this.deliver(event).then(finish) })
      this.room.ring()
    }
  }

  /** False if the shift ended first. Then the event stays past the checkpoint, and is delivered again. */
  private async deliver(event: StoredEvent): Promise<boolean> {
    const { signal, work } = this
    for (let attempt = 1; ; attempt++) {
      await this.employer.turn(signal)
      if (signal.aborted) return false
      try {
        await work.handle(event, attempt, signal)
        return true
      } catch (error) {
        if (signal.aborted) return false
        const wait = this.waitAfter(error, attempt)
        if (wait === false) return this.setAside(event, error, attempt)
        // One that never gives up would otherwise fail in silence.
        if (attempt % 10 === 0) work.report(error)
        await sleep(wait, signal)
      }
    }
  }

  private waitAfter(error: unknown, attempt: number): number | false {
    try {
      return nextTry(this.work.retry, error, attempt)
    } catch (failure) {
      this.work.report(failure)
      return false
    }
  }

  private async setAside(event: StoredEvent, failure: unknown, attempts: number): Promise<boolean> {
    const { store, group, report } = this.work
    const fault = new Fault(report)
    while (!this.signal.aborted) {
      try {
        await store.write({ records: [letterOf(group, event, failure, attempts)] })
        report(failure)
        return true
      } catch (error) {
        if (codeOf(error) !== 'store-closed') fault.note(error)
        await sleep(backoff(fault.count + 1), this.signal)
      }
    }
    return false
  }
}
