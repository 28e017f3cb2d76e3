import * as Y from 'yjs'
import type { Cell } from './cells'
import type { Order } from './order'
import { EarlyOverwrites } from './overwrites'
import { namesOn } from './path'
import { Seed } from './seed'
import { Spot } from './spot'

export const LAYOUT_VERSION = 1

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
    for (const key of this.overwrites.due(keysIn(this.cells))) this.loadCell(key)
    for (const key of keysIn(this.texts)) this.loadPart(key)
    for (const type of changed.keys()) {
      const owner = this.owners.get(type)
      if (owner !== undefined) this.listener.changed(owner)
    }
  }

  at(path: string): Spot | undefined {
    // Most paths have nothing to unescape, and are known already.
    if (path.startsWith('/') && !path.includes('%')) {
      let spot: Spot | undefined = this.root
      for (const name of path.slice(1).split('/')) spot = spot?.children?.get(name)
      if (spot !== undefined) return spot
    }
    return namesOn(path)?.reduce((spot, name) => spot.child(name), this.root)
  }

  setCell(spot: Spot, cell: Cell | undefined): void {
    this.write(spot.path, spot.cell, cell)
    spot.cell = cell
  }

  setOrder(spot: Spot, order: Order | undefined): void {
    this.write(`@${spot.path}`, spot.order, order)
    spot.order = order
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
    this.partsRevision++
    return text
  }

  dropParts(spot: Spot): void {
    if (spot.parts === undefined) return
    for (const key of spot.parts.keys()) this.texts.delete(key)
    spot.parts = undefined
    this.partsRevision++
  }

  private write(key: string, before: unknown, after: unknown): void {
    if (before === undefined && after === undefined) return
    this.listener.writing(key, before, after)
    if (after === undefined) this.cells.delete(key)
    else this.cells.set(key, after)
  }

  private loadCell(key: string): void {
    const isOrder = key.startsWith('@')
    const spot = this.at(isOrder ? key.slice(1) : key)
    const stored = this.cells.get(key)
    if (spot === undefined) return stored === undefined ? undefined : this.listener.strange(key)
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
      if (spot?.parts?.delete(key)) this.partsRevision++
      if (stored !== undefined) this.listener.strange(key)
    }
    if (spot === undefined) return
    this.listener.changed(spot)
    spot.prune()
  }
}
