import { randomId } from '../../backend/request'
import type { EventStore } from '../../store/contract'
import { appending } from './appending'
import { keeping } from './keeping'
import { querying } from './querying'
import { reading } from './reading'
import { refusing } from './refusing'

/** One test. `run` rejects if the store fails it. */
export interface ConformanceCheck {
  readonly name: string
  readonly run: () => Promise<void>
}

/** What the store under test can do. */
export interface ConformanceOptions {
  /** Opening a name again gives a second connection to the same events. The checks then race the two. */
  readonly shared?: boolean
}

/**
 * The tests that every event store passes, for any test runner and for a browser. `open` gives a store that is empty
 * when its name is new; each check has a name of its own, and closes what it opened.
 *
 * @example
 * for (const { name, run } of eventStoreConformance(indexedDbEventStore, { shared: true })) it(name, run)
 */
export function eventStoreConformance(
  open: (name: string) => EventStore | Promise<EventStore>,
  { shared = false }: ConformanceOptions = {},
): ConformanceCheck[] {
  return Object.entries({ ...appending, ...refusing, ...reading, ...keeping, ...querying }).map(
    ([name, check]) => ({
      name,
      async run() {
        const storeName = `check-${randomId()}`
        const store = await open(storeName)
        let other = store
        try {
          if (shared) other = await open(storeName)
          await check(store, other)
        } finally {
          await Promise.all([store.close(), other.close()])
        }
      },
    }),
  )
}
