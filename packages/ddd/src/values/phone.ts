import { type CountryCode, isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js'
import { all, andThen, ok, refuse, type Result } from '../result'
import type { ParseContext } from '../value/shape'
import { valueObject, type ValueSchema } from '../value/value-object'
import { readCountry } from './input/locale'
import { fieldsOf, readText, toAscii } from './input/text'

/** A number without a calling code needs the country that it is dialled in. */
export type PhoneInput = string | { readonly number: string; readonly country?: string }

const LONGEST = 40

function readPhone(input: PhoneInput, { stored }: ParseContext): Result<string> {
  // Numbering plans change, and a number that was valid when it was stored must still load.
  if (stored && typeof input === 'string' && /^\+[1-9]\d{3,19}(;ext=\d{1,20})?$/.test(input)) return ok(input)
  const fields = fieldsOf(input, 'number')
  const setting = all({ country: fields.country === undefined ? ok() : readCountry(fields.country) })
  return andThen(setting, ({ country }) =>
    andThen(readText(fields.number, LONGEST), (text) =>
      readNumber(toAscii(text), country !== undefined && isSupportedCountry(country) ? country : undefined),
    ),
  )
}

function readNumber(written: string, defaultCountry: CountryCode | undefined): Result<string> {
  const dialled = written.replace(/^tel:/i, '').replace(/^\( *\+/, '+(')
  const text = defaultCountry === undefined ? dialled.replace(/^00/, '+') : dialled
  if (defaultCountry === undefined && /^[\d(]/.test(text))
    return refuse(
      'ambiguous-phone',
      'This could be a number of several countries. Start with + and the country code.',
    )
  const phone = parsePhoneNumberFromString(text, { defaultCountry, extract: false })
  if (!phone?.isValid()) return refuse('invalid-phone', 'This is not a valid phone number.')
  return ok(phone.ext ? `${phone.number};ext=${phone.ext}` : phone.number)
}

/** A phone number, held as E.164, such as `+442079460958`. An extension follows as `;ext=12`. */
export class Phone extends /* @__PURE__ */ valueObject('Phone', readPhone) {
  declare static readonly '~standard': ValueSchema<Phone, PhoneInput>

  /** The two-letter code, unless the number belongs to no one country. */
  get country(): string | undefined {
    return parsePhoneNumberFromString(this.value)?.country
  }

  format(style: 'international' | 'national' = 'international'): string {
    const phone = parsePhoneNumberFromString(this.value)
    return phone?.format(style === 'national' ? 'NATIONAL' : 'INTERNATIONAL') ?? this.value
  }
}
