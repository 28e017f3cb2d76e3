import { invalidArgument } from '../../error'
import { randomText } from '../../random'
import { ok, refuse, type Result } from '../../result'
import { valueObject } from '../../value/value-object'
import { fromText, toAscii } from '../input/text'

const SHORTEST = 4
const LONGEST = 12

function readPin(text: string): Result<string> {
  const digits = toAscii(text).replace(/(?<=\d)[ -]+(?=\d)/g, '')
  const isPin = /^\d+$/.test(digits) && digits.length >= SHORTEST && digits.length <= LONGEST
  return isPin ? ok(digits) : refuse('invalid-pin', `A PIN has ${SHORTEST} to ${LONGEST} digits.`)
}

/** A code of 4 to 12 digits. Unlike a password's, its digits are its content, and show wherever it is stored. */
export class Pin extends /* @__PURE__ */ valueObject('Pin', /* @__PURE__ */ fromText(LONGEST, readPin)) {
  static generate(length = 6): Pin {
    if (!Number.isInteger(length) || length < SHORTEST || length > LONGEST)
      throw invalidArgument('The length of a PIN', `be from ${SHORTEST} to ${LONGEST}`)
    return this.fromContent(randomText('0123456789', length))
  }
}
