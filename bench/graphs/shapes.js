import { randomInts } from '../random.js'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/**
 * Each shape builds a graph with a library's `source` and `derived`, and lists what is watched. `read(context, node)`
 * is the library's own way to read. One step writes the next source, or with `batch` all of them at once.
 */
export const shapes = {
  chain({ source, derived, read }, scale) {
    const head = source(0)
    let last = head
    for (let index = 0; index < 50 * scale; index++) {
      const previous = last
      last = derived((context) => read(context, previous) + 1)
    }
    return { sources: [head], watched: [last] }
  },

  fan({ source, derived, read }, scale) {
    const head = source(0)
    const watched = times(50 * scale, (index) => {
      const first = derived((context) => read(context, head) + index)
      return derived((context) => read(context, first) + 1)
    })
    return { sources: [head], watched }
  },

  diamond({ source, derived, read }, scale) {
    const head = source(0)
    const branches = times(5 * scale, (index) => derived((context) => read(context, head) + index))
    const sum = derived((context) => {
      let total = 0
      for (const branch of branches) total += read(context, branch)
      return total
    })
    return { sources: [head], watched: [sum] }
  },

  cutoff({ source, derived, read }, scale) {
    const head = source(0)
    let last = derived((context) => read(context, head) >> 6)
    for (let index = 0; index < 10 * scale; index++) {
      const previous = last
      last = derived((context) => read(context, previous) + 1)
    }
    return { sources: [head], watched: [last] }
  },

  switching({ source, derived, read }, scale) {
    const head = source(0)
    const watched = times(20 * scale, (index) => {
      const odd = derived((context) => read(context, head) * 2 + index)
      const even = derived((context) => index - read(context, head))
      return derived((context) => read(context, read(context, head) % 2 ? odd : even))
    })
    return { sources: [head], watched }
  },

  layers({ source, derived, read }, scale) {
    const sources = times(4, source)
    const watched = []
    let layer = sources
    for (let index = 0; index < 1000 * scale; index++) {
      const [a, b, c, d] = layer
      layer = [
        derived((context) => read(context, b)),
        derived((context) => read(context, a) - read(context, c)),
        derived((context) => read(context, b) + read(context, d)),
        derived((context) => read(context, c)),
      ]
      watched.push(...layer)
    }
    return { sources, watched, batch: true }
  },

  app({ source, derived, read }, scale) {
    const random = randomInts(1)
    const width = 1000 * scale
    const sources = times(width, source)
    let row = sources
    for (let depth = 0; depth < 12; depth++) {
      const above = row
      row = times(width, (index) => {
        const inputs = times(4, (offset) => above[(index + offset) % width])
        const isDynamic = random(20) === 0
        return derived((context) => {
          let total = read(context, inputs[0])
          const skipped = isDynamic && total % 2 ? 1 + (total % 3) : 0
          for (let offset = 1; offset < 4; offset++)
            if (offset !== skipped) total += read(context, inputs[offset])
          return total % 1_000_003
        })
      })
    }
    return { sources, watched: row }
  },
}

/** States, each with its command and a watched query: the work of `create`, and what the heap figure weighs. */
export function pairs({ source, derived, read }, count) {
  const sources = times(count, source)
  return { sources, watched: sources.map((state) => derived((context) => read(context, state) + 1)) }
}
