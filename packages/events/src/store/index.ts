export type {
  AppendOptions,
  DeleteOptions,
  EventStore,
  EventStoreOptions,
  JsonSchema,
  ListOptions,
  ObserveOptions,
  Precondition,
  ReadOptions,
  RecordWrite,
  StoredRecord,
  SubjectInfo,
  TypeInfo,
  Write,
  Written,
} from './contract'
export { type EventInput, type Json, type StoredEvent, SUBJECT_DELETED } from './event'
export type { Condition, EventFilter, EventQuery, Field, QueryRow } from './query'
export { indexedDbEventStore } from './indexed-db/store'
export { LIMITS } from './limits'
export { memoryEventStore } from './memory'
export { type Upcasters, withUpcasters } from './upcast'
export { type EventFault, type Verification, verifyEvents, type VerifyOptions } from './verify'
