import { isObject, isPlain, type Parts, partsOf } from '../values/parts'
import { preview, shorten } from '../values/preview'

/** JSON.stringify recurses. */
const MAX_DEPTH = 100
/** A string weighs one value for this many characters. */
const CHARACTERS_IN_A_VALUE = 100

/** A value as JSON that reads well in the monitor. */
export interface Picture {
  readonly json: unknown
  /** `same` is the value itself. `lossy` has text for what JSON cannot hold. `cut` leaves some of it out. */
  readonly fidelity: 'same' | 'lossy' | 'cut'
}

/** Looks at about `room` values at most. */
export function pictureOf(root: unknown, room: number): Picture {
  let isLossy = false
  let isCut = false
  const path = new Set<unknown>()

  const whole = (value: unknown): unknown => {
    if (typeof value === 'string') {
      const text = shorten(value, Math.max(room + 1, 1) * CHARACTERS_IN_A_VALUE)
      room -= Math.floor(text.length / CHARACTERS_IN_A_VALUE)
      isCut ||= text !== value
      return text
    }
    if (value === null || typeof value === 'boolean') return value
    if (Number.isFinite(value) && !Object.is(value, -0)) return value
    isLossy = true
    return preview(value, 200)
  }

  const inParts = (value: unknown, { kind, type, size, first }: Parts): unknown => {
    const pairs: [unknown, unknown][] = []
    for (const [key, part] of path.size > MAX_DEPTH ? [] : first(Math.max(room, 0))) {
      if (room <= 0) break
      pairs.push([kind === 'map' ? visit(key) : key, visit(part)])
    }
    const rest = pairs.length < size ? [`${(size - pairs.length).toLocaleString('en')} more`] : []
    isCut ||= rest.length > 0
    // The extension's own parser takes an object with this field for a reference.
    const isReference = isObject(value) && isPlain(value) && Object.hasOwn(value, '$jsan')
    isLossy ||= type !== undefined || isReference
    const json =
      kind === 'record' && !isReference
        ? Object.fromEntries([...pairs, ...rest.map((text) => ['…', text])] as [string, unknown][])
        : [...(kind === 'list' ? pairs.map(([, part]) => part) : pairs), ...rest.map((text) => `… ${text}`)]
    return type === undefined ? json : { [`(${type})`]: json }
  }

  const visit = (value: unknown): unknown => {
    room--
    const parts = partsOf(value)
    if (parts === undefined) return whole(value)
    if (path.has(value)) {
      isLossy = true
      return '(cycle)'
    }
    path.add(value)
    const json = inParts(value, parts)
    path.delete(value)
    return json
  }

  const json = visit(root)
  return { json, fidelity: isCut ? 'cut' : isLossy ? 'lossy' : 'same' }
}
