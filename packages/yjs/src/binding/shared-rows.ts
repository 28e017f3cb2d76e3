import {
  type Action,
  type Change,
  type Collection,
  inspectState,
  type Place,
  type RowKey,
  type StateDetails,
} from '@ambit/core'
import { type Entry, flattenList } from '../layout/defaults'
import { rowKey, rowName } from '../layout/path'
import type { Spot } from '../layout/spot'
import type { Found } from '../merge/reader'
import { assertStorable } from '../merge/storable'
import type { Writer } from '../merge/writer'
import { RowList } from './row-list'
import { type Get, Shared, UNREADABLE } from './shared'

/** From this many changed rows on, sorting them all anew is quicker than moving each. */
const BULK = 1_000

type Placed = [name: string, action: (place: Place) => Action]

export class SharedRows extends Shared {
  private readonly rows = this.target as Collection<unknown>
  private readonly keyOf = inspectState(this.target).keyOf!
  private readonly list = new RowList()
  private isListed = false
  /** The names of the rows that the store must be given. */
  private readonly changed = new Set<string>()
  /** Those among them whose place in the store may be wrong. */
  private readonly moved = new Set<string>()
  /** The rows that the store was given and has not taken, as when its schema refused. */
  private readonly unconfirmed = new Set<string>()

  assertStorable({ key, before, after }: Pick<Change, 'key' | 'before' | 'after'>): void {
    assertStorable(
      this.around.values,
      before,
      after,
      this.rule,
      () => `${this.label}[${JSON.stringify(key)}]`,
    )
  }

  notice(spot: Spot): void {
    this.isDue = true
    if (spot.path === this.path) {
      if (spot.cell !== undefined) this.around.leaveOut(spot.path)
      return
    }
    let row = spot
    while (row.parent!.path !== this.path) row = row.parent!
    this.changed.add(row.name)
  }

  confirm({ key }: Change): void {
    this.unconfirmed.delete(rowName(key!))
  }

  locate(get: Get, [key, ...steps]: readonly RowKey[]): ReturnType<Shared['locate']> {
    const isThere = key !== undefined && get(this.rows.item(key)) !== undefined
    return [isThere ? this.find(rowName(key)) : undefined, this.rule, steps]
  }

  protected override invalidate(): void {
    super.invalidate()
    this.isListed = false
  }

  protected assertAllStorable(rows: unknown, { keyOf }: StateDetails): void {
    for (const row of rows as unknown[])
      this.assertStorable({ key: keyOf!(row), before: undefined, after: row })
  }

  protected entriesOf(_: StateDetails, value: unknown): Entry[] {
    const rows = value as unknown[]
    const entries: Entry[] = []
    const names = rows.map((row) => rowName(this.keyOf(row)))
    flattenList(this.around.values, this.path, rows, names, entries)
    return entries
  }

  protected writeChange(writer: Writer, { kind, key, before, after, to }: Change, isBehind: boolean): void {
    if (!this.isListed) this.relist()
    const { sheet } = this.around
    const name = rowName(key!)
    if (isBehind || this.unconfirmed.has(name)) {
      this.changed.add(name)
      if (kind !== 'updated') this.moved.add(name)
      this.isDue = true
    }
    if (kind === 'removed') {
      this.list.set(name, undefined)
      return writer.remove(sheet.root.child(this.name).child(name))
    }
    if (kind === 'added') {
      writer.add(sheet.root.child(this.name).child(name), after, this.rule)
    } else {
      const found = this.find(name)
      // A peer has removed the row, and that wins.
      if (found === undefined) return
      writer.update(found, before, after, this.rule)
      if (kind === 'updated') return
    }
    const neighbour = to!.after === undefined ? undefined : rowName(to!.after)
    for (const row of this.list.place(name, neighbour, to!.index))
      sheet.setOrder(this.spot!.child(row.name), row.order)
  }

  protected news(get: Get): Action[] {
    const { changed, moved, list } = this
    if (this.isStale || changed.size > BULK) {
      this.relist()
      if (this.isStale)
        for (const name of [...get(this.rows.keys()).map(rowName), ...list.names()]) changed.add(name)
      for (const name of changed) moved.add(name)
    }

    const actions: Action[] = []
    const placed: Placed[] = []
    // Not a loop, for the reason given in `Sheet.follow`.
    changed.forEach((name) => this.addNews(get, name, actions, placed))
    changed.clear()
    if (moved.size > 0) moved.clear()
    return placed.length === 0 ? actions : actions.concat(this.inPlaces(placed))
  }

  /** Adds what brings one row up to date: to `placed` if it needs a place, and otherwise to `actions`. */
  private addNews(get: Get, name: string, actions: Action[], placed: Placed[]): void {
    const found = this.find(name)
    const hasMoved = this.list.set(name, found && this.reader.orderOf(found)) || this.moved.has(name)
    const key = rowKey(name)
    if (key === undefined) {
      if (found !== undefined) this.around.leaveOut(found.spot.path)
    } else if (found === undefined) {
      this.unconfirmed.delete(name)
      actions.push(this.rows.remove(key))
    } else {
      const previous = get(this.rows.item(key))
      const row = this.readRow(found, previous)
      if (row !== previous) this.unconfirmed.add(name)
      const isNews = row !== previous && row !== UNREADABLE
      if (previous === undefined) {
        if (isNews) placed.push([name, (place) => this.rows.insert(row, place)])
        return
      }
      if (isNews) actions.push(this.rows.put(row))
      if (hasMoved) placed.push([name, (place) => this.rows.move(key, place)])
    }
  }

  /** From the top down, each goes behind the nearest row before it that the store has by then. */
  private inPlaces(placed: Placed[]): Action[] {
    // All rows from `key` down to `index` are known to be missing, so that many rows left out are passed only once.
    let known: { index: number; key: RowKey | undefined } = { index: 0, key: undefined }
    const neighbourOf = (get: Get, index: number): RowKey | undefined => {
      for (let above = index - 1; above >= known.index; above--) {
        const key = rowKey(this.list.at(above)?.name ?? '#')
        if (key !== undefined && get(this.rows.has(key))) return key
      }
      return known.key
    }
    return placed
      .map(([name, action]) => ({ index: this.list.indexOf(name)!, action }))
      .sort((a, b) => a.index - b.index)
      .map(({ index, action }) =>
        this.around.later((get) => {
          if (index < known.index) known = { index: 0, key: undefined }
          const key = neighbourOf(get, index)
          known = { index, key }
          return action(key === undefined ? { index: 0 } : { after: key })
        }),
      )
  }

  private readRow(found: Found, previous: unknown): unknown {
    const row = this.read(found, previous)
    if (row === UNREADABLE) return row
    try {
      if (rowName(this.keyOf(row)) === found.spot.name) return row
      this.around.leaveOut(found.spot.path)
    } catch (cause) {
      this.around.leaveOut(found.spot.path, cause)
    }
    return UNREADABLE
  }

  private find(name: string): Found | undefined {
    return this.reader.find(this.spot?.children?.get(name))
  }

  private relist(): void {
    this.list.reset(this.reader.members(this.spot))
    this.isListed = true
  }
}
