import { AmbitError } from '@ambit/core'
import { type IDBPDatabase, type IDBPTransaction, openDB } from 'idb'
import { assertStorageName } from '../errors'
import type { PersistStorage, Records } from './contract'
import { hub, type News } from './hub'

const DATABASE_VERSION = 1
const STORE = 'records'
/** An open that waits behind another tab's upgrade or deletion gets no event, so only a timer can tell. */
const BLOCKED_MS = 3000

type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<unknown, [typeof STORE], Mode>

/**
 * A storage on the IndexedDB database of this name, with a record for each row.
 *
 * @example
 * createStore({ externs: [StorageExtern.impl(indexedDbStorage('my-app'))] })
 */
export function indexedDbStorage(name: string): PersistStorage {
  assertStorageName('indexedDbStorage', name)
  const database = new Database(name)
  return hub(
    database.label,
    {
      read: (key, names) => database.transact('readonly', (transaction) => read(transaction, key, names)),
      update: (key, names, decide) =>
        database.transact('readwrite', async (transaction) => {
          const { store } = transaction
          for (const [record, text] of decide(await read(transaction, key, names))) {
            const request = text === undefined ? store.delete([key, record]) : store.put(text, [key, record])
            // A request that fails aborts the transaction, which has the error too.
            request.catch(() => {})
          }
          // The browser then needs no more turns of this page, which may be closing.
          transaction.commit()
        }),
      leave: (key, record, text) => database.leave([key, record], text),
      clear: () =>
        database.transact('readwrite', (transaction) => {
          const cleared = transaction.store.clear()
          transaction.commit()
          return cleared
        }),
      watch: (hear) => database.watch(hear),
    },
    `ambit:indexeddb:${name}`,
  )
}

async function read(
  { store }: Transaction<'readonly'> | Transaction<'readwrite'>,
  key: string,
  names: readonly string[] | undefined,
): Promise<Records> {
  // An array sorts after every string.
  const all = IDBKeyRange.bound([key], [key, []])
  const [found, texts] = await Promise.all([
    names ?? store.getAllKeys(all).then((keys) => keys.map((parts) => String((parts as unknown[])[1]))),
    names ? Promise.all(names.map((name) => store.get([key, name]))) : store.getAll(all),
  ])
  const records = new Map<string, string>()
  found.forEach((name, index) => {
    const text: unknown = texts[index]
    // What is no text must still count as there, so that it is never overwritten.
    if (text !== undefined) records.set(name, typeof text === 'string' ? text : '')
  })
  return records
}

/** It is too late for one that is committing, or has ended. */
function tryToAbort(transaction: { abort(): void }): boolean {
  try {
    transaction.abort()
    return true
  } catch {
    return false
  }
}

/** One connection, which is opened when it is needed and gives way to whoever upgrades or deletes the database. */
class Database {
  readonly label: string
  private opening: Promise<IDBPDatabase> | undefined
  private connection: IDBPDatabase | undefined
  private wasBlocked = false
  private hear: ((news: News) => void) | undefined
  /** For each transaction that is under way, the function that makes it start again. */
  private readonly restarts = new Set<() => void>()

  constructor(private readonly name: string) {
    this.label = `The database ${JSON.stringify(name)}`
  }

  watch(hear: (news: News) => void): () => void {
    this.hear = hear
    return () => {
      this.hear = undefined
      this.close()
    }
  }

  async transact<Mode extends IDBTransactionMode, T>(
    mode: Mode,
    run: (transaction: Transaction<Mode>) => Promise<T>,
  ): Promise<T> {
    let transaction: Transaction<Mode>
    try {
      transaction = (this.connection ?? (await this.open())).transaction(STORE, mode)
    } catch (error) {
      // Some browsers drop a connection without a word. The next try gets a new one.
      this.close()
      throw error
    }
    const done = transaction.done
    done.catch(() => {})
    let mustRestart = false
    const restart = (): void => void (mustRestart ||= tryToAbort(transaction))
    this.restarts.add(restart)
    try {
      const result = await run(transaction)
      await done
      return result
    } catch (error) {
      if (mustRestart) return this.transact(mode, run)
      tryToAbort(transaction)
      // The requests of an aborted transaction say only that it was aborted.
      throw transaction.error ?? error
    } finally {
      this.restarts.delete(restart)
    }
  }

  leave(key: IDBValidKey, text: string): void {
    if (this.connection === undefined) return
    // Behind a transaction that waits for this page, the write would be dropped together with it.
    for (const restart of this.restarts) restart()
    const transaction = this.connection.transaction(STORE, 'readwrite')
    Promise.all([transaction.store.put(text, key), transaction.done]).catch(() => {})
    transaction.commit()
  }

  private close(): void {
    this.connection?.close()
    this.connection = undefined
  }

  private open(): Promise<IDBPDatabase> {
    const opening = (this.opening ??= this.request().finally(() => (this.opening = undefined)))
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.wasBlocked = true
        reject(
          new AmbitError(
            'storage-blocked',
            `${this.label} does not open, since another connection holds up an upgrade or a deletion. Close the app's other tabs.`,
            { reason: 'Another tab is blocking the saved data.' },
          ),
        )
      }, BLOCKED_MS)
      void opening.then(resolve, reject).finally(() => clearTimeout(timer))
    })
  }

  private async request(): Promise<IDBPDatabase> {
    const giveWay = (): void => {
      this.close()
      this.hear?.({})
    }
    try {
      this.connection = await openDB(this.name, DATABASE_VERSION, {
        upgrade: (database) => void database.createObjectStore(STORE),
        blocking: giveWay,
        terminated: giveWay,
      })
    } catch (cause) {
      if ((cause as Error | undefined)?.name !== 'VersionError') throw cause
      throw new AmbitError(
        'newer-format',
        `${this.label} has a version above ${DATABASE_VERSION}. Load the newer build of the app, or give indexedDbStorage a name that nothing else uses.`,
        { reason: 'A newer version of the app saved this data.', cause },
      )
    }
    if (this.wasBlocked) this.hear?.({})
    this.wasBlocked = false
    return this.connection
  }
}
