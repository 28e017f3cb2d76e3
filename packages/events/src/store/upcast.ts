import { AmbitError } from '@ambit/core'
import { isPlainObject, show } from '../backend/checks'
import type { EventStore, ObserveOptions, Write } from './contract'
import type { EventInput, StoredEvent } from './event'

// A method, so that an upcaster may declare the old shape that it takes.
type Upcaster = { upcast(data: unknown, event: StoredEvent): unknown }['upcast']

/** By event type, and then by the `dataversion` that each function makes of the one before it. */
export type Upcasters = Readonly<Record<string, Readonly<Record<number, Upcaster>>>>

/** The steps of each type. That at index 0 leads to version 2. */
function stepsOf(upcasters: Upcasters): Map<string, Upcaster[]> {
  if (!isPlainObject(upcasters)) {
    throw new AmbitError(
      'invalid-options',
      `Upcasters must be an object by event type, but are ${show(upcasters)}.`,
    )
  }
  return new Map(
    Object.entries(upcasters).map(([type, byVersion]) => {
      const steps = isPlainObject(byVersion)
        ? Object.keys(byVersion).map((_, index) => byVersion[index + 2])
        : [null]
      if (steps.every((step) => typeof step === 'function')) return [type, steps]
      throw new AmbitError(
        'invalid-options',
        `The upcasters of ${show(type)} must be functions under the versions 2, 3 and so on, with no gap.`,
      )
    }),
  )
}

/**
 * A view of a store that brings old events up to date as they are read, and marks new ones with the newest
 * `dataversion` of their type. What is stored stays as it is.
 *
 * @example
 * withUpcasters(events, { 'order.placed': { 2: (old: { price: number }) => ({ cents: old.price * 100 }) } })
 */
export function withUpcasters<Store extends EventStore>(store: Store, upcasters: Upcasters): Store {
  const stepsByType = stepsOf(upcasters)

  function upcast(event: StoredEvent): StoredEvent {
    const steps = stepsByType.get(event.type)
    if (steps === undefined) return event
    const name = `Event ${event.version} of ${show(event.subject)}`
    if (event.dataversion > steps.length + 1) {
      throw new AmbitError(
        'newer-format',
        `${name} has dataversion ${event.dataversion}, and this app knows ${show(event.type)} up to ${steps.length + 1}. Load the newer build of the app.`,
      )
    }
    for (const step of steps.slice(event.dataversion - 1)) {
      const dataversion = event.dataversion + 1
      try {
        const data = step(event.data, event)
        if (data === undefined || data instanceof Promise)
          throw new TypeError('It must return the new data, at once.')
        event = { ...event, data, dataversion }
      } catch (cause) {
        throw new AmbitError(
          'upcast-failed',
          `${name} could not be brought to dataversion ${dataversion}: ${String(cause)}`,
          { cause },
        )
      }
    }
    return event
  }

  function upcastAll(
    events: AsyncIterable<StoredEvent>,
    options: ObserveOptions | undefined,
  ): AsyncIterable<StoredEvent> {
    if (options?.raw === true) return events
    return {
      // Not a generator, whose `return` would wait for the next live event.
      [Symbol.asyncIterator]() {
        const inner = events[Symbol.asyncIterator]()
        const end = async (): Promise<IteratorResult<StoredEvent>> =>
          (await inner.return?.()) ?? { done: true, value: undefined }
        return {
          async next() {
            const result = await inner.next()
            try {
              return result.done ? result : { done: false, value: upcast(result.value) }
            } catch (error) {
              await end()
              throw error
            }
          },
          return: end,
        }
      },
    }
  }

  /** Whatever is malformed goes on as it is, for the store to refuse. */
  function marked<Events extends readonly EventInput[] | undefined>(events: Events): Events {
    if (!Array.isArray(events)) return events
    return events.map((event: EventInput | null) => {
      const steps = event && event.dataversion === undefined ? stepsByType.get(event.type) : undefined
      return steps ? { ...event, dataversion: steps.length + 1 } : event
    }) as unknown as Events
  }

  type Transaction = (work: (client: unknown, events: EventStore) => unknown) => unknown
  const { within, transaction } = store as {
    within?: (client: unknown) => EventStore
    transaction?: Transaction
  }
  // A store on SQL hands out views of itself, which must mark their events too.
  const joined = {
    ...(within && { within: (client: unknown) => withUpcasters(within(client), upcasters) }),
    ...(transaction && {
      transaction: ((work) =>
        transaction((client, events) =>
          work(client, withUpcasters(events, upcasters)),
        )) satisfies Transaction,
    }),
  }
  const view: Partial<EventStore> = {
    append: (events, options) => store.append(marked(events), options),
    write: (write) =>
      store.write(
        Array.isArray((write as Write | null)?.events) ? { ...write, events: marked(write.events) } : write,
      ),
    read: (subject, options) => upcastAll(store.read(subject, options), options),
    observe: (subject, options) => upcastAll(store.observe(subject, options), options),
    getEvent: (id) => store.getEvent(id).then((event) => event && upcast(event)),
  }
  return { ...store, ...joined, ...view }
}
