export type { HttpEventStoreOptions } from './options'
export { httpEventStore } from './store'
