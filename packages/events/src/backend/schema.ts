import { AmbitError } from '@ambit/core'
import { dereference, type Schema, type SchemaDraft, validate } from '@cfworker/json-schema'
import type { JsonSchema } from '../store/contract'
import { LIMITS } from '../store/limits'
import { isPlainObject, show } from './checks'
import { encode } from './json'

const CODE = 'invalid-schema'
const UNUSABLE = 'The schema cannot be applied to it'

const DRAFTS: [mark: string, draft: SchemaDraft][] = [
  ['/draft/2020-12/', '2020-12'],
  ['/draft/2019-09/', '2019-09'],
  ['/draft-07/', '7'],
]

const TYPES: unknown[] = ['null', 'boolean', 'number', 'integer', 'string', 'array', 'object']
const isText = (value: unknown): value is string => typeof value === 'string'
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText)

function isPattern(value: unknown): boolean {
  try {
    return isText(value) && Boolean(new RegExp(value, 'u'))
  } catch {
    return false
  }
}

/** The keywords that hold no schema, with what each must be. */
const VALUES: [keywords: string, what: string, test: (value: unknown) => boolean][] = [
  [
    'type',
    'one or more of null, boolean, number, integer, string, array, object',
    (value) => [value].flat().every((type) => TYPES.includes(type)),
  ],
  ['required', 'an array of names', isTexts],
  [
    'dependentRequired',
    'arrays of names',
    (value) => isPlainObject(value) && Object.values(value).every(isTexts),
  ],
  ['enum', 'an array', Array.isArray],
  ['pattern', 'a regular expression', isPattern],
  ['patternProperties', 'named by regular expressions', (value) => Object.keys(value ?? {}).every(isPattern)],
  ['minimum maximum exclusiveMinimum exclusiveMaximum', 'a number', Number.isFinite],
  ['multipleOf', 'a number above 0', (value) => typeof value === 'number' && value > 0],
  [
    'minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties',
    'a whole number from 0',
    (value) => Number.isInteger(value) && (value as number) >= 0,
  ],
  ['uniqueItems', 'true or false', (value) => typeof value === 'boolean'],
  ['$ref $id format', 'a string', isText],
  ['$schema', 'that of draft 7, 2019-09 or 2020-12', (value) => draftOf(value) !== undefined],
  ['$dynamicRef', 'left out: it is not supported', () => false],
]

const ONE =
  'not if then else contains propertyNames additionalItems additionalProperties unevaluatedItems unevaluatedProperties'
const LISTS = 'allOf anyOf oneOf prefixItems'
const MAPS = 'properties patternProperties dependentSchemas $defs definitions'

function draftOf(address: unknown): SchemaDraft | undefined {
  return DRAFTS.find(([mark]) => isText(address) && address.includes(mark))?.[1]
}

/** The validator takes any object for a schema, and a schema is for good: so a slip must be found here. */
function checkShape(schema: unknown, path: string): void {
  if (typeof schema === 'boolean') return
  const refuse = (place: string, what: string): never => {
    throw new AmbitError(CODE, `In a JSON Schema, ${show(place)} must be ${what}.`)
  }
  if (!isPlainObject(schema)) return refuse(path, 'an object or a boolean')
  for (const [keyword, value] of Object.entries(schema)) {
    const place = `${path}/${keyword}`
    const isIn = (keywords: string): boolean => keywords.split(' ').includes(keyword)
    for (const [keywords, what, test] of VALUES) if (isIn(keywords) && !test(value)) refuse(place, what)
    if (isIn(LISTS) && !Array.isArray(value)) refuse(place, 'an array of schemas')
    if (isIn(MAPS) && !isPlainObject(value)) refuse(place, 'an object of schemas')
    if (isIn(LISTS) || isIn(MAPS) || (keyword === 'items' && Array.isArray(value))) {
      for (const [name, inner] of Object.entries(value as object)) checkShape(inner, `${place}/${name}`)
    } else if (isIn(ONE) || keyword === 'items') checkShape(value, place)
  }
}

/** Says what is wrong with the JSON text of an event's data, if anything is. */
export type DataCheck = (data: string) => string | undefined

// The validator asks with `in`, to which a plain object would seem to have a "constructor".
const withoutPrototype = (_key: string, value: unknown): unknown =>
  isPlainObject(value) ? Object.assign(Object.create(null), value) : value

export function compileSchema(text: string): DataCheck {
  const schema = JSON.parse(text) as Schema | boolean
  const draft = (typeof schema === 'object' && draftOf(schema.$schema)) || '2020-12'
  const lookup = dereference(schema)
  for (const part of Object.values(lookup)) {
    if (typeof part === 'boolean' || !isText(part.$ref) || (part.__absolute_ref__ ?? part.$ref) in lookup)
      continue
    throw new Error(`Its $ref ${show(part.$ref)} leads to no part of it, and nothing is fetched`)
  }
  return (data) => {
    try {
      const { valid, errors } = validate(JSON.parse(data, withoutPrototype), schema, draft, lookup)
      if (valid) return undefined
      // The errors run from the outside in, and the innermost says most.
      const fault = errors.filter(({ keyword }) => keyword !== 'false').at(-1) ?? errors[0]
      return `data${fault?.instanceLocation.slice(1) ?? ''}: ${fault?.error}`
    } catch (error) {
      return `${UNUSABLE}: ${String(error)}`
    }
  }
}

/** Checks a JSON Schema itself, and gives its text. */
export function checkSchema(schema: JsonSchema): string {
  const { text } = encode(schema, 'A JSON Schema', CODE, LIMITS.eventBytes)
  checkShape(JSON.parse(text), '#')
  try {
    const fault = compileSchema(text)('null')
    if (fault?.startsWith(UNUSABLE)) throw new Error('It refers to itself without end')
  } catch (cause) {
    throw new AmbitError(CODE, `The JSON Schema cannot be used. ${(cause as Error).message}.`, { cause })
  }
  return text
}

export function refusal(what: string, reason: string): AmbitError {
  return new AmbitError('schema-refused', `${what} does not fit the schema of its type: ${show(reason)}.`, {
    reason,
  })
}
