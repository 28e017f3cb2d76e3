import { isIdentifier, isPlain, preview } from './preview'

const MAX_PARTS = 4
const MAX_DEPTH = 5
/** Copies have to be walked to be found equal. Past this many objects, the rest is left unsaid. */
const MAX_VISITS = 2_000
const ROOM = 40

/** What changed between two values, in one line. Previews of two large values would show only what stayed. */
export function difference(before: unknown, after: unknown): string {
  const parts: string[] = []
  let visits = 0
  const isFull = (): boolean => parts.length > MAX_PARTS || visits > MAX_VISITS

  function walk(a: unknown, b: unknown, path: string, depth: number): void {
    if (Object.is(a, b) || isFull()) return
    const label = path && `${path}: `
    visits++
    if (depth < MAX_DEPTH && isPlain(a) && isPlain(b)) {
      for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
        const field = isIdentifier(key) ? `${path && `${path}.`}${key}` : `${path}[${preview(key, 20)}]`
        if (isFull()) return
        if (!Object.hasOwn(a, key)) parts.push(`${field}: + ${preview(b[key], ROOM)}`)
        else if (!Object.hasOwn(b, key)) parts.push(`${field}: - ${preview(a[key], ROOM)}`)
        else walk(a[key], b[key], field, depth + 1)
      }
    } else if (depth < MAX_DEPTH && Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length) parts.push(label + splice(a, b))
      else
        a.forEach(
          (item, index) => Object.is(item, b[index]) || walk(item, b[index], `${path}[${index}]`, depth + 1),
        )
    } else if (depth < MAX_DEPTH && a instanceof Map && b instanceof Map) {
      for (const key of new Set<unknown>([...a.keys(), ...b.keys()])) {
        if (isFull()) return
        if (a.has(key) && b.has(key) && Object.is(a.get(key), b.get(key))) continue
        const field = `${path && `${path}.`}get(${preview(key, 20)})`
        if (!a.has(key)) parts.push(`${field}: + ${preview(b.get(key), ROOM)}`)
        else if (!b.has(key)) parts.push(`${field}: - ${preview(a.get(key), ROOM)}`)
        else walk(a.get(key), b.get(key), field, depth + 1)
      }
    } else if (a instanceof Set && b instanceof Set) {
      const text = goneAndAdded(without(a, b), without(b, a))
      if (text) parts.push(label + text)
    } else if (!(a instanceof Date && b instanceof Date && a.getTime() === b.getTime())) {
      parts.push(label + (typeof a === 'string' && typeof b === 'string' ? retyped(a, b) : replaced(a, b)))
    }
  }

  try {
    walk(before, after, '', 0)
  } catch {
    // A getter threw, which a preview can stand.
    return replaced(before, after)
  }
  if (parts.length === 0 && !isFull()) return preview(after)
  return [...parts.slice(0, MAX_PARTS), ...(isFull() ? ['…'] : [])].join(', ')
}

const replaced = (a: unknown, b: unknown): string => `${preview(a, ROOM)} → ${preview(b, ROOM)}`

function sharedStart(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  let count = 0
  while (count < a.length && count < b.length && Object.is(a[count], b[count])) count++
  return count
}

/** Long texts are shown from a little before where they part. */
function retyped(a: string, b: string): string {
  const shared = sharedStart(a, b)
  if (shared < ROOM) return replaced(a, b)
  return `…${preview(a.slice(shared - 10), ROOM)} → …${preview(b.slice(shared - 10), ROOM)}`
}

function splice(a: readonly unknown[], b: readonly unknown[]): string {
  const start = sharedStart(a, b)
  const end = sharedStart(a.slice(start).reverse(), b.slice(start).reverse())
  return `${goneAndAdded(a.slice(start, a.length - end), b.slice(start, b.length - end))} at ${start}`
}

const without = (a: Set<unknown>, b: Set<unknown>): unknown[] => [...a].filter((item) => !b.has(item))

function goneAndAdded(gone: readonly unknown[], added: readonly unknown[]): string {
  const parts = [
    gone.length > 0 && `- ${preview(gone, ROOM)}`,
    added.length > 0 && `+ ${preview(added, ROOM)}`,
  ]
  return parts.filter(Boolean).join(' ')
}
