import * as Y from 'yjs'
import { Seed } from '../layout/seed'
import type { Sheet } from '../layout/sheet'
import type { Spot } from '../layout/spot'
import { rebase, type Splice, splicesBetween } from './splices'

interface Part {
  readonly key: string
  readonly text: Y.Text
  readonly characters: string
  /** Two peers made the same text at once, and it is shown once. */
  readonly isDouble: boolean
}

function seedOf(sheet: Sheet, spot: Spot, characters: string): Seed {
  return new Seed('text', sheet.key, spot.path, characters)
}

const seededKey = (seed: Seed, spot: Spot): string => `=${seed.name}${spot.path}`

/** The parts that someone has written in. One that is still the default that it was seeded with does not count. */
export function writtenParts(sheet: Sheet, spot: Spot): Part[] {
  const parts: Part[] = []
  for (const key of [...(spot.parts?.keys() ?? [])].sort()) {
    const text = spot.parts!.get(key)!
    const characters = text.toJSON()
    if (key.startsWith('=') && key === seededKey(seedOf(sheet, spot, characters), spot)) continue
    parts.push({ key, text, characters, isDouble: parts.some((part) => part.characters === characters) })
  }
  return parts
}

function join(parts: readonly Part[]): string {
  return parts.reduce((all, part) => (part.isDouble ? all : all + part.characters), '')
}

/** `initial` is the string in the spot's cell, which stands until someone writes in a part. */
export function readText(sheet: Sheet, spot: Spot, initial: string): string {
  if (spot.written === undefined) {
    const parts = writtenParts(sheet, spot)
    spot.written = parts.length > 0 ? join(parts) : null
  }
  return spot.written ?? initial
}

/** The part in which all peers who start from this string make their edits. */
function seededPart(transaction: Y.Transaction, sheet: Sheet, spot: Spot, initial: string): Y.Text {
  const seed = seedOf(sheet, spot, initial)
  const key = seededKey(seed, spot)
  const known = spot.parts?.get(key)
  if (known !== undefined) return known
  // A seed that was deleted cannot be written again.
  if (seed.isIn(sheet.doc)) return sheet.addPart(spot, initial)
  const text = new Y.Text()
  seed.set(transaction, sheet.texts, key, text)
  seed.append(transaction, text, initial)
  return sheet.keepPart(spot, key, text)
}

/** Makes the edits that lead from `before` to `after`, in a text that may have moved on since `before`. */
export function editText(
  transaction: Y.Transaction,
  sheet: Sheet,
  spot: Spot,
  { initial, before, after }: Record<'initial' | 'before' | 'after', string>,
): void {
  const parts = writtenParts(sheet, spot)
  const current = parts.length > 0 ? join(parts) : initial
  const splices = splicesBetween(before, after)
  for (const { text, isDouble } of parts) if (isDouble) text.delete(0, text.length)
  const texts = parts.filter((part) => !part.isDouble).map((part) => part.text)
  if (texts.length === 0) texts.push(seededPart(transaction, sheet, spot, initial))
  for (const splice of (current === before ? splices : rebase(splices, before, current)).reverse())
    spliceAcross(texts, splice)

  spot.written = undefined
  // An edit can leave a part that looks like a double, or like a default, and so would not be shown.
  if (spot.parts!.size === 1 && parts[0]?.key.startsWith('=') === false) return
  const wanted = texts.map((text) => text.toJSON()).join('')
  if (readText(sheet, spot, initial) === wanted) return
  sheet.dropParts(spot)
  sheet.addPart(spot, wanted)
}

function spliceAcross(texts: readonly Y.Text[], { index, remove, insert }: Splice): void {
  let start = 0
  let isInserted = insert === ''
  for (const text of texts) {
    const { length } = text.toJSON()
    const within = (offset: number): number =>
      withEmbeds(text, length, Math.min(Math.max(offset - start, 0), length))
    const [from, to] = [within(index), within(index + remove)]
    if (to > from) text.delete(from, to - from)
    if (!isInserted && index <= start + length) {
      text.insert(from, insert)
      isInserted = true
    }
    start += length
  }
}

/** An editor may embed things in a text. Yjs counts them, and the text's string does not have them. */
function withEmbeds(text: Y.Text, length: number, offset: number): number {
  if (text.length === length) return offset
  let left = offset
  let embeds = 0
  for (const { insert } of text.toDelta() as { insert: unknown }[]) {
    if (left <= 0) break
    if (typeof insert === 'string') left -= insert.length
    else embeds++
  }
  return offset + embeds
}

/**
 * The one `Y.Text` that holds all of a text, for an editor. Further parts are moved into the first: by a seed, so
 * that peers who do it at once do it once. They are emptied and not deleted, so that a late edit of one still shows.
 */
export function wholeText(transaction: Y.Transaction, sheet: Sheet, spot: Spot, initial: string): Y.Text {
  const [first, ...others] = writtenParts(sheet, spot)
  if (first === undefined) return seededPart(transaction, sheet, spot, initial)
  for (const { key, text, characters, isDouble } of others) {
    if (!isDouble) {
      const seed = new Seed('move', sheet.key, idOf(first.text), key, characters, charactersId(text))
      if (!seed.isIn(sheet.doc)) seed.append(transaction, first.text, characters)
    }
    text.delete(0, text.length)
  }
  return first.text
}

function idOf(text: Y.Text): string {
  const { client, clock } = text._item!.id
  return `${client}.${clock}`
}

/** Tells these characters from equal ones that were typed after these had been moved. */
function charactersId(text: Y.Text): string {
  const { item } = Y.createRelativePositionFromTypeIndex(text, 0)
  return `${item?.client}.${item?.clock}`
}
