import { startHousekeeping } from '../store/lifetime'

/** Lists work among what a resource may have to stop. Returns the function that ends it, once. */
export function stoppable(stops: Set<() => void>, end: () => void): () => void {
  const stop = (): void => {
    if (stops.delete(stop)) end()
  }
  stops.add(stop)
  return stop
}

/** The timer refers to the entry weakly, so that it keeps no value alive which the cache has dropped. */
export function startAging(stops: Set<() => void>, ms: number, entry: WeakRef<{ aged(): void }>): () => void {
  const stop = stoppable(
    stops,
    startHousekeeping(ms, () => {
      stop()
      entry.deref()?.aged()
    }),
  )
  return stop
}
