/** How many more times to try; or a function that gives the wait before the next try, and `false` for none. */
export type Retry = number | ((error: unknown, failures: number) => number | false)

const FIRST_WAIT_MS = 250
const LONGEST_WAIT_MS = 30_000

/** Calls `attempt` until it succeeds, `retry` gives up, or the signal is aborted. The first call is made at once. */
export async function withRetries<T>(
  attempt: () => T | PromiseLike<T>,
  retry: Retry,
  signal: AbortSignal,
): Promise<T> {
  for (let failures = 1; ; failures++) {
    try {
      return await attempt()
    } catch (error) {
      const ms =
        !signal.aborted && (typeof retry === 'number' ? backoff(retry, failures) : retry(error, failures))
      if (typeof ms !== 'number') throw error
      await wait(ms, signal)
      if (signal.aborted) throw error
    }
  }
}

function backoff(retries: number, failures: number): number | false {
  return failures <= retries && Math.min(FIRST_WAIT_MS * 2 ** (failures - 1), LONGEST_WAIT_MS)
}

function wait(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer)
      signal.removeEventListener('abort', end)
      resolve()
    }
    const timer = setTimeout(end, ms)
    signal.addEventListener('abort', end)
  })
}
