import { AmbitError } from '@ambit/core'
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb'
import type { RecordRow } from '../../backend/backend'
import { show } from '../../backend/checks'
import type { EventRow } from '../../backend/row'
import type { SubjectInfo } from '../contract'

const FORMAT = 1
/** An open that waits behind another tab's upgrade or deletion gets no event, so only a timer can tell. */
const BLOCKED_MS = 10_000

type Place = [name: string, number: number]
export type EventIndex = 'subject' | 'tree' | 'type' | 'cause' | 'correlation'

/** The stored format. `docs/event-stores.md` describes it. */
interface Format extends DBSchema {
  events: {
    key: number
    value: EventRow & { readonly trees: Place[] }
    indexes: Record<EventIndex, Place> & { id: string }
  }
  subjects: { key: BufferSource; value: SubjectInfo }
  records: { key: BufferSource; value: RecordRow }
  schemas: { key: string; value: { readonly type: string; readonly schema: string } }
}

const STORES: ['events', 'subjects', 'records', 'schemas'] = ['events', 'subjects', 'records', 'schemas']

export type Transaction<Mode extends IDBTransactionMode = 'readonly' | 'readwrite'> = IDBPTransaction<
  Format,
  typeof STORES,
  Mode
>

/** Bytes of UTF-8 sort by code points, which strings in IndexedDB do not. */
export const keyOf = (name: string): BufferSource => new TextEncoder().encode(name).buffer

function create(database: IDBPDatabase<Format>): void {
  const events = database.createObjectStore('events', { keyPath: 'position' })
  events.createIndex('id', 'id', { unique: true })
  events.createIndex('subject', ['subject', 'version'], { unique: true })
  events.createIndex('tree', 'trees', { multiEntry: true })
  events.createIndex('type', ['type', 'position'])
  events.createIndex('cause', ['causationid', 'position'])
  events.createIndex('correlation', ['correlationid', 'position'])
  database.createObjectStore('subjects')
  database.createObjectStore('records')
  database.createObjectStore('schemas', { keyPath: 'type' })
}

/** One connection, which is opened when it is needed and gives way to whoever upgrades or deletes the database. */
export class Database {
  private opening: Promise<IDBPDatabase<Format>> | undefined
  private connection: IDBPDatabase<Format> | undefined
  private isClosed = false

  constructor(private readonly name: string) {}

  async transact<Mode extends 'readonly' | 'readwrite', Result>(
    mode: Mode,
    work: (transaction: Transaction<Mode>) => Promise<Result>,
  ): Promise<Result> {
    let transaction: Transaction<Mode>
    try {
      // An event that was acknowledged must outlast a power cut.
      transaction = (this.connection ?? (await this.open())).transaction(STORES, mode, {
        durability: 'strict',
      })
    } catch (error) {
      // Some browsers drop a connection without a word. The next call gets a new one.
      this.disconnect()
      throw this.coded(error)
    }
    try {
      return (await Promise.all([transaction.done, work(transaction)]))[1]
    } catch (error) {
      try {
        transaction.abort()
      } catch {
        // It has ended already.
      }
      // The requests of an aborted transaction say only that it was aborted.
      throw this.coded(transaction.error ?? error)
    }
  }

  close(): void {
    this.isClosed = true
    this.disconnect()
  }

  private disconnect(): void {
    this.connection?.close()
    this.connection = undefined
  }

  private open(): Promise<IDBPDatabase<Format>> {
    const opening = (this.opening ??= this.connect().finally(() => (this.opening = undefined)))
    return new Promise((resolve, reject) => {
      const message = `The database ${show(this.name)} does not open. Another tab may be holding up its upgrade or deletion.`
      const timer = setTimeout(() => reject(new AmbitError('unavailable', message)), BLOCKED_MS)
      void opening.then(resolve, reject).finally(() => clearTimeout(timer))
    })
  }

  private async connect(): Promise<IDBPDatabase<Format>> {
    if (typeof indexedDB === 'undefined') {
      throw new AmbitError(
        'storage-failed',
        'There is no IndexedDB here. Outside a browser, use another event store.',
      )
    }
    const giveWay = (): void => this.disconnect()
    const connection = await openDB<Format>(this.name, FORMAT, {
      upgrade: create,
      blocking: giveWay,
      terminated: giveWay,
    })
    if (this.isClosed) connection.close()
    return (this.connection = connection)
  }

  private coded(cause: unknown): AmbitError {
    if (cause instanceof AmbitError) return cause
    const fail = (code: string, message: string): AmbitError =>
      new AmbitError(code, `The database ${show(this.name)} ${message}`, { cause })
    switch ((cause as Error | undefined)?.name) {
      case 'VersionError':
        return fail('newer-format', `has a version above ${FORMAT}. Load the newer build of the app.`)
      case 'QuotaExceededError':
        return fail('storage-failed', 'is out of space. Free some, and write again.')
      case 'AbortError':
      case 'InvalidStateError':
      case 'UnknownError':
        return fail('unavailable', `was interrupted: ${String(cause)}. Repeat a write with the same ids.`)
      default:
        return fail('storage-failed', `cannot be used: ${String(cause)}.`)
    }
  }
}
