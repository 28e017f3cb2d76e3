import { all, andThen, ok, refuse, type Result } from '../result'
import type { ParseContext } from '../value/shape'
import { valueObject, type ValueSchema } from '../value/value-object'
import { readCountry } from './input/locale'
import { compact, fieldsOf, masked, readText } from './input/text'

export interface PostalCodeInput {
  readonly code: string
  readonly country: string
}

const LONGEST = 12

/** Countries, and the forms of their codes. `#` is a digit, `@` a letter, and `*` either. */
const FORMS: Readonly<Record<string, readonly string[]>> = {
  'AT AU BE BG CH CY DK HU LU NO NZ PH SI ZA': ['####'],
  'DE EE ES FI FR HR ID IT KR MX MY TH TR UA': ['#####'],
  'CN CO IN RO RU SG': ['######'],
  'CZ GR SE SK': ['### ##'],
  AR: ['@####@@@', '####'],
  BR: ['#####-###'],
  CA: ['@#@ #@#'],
  GB: ['@@#* #@@', '@@# #@@', '@#* #@@', '@# #@@'],
  IE: ['@#* ****'],
  IS: ['###'],
  JP: ['###-####'],
  NL: ['#### @@'],
  PL: ['##-###'],
  PT: ['####-###'],
  US: ['#####', '#####-####'],
}

function readPostalCode(input: PostalCodeInput, { stored }: ParseContext): Result<PostalCodeInput> {
  const fields = fieldsOf(input, 'code')
  const parts = all({ code: readText(fields.code, LONGEST), country: readCountry(fields.country) })
  return andThen(parts, ({ code, country }) => {
    // The table of forms may grow, and what was stored before must still load.
    if (stored && /^[A-Z\d][A-Z\d -]{1,11}$/.test(code)) return ok({ code, country })
    return all({ code: readCode(compact(code), country), country: ok(country) })
  })
}

function readCode(code: string, country: string): Result<string> {
  const forms = Object.entries(FORMS).find(([countries]) => countries.split(' ').includes(country))?.[1]
  if (forms === undefined)
    return /^[A-Z\d]{2,10}$/.test(code)
      ? ok(code)
      : refuse('invalid-postal-code', 'Use 2 to 10 letters and digits.')
  const form = forms.find((candidate) => patternOf(candidate).test(code))
  if (form !== undefined) return ok(masked(code, form))
  const example = forms[0]!.replace(/[#*]/g, '9').replaceAll('@', 'A')
  return refuse('invalid-postal-code', `A postal code in ${country} looks like ${example}.`)
}

function patternOf(form: string): RegExp {
  const classes: Record<string, string> = { '#': '\\d', '@': '[A-Z]', '*': '[A-Z\\d]' }
  return new RegExp(`^${form.replace(/./g, (sign) => classes[sign] ?? '')}$`)
}

/** A postal code, in its country's own form. The form is checked, and not whether the code is in use. */
export class PostalCode extends /* @__PURE__ */ valueObject('PostalCode', readPostalCode) {
  declare static readonly '~standard': ValueSchema<PostalCode, PostalCodeInput>

  get country(): string {
    return this.value.country
  }

  override toString(): string {
    return this.value.code
  }
}
