import type { ListOptions } from '../store/contract'
import type { NameRange } from './backend'
import { checkCount, checkFields, checkName } from './checks'
import { compareText, endOfPrefix, nameAfter } from './order'

const PAGE_SIZE = 500

export type Span = Omit<NameRange, 'limit'>

export const exactly = (name: string): Span => ({ from: name, until: nameAfter(name) })
export const startingWith = (prefix: string): Span => ({ from: prefix, until: endOfPrefix(prefix) })

export function checkListOptions(options: ListOptions = {}): ListOptions {
  const code = 'invalid-options'
  checkFields(options, ['after', 'limit'], 'The options of a listing', code)
  if (options.after !== undefined && options.after !== '') checkName(options.after, 'after', code)
  return { after: options.after, limit: checkCount(options.limit, 'limit', code) }
}

/** Pages through spans of names, which must be in order. */
export async function* listPages<Item>(
  load: (range: NameRange) => Promise<readonly Item[]>,
  nameOf: (item: Item) => string,
  spans: readonly Span[],
  { after = '', limit = Infinity }: ListOptions,
): AsyncGenerator<readonly Item[]> {
  for (const { from: start, until } of spans) {
    while (limit > 0) {
      const from = compareText(after, start) < 0 ? start : nameAfter(after)
      if (until !== undefined && compareText(from, until) >= 0) break
      const items = await load({ from, until, limit: Math.min(limit, PAGE_SIZE) })
      if (items.length === 0) break
      after = nameOf(items.at(-1) as Item)
      limit -= items.length
      yield items
    }
  }
}
