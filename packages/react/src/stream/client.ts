import { hydrate, renderedValue, type Store } from '@ambit/core'
import { deserialize } from '@ambit/core/serialize'
import { type Message, queueName, type SnapshotStream, type StreamOptions } from './protocol'

/**
 * Hydrates a store with the data that a streamed page has brought so far, and with the rest as it arrives.
 *
 * @example
 * const stream = createClientStream(store)
 * hydrateRoot(container, <StoreProvider store={store} stream={stream}><App /></StoreProvider>)
 */
export function createClientStream(store: Store, options: StreamOptions = {}): SnapshotStream {
  const pins: Record<string, number | null> = {}
  const receive = (message: Message): void => {
    Object.assign(pins, message.pins)
    for (const part of message.parts) hydrate(store, deserialize(part, options))
  }

  const early = Reflect.get(globalThis, queueName(options)) as unknown
  Reflect.set(globalThis, queueName(options), { push: receive })
  if (Array.isArray(early)) (early as Message[]).forEach(receive)
  return { store, read: (query, id) => renderedValue(store, query, pins[id] ?? undefined) }
}
