import {
  type Action,
  applyChanges,
  type Change,
  type Collection,
  inspectState,
  type RowKey,
} from '@ambit/core'
import { quote } from '../errors'
import { compareOrders, type Order, orderBetween } from '../format/order'
import { nameOf, parseRow, rowText } from '../format/records'
import { type Batch, Field, type Texts, type Writes } from './field'
import { type Edit, followedBy, rebase } from './row-edits'
import { compareSlots, RowList, type Slot } from './row-list'

interface StoredRow extends Slot {
  readonly fits: boolean
}

/** A collection: a record for each row, which holds the row and its place. */
export class RowsField extends Field {
  /** The stored rows with the unsaved edits on top. There is none until the collection is loaded or edited. */
  private list: RowList | undefined
  private edits = new Map<RowKey, Edit>()
  /** Set while a collection that was erased and refilled waits for its save. It may have no rows, and so no edits. */
  private isFresh = false

  get isDirty(): boolean {
    return this.edits.size > 0 || this.isFresh
  }

  prepare(changes: readonly Change[]): () => void {
    const bodies = changes.map(({ kind, key, after }) =>
      kind === 'removed' ? undefined : this.encode(after, key),
    )
    return () => {
      // What the collection holds at its first edit, by default or from a snapshot, is saved together with that edit.
      if (this.list === undefined) {
        this.list = this.presentRows()
        changes.forEach(({ key, after }, index) => {
          const slot = this.list!.get(key)
          if (slot !== undefined && slot.row === after) slot.body = bodies[index]
        })
      } else this.follow(this.list, changes, bodies)
      for (const change of changes)
        this.edits.set(change.key!, followedBy(this.edits.get(change.key!), change))
    }
  }

  prepareWhole(): () => void {
    const list = this.presentRows()
    const slots = list.all()
    for (const slot of slots) this.bodyOf(slot)
    return () => {
      this.list = list
      this.edits = new Map(slots.map(({ key }) => [key, { row: true, place: true, isNew: true }]))
      this.isFresh = true
    }
  }

  load(texts: Texts, isSaved: boolean): Action {
    this.damage.clear()
    const stored = this.readAll(texts)
    if (!isSaved) return null
    const list = new RowList(stored.filter(({ fits }) => fits))
    if (this.list !== undefined) rebase(this.list, this.edits, list)
    this.list = list
    // The store leaves out, and reports, the rows that do not fit.
    const slots = [...list.all(), ...stored.filter(({ fits }) => !fits)]
    return (this.target as Collection<unknown>).replace(slots.map(({ row }) => row))
  }

  refresh(texts: Texts): Action {
    const { list, edits, target } = this
    const stored = this.readAll(texts)
    if (list === undefined) return null

    const gone = [...texts.keys()].filter(
      (key) => texts.get(key) === undefined && list.get(key) !== undefined,
    )
    const removed = (gone as RowKey[]).filter((key) => !edits.get(key)?.row)
    for (const key of removed) {
      list.delete(key)
      edits.delete(key)
    }

    const news = stored.flatMap((theirs) => {
      const [ours, edit] = [list.get(theirs.key), edits.get(theirs.key)]
      if (!theirs.fits || (edit !== undefined && ours === undefined)) return []
      const isInPlace = ours !== undefined && (edit?.place || compareOrders(ours.order, theirs.order) === 0)
      const slot = { ...(edit?.row ? ours! : theirs), order: isInPlace ? ours.order : theirs.order }
      if (isInPlace && slot.body === ours.body) return []
      list.put(slot)
      return [{ slot, isInPlace }]
    })

    // From the top down, so that the row which a position names is already in its place.
    news.sort((a, b) => compareSlots(a.slot, b.slot))
    return applyChanges([
      ...removed.map((key) => ({ kind: 'removed', target, key }) as const),
      ...news.map(({ slot, isInPlace }) => {
        const after = list.before(slot)?.key
        const to = { index: after === undefined ? 0 : Infinity, after }
        return { kind: isInPlace ? 'updated' : 'moved', target, key: slot.key, after: slot.row, to } as const
      }),
      ...stored.flatMap(({ fits, key, row }) =>
        fits ? [] : [{ kind: 'updated', target, key, after: row } as const],
      ),
    ])
  }

