// What the tests of the IndexedDB event store use inside a page.
import { indexedDbEventStore, verifyEvents } from '@ambit/events'
import { eventStoreConformance } from '@ambit/events/testing'

Object.assign(globalThis, { indexedDbEventStore, verifyEvents, eventStoreConformance })
