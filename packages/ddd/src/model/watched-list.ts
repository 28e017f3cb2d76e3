import { DddError } from '../error'
import { identityOf, keyOf } from '../value/content'
import { Entity } from './entity'

/**
 * A list that knows how it differs from what was saved, so that a repository can write the difference alone.
 * Entities are told apart by class and id, and other items by content, or by what `key` gives.
 */
export class WatchedList<Item> {
  readonly #key: (item: Item) => unknown
  #saved: ReadonlyMap<string, Item>
  #current: Map<string, Item>

  constructor(saved: Iterable<Item> = [], options: { readonly key?: (item: Item) => unknown } = {}) {
    this.#key = options.key ?? ((item) => item)
    this.#current = this.#index(saved)
    this.#saved = new Map(this.#current)
  }

  get current(): readonly Item[] {
    return [...this.#current.values()]
  }

  get added(): readonly Item[] {
    return itemsOf(this.#current, (key) => !this.#saved.has(key))
  }

  get removed(): readonly Item[] {
    return itemsOf(this.#saved, (key) => !this.#current.has(key))
  }

  /** The items that took the place of a different one with the same key. */
  get changed(): readonly Item[] {
    return itemsOf(
      this.#current,
      (key, item) => this.#saved.has(key) && keyOf(this.#saved.get(key)) !== keyOf(item),
    )
  }

  has(item: Item): boolean {
    return this.#current.has(this.#keyOf(item))
  }

  /** Appends an item, or puts it in the place of the one with its key. */
  add(item: Item): void {
    this.#current.set(this.#keyOf(item), item)
  }

  remove(item: Item): void {
    this.#current.delete(this.#keyOf(item))
  }

  /** Makes these the current items. */
  replace(items: Iterable<Item>): void {
    this.#current = this.#index(items)
  }

  /** Takes the current items as saved, so that nothing counts as added, removed or changed. */
  markSaved(): void {
    this.#saved = new Map(this.#current)
  }

  #keyOf(item: Item): string {
    const key = this.#key(item)
    return key instanceof Entity ? `${identityOf(key.constructor)}/${key.id}` : keyOf(key)
  }

  #index(items: Iterable<Item>): Map<string, Item> {
    const index = new Map<string, Item>()
    for (const item of items) {
      if (index.size !== index.set(this.#keyOf(item), item).size) continue
      throw new DddError(
        'duplicate-item',
        `Item ${index.size} of a WatchedList repeats an earlier one. Leave it out, or pass a \`key\` that tells them apart.`,
      )
    }
    return index
  }
}

function itemsOf<Item>(index: ReadonlyMap<string, Item>, keep: (key: string, item: Item) => boolean): Item[] {
  return [...index].filter(([key, item]) => keep(key, item)).map(([, item]) => item)
}
