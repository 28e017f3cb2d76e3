import { defineExtern, type Extern } from '@ambit/core'

/** Texts by name. */
export type Records = ReadonlyMap<string, string>

/** Texts to write, by name. `undefined` deletes a record. */
export type RecordChanges = ReadonlyMap<string, string | undefined>

/**
 * The names of the records that someone else has changed; `unknown` if any may have changed; or `cleared`, when
 * `clear()` of this very storage has ended and before any later `update` decides.
 */
export type StorageNotice = readonly string[] | 'unknown' | 'cleared'

/** The records under one key. Where `names` is `undefined`, it means them all. Absent ones are left out. */
export interface StorageConnection {
  read(names: readonly string[] | undefined): Promise<Records>
  /** Reads, and writes what `decide` makes of it: all or nothing, and with no other write in between. */
  update(names: readonly string[] | undefined, decide: (found: Records) => RecordChanges): Promise<void>
  /**
   * For a storage whose `update` needs a later turn of the page. It writes one record as the page goes away: at once,
   * with no read, and with no word of how that went.
   */
  leave?(name: string, text: string): void
  /** Ends the notices. */
  close(): void
}

/** Where `persist` keeps its records. */
export interface PersistStorage {
  /** It does no I/O, since it is called as a domain is made. */
  connect(key: string, listener: (notice: StorageNotice) => void): StorageConnection
  /** Erases the data under every key. Live states go back to their defaults. */
  clear(): Promise<void>
}

/**
 * The storage of a store. Without one, `persist` saves nothing.
 *
 * @example
 * createStore({ externs: [StorageExtern.impl(indexedDbStorage('my-app'))] })
 */
export const StorageExtern: Extern<PersistStorage | null> = /* @__PURE__ */ defineExtern({ default: null })
