import { andThen, ok, refuse, type Result } from '../../result'
import { readText } from './text'

/** `Intl` reads an unknown locale as the machine's own, and a number would then differ from one machine to the next. */
export function readLocale(input: unknown): Result<string | undefined> {
  if (input === undefined) return ok()
  try {
    const tag = typeof input === 'string' && input.length <= 100 ? input.trim().replaceAll('_', '-') : ''
    const [locale] = Intl.NumberFormat.supportedLocalesOf(tag)
    if (locale !== undefined) return ok(locale)
  } catch {
    // A malformed tag gets the same refusal as an unknown one.
  }
  return refuse('invalid-locale', 'Expected a known locale, such as en-US.')
}

let regions: Intl.DisplayNames | undefined

/** Reads a two-letter code of ISO 3166. */
export function readCountry(input: unknown): Result<string> {
  return andThen(readText(input, 2), (text) => {
    const code = text.toUpperCase().replace(/^UK$/, 'GB')
    regions ??= new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })
    const isKnown = /^[A-Z]{2}$/.test(code) && code !== 'ZZ' && regions.of(code) !== undefined
    return isKnown ? ok(code) : refuse('invalid-country', 'Expected a country code, such as US.')
  })
}
