import { type EventStore, type EventStoreOptions, memoryEventStore } from '@ambit/events'
import { AmbitError } from '@ambit/events/backend'
import { quote, type Rule } from '../checks'
import { type PostgresClient, postgresEventStore, type PostgresEventStoreOptions } from '../postgres'
import { listStores } from '../postgres/store'

/** Where a server keeps its named stores. */
export interface Stores {
  /** Gives the store of a name, which exists from its first use. The server opens a name once, and closes it at its end. */
  open(name: string): EventStore
  /** The names of the stores that exist. */
  list(): Promise<readonly string[]>
}

/** Stores that live as long as the server does: for tests and demonstrations. */
export function memoryStores(options?: EventStoreOptions): Stores {
  const names = new Set<string>()
  return {
    open(name) {
      names.add(name)
      return memoryEventStore(options)
    },
    list: () => Promise.resolve([...names]),
  }
}

/**
 * Stores in a PostgreSQL database, which any number of servers may share, or in PGlite. The client stays yours: end it
 * after the server has closed.
 */
export function postgresStores(
  client: PostgresClient,
  options: Omit<PostgresEventStoreOptions, 'name'> = {},
): Stores {
  // A store does nothing until its first call, so this only has a bad client or option refused now and not later.
  void postgresEventStore(client, options).close()
  return {
    open: (name) => postgresEventStore(client, { ...options, name }),
    list: () => listStores(client),
  }
}

export const STORE_NAME: Rule = [
  'up to 64 letters, digits, ".", "_" and "-" that start with a letter or a digit, and not with "ambit."',
  (value) => typeof value === 'string' && /^(?!ambit\.)[a-z\d][\w.-]{0,63}$/i.test(value),
]

export const DEFAULT_STORE = 'default'

/** The stores that a server has open. Only `create` makes one, so a slip in a name is an error and not an empty store. */
export class Catalog {
  private readonly opened = new Map<string, EventStore>()
  private isClosed = false

  constructor(private readonly stores: Stores) {}

  /** Takes any name. The server's own store has one that `STORE_NAME` refuses, so no request reaches it. */
  open(name: string): EventStore {
    if (this.isClosed) throw new AmbitError('store-closed', 'The server was closed. Make a new one.')
    const store = this.opened.get(name) ?? this.stores.open(name)
    this.opened.set(name, store)
    return store
  }

  async names(): Promise<string[]> {
    return [...new Set([DEFAULT_STORE, ...(await this.stores.list())])].filter(STORE_NAME[1]).sort()
  }

  async find(name: string): Promise<EventStore> {
    const isKnown = name === DEFAULT_STORE || this.opened.has(name)
    if (STORE_NAME[1](name) && (isKnown || (await this.names()).includes(name))) return this.open(name)
    throw new AmbitError('store-not-found', `There is no store ${quote(name)}. Create it first.`)
  }

  async create(name: string): Promise<EventStore> {
    if (!STORE_NAME[1](name))
      throw new AmbitError('invalid-options', `The name of a store must be ${STORE_NAME[0]}.`)
    const store = this.open(name)
    await store.lastPosition()
    return store
  }

  async close(): Promise<void> {
    this.isClosed = true
    await Promise.all(Array.from(this.opened.values(), (store) => store.close()))
  }
}
