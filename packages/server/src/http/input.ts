import { LIMITS } from '@ambit/events'
import { AmbitError } from '@ambit/events/backend'
import { isObject, quote } from '../checks'
import type { Input, Shape } from './route'

/** Room for what stands around the deepest value that a store takes. */
const ENVELOPE = 8

const [QUOTE, BACKSLASH, OPEN, CLOSE] = [0x22, 0x5c, 0x7b, 0x7d]
/** The bit in which a bracket differs from a brace. */
const BRACE_BIT = 0x20

const invalid = (message: string): AmbitError => new AmbitError('invalid-request', message)

/** Follows the depth of JSON as its bytes arrive, so that a body which nests too deep is never parsed. */
function depthWatcher(): (bytes: Uint8Array) => void {
  let depth = 0
  let isInText = false
  let isEscaped = false
  return (bytes) => {
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] as number
      if (isEscaped) isEscaped = false
      else if (byte === QUOTE) isInText = !isInText
      else if (isInText) isEscaped = byte === BACKSLASH
      else if ((byte | BRACE_BIT) === CLOSE) depth--
      else if ((byte | BRACE_BIT) === OPEN && ++depth > LIMITS.nesting + ENVELOPE)
        throw new AmbitError(
          'too-deep',
          `The body holds a value that nests over ${LIMITS.nesting} deep. Flatten it.`,
        )
    }
  }
}

async function bytesOf(request: Request, limit: number): Promise<Uint8Array> {
  const checkSize = (size: number): void => {
    if (size > limit)
      throw new AmbitError('too-large', `The body is over the limit of ${limit} bytes. Split it up.`)
  }
  checkSize(Number(request.headers.get('content-length')))
  const reader = request.body?.getReader()
  const watch = depthWatcher()
  const chunks: Uint8Array[] = []
  for (let size = 0; reader !== undefined;) {
    const { value } = await reader.read().catch(() => {
      throw invalid('The body was cut short.')
    })
    if (value === undefined) break
    checkSize((size += value.length))
    watch(value)
    chunks.push(value)
  }
  return Buffer.concat(chunks)
}

export async function bodyOf(request: Request, limit: number): Promise<Input> {
  const bytes = await bytesOf(request, limit)
  let body: unknown
  try {
    body = bytes.length === 0 ? {} : JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    throw invalid('The body is not JSON in UTF-8.')
  }
  if (!isObject(body)) throw invalid('The body must be a JSON object.')
  return body
}

/** Gives the parameters of an address the types of their fields. What does not fit stays text, for the store to refuse. */
export function parametersOf(request: Request, fields: Readonly<Record<string, Shape>>): Input {
  const parameters = new URL(request.url).searchParams
  const valueOf = (name: string): unknown => {
    const type = Object.hasOwn(fields, name) ? fields[name]?.type : undefined
    const texts = parameters.getAll(name)
    if (type === 'array') return texts
    if (texts.length > 1) throw invalid(`The parameter ${quote(name)} is given twice.`)
    if (type === undefined || type === 'string') return texts[0]
    try {
      return JSON.parse(texts[0] as string)
    } catch {
      return texts[0]
    }
  }
  return Object.fromEntries(Array.from(new Set(parameters.keys()), (name) => [name, valueOf(name)]))
}

export function checkKnown(input: Input, fields: Readonly<Record<string, Shape>>): Input {
  const unknown = Object.keys(input).find((name) => !Object.hasOwn(fields, name))
  if (unknown === undefined) return input
  const known = Object.keys(fields).join(', ') || 'none'
  throw new AmbitError(
    'invalid-options',
    `This route has no field ${quote(unknown)}. Its fields are ${known}.`,
  )
}
