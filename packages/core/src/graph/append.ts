/**
 * `push`, for the lists that each store makes anew. Returns the item's index.
 *
 * An empty array starts as one of small integers. Once a `push` has had to convert such an array, V8 no longer
 * compiles that `push` in place, which it still does for an assignment.
 */
export function append<T>(list: T[], item: T): number {
  const index = list.length
  list[index] = item
  return index
}
