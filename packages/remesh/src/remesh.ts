import { RemeshDomain } from './domain/definition'
import { RemeshCommand, RemeshEvent, RemeshQuery, RemeshState } from './domain/handles'
import { RemeshModule } from './domain/output'
import { RemeshExtern } from './handles/extern'
import { RemeshStore } from './store/store'

/** Remesh's functions under their short names. */
export const Remesh = {
  domain: RemeshDomain,
  extern: RemeshExtern,
  store: RemeshStore,
  state: RemeshState,
  query: RemeshQuery,
  command: RemeshCommand,
  event: RemeshEvent,
  module: RemeshModule,
}
