import { setTimeout as sleep } from 'node:timers/promises'

/** The wait after so many failures in a row: about 250 ms, and twice as long each time, up to a minute. */
export const backoff = (failures: number): number =>
  Math.min(250 * 2 ** (failures - 1), 60_000) * (0.5 + Math.random() / 2)

/** Resolves after a time, or as soon as the signal is aborted. */
export const pause = (ms: number, signal: AbortSignal): Promise<void> =>
  sleep(ms, undefined, { signal }).catch(() => undefined)

/** Waits for work, but no longer than a time. Work that is late gives nothing. */
export function atMost<T>(ms: number, work: Promise<T>): Promise<T | void> {
  const done = new AbortController()
  return Promise.race([work, pause(ms, done.signal)]).finally(() => done.abort())
}
