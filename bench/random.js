/** A seeded generator of whole numbers below `bound`, so that every library gets the same work. */
export function randomInts(seed) {
  let state = seed
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}
