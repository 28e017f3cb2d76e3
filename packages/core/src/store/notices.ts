import type { Handle } from '../domain/handle'
import { Failure } from '../graph/node'
import type { Watcher } from '../graph/watcher'
import { Cascade } from './cascade'
import type { Runtime } from './runtime'

/** A function for the query's new values, or an object that can also take its errors. */
export type QueryListener<T> =
  ((value: T) => void) | { readonly next?: (value: T) => void; readonly error?: (error: unknown) => void }

/** Marks a listener that is part of the logic, and so sees no optimistic layer. */
export const CONFIRMED = Symbol('ambit.confirmed')

interface Call {
  /** How many watchers go before it. */
  readonly turn: number
  /** The commit that it follows from. */
  readonly commit: number | undefined
  readonly run: () => void
}

/**
 * What is left to do after a transaction, in order: first the store's own jobs, then the notices.
 *
 * The notices are one queue kept in two arrays. The graph appends watchers to one as it marks them, which is before
 * the commit and its events are known. Those go in the other, each with the turn that puts it ahead of its watchers.
 */
export class Notices {
  readonly watchers: Watcher<QueryListener<unknown>>[] = []
  readonly cascade = new Cascade()
  /** Whether what is sent now follows from an earlier `send`. */
  busy = false
  /** The commit whose listeners are being told. */
  cause: number | undefined = undefined

  private readonly calls: (Call | undefined)[] = []
  private readonly jobs: (() => void)[] = []
  private working = false
  private pauses = 0
  private flushPlanned = false
  /** Where the running transaction's share of the queue begins. */
  private firstWatcher = 0
  private firstCall = 0

  constructor(private readonly runtime: Runtime) {}

  begin(): void {
    this.firstWatcher = this.watchers.length
    this.firstCall = this.calls.length
  }

  /** Takes back what the running transaction queued. */
  rollback(): void {
    this.calls.length = this.firstCall
    const marked = this.watchers.splice(this.firstWatcher)
    // Only a watcher that was made during the transaction has news now.
    for (const watcher of marked) if (!watcher.dismiss()) this.watchers.push(watcher)
  }

  /** Queues a notice, which must not throw. One queued in a transaction is dropped if that is rolled back. */
  tell(run: () => void): void {
    const { open, id } = this.runtime.transaction
    this.calls.push(
      open
        ? { turn: this.firstWatcher, commit: id, run }
        : { turn: this.watchers.length, commit: this.cause, run },
    )
    this.planFlush()
  }

  /** Queues a job, which must not throw. It runs before any notice, whatever becomes of the transaction. */
  schedule(job: () => void): void {
    this.jobs.push(job)
    this.planFlush()
  }

  /** Holds the notices back while `run` runs. */
  pause(run: () => void): void {
    const resume = this.holdBack()
    try {
      run()
    } finally {
      resume()
    }
  }

  /** Holds the notices back until the returned function is first called. */
  holdBack(): () => void {
    let isHeld = true
    this.pauses++
    return () => {
      if (!isHeld) return
      isHeld = false
      this.pauses--
      this.flush()
    }
  }

  flush(): void {
    if (!this.runtime.locked) this.flushUnlocked()
  }

  /** Tells plugins what a read did. Jobs wait for a microtask, since a read may be part of a render. */
  flushAfterRead(): void {
    if (this.calls.length > 0 && this.jobs.length === 0) this.flush()
  }

  flushUnlocked(): void {
    if (this.working) return
    const outermost = !this.busy
    this.busy = true
    try {
      if (outermost && this.pauses === 0) this.drain()
      else if (this.jobs.length > 0) this.runJobs()
    } finally {
      if (outermost) {
        this.busy = false
        this.cause = undefined
        if (this.cascade.length > 0) this.cascade.end()
      }
    }
  }

  /** For what is queued where no `send` follows to flush it. */
  private planFlush(): void {
    if (this.flushPlanned || this.runtime.transaction.open) return
    this.flushPlanned = true
    void Promise.resolve().then(() => {
      this.flushPlanned = false
      this.flush()
    })
  }

  private runJobs(): void {
    this.working = true
    try {
      while (this.jobs.length > 0) for (const job of this.jobs.splice(0)) job()
    } finally {
      this.working = false
    }
  }

  private drain(): void {
    const { watchers, calls } = this
    let watcherCount = 0
    let callCount = 0
    for (;;) {
      if (this.jobs.length > 0) this.runJobs()
      if (callCount < calls.length && calls[callCount]!.turn <= watcherCount) {
        const { commit, run } = calls[callCount]!
        this.cause = commit
        calls[callCount++] = undefined
        run()
      } else if (watcherCount < watchers.length) {
        this.deliver(watchers[watcherCount++]!)
      } else {
        break
      }
    }
    // Popping keeps an array's storage, which setting its length would give up.
    while (watcherCount-- > 0) watchers.pop()
    while (callCount-- > 0) calls.pop()
  }

  private deliver(watcher: Watcher<QueryListener<unknown>>): void {
    let source: 'listener' | 'query' = 'listener'
    try {
      this.runtime.overlay?.show(!(CONFIRMED in watcher.listener))
      if (!watcher.poll()) return
      const { listener, value } = watcher
      if (!(value instanceof Failure)) {
        if (typeof listener === 'function') listener(value)
        else listener.next?.(value)
      } else if (typeof listener !== 'function' && listener.error) {
        listener.error(value.error)
      } else {
        source = 'query'
        throw value.error
      }
    } catch (error) {
      const { owner, name } = watcher.node.role as unknown as Handle
      this.runtime.report(error, { source, domain: owner.info, name })
    }
  }
}
