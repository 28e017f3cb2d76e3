import type { RowKey } from '../domain/commit'
import { defaultCompare } from '../domain/compare'
import { HANDLE } from '../domain/handle'
import { assertFunction, type HandleOptions, invalidOptions } from '../domain/options'
import type { Owner } from '../domain/owner'
import type { Schema } from '../domain/schema'
import { type ChangeBody, type RowsDetails, type Writable, WritableHandle } from '../domain/state'
import { AmbitError, show } from '../errors'
import type { Node } from '../graph/node'
import type { ChangeToApply, RowsHandle } from '../store/changes'
import type { Overlay } from '../store/runtime'
import { LEFT_OUT, type Transaction } from '../store/transaction'
import { indexAt, indexNear, missingKey, type Place } from './place'
import type { Router } from './router'
import { rowChanges } from './row-changes'
import { Entry, entryOf, fromEntries, indexOf, inOrder, isKey, type Table } from './table'
import { withoutEntry, withRow, withRowAt } from './table'
import { itemsOf, slice } from './tree'
import { difference } from './tree-diff'

export interface CollectionOptions<Row, Key extends RowKey> extends HandleOptions {
  readonly key: (row: Row) => Key
  /** No rows, if left out. */
  readonly default?: readonly NoInfer<Row>[] | (() => readonly NoInfer<Row>[])
  /** Checks each row that is written. */
  readonly schema?: Schema<unknown, Row>
  /** Keeps the collection out of snapshots. */
  readonly transient?: boolean
}

interface Admitted {
  readonly key: RowKey
  readonly row: unknown
  readonly present: Entry | undefined
}

const entryIn = (table: unknown, key: RowKey): Entry | undefined =>
  table === undefined ? undefined : entryOf(table as Table, key)

const ifEqual = (entry: Entry | undefined, row: unknown): Entry | undefined =>
  entry !== undefined && defaultCompare(entry.row, row) ? entry : undefined

/** A collection as a state: its value is a `Table`, and each write puts a new one in its place. */
export class CollectionHandle extends WritableHandle implements RowsHandle {
  readonly node: Node
  readonly target = { [HANDLE]: this } as unknown as Writable
  readonly routers = new Set<Router>()

  constructor(
    owner: Owner,
    readonly options: CollectionOptions<unknown, RowKey>,
  ) {
    super(owner, options)
    assertFunction(options.key, 'key', this)
    this.node = this.makeNode(Object.is)
  }

  get kind(): 'collection' {
    return 'collection'
  }

  private get table(): Table {
    return this.node.value as Table
  }

  initial(): Table {
    const { default: initial = [] } = this.options
    const rows = this.assertArray(typeof initial === 'function' ? initial() : initial)
    return this.tableOf(rows.map((row, index) => new Entry(this.keyOf(row), row, index)))
  }

  override present(table: unknown): unknown[] {
    return slice((table as Table).tree, 0, Infinity, (entry) => entry.row)
  }

  override rowsIn(table: unknown): RowsDetails {
    const { tree } = table as Table
    return { size: tree.size, slice: (start, end) => slice(tree, start, end, (entry) => entry.row) }
  }

  changesSince(before: unknown): ChangeBody[] {
    return rowChanges(before as Table, this.table)
  }

  override written(before: unknown): void {
    if (this.routers.size === 0) return
    const { gone, added } = difference((before as Table).tree, this.table.tree, inOrder)
    for (const router of this.routers) {
      router.wake(gone)
      router.wake(added)
    }
  }

  override retire(): void {
    super.retire()
    for (const router of this.routers) router.wakeAll()
  }

  put(transaction: Transaction, row: unknown): void {
    const admitted = this.admit(transaction, row)
    if (admitted === undefined) return
    const { table } = this
    const { key, row: next, present } = admitted
    if (present === undefined) transaction.set(this, withRowAt(table, key, next, table.tree.size))
    else if (present.row !== next) transaction.set(this, withRow(table, present, next))
  }

  insert(transaction: Transaction, row: unknown, place: Place | undefined): void {
    const admitted = this.admit(transaction, row)
    if (admitted === undefined) return
    if (admitted.present !== undefined) throw this.repeatError(admitted.key)
    const index = place === undefined ? this.table.tree.size : indexAt(this.table, place, this)
    transaction.set(this, withRowAt(this.table, admitted.key, admitted.row, index))
  }

