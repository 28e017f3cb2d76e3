import * as Y from 'yjs'
import { type Cell, GONE, isContainer } from './cells'
import type { Order } from './order'
import { EarlyOverwrites } from './overwrites'
import { namesOn } from './path'
import { Seed } from './seed'
import { Spot } from './spot'

export const LAYOUT_VERSION = 1

const PLAIN_PATH = /^(\/[^%/\ud800-\udfff]*){1,50}$/

export interface SheetListener {
  /** Someone else changed what is at this spot. */
  changed(spot: Spot): void
  /** The document has an entry that fits no layout. */
  strange(key: string): void
  /** This binding is about to write a cell. `undefined` stands for none. */
  writing(key: string, before: unknown, after: unknown): void
}

/**
 * The three maps that hold one binding's data. Everything is filed by its whole path in a map at the document's root,
 * because of two nested maps that peers make at once under one key, Yjs keeps only one.
 */
export class Sheet {
  readonly meta: Y.Map<unknown>
  readonly cells: Y.Map<unknown>
  readonly texts: Y.Map<unknown>
  readonly root = new Spot(undefined, '')
  /** Grows whenever a part of a text comes or goes. */
  partsRevision = 0
  private readonly overwrites: EarlyOverwrites
  /** The spots of the entries in `cells` that have been read. A spot with an entry is never pruned. */
  private readonly byKey = new Map<string, Spot>()
  private readonly owners = new WeakMap<object, Spot>()

  constructor(
    readonly doc: Y.Doc,
    readonly key: string,
    private readonly listener: SheetListener,
  ) {
    this.meta = doc.getMap(`ambit.meta:${key}`)
    this.cells = doc.getMap(`ambit.cells:${key}`)
    this.texts = doc.getMap(`ambit.texts:${key}`)
    this.overwrites = new EarlyOverwrites(this.cells)
  }

  /** The highest layout that anyone has written. Each has its own entry, so that no older one can overwrite it. */
  get version(): number {
    let highest = 0
    for (const key of this.meta.keys())
      highest = Math.max(highest, Number(/^layout\/(\d+)$/.exec(key)?.[1] ?? 0))
    return highest
  }

  /** Adds an entry to `meta` that is the same whoever writes it. */
  declare(transaction: Y.Transaction, key: string, value: string): void {
    if (this.meta.has(key)) return
    const seed = new Seed('meta', this.key, key, value)
    if (seed.isIn(this.doc)) this.meta.set(key, value)
    else seed.set(transaction, this.meta, key, value)
  }

  load(): void {
    for (const key of this.cells.keys()) this.loadCell(key)
    for (const key of this.texts.keys()) this.loadPart(key)
  }

  /** Takes in what a transaction of someone else changed. */
  follow(transaction: Y.Transaction): void {
    const changed = transaction.changed as Map<object, Set<string | null>>
    const keysIn = (map: object): string[] => [...(changed.get(map) ?? [])].filter((key) => key !== null)
    // Not loops: V8 compiles a long one, such as that of the first sync, together with the code behind it, which has
    // not run yet. Each later call would enter that compilation and fall out of it again.
    this.overwrites.due(keysIn(this.cells)).forEach((key) => this.loadCell(key))
    keysIn(this.texts).forEach((key) => this.loadPart(key))
    changed.forEach((_, type) => this.noteEdit(type))
  }

  at(path: string): Spot | undefined {
    // Most paths have nothing to unescape.
    const names = PLAIN_PATH.test(path) ? path.slice(1).split('/') : namesOn(path)
    return names?.reduce((spot, name) => spot.child(name), this.root)
  }

  setCell(spot: Spot, cell: Cell | undefined): void {
    // Undo must mark a new object as gone, as a removal would.
    const isNew = spot.cell === undefined && !spot.inDefaults && isContainer(cell)
    this.write(spot.path, isNew ? GONE : spot.cell, cell)
    spot.cell = cell
  }

