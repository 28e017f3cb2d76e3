import { AmbitError } from '@ambit/core'

/** Lets a store's calls in until it is closed. */
export interface Gate {
  readonly isOpen: () => boolean
  /** Throws once the store is closed. */
  readonly checkOpen: () => true
  /** Runs a call, which `close` will wait for. */
  readonly call: <Result>(work: () => Promise<Result>) => Promise<Result>
  /** Only the first call counts: it runs `stop`, waits for the calls under way, and runs `release`. */
  readonly close: (stop: () => void, release?: () => Promise<void> | void) => Promise<void>
}

export function createGate(): Gate {
  const pending = new Set<Promise<unknown>>()
  let closing: Promise<void> | undefined

  function checkOpen(): true {
    if (closing === undefined) return true
    throw new AmbitError('store-closed', 'The event store was closed. Make a new one.')
  }

  return {
    isOpen: () => closing === undefined,
    checkOpen,
    async call(work) {
      checkOpen()
      const result = work()
      pending.add(result)
      try {
        return await result
      } finally {
        pending.delete(result)
      }
    },
    close: (stop, release) =>
      (closing ??= (async () => {
        stop()
        await Promise.allSettled(pending)
        await release?.()
      })()),
  }
}
