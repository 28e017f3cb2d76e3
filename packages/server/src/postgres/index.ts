export type { PostgresClient, SqlClient } from './client'
export {
  listPostgresEventStores,
  type PostgresEventStore,
  postgresEventStore,
  type PostgresEventStoreOptions,
} from './store'
