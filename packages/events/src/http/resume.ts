import { AmbitError } from '@ambit/core'
import type { ListOptions, ObserveOptions, ReadOptions } from '../store/contract'
import type { StoredEvent } from '../store/event'
import { type Call, fetchItems, fetchJson } from './exchange'
import type { Settings } from './options'
import { Patience, pause } from './retry'
import { Slots } from './slots'

const POLL_GAP = 1000
/** A stream that has lasted this long was a good one, even if it brought no event. */
const STEADY = 10_000

export const post = (path: string, body: object): Call => ({
  method: 'POST',
  path,
  body: JSON.stringify(body),
})

export const POSITION: Call = { method: 'GET', path: '/position' }

/** The arguments of a read, as the server takes them. */
export type Range = Omit<ReadOptions, 'signal' | 'raw'> & { readonly subject: string }

/** A read that is cut off goes on where it was, and still ends where the store ended when it began. */
export async function* readPages(
  settings: Settings,
  range: Range,
  signal: AbortSignal,
): AsyncGenerator<StoredEvent[]> {
  const patience = new Patience(settings.retry, signal)
  let { before, limit = Infinity } = range
  let seen: number | undefined
  const rest = (): Range => {
    // Going backwards, a lower `before` could hide the event that `fromLatest` means. So that read starts over.
    if (seen === undefined || (range.backwards && range.fromLatest)) return { ...range, before }
    const left = { ...range, fromLatest: undefined, limit: limit === Infinity ? undefined : limit }
    return range.backwards ? { ...left, before: seen } : { ...left, before, after: seen }
  }
  const isNew = ({ position }: StoredEvent): boolean =>
    seen === undefined || (range.backwards ? position < seen : position > seen)
  const onStart = (last = Infinity): void => void (before = Math.min(before ?? Infinity, last + 1))
  for (;;) {
    try {
      for await (const page of fetchItems<StoredEvent>(settings, post('/read', rest()), signal, onStart)) {
        const events = page.filter(isNew).slice(0, limit)
        if (events.length === 0) continue
        patience.failures = 0
        seen = events.at(-1)?.position
        limit -= events.length
        yield events
      }
      return
    } catch (error) {
      await patience.after(error)
    }
  }
}

export async function* listPages<Item>(
  settings: Settings,
  callOf: (options: ListOptions) => Call,
  nameOf: (item: Item) => string,
  { after, limit }: ListOptions,
  signal: AbortSignal,
): AsyncGenerator<Item[]> {
  const patience = new Patience(settings.retry, signal)
  for (;;) {
    try {
      for await (const items of fetchItems<Item>(settings, callOf({ after, limit }), signal)) {
        patience.failures = 0
        after = nameOf(items.at(-1) as Item)
        if (limit !== undefined) limit -= items.length
        yield items
      }
      return
    } catch (error) {
      await patience.after(error)
    }
  }
}

function rewound(from: number, to: number): AmbitError {
  return new AmbitError(
    'store-rewound',
    `The server's store went back from position ${from} to ${to}: it was cleared, or restored from a backup. Observe it anew, and rebuild what was made from it.`,
  )
}

/** The observers of one client, which share its allowance of connections. */
export class Observers {
  private readonly slots: Slots

  constructor(private readonly settings: Settings) {
    this.slots = new Slots(settings)
  }

  async *pages(
    range: Omit<ObserveOptions, 'signal' | 'raw'> & { readonly subject: string },
    signal: AbortSignal,
  ): AsyncGenerator<StoredEvent[]> {
    const { settings } = this
    const patience = new Patience(Infinity, signal)
    let reached = 0
    let polledTo: number | undefined
    const onStart = (last = reached): void => {
      if (last < reached) throw rewound(reached, last)
      reached = last
    }
    while (!signal.aborted) {
      const release = await this.slots.take()
      const startedAt = performance.now()
      try {
        let pages: AsyncIterable<StoredEvent[]> | [] = []
        const last = release
          ? undefined
          : (await fetchJson<{ position: number }>(settings, POSITION)).position
        onStart(last)
        if (last === undefined) pages = fetchItems(settings, post('/observe', range), signal, onStart)
        else if (last !== polledTo) pages = readPages(settings, range, signal)
        for await (const events of pages) {
          const after = (events.at(-1) as StoredEvent).position
          range = { ...range, fromLatest: undefined, after }
          reached = Math.max(reached, after)
          patience.failures = 0
          yield events
        }
        if (last === undefined || last + 1 >= (range.before ?? Infinity)) return
        patience.failures = 0
        polledTo = last
        await pause(POLL_GAP, signal)
      } catch (error) {
        if (performance.now() - startedAt > STEADY) patience.failures = 0
        await patience.after(error)
      } finally {
        release?.()
      }
    }
  }
}
