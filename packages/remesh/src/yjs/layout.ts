import { AmbitError } from '@ambit/core'
import { diffArrays } from 'diff'
import * as Y from 'yjs'

export type Shared = Y.Map<unknown> | Y.Array<unknown>
type Fields = Record<string, unknown>

/** Past this many differences an array is written anew, since aligning it would take too long. */
const MAX_EDITS = 2_000

function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export function fits(shared: unknown, value: unknown): shared is Shared {
  return shared instanceof Y.Array ? Array.isArray(value) : shared instanceof Y.Map && isPlain(value)
}

/** A copy as JSON would have it. It throws for what a peer would not get back, before anything is written. */
export function storable(value: unknown, path: string): unknown {
  if (Array.isArray(value))
    return Array.from(value, (item, index) => storable(item ?? null, `${path}[${index}]`))
  if (isPlain(value)) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined)
    return Object.fromEntries(fields.map(([key, field]) => [key, storable(field, `${path}.${key}`)]))
  }
  if (value === null || ['string', 'number', 'boolean'].includes(typeof value)) return value
  throw new AmbitError(
    'not-serializable',
    `${path} is not plain data, so it cannot be shared. Convert it in onSend.`,
  )
}

/** Not `toJSON`, which would let a peer's key `__proto__` set a prototype. */
export function read(shared: unknown): unknown {
  if (shared instanceof Y.Array) return shared.map(read)
  if (shared instanceof Y.Map)
    return Object.fromEntries([...shared].map(([key, field]) => [key, read(field)]))
  return shared instanceof Y.AbstractType ? shared.toJSON() : shared
}

function toShared(value: unknown): unknown {
  if (Array.isArray(value)) return Y.Array.from(value.map(toShared) as never[])
  return isPlain(value)
    ? new Y.Map(Object.entries(value).map(([key, field]) => [key, toShared(field)]))
    : value
}

/** The same for the same content, whatever the order of its keys. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(textOf).join()}]`
  if (!isPlain(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value)
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${textOf(value[key])}`)
    .join()}}`
}

/** Makes `shared` hold `value`, with few edits. What has not changed since `before` is left as the document has it. */
export function write(shared: Shared, value: unknown, before: unknown): void {
  if (shared instanceof Y.Array) writeItems(shared, value as unknown[], Array.isArray(before) ? before : [])
  else writeFields(shared, value as Fields, isPlain(before) ? before : undefined)
}

function writeFields(shared: Y.Map<unknown>, fields: Fields, before: Fields | undefined): void {
  for (const key of before ? Object.keys(before) : [...shared.keys()])
    if (!Object.hasOwn(fields, key)) shared.delete(key)
  for (const [key, field] of Object.entries(fields)) {
    const present = shared.get(key)
    const old = before && Object.hasOwn(before, key) ? before[key] : undefined
    if (shared.has(key) && textOf(old) === textOf(field)) continue
    if (fits(present, field)) write(present, field, old)
    else if (textOf(read(present)) !== textOf(field)) shared.set(key, toShared(field))
  }
}

const hasId = (item: unknown): item is Fields => isPlain(item) && item.id !== undefined
const identityOf = (item: unknown): string => (hasId(item) ? `#${textOf(item.id)}` : textOf(item))

/** Items keep their shared types where they can, so that what a peer does to one meanwhile is not lost. */
function writeItems(shared: Y.Array<unknown>, items: unknown[], before: unknown[]): void {
  const present = shared.toArray()
  const values = present.map(read)
  const olds = new Map(before.map((item) => [identityOf(item), item]))
  const hunks = diffArrays(values.map(identityOf), items.map(identityOf), { maxEditLength: MAX_EDITS }) ?? [
    { count: present.length, removed: true, added: false },
    { count: items.length, removed: false, added: true },
  ]
  let from = 0
  let to = 0
  function update(isSame: boolean): void {
    const [old, item] = [present[from], items[to]]
    if (textOf(values[from]) !== textOf(item)) {
      if (fits(old, item) && (isSame || !hasId(item))) {
        write(old, item, isSame ? olds.get(identityOf(item)) : undefined)
      } else {
        shared.delete(to)
        shared.insert(to, [toShared(item)])
      }
    }
    from++
    to++
  }

  for (let index = 0; index < hunks.length; index++) {
    const { count, removed, added } = hunks[index]!
    const next = hunks[index + 1]
    const isEdit = removed && next?.added === true && next.count === count
    if (isEdit) index++
    if (isEdit || (!removed && !added)) {
      for (let done = 0; done < count; done++) update(!isEdit)
    } else if (removed) {
      shared.delete(to, count)
      from += count
    } else {
      shared.insert(to, items.slice(to, (to += count)).map(toShared))
    }
  }
}
