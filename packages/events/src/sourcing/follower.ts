import type { EventStore } from '../store/contract'
import type { EventFilter } from '../store/query'
import { codeOf, Fault, type OnError } from './options'
import { backoff, Bell, canceled, sleep } from './waiting'

export interface Following {
  readonly label: string
  readonly store: EventStore
  readonly subject: string
  readonly filter: EventFilter
  /** Of the last event that a step has taken in. */
  readonly position: () => number
  /** Takes in what is new. It may give the milliseconds after which to run again: `0` if it has not reached the end. */
  readonly step: (signal: AbortSignal) => Promise<number | void>
  /** Hears a failure once, however often it repeats. */
  readonly report: OnError
  /** Hears that the store has gone back in time, as after a restore from a backup. */
  readonly onRewind?: () => void
  /** Hears how each step has ended. */
  readonly onStep?: (fault: Fault) => void
}

const LONGEST_WAIT = 10_000

/**
 * Runs a step whenever a store has news, and again after a failure. Live events only wake it: the step reads them
 * itself, since a read takes in whole appends and says when it has reached the end.
 */
export class Follower {
  readonly stopped: Promise<void>

  private readonly ending = new AbortController()
  private readonly bell = new Bell()
  private waiters: ((failure?: { readonly error: unknown }) => void)[] = []
  private watch: { readonly ending: AbortController; seen: number } | undefined
  private readonly watchFault: Fault

  readonly wake = this.bell.ring

  constructor(private readonly following: Following) {
    this.watchFault = new Fault(following.report)
    this.stopped = Promise.resolve().then(() => this.run())
  }

  get isStopped(): boolean {
    return this.ending.signal.aborted
  }

  /** Whether the store may have events that no step has taken in. */
  get hasNews(): boolean {
    return this.watch === undefined || this.watch.seen > this.following.position()
  }

  /** Resolves when a step that began after the call has reached the end, and rejects if that step fails. */
  caughtUp(): Promise<void> {
    if (this.isStopped) return Promise.reject(canceled(this.following.label))
    this.wake()
    return new Promise<{ readonly error: unknown } | undefined>((resolve) => this.waiters.push(resolve)).then(
      (failure) => {
        if (failure) throw failure.error
      },
    )
  }

  stop(): Promise<void> {
    this.ending.abort()
    this.watch?.ending.abort()
    this.wake()
    return this.stopped
  }

  private async run(): Promise<void> {
    const { step, report, onStep, label } = this.following
    const { signal } = this.ending
    const fault = new Fault(report)
    while (!signal.aborted) {
      const waiters = this.waiters.splice(0)
      let wait: number
      try {
        wait = (await step(signal)) ?? Infinity
        fault.clear()
        if (wait === 0) this.waiters.unshift(...waiters)
        else for (const waiter of waiters) waiter()
        if (wait !== 0 && !signal.aborted) this.keepWatch()
      } catch (error) {
        for (const waiter of waiters) waiter({ error })
        if (signal.aborted) break
        if (codeOf(error) === 'store-closed') void this.stop()
        fault.note(error)
        wait = backoff(fault.count, 250, LONGEST_WAIT)
      }
      onStep?.(fault)
      if (wait !== 0) await this.bell.wait(wait)
    }
    for (const waiter of this.waiters.splice(0)) waiter({ error: canceled(label) })
  }

  private keepWatch(): void {
    const { store, subject, filter, position } = this.following
    // The position goes back when a store was replaced. Then the watch must start from there.
    if (this.watch !== undefined && (this.watch.seen <= position() || this.bell.isRinging)) return
    this.watch?.ending.abort()
    const watch = (this.watch = { ending: new AbortController(), seen: position() })
    const { signal } = watch.ending

    const listen = async (): Promise<void> => {
      try {
        for await (const event of store.observe(subject, {
          ...filter,
          after: watch.seen,
          raw: true,
          signal,
        })) {
          this.watchFault.clear()
          watch.seen = event.position
          if (event.position > position()) this.wake()
        }
      } catch (error) {
        if (!signal.aborted) this.watchFault.note(error)
        if (codeOf(error) === 'store-rewound') this.following.onRewind?.()
      }
      if (this.watchFault.count > 0) await sleep(backoff(this.watchFault.count, 250, LONGEST_WAIT), signal)
      else await sleep(0, signal)
      if (signal.aborted) return
      this.watch = undefined
      this.wake()
    }
    void listen()
  }
}
