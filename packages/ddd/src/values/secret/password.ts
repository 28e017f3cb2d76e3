import { DddError, invalidArgument } from '../../error'
import type { Issue, Issues } from '../../issue'
import { randomText, READABLE } from '../../random'
import { err, ok, refuse, type Result } from '../../result'
import { CONTENT, isObject } from '../../value/content'
import type { ParseContext } from '../../value/shape'
import { named, type ValueClass, type ValueObject, valueObject } from '../../value/value-object'
import { required } from '../input/text'
import { hashOf, LONGEST_PASSWORD, type PasswordHash, sameSecret } from './password-hash'

const KINDS = {
  lowercase: [/\p{Ll}/u, 'a small letter'],
  uppercase: [/\p{Lu}/u, 'a capital letter'],
  digit: [/\p{Nd}/u, 'a digit'],
  symbol: [/[\p{P}\p{S}]/u, 'a symbol'],
} as const

const ALPHABET = 'abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789!#%+-=?@'

export interface PasswordPolicy {
  /** By default 12. */
  readonly minLength?: number
  /** By default 128. */
  readonly maxLength?: number
  /** The kinds of character that must occur. By default none. */
  readonly require?: readonly (keyof typeof KINDS)[]
  /** Words that must not occur in any letter case, such as the product's name. */
  readonly forbid?: readonly string[]
}

/** All that a password shows of itself: a random tag, by which a store tells one from the next. */
export interface Hidden {
  readonly hidden: string
}

export interface Secret<Name extends string> extends ValueObject<Name, Hidden> {
  /** True for one that came back from JSON, a snapshot or storage, none of which hold its text. */
  readonly isForgotten: boolean
  /** The plain text, to send it to a server or to show a generated password once. */
  reveal(): string
  hash(options?: { readonly iterations?: number }): Promise<PasswordHash>
}

export interface PasswordClass<Name extends string> extends ValueClass<Secret<Name>, string> {
  /** A random password that meets the policy, by default of 20 characters. */
  generate<Self>(this: abstract new (key: never) => Self, length?: number): Self
}

// Not a private field, which a browser's console prints.
const texts = /* @__PURE__ */ new WeakMap<object, string>()

/** With the content method and frozen, it becomes the `value` as it is, and so stays the key to its text. */
function hide(hidden: string, text?: string): Hidden {
  const tag = Object.freeze(
    Object.defineProperty({ hidden }, CONTENT, { value: () => Object.freeze({ hidden }) }),
  )
  if (text !== undefined) texts.set(tag, text)
  return tag
}

/**
 * Makes the class of a password under a policy of your own.
 *
 * @example
 * class AdminPassword extends passwordPolicy('AdminPassword', { minLength: 16, require: ['digit'] }) {}
 */
export function passwordPolicy<const Name extends string>(
  name: Name,
  options: PasswordPolicy = {},
): PasswordClass<Name> {
  const policy = checkedPolicy(name, options)

  function read(input: unknown, { stored }: ParseContext): Result<Hidden> {
    if (stored && isObject(input) && typeof input.hidden === 'string') return ok(hide(input.hidden))
    if (input === undefined || input === null || input === '') return required()
    if (typeof input !== 'string') return refuse('wrong-type', 'Expected text.')
    if (input.length > LONGEST_PASSWORD * 2)
      return refuse('too-long', `Use at most ${policy.maxLength} characters.`)
    // The same keys give other code points on other devices. Spaces and letter case are part of a password.
    const text = input.normalize('NFKC')
    const issues = breachesOf(text, policy)
    return issues.length > 0 ? err(issues as unknown as Issues) : ok(hide(randomText(READABLE, 16), text))
  }

  class Guarded extends valueObject<string, typeof read>(name, read) {
    static generate(length = Math.min(Math.max(20, policy.minLength), policy.maxLength)): Guarded {
      const fits = Number.isInteger(length) && length >= policy.minLength && length <= policy.maxLength
      // Drawing again, and not mending a draw, keeps every password that the policy allows equally likely.
      for (let tries = 0; fits && tries < 1000; tries++) {
        const made = this.create(randomText(ALPHABET, length))
        if (made.ok) return made.value
      }
      throw invalidArgument(`The length of a generated ${name}`, 'be one at which its policy can be met')
    }

    get isForgotten(): boolean {
      return !texts.has(this.value)
    }

    reveal(): string {
      const text = texts.get(this.value)
      if (text !== undefined) return text
      throw new DddError(
        'password-forgotten',
        `This ${name} came from stored data, which never holds its text. Ask for it again, and store its hash.`,
      )
    }

    async hash({ iterations }: { readonly iterations?: number } = {}): Promise<PasswordHash> {
      return hashOf(this.reveal(), iterations)
    }

    override equals(other: unknown): boolean {
      if (!(other instanceof Guarded) || other.constructor !== this.constructor) return false
      return this.isForgotten || other.isForgotten
        ? super.equals(other)
        : sameSecret(this.reveal(), other.reveal())
    }

    override toString(): string {
      return '[hidden]'
    }
  }
  return named(Guarded, name)
}

function checkedPolicy(name: string, options: PasswordPolicy): Required<PasswordPolicy> {
  const { minLength = 12, maxLength = 128, require: kinds = [], forbid = [] } = options
  if (
    ![minLength, maxLength].every(Number.isInteger) ||
    minLength < 1 ||
    minLength > maxLength ||
    maxLength > LONGEST_PASSWORD
  )
    throw invalidArgument(
      `The lengths of ${name}`,
      `be whole numbers in order, from 1 to ${LONGEST_PASSWORD}`,
    )
  if (!kinds.every((kind) => Object.hasOwn(KINDS, kind)))
    throw invalidArgument(`\`require\` of ${name}`, `list some of ${Object.keys(KINDS).join(', ')}`)
  const words = forbid.map((word) => word.normalize('NFKC').toLowerCase()).filter((word) => word !== '')
  return { minLength, maxLength, require: kinds, forbid: words }
}

/** No message quotes the text, or the forbidden word in it. */
function breachesOf(text: string, policy: Required<PasswordPolicy>): Issue[] {
  const { length } = [...text]
  const lower = text.toLowerCase()
  const rules: [broken: boolean, code: string, message: string][] = [
    [length < policy.minLength, 'too-short', `Use at least ${policy.minLength} characters.`],
    [length > policy.maxLength, 'too-long', `Use at most ${policy.maxLength} characters.`],
    [length > 1 && new Set(text).size === 1, 'too-simple', 'Do not just repeat one character.'],
    [
      policy.forbid.some((word) => lower.includes(word)),
      'too-simple',
      'This holds a word that is easy to guess.',
    ],
    ...policy.require.map((kind): [boolean, string, string] => [
      !KINDS[kind][0].test(text),
      `needs-${kind}`,
      `Add ${KINDS[kind][1]}.`,
    ]),
  ]
  return rules.filter(([broken]) => broken).map(([, code, message]) => ({ code, message, path: [] }))
}

/** A password of 12 to 128 characters. Its text shows in no JSON, log or snapshot. */
export class Password extends /* @__PURE__ */ passwordPolicy('Password') {}
