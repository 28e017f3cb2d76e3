import { randomText, READABLE } from '../random'
import { ok, refuse, type Result } from '../result'
import { valueObject } from '../value/value-object'
import { compact, fromText } from './input/text'

const SHORTEST = 6
const LONGEST = 40

function readTrackingCode(text: string): Result<string> {
  const code = compact(text)
  if (!/^[A-Z\d]+$/.test(code) || code.length < SHORTEST || code.length > LONGEST)
    return refuse(
      'invalid-tracking-code',
      `A tracking code has ${SHORTEST} to ${LONGEST} letters and digits.`,
    )
  const [, serial, check] = /^[A-Z]{2}(\d{8})(\d)[A-Z]{2}$/.exec(code) ?? []
  if (serial === undefined || postalCheckDigit(serial) === Number(check)) return ok(code)
  return refuse('wrong-check-digit', 'The check digit does not match. Look for a typing error.')
}

/** By the Universal Postal Union's standard S10. */
function postalCheckDigit(serial: string): number {
  const sum = [8, 6, 4, 2, 3, 5, 9, 7].reduce(
    (total, weight, index) => total + weight * Number(serial[index]),
    0,
  )
  return sum % 11 === 0 ? 5 : (11 - (sum % 11)) % 10
}

/** A parcel's code, in capitals and without separators. An international postal code has its check digit checked. */
export class TrackingCode
  extends /* @__PURE__ */ valueObject('TrackingCode', /* @__PURE__ */ fromText(LONGEST, readTrackingCode))
{
  /** Twelve random characters, for a code of your own. */
  static generate(): TrackingCode {
    return this.fromContent(randomText(READABLE, 12))
  }
}
