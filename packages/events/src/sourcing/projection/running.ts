import type { Follower, Following } from '../follower'
import { checkOptions, codeOf, type OnError, reporterOf } from '../options'
import { WAIT, type WaitOptions, within } from '../waiting'

/** What every running projection offers. */
export interface ProjectionRun {
  /** Resolves once it holds every event that was stored before the call. It rejects if an event fails. */
  caughtUp(options?: WaitOptions): Promise<void>
  /** How many of its events it has yet to take in. */
  lag(): Promise<number>
  /** Starts again from the first event, and resolves when it has caught up. */
  rebuild(): Promise<void>
  stop(): Promise<void>
}

/** A closed store ends a projection, which is no fault. */
export function projectionReporter(label: string, onError: OnError | undefined): OnError {
  const report = reporterOf(label, onError)
  return (error) => void (codeOf(error) === 'store-closed' || report(error))
}

export function runOf(following: Following, follower: Follower, reset: () => void): ProjectionRun {
  const { label, store, subject, filter, position } = following
  return {
    async caughtUp(options = {}) {
      checkOptions(`${label}, in caughtUp,`, options, {}, WAIT)
      return within(`${label}, catching up,`, options, () => follower.caughtUp())
    },
    async lag() {
      const [row] = await store.query({ ...filter, subject, after: position(), totals: { lag: 'count' } })
      return row!.lag
    },
    rebuild() {
      reset()
      return follower.caughtUp()
    },
    stop: () => follower.stop(),
  }
}
