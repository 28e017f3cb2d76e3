import { invalidArgument } from '../../error'
import { ok, refuse, type Result } from '../../result'
import { valueObject, type ValueSchema } from '../../value/value-object'
import { fromText } from '../input/text'

/** OWASP's figure for PBKDF2 with SHA-256. */
const ITERATIONS = 600_000
/** A hash from outside must not be able to keep the machine busy for minutes. */
const MAX_ITERATIONS = 10_000_000
export const LONGEST_PASSWORD = 1024

/** A PHC string: the algorithm, its cost, 16 bytes of salt, and 32 bytes of hash. */
const FORM = /^\$pbkdf2-sha256\$i=([1-9]\d{0,7})\$([A-Za-z\d+/]{22})\$([A-Za-z\d+/]{43})$/

function readHash(text: string): Result<string> {
  const isHash = Number(FORM.exec(text)?.[1]) <= MAX_ITERATIONS
  return isHash ? ok(text) : refuse('invalid-hash', 'Expected a hash that starts with $pbkdf2-sha256$.')
}

/** A salted hash: the form in which a password is stored. `password.hash()` makes one. */
export class PasswordHash
  extends /* @__PURE__ */ valueObject('PasswordHash', /* @__PURE__ */ fromText(100, readHash))
{
  declare static readonly '~standard': ValueSchema<PasswordHash, string>

  /** Whether it was made with fewer iterations than are the default now. Hash again at the next login. */
  get needsRehash(): boolean {
    return Number(FORM.exec(this.value)![1]) < ITERATIONS
  }

  /** It takes plain text too, since a login must not depend on today's policy. */
  async matches(attempt: string | { reveal(): string }): Promise<boolean> {
    const text =
      typeof attempt === 'object' && typeof attempt?.reveal === 'function' ? attempt.reveal() : attempt
    if (typeof text !== 'string' || text.length > LONGEST_PASSWORD * 2) return false
    const [, iterations, salt, hash] = FORM.exec(this.value)!
    const bytes = Uint8Array.from(atob(salt!), (sign) => sign.charCodeAt(0))
    return sameSecret(await derive(text.normalize('NFKC'), bytes, Number(iterations)), hash!)
  }
}

export async function hashOf(text: string, iterations = ITERATIONS): Promise<PasswordHash> {
  if (!Number.isInteger(iterations) || iterations < 1 || iterations > MAX_ITERATIONS)
    throw invalidArgument('`iterations`', `be a whole number from 1 to ${MAX_ITERATIONS}`)
  const salt = crypto.getRandomValues(new Uint8Array(16))
  const hash = await derive(text, salt, iterations)
  return PasswordHash.fromContent(`$pbkdf2-sha256$i=${iterations}$${base64(salt)}$${hash}`)
}

async function derive(text: string, salt: Uint8Array<ArrayBuffer>, iterations: number): Promise<string> {
  const key = await crypto.subtle.importKey('raw', new TextEncoder().encode(text), 'PBKDF2', false, [
    'deriveBits',
  ])
  const bits = await crypto.subtle.deriveBits({ name: 'PBKDF2', hash: 'SHA-256', salt, iterations }, key, 256)
  return base64(new Uint8Array(bits))
}

function base64(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes)).replaceAll('=', '')
}

/** It does not stop at the first difference, so its time does not tell where that is. */
export function sameSecret(a: string, b: string): boolean {
  let difference = a.length ^ b.length
  for (let index = 0; index < a.length; index++) difference |= a.charCodeAt(index) ^ b.charCodeAt(index)
  return difference === 0
}
