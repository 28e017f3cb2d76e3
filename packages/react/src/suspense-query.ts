import { AmbitError, type AsyncData, type QueryRef, type Store } from '@ambit/core'
import { useEffect } from 'react'
import { noteRetry } from './first-render'
import { useProvided } from './provider'
import { useQuery } from './query'

/** React never says that a suspended render was given up, so what is held for one is let go after this long. */
const PATIENCE_MS = 10_000

interface Wait {
  readonly promise: Promise<void>
  isOver: boolean
  readonly release: () => void
}

const waits = /* @__PURE__ */ new WeakMap<QueryRef, Wait>()

/**
 * The value of a resource. It suspends until there is a first one, and gives the previous one during later loads.
 * A failure goes to the nearest error boundary, which can send the resource's `reload` and render again.
 */
export function useSuspenseQuery<T>(query: QueryRef<AsyncData<T>>): T {
  const { store } = useProvided('useSuspenseQuery')
  const shown = useQuery(query)
  // Mounted, the component has a subscription of its own.
  useEffect(() => waits.get(query)?.release())

  if (shown.type === 'success') return shown.value
  if (shown.type === 'failed') throw shown.error
  if ('previous' in shown) return shown.previous as T

  // On the server and during hydration, what is shown is only what a snapshot holds.
  const live = store.query(query)
  if (live.type === 'success') return live.value
  if (live.type === 'failed') {
    // In development React writes the message into the page.
    throw new AmbitError(
      'load-failed',
      'A resource failed to load, and is left to the browser. See the cause.',
      { cause: live.error },
    )
  }
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- React 18 has no other way to suspend
  throw waitFor(store, query)
}

/** The subscription outlasts the promise, or a domain with `keepFor: 0` would be freed before React came back. */
function waitFor(store: Store, query: QueryRef): Promise<void> {
  const known = waits.get(query)
  if (known?.isOver === false) return known.promise

  let resolve: () => void
  let timer: ReturnType<typeof setTimeout> | undefined
  const later = (run: () => void): void => {
    // A server's store ends with its request, and a timer would only keep it in memory.
    if (typeof window === 'undefined') return
    clearTimeout(timer)
    timer = setTimeout(run, PATIENCE_MS)
    ;(timer as { unref?(): void }).unref?.()
  }
  const wake = (): void => {
    if (wait.isOver) return
    wait.isOver = true
    // A server mounts nothing, and keeps the provider while it waits.
    if (typeof window !== 'undefined') noteRetry(store)
    resolve()
    later(wait.release)
  }
  const { unsubscribe } = store.subscribeQuery(query, { next: wake, error: wake })
  const wait: Wait = {
    promise: new Promise((given) => (resolve = given)),
    isOver: false,
    release() {
      clearTimeout(timer)
      unsubscribe()
      resolve()
      if (waits.get(query) === wait) waits.delete(query)
    },
  }
  // If nothing happens, React is woken all the same. It waits anew if it still wants the value.
  later(wake)
  waits.set(query, wait)
  known?.release()
  return wait.promise
}
