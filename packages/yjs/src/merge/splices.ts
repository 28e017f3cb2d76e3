import { diffArrays } from 'diff'

/** One edit of a text. In a list of them, each index counts in the text as it was before them all. */
export interface Splice {
  readonly index: number
  readonly remove: number
  readonly insert: string
}

/** Past this many differences, a search for what stayed would take longer than a keystroke may. */
export const MAX_EDITS = 500

/** What a reader takes for one character: a flag, or a code point with all that is joined to it. */
const CHARACTER = /\p{RI}{2}|[^](?:\p{M}|\p{Emoji_Modifier}|[\u{e0020}-\u{e007f}]|\u200d[^]?)*/gu
const MAY_CONTINUE = /\p{M}|\p{Surrogate}|\u200d/u

const isLetter = (unit = ''): boolean => /[\p{L}\p{N}]/u.test(unit)

function isBoundary(text: string, index: number): boolean {
  return !MAY_CONTINUE.test(text.charAt(index)) && text[index - 1] !== '\u200d'
}

/** The edits that turn one text into another, from left to right. None begins or ends inside a character. */
export function splicesBetween(before: string, after: string): Splice[] {
  const shorter = Math.min(before.length, after.length)
  let head = 0
  while (head < shorter && before[head] === after[head]) head++
  while (head > 0 && !(isBoundary(before, head) && isBoundary(after, head))) head--
  let tail = 0
  while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++
  while (tail > 0 && !(isBoundary(before, before.length - tail) && isBoundary(after, after.length - tail)))
    tail--

  const removed = before.slice(head, before.length - tail)
  const inserted = after.slice(head, after.length - tail)
  const runs =
    removed !== '' &&
    inserted !== '' &&
    diffArrays(removed.match(CHARACTER)!, inserted.match(CHARACTER)!, { maxEditLength: MAX_EDITS })
  if (!runs) return toWordEnds(before, [{ index: head, remove: removed.length, insert: inserted }])

  const splices: Splice[] = []
  let index = head
  for (const run of runs) {
    const characters = run.value.join('')
    if (run.added) add(splices, { index, remove: 0, insert: characters })
    else if (run.removed) add(splices, { index, remove: characters.length, insert: '' })
    if (!run.added) index += characters.length
  }
  return toWordEnds(before, joinClose(before, splices))
}

const sizeOf = ({ remove, insert }: Splice): number => Math.max(remove, insert.length)

/**
 * A text that replaces another shares some letters with it by chance. If those counted as kept, a peer who replaces
 * the old text too would delete them from the new one. So what is no longer than the edits on its sides is written anew.
 */
function joinClose(before: string, splices: readonly Splice[]): Splice[] {
  const joined: Splice[] = []
  for (let next of splices) {
    for (let last = joined.at(-1); last !== undefined; last = joined.at(-1)) {
      const kept = before.slice(last.index + last.remove, next.index)
      if (kept.length > Math.min(sizeOf(last), sizeOf(next))) break
      const remove = last.remove + kept.length + next.remove
      next = { index: last.index, remove, insert: last.insert + kept + next.insert }
      joined.pop()
    }
    joined.push(next)
  }
  return joined
}

/** For the same reason, a replacement takes in the few letters that are left of a word at either end of it. */
function toWordEnds(before: string, splices: readonly Splice[]): Splice[] {
  const widened: Splice[] = []
  let floor = 0
  splices.forEach(({ index, remove, insert }, at) => {
    const [end, ceiling] = [index + remove, splices[at + 1]?.index ?? before.length]
    const limit = Math.min(remove, insert.length)
    let [from, to] = [index, end]
    if (isLetter(insert[0])) while (index - from < limit && from > floor && isLetter(before[from - 1])) from--
    if (isLetter(insert.at(-1))) while (to - end < limit && to < ceiling && isLetter(before[to])) to++
    if (index - from === limit || !isBoundary(before, from)) from = index
    if (to - end === limit || !isBoundary(before, to)) to = end
    add(widened, {
      index: from,
      remove: to - from,
      insert: before.slice(from, index) + insert + before.slice(end, to),
    })
    floor = to
  })
  return widened
}

function add(splices: Splice[], next: Splice): void {
  const last = splices.at(-1)
  if (last === undefined || last.index + last.remove !== next.index) return void splices.push(next)
  splices[splices.length - 1] = {
    index: last.index,
    remove: last.remove + next.remove,
    insert: last.insert + next.insert,
  }
}

/** Carries edits of `before` over to `current`, which others have made of it. What they inserted is spared. */
export function rebase(splices: readonly Splice[], before: string, current: string): Splice[] {
  const places: number[] = []
  const lost = new Set<number>()
  let shift = 0
  for (const { index, remove, insert } of splicesBetween(before, current)) {
    while (places.length < index) places.push(places.length + shift)
    for (let count = 0; count < remove; count++) lost.add(places.push(index + shift + insert.length) - 1)
    shift += insert.length - remove
  }
  while (places.length <= before.length) places.push(places.length + shift)

  const result: Splice[] = []
  for (const { index, remove, insert } of splices) {
    add(result, { index: places[index]!, remove: 0, insert })
    for (let unit = index; unit < index + remove; unit++)
      if (!lost.has(unit)) add(result, { index: places[unit]!, remove: 1, insert: '' })
  }
  return result
}