  setOrder(spot: Spot, order: Order | undefined): void {
    this.write(`@${spot.path}`, spot.order, order)
    spot.order = order
  }

  /** Deletes the cell and the order of a spot that something above it now hides, unless they must stay. */
  vacate(spot: Spot): void {
    const orderKey = `@${spot.path}`
    if (this.mustStay(spot, spot.path)) this.listener.writing(spot.path, spot.cell, undefined)
    else this.setCell(spot, undefined)
    if (this.mustStay(spot, orderKey)) this.listener.writing(orderKey, spot.order, undefined)
    else this.setOrder(spot, undefined)
  }

  /**
   * Yjs picks a winner for each key on its own, deleted or not. An entry that is not the first under its key may win over
   * that of a peer who brings the row back, and deleting it would leave that row without the field, unless a default has it.
   */
  mustStay(spot: Spot, key: string): boolean {
    if (spot.inDefaults) return false
    const item = this.cells._map.get(key)
    return item !== undefined && !item.deleted && item.left !== null
  }

  /** How many entries of others rank above this client's last under a key. `Infinity` if it has written none. */
  writesSinceOwn(key: string): number {
    let count = 0
    for (let item = this.cells._map.get(key) ?? null; item !== null; item = item.left) {
      if (item.id.client === this.doc.clientID) return count
      count += item.length
    }
    return Infinity
  }

  /** A name that no peer gives to anything else, as long as something is written before the next is asked for. */
  freshName(): string {
    const { clientID, store } = this.doc
    return `${clientID.toString(36)}.${Y.getState(store, clientID).toString(36)}`
  }

  addPart(spot: Spot, characters: string): Y.Text {
    const key = this.freshName() + spot.path
    return this.keepPart(spot, key, this.texts.set(key, new Y.Text(characters)))
  }

  keepPart(spot: Spot, key: string, text: Y.Text): Y.Text {
    ;(spot.parts ??= new Map()).set(key, text)
    this.owners.set(text, spot)
    this.notePartsOf(spot)
    return text
  }

  dropParts(spot: Spot): void {
    if (spot.parts === undefined) return
    for (const key of spot.parts.keys()) this.texts.delete(key)
    spot.parts = undefined
    this.notePartsOf(spot)
  }

  private noteEdit(type: object): void {
    const owner = this.owners.get(type)
    if (owner === undefined) return
    owner.written = undefined
    this.listener.changed(owner)
  }

  private notePartsOf(spot: Spot): void {
    spot.written = undefined
    this.partsRevision++
  }

  private write(key: string, before: unknown, after: unknown): void {
    if (before === undefined && after === undefined) return
    this.listener.writing(key, before, after)
    if (after !== undefined) return void this.cells.set(key, after)
    this.cells.delete(key)
    this.byKey.delete(key)
  }

  private loadCell(key: string): void {
    const isOrder = key.startsWith('@')
    const known = this.byKey.get(key)
    const spot = known ?? this.at(isOrder ? key.slice(1) : key)
    const stored = this.cells.get(key)
    if (spot === undefined) return stored === undefined ? undefined : this.listener.strange(key)
    if (stored === undefined) this.byKey.delete(key)
    else if (known === undefined) this.byKey.set(key, spot)
    if (isOrder) spot.order = stored
    else spot.cell = stored
    this.listener.changed(spot)
    spot.prune()
  }

  private loadPart(key: string): void {
    const spot = this.at(key.slice(key.indexOf('/')))
    const stored = this.texts.get(key)
    if (spot !== undefined && stored instanceof Y.Text) {
      this.keepPart(spot, key, stored)
    } else {
      if (spot?.parts?.delete(key)) this.notePartsOf(spot)
      if (stored !== undefined) this.listener.strange(key)
    }
    if (spot === undefined) return
    this.listener.changed(spot)
    spot.prune()
  }
}
