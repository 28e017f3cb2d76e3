import { unflatten } from 'devalue'
import { isObject, isPlain } from '../domain/content'
import { AmbitError, show } from '../errors'
import { newerFormat, type Snapshot } from '../snapshot/format'
import { type Codec, codecsOf } from './codecs'
import {
  APP_TYPE,
  assertLength,
  ENTRIES,
  HOLE,
  MAX_DEPTH,
  type SerializeOptions,
  SLICE,
  TEXT_VERSION,
  tooDeep,
} from './text-format'

/**
 * Reads what `serialize` wrote. It runs no code from the text. `T` is the caller's word, which `hydrate` checks.
 *
 * @example
 * hydrate(store, deserialize(text, { types: { Money } }))
 */
export function deserialize<T = Snapshot>(text: string, options: SerializeOptions = {}): T {
  const codecs = codecsOf(options.types)
  if (typeof text !== 'string') throw unreadable(`it is ${show(text)}, and no text`)
  assertLength(text, options)
  let envelope: unknown
  try {
    envelope = JSON.parse(text)
  } catch (cause) {
    throw unreadable('it is cut off, or is no JSON', cause)
  }
  if (isObject(envelope) && typeof envelope.ambit === 'number' && envelope.ambit > TEXT_VERSION)
    throw newerFormat('The text', envelope.ambit, TEXT_VERSION)
  if (!isObject(envelope) || envelope.ambit !== TEXT_VERSION || !('value' in envelope))
    throw unreadable('serialize did not write it')
  return fill(envelope.value, 'holes' in envelope ? readHoles(envelope.holes, codecs) : []) as T
}

function unreadable(why: string, cause?: unknown): AmbitError {
  return new AmbitError(
    'unreadable-text',
    `deserialize cannot read its input: ${why}. Pass the whole of what serialize gave, with the same \`types\`.`,
    cause === undefined ? undefined : { cause },
  )
}

function readHoles(flat: unknown, codecs: Map<string, Codec>): unknown[] {
  const revivers = [...codecs].map(([name, codec]): [string, (box: [unknown]) => unknown] => [
    APP_TYPE + name,
    ([data]) => {
      try {
        return codec.decode(data)
      } catch (cause) {
        throw unreadable(`the type ${show(name)} refused its data`, cause)
      }
    },
  ])
  let holes: unknown
  try {
    holes = unflatten(flat as unknown[], {
      ...Object.fromEntries(revivers),
      [ENTRIES]: (entries: [string, unknown][]) => Object.fromEntries(entries),
      [SLICE]: ([view]: [unknown]) => view,
    })
  } catch (cause) {
    if (cause instanceof AmbitError) throw cause
    if (cause instanceof RangeError && /stack/.test(cause.message)) throw tooDeep('The text')
    throw unreadable(show(cause instanceof Error ? cause.message : cause), cause)
  }
  if (!Array.isArray(holes)) throw unreadable('it is damaged')
  return holes
}

/** Puts the holes' values in their places, and checks the depth on the way. */
function fill(root: unknown, holes: unknown[]): unknown {
  const checked = new Set<object>()
  const visit = (value: unknown, depth: number): unknown => {
    if (typeof value === 'string' && value[0] === HOLE) {
      const index = Number.parseInt(value.slice(1))
      if (!(index >= 0 && index < holes.length)) throw unreadable('it is damaged')
      assertDepth(holes[index], depth, checked)
      return holes[index]
    }
    if (!isObject(value)) return value
    if (depth >= MAX_DEPTH) throw tooDeep('The text')
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) value[index] = visit(value[index], depth + 1)
    } else {
      for (const key of Object.keys(value)) {
        const field = value[key]
        const filled = visit(field, depth + 1)
        // JSON.parse makes `__proto__` an own field, so this sets no prototype.
        if (filled !== field) value[key] = filled
      }
    }
    return value
  }
  return visit(root, 0)
}

function assertDepth(value: unknown, depth: number, checked: Set<object>): void {
  if (!isObject(value)) return
  const isCollection = value instanceof Map || value instanceof Set
  if (!(isCollection || Array.isArray(value) || isPlain(value)) || checked.has(value)) return
  if (depth >= MAX_DEPTH) throw tooDeep('The text')
  checked.add(value)
  // `Object.values` skips the gaps of a sparse array, whose length a short text can make huge.
  const parts: unknown[] = isCollection ? [...value.keys(), ...value.values()] : Object.values(value)
  for (const part of parts) assertDepth(part, depth + 1, checked)
}
