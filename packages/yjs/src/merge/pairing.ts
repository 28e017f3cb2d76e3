import { diffArrays } from 'diff'
import type { Fields, Values } from '../layout/cells'
import { MAX_EDITS } from './splices'

/** How the elements of one array became those of another. */
export interface Pairing {
  /** For each element of the second, its index in the first, or `undefined` if it is new. */
  readonly sources: (number | undefined)[]
  /** The indexes, in the second, of elements that have neither changed nor moved. */
  readonly steady: Set<number>
}

/** Past this many comparisons, an element that has changed is looked for by its id and its place alone. */
const MAX_COMPARISONS = 250_000

/** Elements have no keys, so which is which must be told from their content. */
export function pair(values: Values, before: readonly unknown[], after: readonly unknown[]): Pairing {
  const sources = steadySources(values, before, after)
  const steady = new Set(sources.flatMap((source, index) => (source === undefined ? [] : [index])))
  const left = new Set(before.keys())
  for (const source of sources) left.delete(source!)

  const match = (find: (element: unknown, index: number) => number | undefined): void => {
    for (let index = 0; index < after.length && left.size > 0; index++) {
      const source = sources[index] === undefined ? find(after[index], index) : undefined
      if (source !== undefined && left.delete(source)) sources[index] = source
    }
  }
  const identityOf = (element: unknown): unknown => idOf(values, element) ?? element
  const byIdentity = new Map([...left].map((source) => [identityOf(before[source]), source]))
  match((element) => byIdentity.get(identityOf(element)))

  if (left.size * (after.length - steady.size) <= MAX_COMPARISONS) {
    match((element) => [...left].find((source) => values.same(before[source], element)))
    match((element) => likest(values, element, before, left))
  }
  // What stands where another stood has replaced it, if the array is as long as it was.
  if (before.length === after.length)
    match((element, index) => (idOf(values, element) === idOf(values, before[index]) ? index : undefined))
  return { sources, steady }
}

function steadySources(
  values: Values,
  before: readonly unknown[],
  after: readonly unknown[],
): Pairing['sources'] {
  const sources = Array.from(after, (): number | undefined => undefined)
  const shorter = Math.min(before.length, after.length)
  let head = 0
  for (; head < shorter && values.same(before[head], after[head]); head++) sources[head] = head
  let tail = 0
  for (; tail < shorter - head && values.same(before.at(-1 - tail), after.at(-1 - tail)); tail++)
    sources[after.length - 1 - tail] = before.length - 1 - tail
  if (head + tail === shorter) return sources

  const indexes = ({ length }: readonly unknown[]): number[] =>
    Array.from({ length: length - head - tail }, (_, offset) => head + offset)
  const runs = diffArrays(indexes(before), indexes(after), {
    comparator: (source, index) => values.same(before[source], after[index]),
    maxEditLength: MAX_EDITS,
  })
  let [source, index] = [head, head]
  for (const { added, removed, count } of runs ?? []) {
    if (!added && !removed) for (let step = 0; step < count; step++) sources[index + step] = source + step
    if (!added) source += count
    if (!removed) index += count
  }
  return sources
}

function idOf(values: Values, element: unknown): string | undefined {
  if (values.kindOf(element) !== 'object') return undefined
  const { id, key } = element as Fields
  const found = id ?? key
  return typeof found === 'string' || typeof found === 'number' ? `${typeof found} ${found}` : undefined
}

/** The object that shares the most fields with this one, and at least half of them. */
function likest(
  values: Values,
  element: unknown,
  before: readonly unknown[],
  candidates: ReadonlySet<number>,
): number | undefined {
  if (values.kindOf(element) !== 'object' || idOf(values, element) !== undefined) return undefined
  const fields = Object.entries(element as Fields)
  let best: number | undefined
  let most = (fields.length - 1) / 2
  for (const source of candidates) {
    const other = before[source] as Fields
    if (values.kindOf(other) !== 'object') continue
    const shared = fields.filter(
      ([name, field]) => Object.hasOwn(other, name) && values.same(other[name], field),
    )
    if (shared.length > most) [best, most] = [source, shared.length]
  }
  return best
}
