import { defineExtern, type DomainContext, type Extern } from '@ambit/core'
import type { EventStore } from '../../store/contract'
import { checkStore, invalidOptions } from '../options'

/**
 * The event store of a store's event-sourced domains. Without one, their commands apply and nothing is stored.
 *
 * @example
 * createStore({ externs: [EventStoreExtern.impl(indexedDbEventStore('my-app'))] })
 */
export const EventStoreExtern: Extern<EventStore | null> = /* @__PURE__ */ defineExtern({ default: null })

/**
 * A store on this device, in whose records commands wait and the last known states are kept. Without one, they are
 * in memory alone. It holds one user's data: give each user an outbox of their own.
 *
 * @example
 * OutboxExtern.impl(indexedDbEventStore(`outbox-${userId}`))
 */
export const OutboxExtern: Extern<EventStore | null> = /* @__PURE__ */ defineExtern({ default: null })

export function storesOf(module: string, domain: DomainContext): { store?: EventStore; outbox?: EventStore } {
  if (typeof domain?.getExtern !== 'function')
    throw invalidOptions(module, "needs a domain's context: the first argument of the `impl` of defineDomain")
  const store = domain.getExtern(EventStoreExtern) ?? undefined
  const outbox = domain.getExtern(OutboxExtern) ?? undefined
  if (store !== undefined) checkStore('EventStoreExtern', store)
  if (outbox !== undefined) checkStore('OutboxExtern', outbox)
  return { store, outbox }
}
