import type { PersistStorage, Records } from './contract'
import { hub, pick } from './hub'

/** A storage for tests. Stores that share one stay in step, as tabs do. */
export function memoryStorage(): PersistStorage {
  const shelves = new Map<string, Map<string, string>>()

  function read(key: string, names: readonly string[] | undefined): Records {
    const shelf = shelves.get(key)
    return names === undefined ? new Map(shelf) : pick(names, (name) => shelf?.get(name))
  }

  return hub('The memory storage', {
    read,
    update(key, names, decide) {
      const changes = decide(read(key, names))
      const shelf = shelves.get(key) ?? new Map<string, string>()
      for (const [name, text] of changes) {
        if (text === undefined) shelf.delete(name)
        else shelf.set(name, text)
      }
      if (shelf.size > 0) shelves.set(key, shelf)
      else shelves.delete(key)
    },
    clear: () => shelves.clear(),
  })
}
