// The text is JSON: {"ambit":1,"value":…,"holes":[…]}. `value` holds what JSON can hold as it is, which is most data
// and far quicker than devalue. In the place of anything else stands "$n", for item n of `holes`, which devalue wrote.
import { invalidOptions } from '../domain/options'
import { AmbitError, show } from '../errors'
import type { Types } from './codecs'

export const TEXT_VERSION = 1
export const HOLE = '$'

/** The names of devalue's reducers. The prefix keeps those of an app apart from ours, and from devalue's own. */
export const APP_TYPE = '@'
export const ENTRIES = 'entries'
export const SLICE = 'slice'

/** Low enough that neither devalue nor a schema runs out of stack. */
export const MAX_DEPTH = 500
const MAX_LENGTH = 64 * 2 ** 20

export interface SerializeOptions {
  readonly types?: Types
  /** The longest text to write or read, in characters. By default 67,108,864. */
  readonly maxLength?: number
}

export function assertLength(text: string, { maxLength = MAX_LENGTH }: SerializeOptions): void {
  if (typeof maxLength !== 'number' || !(maxLength > 0))
    throw invalidOptions('`maxLength`', `must be a number above 0, but is ${show(maxLength)}`)
  if (text.length <= maxLength) return
  throw new AmbitError(
    'too-large',
    `The text has ${text.length} characters, and the limit is ${maxLength}. Send less, or raise \`maxLength\` on both sides.`,
  )
}

export function tooDeep(what: string): AmbitError {
  return new AmbitError(
    'too-deep',
    `${what} nests over ${MAX_DEPTH} deep. Keep such data flat, as rows that refer to each other by key.`,
  )
}
