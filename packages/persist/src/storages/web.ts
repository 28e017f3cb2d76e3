import { assertStorageName, invalidOptions } from '../errors'
import { listen } from '../page'
import type { PersistStorage, RecordChanges, Records } from './contract'
import { hub, type News, pick } from './hub'

/** Another tab's save arrives as one event for each item. Waiting this long lets it be read as a whole. */
const GATHER_MS = 20
const KEY_AND_NAME = /^("(?:[^"\\]|\\.)*"):(.*)$/s

/**
 * A storage on `localStorage`, or on what `area` gives, with an item for each record. It suits settings and short lists.
 *
 * @example
 * webStorage('my-app', () => sessionStorage)
 */
export function webStorage(name: string, area: () => Storage = () => localStorage): PersistStorage {
  assertStorageName('webStorage', name)
  // A function, since merely naming `localStorage` throws on a server and where the user has blocked it.
  if (typeof area !== 'function')
    throw invalidOptions('webStorage', 'needs a function for its area, as in () => sessionStorage')
  // The quotes keep one name or key from passing for the start of another.
  const root = `ambit:${JSON.stringify(name)}:`
  const prefixOf = (key: string): string => `${root}${JSON.stringify(key)}:`

  function itemsUnder(prefix: string): string[] {
    const items = area()
    return Array.from({ length: items.length }, (_, index) => items.key(index) ?? '').filter((item) =>
      item.startsWith(prefix),
    )
  }

  function read(key: string, names: readonly string[] | undefined): Records {
    const [items, prefix] = [area(), prefixOf(key)]
    return pick(names ?? itemsUnder(prefix).map((item) => item.slice(prefix.length)), (record) =>
      items.getItem(prefix + record),
    )
  }

  /** The events come once this tab can see the write. A message on the channel may be ahead of that. */
  function watch(hear: (news: News) => void): () => void {
    const changed = new Map<string | undefined, string[]>()
    let timer: ReturnType<typeof setTimeout> | undefined
    const stop = listen('storage', (event) => {
      // It is null when the whole area was cleared.
      const { key: item } = event as StorageEvent
      if (item !== null && !item.startsWith(root)) return
      const [, quoted, record] = KEY_AND_NAME.exec(item?.slice(root.length) ?? '') ?? []
      const key = quoted && (JSON.parse(quoted) as string)
      if (!changed.get(key)?.push(record!)) changed.set(key, [record!])
      timer ??= setTimeout(() => {
        timer = undefined
        for (const [key, names] of changed) hear(key === undefined ? {} : { key, names })
        changed.clear()
      }, GATHER_MS)
    })
    return () => {
      clearTimeout(timer)
      stop()
    }
  }

  return hub(
    `The web storage ${JSON.stringify(name)}`,
    {
      read,
      update: (key, names, decide) => writeAll(area(), prefixOf(key), decide(read(key, names))),
      clear: () => itemsUnder(root).forEach((item) => area().removeItem(item)),
      watch,
    },
    `ambit:web:${name}`,
  )
}

/** Web Storage has no transactions, so a refusal halfway is taken back by hand. */
function writeAll(items: Storage, prefix: string, changes: RecordChanges): void {
  const write = (item: string, text: string | null | undefined): void =>
    text === undefined || text === null ? items.removeItem(item) : items.setItem(item, text)
  const done: [item: string, before: string | null][] = []
  try {
    for (const [name, text] of changes) {
      const before = items.getItem(prefix + name)
      write(prefix + name, text)
      done.push([prefix + name, before])
    }
  } catch (error) {
    // Backwards, each step leads to a size that has fitted before.
    for (const [item, before] of done.reverse()) write(item, before)
    throw error
  }
}
