import { AmbitError } from '@ambit/events/backend'

/** What a value must be, in words, and the test of it. */
export type Rule = readonly [what: string, test: (value: unknown) => boolean]

export type Rules = Readonly<Record<string, Rule>>

/** A user's text in a message is quoted and short, so that it cannot pass for ours or flood a log. */
export const quote = (text: string): string =>
  JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text)

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const TEXT: Rule = ['text that is not empty', (value) => typeof value === 'string' && value !== '']
export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function']
export const OBJECT: Rule = ['an object', isObject]
export const ANYTHING: Rule = ['anything', () => true]
export const FROM_1: Rule = [
  'a whole number from 1',
  (value) => Number.isSafeInteger(value) && (value as number) >= 1,
]
export const MILLISECONDS: Rule = [
  'a whole number of milliseconds, from 1 to 2,147,483,647',
  (value) => FROM_1[1](value) && (value as number) < 2 ** 31,
]

export const listOf = ([what, test]: Rule): Rule => [
  `an array, each entry ${what}`,
  (value) => Array.isArray(value) && Array.from(value).every(test),
]

export const oneOf = (...values: string[]): Rule => [
  values.map(quote).join(' or '),
  (value) => values.includes(value as string),
]

export const having = (what: string, ...methods: string[]): Rule => [
  what,
  (value) => isObject(value) && methods.every((method) => typeof value[method] === 'function'),
]

/** A misspelt field is refused: it could be a restriction that would not apply. No value is shown, as it may be a secret. */
export function checkShape(value: unknown, what: string, required: Rules, optional: Rules = {}): void {
  const refuse = (fault: string): never => {
    throw new AmbitError('invalid-options', `${what} ${fault}.`)
  }
  if (!isObject(value)) return refuse('must be an object')
  const rules = { ...required, ...optional }
  for (const name of Object.keys(value)) {
    if (!Object.hasOwn(rules, name) && value[name] !== undefined)
      refuse(
        `cannot have the field ${quote(name)}. The fields are ${Object.keys(rules).join(', ') || 'none'}`,
      )
  }
  for (const [name, [wanted, test]] of Object.entries(rules)) {
    if ((value[name] !== undefined || name in required) && !test(value[name]))
      refuse(`must have ${name} as ${wanted}`)
  }
}
