import { deserialize, serialize, type Types } from '@ambit/core/serialize'
import { digestOf } from './ids'
import { isObject } from './options'
import { FORMAT } from './records'

/** What made a state. A copy that something else made is of no use. */
export interface Maker {
  /** Changes with whatever shows that the code has changed. */
  readonly fingerprint: () => string
  readonly types: Types | undefined
}

/** A copy of something that events can rebuild, as the value of a record. */
export interface Sealed {
  readonly format: number
  readonly text: string
  readonly checksum: string
}

export function seal({ fingerprint, types }: Maker, value: unknown): Sealed {
  const text = serialize(value, { types })
  return { format: FORMAT, text, checksum: digestOf(fingerprint(), text) }
}

/** `undefined` for a copy that is damaged, or that other code made. */
export function unseal<Value>({ fingerprint, types }: Maker, sealed: unknown): Value | undefined {
  if (!isObject(sealed) || sealed.format !== FORMAT || typeof sealed.text !== 'string') return undefined
  if (sealed.checksum !== digestOf(fingerprint(), sealed.text)) return undefined
  try {
    return deserialize<Value>(sealed.text, { types })
  } catch {
    return undefined
  }
}
