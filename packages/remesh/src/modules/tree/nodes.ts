import type { DomainConceptName, SerializableObject } from '../../vocabulary'

/** What `TreeModule` takes. */
export type TreeModuleOptions<T extends SerializableObject> = {
  name: DomainConceptName<'TreeModule'>
  getKey: (node: T) => string
  getChildren: (node: T) => T[] | null
  setChildren: (node: T, children: T[]) => T
  default?: T
}

/** The first node with this key, depth first. */
export function findTreeNode<T extends SerializableObject>(
  root: T,
  options: TreeModuleOptions<T>,
  id: string,
): T | null {
  if (options.getKey(root) === id) return root
  for (const child of options.getChildren(root) ?? []) {
    const found = findTreeNode(child, options, id)
    if (found !== null) return found
  }
  return null
}

/** Keeps the very node if none of its children changes. */
function mapChildren<T extends SerializableObject>(
  node: T,
  options: TreeModuleOptions<T>,
  map: (child: T) => T | null,
): T {
  const children = options.getChildren(node) ?? []
  const next = children.map(map)
  if (next.every((child, index) => child === children[index])) return node
  return options.setChildren(
    node,
    next.filter((child) => child !== null),
  )
}

/** The tree with `node` in the place of the one that has its key. */
export function setTreeNode<T extends SerializableObject>(
  current: T,
  options: TreeModuleOptions<T>,
  node: T,
): T {
  if (options.getKey(current) === options.getKey(node)) return node
  return mapChildren(current, options, (child) => setTreeNode(child, options, node))
}

/** The tree without the nodes that have these keys, or `null` if its root is one of them. */
export function removeTreeNode<T extends SerializableObject>(
  current: T,
  options: TreeModuleOptions<T>,
  keys: string[],
): T | null {
  const removed = new Set(keys)
  const prune = (node: T): T | null =>
    removed.has(options.getKey(node)) ? null : mapChildren(node, options, prune)
  return prune(current)
}
