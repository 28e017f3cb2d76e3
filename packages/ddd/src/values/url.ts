import { ok, refuse, type Result } from '../result'
import { valueObject, type ValueSchema } from '../value/value-object'
import { fromText, tooLong } from './input/text'

const LONGEST = 8000

/** A host at the start of a text with no scheme: a name with a dot in it, an IPv4 address, or localhost. */
const BARE_HOST =
  /^(([^\s./\\:@?#]+\.)+\p{L}[^\s./\\:@?#]+|(\d{1,3}\.){3}\d{1,3}|localhost)(:\d+)?([/?#]|$)/iu

function readUrl(text: string): Result<string> {
  const isBare = BARE_HOST.test(text)
  if (!isBare && /^(?!https?:)[a-z][a-z\d+.-]*:/i.test(text))
    return refuse('unsafe-url', 'Use an address that starts with https:// or http://.')
  const url = parse(isBare ? `https://${text}` : text)
  if (url === undefined) return refuse('invalid-url', 'Expected a web address, such as https://example.com.')
  if (url.username || url.password) return refuse('unsafe-url', 'Leave the user name and the password out.')
  return url.href.length > LONGEST ? tooLong() : ok(url.href)
}

function parse(text: string): URL | undefined {
  // The parser drops tabs and line breaks, and would so join two addresses into one.
  if (!/^https?:\/\//i.test(text) || /\p{Cc}/u.test(text)) return undefined
  try {
    return new URL(text)
  } catch {
    return undefined
  }
}

/** A web address that is safe as a link: HTTP or HTTPS, with no credentials. Without a scheme, HTTPS is meant. */
export class Url extends /* @__PURE__ */ valueObject('Url', /* @__PURE__ */ fromText(LONGEST, readUrl)) {
  declare static readonly '~standard': ValueSchema<Url, string>

  get hostname(): string {
    return this.toURL().hostname
  }

  /** A copy that may be taken apart and changed. */
  toURL(): URL {
    return new URL(this.value)
  }
}