  batch(isSaved: boolean): Batch {
    const list = this.list!
    const entries = [...this.edits].map(([key, edit]) => ({
      key,
      edit,
      slot: list.get(key),
      name: nameOf(this.name, key),
    }))
    const whole = isSaved ? undefined : list.all()
    const merged: string[] = []
    return {
      names: whole ? [] : entries.map(({ name }) => name),
      write: (found, writes) => {
        if (whole) return this.writeWhole(whole, writes)
        for (const { key, edit, slot, name } of entries) {
          const stored = found.get(name)
          if (stored !== undefined) this.spare(key, stored, writes, () => this.read(key, stored))
          const text = slot && this.merge(slot, edit, stored)
          if (text !== stored) writes.set(name, text)
          if (slot && text !== rowText(slot.order, this.bodyOf(slot))) merged.push(name)
        }
      },
      overwrite: (writes) => {
        if (whole) return this.writeWhole(whole, writes)
        for (const { slot, name } of entries) writes.set(name, slot && rowText(slot.order, this.bodyOf(slot)))
      },
      saved: () => {
        for (const { key, edit, name } of entries) {
          this.misfits.delete(name)
          if (this.edits.get(key) === edit) this.edits.delete(key)
        }
        this.isFresh = false
        return merged
      },
    }
  }

  forget(): void {
    this.list = undefined
    this.edits = new Map()
    this.isFresh = false
    this.misfits.clear()
    this.damage.clear()
  }

  recordsOf(rows: unknown): Map<string, string> {
    if (!Array.isArray(rows)) throw new Error(`${quote(this.name)} is no array of rows`)
    const records = new Map<string, string>()
    let order: Order | undefined
    for (const row of rows) {
      const key = this.details.keyOf!(this.accepted(row))
      const name = nameOf(this.name, key)
      if (records.has(name)) throw new Error(`${quote(this.name)} holds the key ${quote(key)} twice`)
      records.set(name, rowText((order = orderBetween(order)), this.encode(row, key)))
    }
    return records
  }

  /** Brings the list up to a commit. Its changes come from the top down, after the removals. */
  private follow(list: RowList, changes: readonly Change[], bodies: readonly (string | undefined)[]): void {
    for (const { kind, key } of changes) if (kind !== 'updated') list.delete(key!)
    changes.forEach(({ kind, key, after: row, to }, index) => {
      if (kind === 'removed') return
      let order = list.get(key)?.order
      if (order === undefined) {
        // A row that the devtools or a snapshot put there is not in the list.
        const above = to!.after === undefined ? undefined : (list.get(to!.after) ?? list.last())
        order = orderBetween(above?.order, list.after(above)?.order)
      }
      list.put({ key: key!, order, row, body: bodies[index] })
    })
  }

  /** A move keeps what another tab wrote in the row, and an edit keeps the place that another tab gave it. */
  private merge(slot: Slot, edit: Edit, stored: string | undefined): string | undefined {
    if (stored === undefined) return edit.row ? rowText(slot.order, this.bodyOf(slot)) : undefined
    const { order, body } = parseRow(stored)
    return rowText(edit.place ? slot.order : order, edit.row ? this.bodyOf(slot) : body)
  }

  private writeWhole(slots: readonly Slot[], writes: Writes): void {
    for (const slot of slots) writes.set(nameOf(this.name, slot.key), rowText(slot.order, this.bodyOf(slot)))
  }

  private presentRows(): RowList {
    let order: Order | undefined
    const slotOf = (row: unknown): Slot => ({
      key: this.details.keyOf!(row),
      order: (order = orderBetween(order)),
      row,
    })
    return new RowList((inspectState(this.target).value as unknown[]).map(slotOf))
  }

  private bodyOf(slot: Slot): string {
    return (slot.body ??= this.encode(slot.row, slot.key))
  }

  private readAll(texts: Texts): StoredRow[] {
    return [...texts].flatMap(
      ([key, text]) => this.tryReading(key, () => (text === undefined ? [] : [this.read(key, text)])) ?? [],
    )
  }

  private read(key: RowKey | undefined, text: string): StoredRow {
    if (key === undefined) throw new Error('It is one value, and the state is a collection')
    const { order, body } = parseRow(text)
    const known = this.list?.get(key)
    // A row that has not changed keeps its identity, and so wakes nobody.
    if (known?.body === body) return { key, order, row: known.row, body, fits: true }
    const row = this.decode(body)
    const { value, refusal } = this.validate(row)
    if (refusal === undefined && this.details.keyOf!(value) !== key)
      throw new Error('The row has another key')
    return { key, order, row, body, fits: this.noteFit(key, refusal === undefined) }
  }
}
