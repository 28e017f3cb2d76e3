import { AmbitError } from '@ambit/core'
import { codeOf, LONGEST_TIMER, MILLISECONDS, SIGNAL } from './options'

/** How many more times to try; or a function that gives the wait before the next try, and `false` for none. */
export type Retry = number | ((error: unknown, failures: number) => number | false)

const LONGEST_WAIT = 30_000

/** Doubles with each failure. It is spread at random, so that those who failed together do not try again together. */
export function backoff(failures: number, first = 250, longest = LONGEST_WAIT): number {
  return Math.min(first * 2 ** (failures - 1), longest) * (0.5 + Math.random() / 2)
}

/** The wait before the next try, or `false` to give up. */
export function nextTry(retry: Retry, error: unknown, failures: number, first?: number): number | false {
  const wait =
    typeof retry === 'number' ? failures <= retry && backoff(failures, first) : retry(error, failures)
  return typeof wait === 'number' && wait >= 0 && wait
}

/** Runs a write again after a failure with one of these codes. The first wait is short, since most are lost races. */
export async function retrying<T>(
  codes: readonly unknown[],
  retry: Retry,
  signal: AbortSignal | undefined,
  attempt: () => Promise<T>,
): Promise<T> {
  for (let failures = 1; ; failures++) {
    if (signal?.aborted) throw canceled('A command', signal.reason)
    try {
      return await attempt()
    } catch (error) {
      const wait = codes.includes(codeOf(error)) && nextTry(retry, error, failures, 5)
      if (wait === false) throw error
      await sleep(wait, signal)
    }
  }
}

/** Resolves after a time, or as soon as the signal is aborted. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  if (signal?.aborted) return Promise.resolve()
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', end)
      resolve()
    }
    const timer = setTimeout(end, Math.min(ms, LONGEST_TIMER))
    signal?.addEventListener('abort', end)
  })
}

/** Wakes a loop. A ring that comes while the loop is busy is kept for its next wait. */
export class Bell {
  isRinging = false
  private wake: (() => void) | undefined

  readonly ring = (): void => {
    this.isRinging = true
    this.wake?.()
  }

  /** Resolves at a ring, or after a time. */
  async wait(ms = Infinity): Promise<void> {
    if (!this.isRinging) {
      let timer: ReturnType<typeof setTimeout> | undefined
      await new Promise<void>((resolve) => {
        this.wake = resolve
        if (ms !== Infinity) timer = setTimeout(resolve, Math.min(ms, LONGEST_TIMER))
      })
      clearTimeout(timer)
    }
    this.isRinging = false
  }
}

/** How long to wait, and what may end the wait. */
export interface WaitOptions {
  /** In milliseconds. After it, the wait rejects with `code: 'timeout'`. */
  readonly timeout?: number
  readonly signal?: AbortSignal
}

export const WAIT = { timeout: MILLISECONDS, signal: SIGNAL }

export function canceled(what: string, cause?: unknown): AmbitError {
  return new AmbitError('canceled', `${what} was canceled.`, { cause })
}

/** Rejects on time even if the work hangs. The work's signal is aborted however it ends. */
export async function within<T>(
  what: string,
  { timeout, signal }: WaitOptions,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  if (signal?.aborted) throw canceled(what, signal.reason)
  const over = new AbortController()
  try {
    return await new Promise<T>((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(canceled(what, signal.reason)), { signal: over.signal })
      if (timeout !== undefined) {
        const late = (): void => reject(new AmbitError('timeout', `${what} took over ${timeout} ms.`))
        void sleep(timeout, over.signal).then(() => over.signal.aborted || late())
      }
      work(over.signal).then(resolve, reject)
    })
  } finally {
    over.abort()
  }
}

/** Runs the jobs of each key one after another. A key takes no memory once its jobs are done. */
export class Queues<Key> {
  private readonly tails = new Map<Key, Promise<unknown>>()

  run<T>(key: Key, job: () => Promise<T>): Promise<T> {
    const result = (this.tails.get(key) ?? Promise.resolve()).then(job)
    const forget = (): unknown => this.tails.get(key) === tail && this.tails.delete(key)
    const tail: Promise<unknown> = result.then(forget, forget)
    this.tails.set(key, tail)
    return result
  }
}
