import { AmbitError, show } from '../errors'
import { get } from '../graph/evaluate'
import type { Role } from '../graph/node'
import { ExactSum } from './exact-sum'
import { fold, type Source } from './fold'
import type { Entry } from './table'
import { itemsOf } from './tree'

/** Returns the function with which a query reads the sum of a source's rows. */
export function sumOf(role: Role, source: Source<Entry>, of: (row: unknown) => number): () => number {
  const termOf = ({ key, row }: Entry): number => {
    const term: unknown = of(row)
    if (typeof term === 'number') return term
    throw new AmbitError(
      'invalid-sum',
      `${role.label(node)} got ${show(term)} for the row ${show(key)}. Make \`of\` return a number, such as 0 for none.`,
    )
  }
  const node = fold<Entry, ExactSum>(role, source, ({ tree }, since) => {
    const sum = new ExactSum(since?.result)
    for (const entry of since?.gone ?? []) sum.add(termOf(entry), -1)
    for (const entry of since?.added ?? itemsOf(tree)) sum.add(termOf(entry), 1)
    return sum
  })
  return () => (get(node) as ExactSum).value
}
