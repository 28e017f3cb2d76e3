import type { Attic } from '../domain/query'
import type { Node } from '../graph/node'

/**
 * Finds a node again that the cache has dropped, for as long as an unwatched query or a caller still refers to it.
 * To compute a query twice is harmless, but to load twice is not.
 */
export function createAttic(): Attic {
  const nodes = new Map<unknown, WeakRef<Node>>()
  const registry = new FinalizationRegistry((key: unknown) => {
    if (nodes.get(key)?.deref() === undefined) nodes.delete(key)
  })
  return {
    put(node) {
      if (nodes.get(node.key)?.deref() === node) return
      nodes.set(node.key, new WeakRef(node))
      registry.register(node, node.key)
    },
    find: (key) => nodes.get(key)?.deref(),
  }
}