  move(transaction: Transaction, key: RowKey, place: Place): void {
    const { table } = this
    const entry = entryOf(table, key)
    if (entry === undefined) throw missingKey(key, this)
    const from = indexOf(table, entry)
    const gap = indexAt(table, place, this)
    // An index is where the row ends up. A neighbour's place counts the row itself, which is about to leave.
    const to = place.index !== undefined ? Math.min(gap, table.tree.size - 1) : gap > from ? gap - 1 : gap
    if (to !== from) transaction.set(this, withRowAt(withoutEntry(table, entry), entry.key, entry.row, to))
  }

  remove(transaction: Transaction, key: unknown): void {
    if (!isKey(key)) throw this.keyError(key)
    const entry = entryOf(this.table, key)
    if (entry !== undefined) transaction.set(this, withoutEntry(this.table, entry))
  }

  replace(transaction: Transaction, rows: readonly unknown[]): void {
    transaction.set(
      this,
      this.tableWith(rows, (row) => this.admit(transaction, row)),
    )
  }

  override absorb(rows: unknown): Table {
    return this.tableWith(rows, (row) => this.locate(row))
  }

  /** A table of these rows alone. If nothing differs, it is the present one. */
  private tableWith(rows: unknown, admit: (row: unknown) => Admitted | undefined): Table {
    const entries: Entry[] = []
    for (const given of this.assertArray(rows)) {
      const admitted = admit(given)
      if (admitted === undefined) continue
      const { key, row, present } = admitted
      // An entry that is kept is no news to the views.
      const isKept = present !== undefined && present.row === row && present.order === entries.length
      entries.push(isKept ? present : new Entry(key, row, entries.length))
    }
    const { tree } = this.table
    const isSame =
      tree.size === entries.length && itemsOf(tree).every(({ row }, index) => row === entries[index]!.row)
    return isSame ? this.table : this.tableOf(entries)
  }

  applyChange(transaction: Transaction, { kind, key, after, to }: ChangeToApply): void {
    if (kind === 'removed') return this.remove(transaction, key)
    const admitted = this.admit(transaction, after)
    if (admitted === undefined) return
    const { present } = admitted
    if (present !== undefined && (kind === 'updated' || to === undefined)) {
      return transaction.set(this, withRow(this.table, present, admitted.row))
    }
    const table = present === undefined ? this.table : withoutEntry(this.table, present)
    transaction.set(this, withRowAt(table, admitted.key, admitted.row, indexNear(table, to)))
  }

  /** Checks a row that is being written. */
  private admit(transaction: Transaction, given: unknown): Admitted | undefined {
    const row = transaction.accept(this, this.schema, given)
    return row === LEFT_OUT ? undefined : this.locate(row, transaction.runtime.overlay)
  }

  /**
   * Finds the entry that has a row's key. A row that equals the present one, the one from before the transaction or
   * an optimistic one is swapped for it: readers compare rows by identity.
   */
  private locate(row: unknown, overlay?: Overlay): Admitted {
    const key = this.keyOf(row)
    const present = entryOf(this.table, key)
    const known =
      ifEqual(present, row) ??
      ifEqual(entryIn(this.node.past?.value, key), row) ??
      ifEqual(entryIn(overlay?.layeredValue(this.node), key), row)
    return { key, row: known === undefined ? row : known.row, present }
  }

  keyOf(row: unknown): RowKey {
    const key = row === undefined ? undefined : this.options.key(row)
    if (!isKey(key)) throw this.keyError(key)
    return key
  }

  private tableOf(entries: Entry[]): Table {
    return fromEntries(entries, (key) => {
      throw this.repeatError(key)
    })
  }

  assertArray(rows: unknown): readonly unknown[] {
    if (Array.isArray(rows)) return rows
    throw invalidOptions(this.label(), `needs an array of rows, but got ${show(rows)}`)
  }

  private keyError(key: unknown): AmbitError {
    return new AmbitError(
      'invalid-key',
      `${this.label()} got ${show(key)} for a key. Use a string or a number.`,
    )
  }

  private repeatError(key: RowKey): AmbitError {
    return new AmbitError(
      'duplicate-key',
      `${this.label()} would hold the key ${show(key)} twice. Give each row its own key, or use put to replace a row.`,
    )
  }
}
