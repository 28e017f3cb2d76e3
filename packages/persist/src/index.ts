export type { PersistOptions } from './options'
export { persist, type Persisted } from './persist'
export {
  type PersistStorage,
  type RecordChanges,
  type Records,
  type StorageConnection,
  StorageExtern,
  type StorageNotice,
} from './storages/contract'
export { indexedDbStorage } from './storages/indexed-db'
export { memoryStorage } from './storages/memory'
export { webStorage } from './storages/web'
