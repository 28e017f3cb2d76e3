import { andThen, ok, refuse, type Result } from '../../result'
import { readText, toAscii } from '../input/text'

// The minor units of ISO 4217, where they are not 2. `Intl` has figures too, but they follow custom and change between
// browser versions, so an amount that one browser stored could be refused by another.
const NO_DECIMALS = /BIF|CLP|DJF|GNF|ISK|JPY|KMF|KRW|PYG|RWF|UGX|UYI|VND|VUV|XAF|XOF|XPF/
const THREE_DECIMALS = /BHD|IQD|JOD|KWD|LYD|OMR|TND/
const FOUR_DECIMALS = /CLF|UYW/

export function decimalsOf(currency: string): number {
  if (NO_DECIMALS.test(currency)) return 0
  if (THREE_DECIMALS.test(currency)) return 3
  return FOUR_DECIMALS.test(currency) ? 4 : 2
}

let names: Intl.DisplayNames | undefined

/** A stored code is not looked up, since it may be newer than this browser. */
export function readCurrency(input: unknown, stored: boolean): Result<string> {
  return andThen(readText(input, 3), (text) => {
    const code = text.toUpperCase()
    const isCode = /^[a-z]{3}$/i.test(text) && code !== 'XXX' && (stored || isKnown(code))
    return isCode ? ok(code) : refuse('unknown-currency', 'Expected a currency code, such as USD.')
  })
}

function isKnown(code: string): boolean {
  names ??= new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' })
  return names.of(code) !== undefined
}

/** Takes this currency's code or symbol off an amount. An accountant's brackets are a minus, and `12,-` is 12. */
export function withoutCurrency(amount: string, currency: string, locale = 'en'): Result<string> {
  const text = toAscii(amount)
    .toUpperCase()
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/(?<=\d[.,])--?(?!\d)/, '00')
  if (!/[\p{L}\p{S}]/u.test(text)) return ok(text)
  for (const symbol of symbolsOf(currency, locale)) {
    const [before = '', after, ...more] = text.split(symbol)
    // In the middle of the digits it is no symbol to drop: 12€50 is not 1250.
    if (after === undefined || more.length > 0 || !(/^[+-]? *$/.test(before) || after === '')) continue
    if (!/[\p{L}\p{S}]/u.test((before + after).replace('+', ''))) return ok(before + after)
  }
  const mark = /^[ +-]*([\p{L}\p{Sc}]+)|([\p{L}\p{Sc}]+)$/u.exec(text)?.slice(1).join('') ?? ''
  const isCurrency = /\p{Sc}/u.test(mark) || (/^[A-Z]{3}$/.test(mark) && isKnown(mark))
  return isCurrency && !symbolsOf(currency, locale).includes(mark)
    ? refuse('wrong-currency', `Give the amount in ${currency}.`)
    : ok(text)
}

function symbolsOf(currency: string, locale: string): string[] {
  const [symbol, narrow] = (['symbol', 'narrowSymbol'] as const).map((currencyDisplay) => {
    const format = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
    return toAscii(format.formatToParts(1).find(({ type }) => type === 'currency')!.value).toUpperCase()
  })
  // A code starts with its country's, as a symbol such as US$ does.
  return [currency, symbol!, narrow!, currency.slice(0, 2) + narrow]
}
