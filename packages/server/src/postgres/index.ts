export type { PostgresClient, SqlClient } from './client'
export { type PostgresEventStore, postgresEventStore, type PostgresEventStoreOptions } from './store'
