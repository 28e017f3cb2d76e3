import { isUnavailable } from './exchange'

/** Resolves after a time, at the signal, or when a browser is back online. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return Promise.resolve()
  const page = globalThis as Partial<EventTarget>
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer)
      signal.removeEventListener('abort', end)
      page.removeEventListener?.('online', end)
      resolve()
    }
    const timer = setTimeout(end, ms)
    signal.addEventListener('abort', end)
    page.addEventListener?.('online', end)
  })
}

/** Counts the failures in a row of one call, and waits longer after each. */
export class Patience {
  failures = 0

  constructor(
    private readonly retry: number,
    private readonly signal: AbortSignal,
  ) {}

  /** Waits for the next try, or throws the error if there is to be none. */
  async after(error: unknown): Promise<void> {
    if (!isUnavailable(error) || ++this.failures > this.retry) throw error
    // Spread at random, so that the clients of a server that restarts do not all come back at once.
    await pause(Math.min(100 * 2 ** this.failures, 5000) * (0.5 + Math.random() / 2), this.signal)
    if (this.signal.aborted) throw error
  }
}
