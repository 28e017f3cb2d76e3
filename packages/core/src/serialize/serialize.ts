import { stringify } from 'devalue'
import { isObject, isPlain, tagOf } from '../domain/content'
import { AmbitError } from '../errors'
import { codecsOf } from './codecs'
import { isJsonPrimitive, Survey } from './survey'
import {
  APP_TYPE,
  assertLength,
  ENTRIES,
  HOLE,
  type SerializeOptions,
  SLICE,
  TEXT_VERSION,
} from './text-format'

/**
 * Turns a snapshot, or any other value, into JSON text that is safe inside a `<script>` element. It keeps Date, Map,
 * Set, BigInt, `undefined`, typed arrays, shared references, cycles, and the classes listed in `types`.
 *
 * @example
 * const text = serialize(takeSnapshot(store), { types: { Money } })
 */
export function serialize(value: unknown, options: SerializeOptions = {}): string {
  const codecs = codecsOf(options.types)
  const survey = new Survey(value, codecs)
  const holes: unknown[] = []
  const json = survey.special.size > 0 || survey.hasSpecialPrimitive ? withHoles(value, survey, holes) : value
  const rest = holes.length > 0 ? `,"holes":${writeHoles(holes, survey, [...codecs.keys()])}` : ''
  const text = escapeForScript(`{"ambit":${TEXT_VERSION},"value":${JSON.stringify(json)}${rest}}`)
  assertLength(text, options)
  return text
}

/** In JSON these can stand only inside a string, where an escape means the same. */
function escapeForScript(json: string): string {
  return json.replaceAll('<', '\\u003C').replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')
}

/** Moves what JSON cannot hold to `holes`. It copies only the objects on the way there. */
function withHoles(root: unknown, { special }: Survey, holes: unknown[]): unknown {
  const names = new Map<unknown, string>()
  const replace = (value: unknown): unknown => {
    if (isObject(value) ? special.has(value) : !isJsonPrimitive(value)) {
      let name = names.get(value)
      if (name === undefined) names.set(value, (name = HOLE + (holes.push(value) - 1)))
      return name
    }
    if (!isObject(value)) return value
    if (Array.isArray(value)) return Array.from(value, replace)
    let copy = value
    for (const key of Object.keys(value)) {
      const field = value[key]
      const replaced = replace(field)
      if (replaced === field) continue
      if (copy === value) copy = { ...value }
      copy[key] = replaced
    }
    return copy
  }
  return replace(root)
}

function writeHoles(holes: unknown[], { encoded }: Survey, typeNames: string[]): string {
  // A reducer's result is boxed, since devalue takes a falsy one for no match.
  const reducers = typeNames.map((name): [string, (value: unknown) => unknown] => [
    APP_TYPE + name,
    (value) => encoded.get(value)?.name === name && [encoded.get(value)!.data],
  ])
  try {
    return stringify(holes, {
      ...Object.fromEntries(reducers),
      // devalue refuses this key, which a user's data may have like any other.
      [ENTRIES]: (value: unknown) =>
        isObject(value) && Object.hasOwn(value, '__proto__') && isPlain(value) && Object.entries(value),
      // devalue would write the whole buffer, and with it bytes that are not meant for the page.
      [SLICE]: (value: unknown) =>
        ArrayBuffer.isView(value) && value.byteLength < value.buffer.byteLength && [ownCopy(value)],
    })
  } catch (cause) {
    throw new AmbitError(
      'not-serializable',
      'A value cannot be serialised. See the cause, and keep plain data there.',
      { cause },
    )
  }
}

function ownCopy(view: ArrayBufferView): ArrayBufferView {
  const Class = Reflect.get(globalThis, tagOf(view)) as new (buffer: ArrayBuffer) => ArrayBufferView
  return new Class(new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice().buffer)
}
