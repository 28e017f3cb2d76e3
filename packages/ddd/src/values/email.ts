import { ok, refuse, type Result } from '../result'
import { valueObject, type ValueSchema } from '../value/value-object'
import { fromText, tooLong } from './input/text'

const LONGEST = 254
const LONGEST_LOCAL = 64
const ATOM = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u
const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/

function readEmail(text: string): Result<string> {
  const address = (/^[^<>@]*<([^<>]*)>$/.exec(text)?.[1] ?? text).replace(/^mailto:/i, '')
  const [local = '', written, ...more] = address.toLowerCase().normalize().split(/[@＠]/)
  if (written === undefined || more.length > 0)
    return refuse('invalid-email', 'An email address has one @, as in ada@example.com.')
  if (!local.split('.').every((atom) => ATOM.test(atom)))
    return refuse('invalid-email', 'The part before the @ is not valid.')
  const domain = asciiDomain(written)
  const labels = domain.split('.')
  if (labels.length < 2 || !labels.every((label) => LABEL.test(label)) || !/^[a-z]./.test(labels.at(-1)!))
    return refuse('invalid-email', 'The part after the @ should be a domain, such as example.com.')
  const email = `${local}@${domain}`
  return local.length > LONGEST_LOCAL || email.length > LONGEST ? tooLong() : ok(email)
}

function asciiDomain(domain: string): string {
  // The URL parser would take anything else for a port, a path or an escape, and drop it.
  if (!/^[\p{L}\p{M}\p{N}.-]+$/u.test(domain)) return ''
  try {
    return new URL(`https://${domain}`).hostname
  } catch {
    return ''
  }
}

/** An email address, in lower case. An international domain is held in its ASCII form. */
export class Email
  extends /* @__PURE__ */ valueObject('Email', /* @__PURE__ */ fromText(LONGEST, readEmail))
{
  declare static readonly '~standard': ValueSchema<Email, string>

  get localPart(): string {
    return this.value.split('@')[0]!
  }

  get domain(): string {
    return this.value.split('@')[1]!
  }
}
