import type { StandardSchemaV1 } from '@standard-schema/spec'
import { DddError, invalidArgument } from '../error'
import { type Issues, issuesOf } from '../issue'
import { all, err, map, ok, refuse, type Result, type ValueOf } from '../result'
import { CONTENT, type Fields, hasContent, isObject, isPlain } from './content'

export interface ParseContext {
  /** True when the input is the value's own content, coming back. Skip rules that change, such as "not in the past". */
  readonly stored: boolean
}

export type Parser<Input = never, Value = unknown> = (
  input: Input,
  context: ParseContext,
) => Result<Value, unknown>

/** What a value is made from: a Standard Schema, a function, an object of shapes, or `[shape]` for a list. */
export type Shape = StandardSchemaV1 | Parser | readonly [Shape] | { readonly [field: string]: Shape }

/** A field that may be `undefined` may also be left out. */
type WithOptional<T> = { [Key in keyof T as undefined extends T[Key] ? never : Key]: T[Key] } & {
  [Key in keyof T as undefined extends T[Key] ? Key : never]?: T[Key]
} extends infer Merged
  ? { [Key in keyof Merged]: Merged[Key] }
  : never

export type OutputOf<S> = S extends abstract new (...args: never) => infer Instance
  ? Instance
  : S extends StandardSchemaV1
    ? StandardSchemaV1.InferOutput<S>
    : S extends (...args: never) => infer Outcome
      ? ValueOf<Outcome>
      : S extends readonly [infer Item]
        ? OutputOf<Item>[]
        : WithOptional<{ -readonly [Key in keyof S]: OutputOf<S[Key]> }>

export type InputOf<S> = S extends StandardSchemaV1
  ? StandardSchemaV1.InferInput<S>
  : S extends Parser<infer Input>
    ? Input
    : S extends readonly [infer Item]
      ? readonly InputOf<Item>[]
      : WithOptional<{ [Key in keyof S]: InputOf<S[Key]> }>

export type Parse = (input: unknown, context: ParseContext) => Result<unknown>

/** The way in for our own classes, which carries the context down to nested values. */
export const PARSE = /* @__PURE__ */ Symbol.for('ambit.parse')

/** Checks a shape once, and gives the function that reads input by it. `name` is for errors. */
export function parserOf(shape: Shape, name: string): Parse {
  const parts = Object(shape) as { [PARSE]?: Parse } & Partial<StandardSchemaV1>
  if (parts[PARSE]) return (input, context) => parts[PARSE]!(input, context)
  if (parts['~standard']) return schemaParser(parts['~standard'], name)
  if (typeof shape === 'function') return functionParser(shape, name)
  if (Array.isArray(shape) && shape.length === 1) return listParser(parserOf(shape[0] as Shape, name))
  if (isPlain(shape)) return fieldsParser(shape, name)
  throw invalidArgument(
    `The shape of ${name}`,
    'be a Standard Schema, a function, an object of shapes or [shape]',
  )
}

function schemaParser(schema: StandardSchemaV1.Props, name: string): Parse {
  return (input) => {
    const outcome = atOnce(schema.validate(input), name)
    if (!outcome.issues) return ok(outcome.value)
    // A library's own issue often holds the input, which may be a secret, so only these parts are kept.
    const issues = outcome.issues.map((issue) => ({
      code: 'code' in issue && typeof issue.code === 'string' ? issue.code : 'invalid',
      message: issue.message,
      path: Array.from(issue.path ?? [], (step) => {
        const key = typeof step === 'object' ? step.key : step
        return typeof key === 'number' ? key : String(key)
      }),
    }))
    return err(issuesOf(issues))
  }
}

function functionParser(parse: Parser, name: string): Parse {
  return (input, context) => {
    const outcome = atOnce(parse(input as never, context), name)
    if (!isObject(outcome) || typeof outcome.ok !== 'boolean')
      throw invalidArgument(`The function of ${name}`, 'return Result.ok(value) or Result.err(reason)')
    return outcome.ok ? outcome : err(issuesOf(outcome.error))
  }
}

function listParser(parseItem: Parse): Parse {
  return (input, context) =>
    Array.isArray(input)
      ? all(Array.from(input, (item) => parseItem(item, context)))
      : refuse('wrong-type', 'Expected a list.')
}

function fieldsParser(shapes: Fields, name: string): Parse {
  const parsers = Object.entries(shapes).map(
    ([field, shape]) => [field, parserOf(shape as Shape, `${name}.${field}`)] as const,
  )
  return (input, context) => {
    if (!isObject(input) || Array.isArray(input)) return refuse('wrong-type', 'Expected an object.')
    const read = (field: string): unknown => (Object.hasOwn(input, field) ? input[field] : undefined)
    const fields = all(
      Object.fromEntries(parsers.map(([field, parse]) => [field, parse(read(field), context)])),
    )
    // JSON drops an undefined field, and the value must be equal when it comes back.
    return map(fields, (found) =>
      Object.fromEntries(Object.entries(found).filter(([, it]) => it !== undefined)),
    )
  }
}

function atOnce<T>(outcome: T | Promise<T>, name: string): T {
  if (!(outcome instanceof Promise)) return outcome
  outcome.catch(() => {})
  throw new DddError('async-schema', `The schema of ${name} is asynchronous. Make slow checks in a use case.`)
}

/** A field that may be left out. `undefined`, `null` and blank text all give `undefined`. */
export function optional<const S extends Shape>(
  shape: S,
): (input: InputOf<S> | null | undefined, context: ParseContext) => Result<OutputOf<S> | undefined> {
  const parse = parserOf(shape, 'an optional field')
  return (input, context) => {
    if (isBlank(input)) return ok()
    const parsed = parse(input, context) as Result<OutputOf<S>>
    // What is blank only once it has been read would not come back from its content either.
    return parsed.ok && isBlank(parsed.value) ? ok() : parsed
  }
}

function isBlank(value: unknown): boolean {
  const content = isObject(value) && hasContent(value) ? value[CONTENT]() : value
  return content === undefined || content === null || (typeof content === 'string' && !content.trim())
}

/** Presents a `create` function as a Standard Schema. */
export function standardOf<Input, Output>(
  create: (input: unknown) => Result<Output, Issues>,
): StandardSchemaV1.Props<Input, Output> {
  return {
    version: 1,
    vendor: 'ambit',
    validate(input) {
      const made = create(input)
      return made.ok ? { value: made.value } : { issues: made.error }
    },
  }
}
