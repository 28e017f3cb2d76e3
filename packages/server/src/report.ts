import { codeOf } from './http/errors'

/** Passes faults to `onError`, by default the console, and never throws. */
export function reporterOf(
  onError: (error: unknown) => unknown = (error) => console.error(error),
): (error: unknown) => void {
  return (error) => {
    try {
      // An async one whose log service is down would otherwise end the process.
      Promise.resolve(onError(error)).catch((failure: unknown) => console.error(failure))
    } catch (failure) {
      console.error(failure)
    }
  }
}

const OUTAGE_GAP = 10_000

/** While the storage is down every request fails alike, so that is reported only now and then. */
export function sparing(report: (error: unknown) => void, now: () => number): (error: unknown) => void {
  let reportedAt = -Infinity
  return (error) => {
    if (codeOf(error) === 'unavailable') {
      if (Math.abs(now() - reportedAt) < OUTAGE_GAP) return
      reportedAt = now()
    }
    report(error)
  }
}
