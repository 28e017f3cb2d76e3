import type { StandardSchemaV1 } from '@standard-schema/spec'
import { DddError, invalidArgument } from '../error'
import { issuesOf } from '../issue'
import { err, ok, refuse, type Result } from '../result'
import { CONTENT, isObject, isPlain, keyOf } from './content'
import { type Frozen, frozenCopy, type Plain, plainCopy } from './copy'
import {
  type InputOf,
  type OutputOf,
  PARSE,
  type ParseContext,
  parserOf,
  type Shape,
  standardOf,
} from './shape'

/** An immutable value that is known to be valid. */
export interface ValueObject<Name extends string = string, Value = unknown, Content = Plain<Value>> {
  /** Tells classes of the same shape apart at compile time. It is absent at run time. */
  readonly '~name'?: Name
  readonly value: Frozen<Value>
  /** Whether `other` is of the same class, with the same content. */
  equals(other: unknown): boolean
  /** The content: plain data, which `fromContent` turns back. */
  toJSON(): Content
  toString(): string
}

/**
 * The type of a value class's `'~standard'`. TypeScript cannot see a subclass from a static field, so a class that
 * adds members declares it, to be typed as itself wherever it serves as a schema.
 *
 * @example
 * declare static readonly '~standard': ValueSchema<Sku, string>
 */
export type ValueSchema<Self, Input = unknown> = StandardSchemaV1.Props<Input | Self, Self>

type ClassOf<Self> = abstract new (key: never) => Self

/** Accepts `unknown`, as a validator must, while an editor still offers the fields of `Input`. */
type Unchecked<Input> = Input | NonNullable<unknown> | null | undefined

/** What `valueObject` returns. Extend it. */
export interface ValueClass<Instance, Input = unknown> {
  /** Not for use: call `create`. */
  new (key: never): Instance
  readonly '~standard': ValueSchema<Instance, Input>
  /** Checks input, and gives the value or every issue. An instance is given back as it is. */
  create<Self extends Instance>(this: ClassOf<Self>, input: Unchecked<Input>): Result<Self>
  /** The way back from `toJSON`. It throws if the content is no longer valid. */
  fromContent<Self extends Instance>(this: ClassOf<Self>, content: unknown): Self
}

export interface ValueOptions<Value, Content> {
  /** A rule over the whole value, such as one between fields. It runs once the parts are valid. */
  readonly check?: (value: Frozen<Value>, context: ParseContext) => Result<unknown, unknown>
  /** Turns the value back into input, for a shape whose output is not valid input. */
  readonly encode?: (value: Frozen<Value>) => Content
}

/** Only this file can make one, so no instance goes round its checks. */
class Checked {
  constructor(
    readonly value: unknown,
    readonly content: unknown,
  ) {}
}

/**
 * Makes the class of a value object. The class is a Standard Schema and a `types` entry, and can be a field of another.
 *
 * @example
 * class Sku extends valueObject('Sku', v.pipe(v.string(), v.trim(), v.length(8))) {}
 * class Contact extends valueObject('Contact', { email: Email, phones: [Phone] }) {}
 */
export function valueObject<const Name extends string, const S extends Shape, Content = OutputOf<S>>(
  name: Name,
  shape: S,
  options: ValueOptions<OutputOf<S>, Content> = {},
): ValueClass<ValueObject<Name, OutputOf<S>, Plain<Content>>, InputOf<S>> {
  if (typeof name !== 'string' || name === '')
    throw invalidArgument('The first argument of valueObject', "be a name, as in valueObject('Sku', schema)")
  const read = readerOf(name, shape, options as ValueOptions<unknown, unknown>)

  class Value {
    readonly value: unknown
    readonly #content: unknown

    constructor(checked: Checked) {
      if (!(checked instanceof Checked)) throw invalidArgument(`A ${name}`, `be made by ${name}.create`)
      this.value = checked.value
      this.#content = checked.content
    }

    static [PARSE](input: unknown, context: ParseContext): Result<Value> {
      if (input instanceof this) return ok(input)
      const checked = read(input, context)
      // Frozen here and not in the constructor, so that a subclass can have fields.
      return checked.ok ? ok(Object.freeze(new this(checked.value)) as Value) : checked
    }

    // These are getters so that they can be passed on alone, as in `texts.map(Email.create)`.
    static get create(): (input: unknown) => Result<Value> {
      return (input) => this[PARSE](input, { stored: false })
    }

    static get fromContent(): (content: unknown) => Value {
      return (content) => {
        const made = this[PARSE](content, { stored: true })
        if (made.ok) return made.value
        const reasons = JSON.stringify(made.error, ['path', 'message'])
        throw new DddError(
          'invalid-content',
          `This is not the content of a ${name}: ${reasons}. Migrate old data, and pass input to \`create\`.`,
          { cause: made.error },
        )
      }
    }

    static get '~standard'(): ValueSchema<Value> {
      return standardOf(this.create)
    }

    [CONTENT](): unknown {
      return this.#content
    }

    equals(other: unknown): boolean {
      return other === this || (other instanceof Value && keyOf(other) === keyOf(this))
    }

    toJSON(): unknown {
      return this.#content
    }

    toString(): string {
      if (!isObject(this.#content)) return String(this.#content)
      return JSON.stringify(this.#content, (_, part: unknown) =>
        typeof part === 'bigint'
          ? `${part}`
          : part instanceof Map || part instanceof Set
            ? [...(part as Iterable<unknown>)]
            : part,
      )
    }
  }
  return named(Value, name)
}

/** Gives a class that a function made the name for logs and errors. Its type is the one that the function declares. */
export function named<Made>(Class: object, name: string): Made {
  return Object.defineProperty(Class, 'name', { value: name }) as Made
}

function readerOf(
  name: string,
  shape: Shape,
  { check, encode = (value) => value }: ValueOptions<unknown, unknown>,
): (input: unknown, context: ParseContext) => Result<Checked> {
  const parse = parserOf(shape, name)
  const checkWhole = check && parserOf(check, `${name}'s check`)

  return (input, context) => {
    const parsed = parse(input, context)
    if (!parsed.ok) return parsed
    let value: unknown
    try {
      value = frozenCopy(parsed.value, name)
    } catch (error) {
      // A schema that lets anything through leaves this to the input, so it is a refusal like any other.
      if (error instanceof DddError) return refuse(error.code, error.message)
      throw error
    }
    const whole = checkWhole?.(value, context)
    if (whole?.ok === false) return err(issuesOf(whole.error))

    const content = plainCopy(encode(value), name)
    // A value that could not be read back would be lost at the next reload. Better to say so when it is made.
    if (!context.stored && content !== input) {
      const again = parse(content, { stored: true })
      if (!again.ok || keyOf(again.value) !== keyOf(value)) {
        // A shape that checks before it trims lets through text that it refuses once trimmed. That is bad input.
        const clean = parse(trimmed(input, content), context)
        if (!clean.ok) return clean
        throw notReversible(name)
      }
    }
    return ok(new Checked(value, content))
  }
}

/** The input without spaces around its texts, as far as it has the form of the content, which is finite. */
function trimmed(input: unknown, content: unknown): unknown {
  if (typeof input === 'string') return input.trim()
  if (!isObject(content)) return input
  if (Array.isArray(input)) return input.map((item, index) => trimmed(item, content[index]))
  if (!isPlain(input)) return input
  return Object.fromEntries(Object.entries(input).map(([key, part]) => [key, trimmed(part, content[key])]))
}

function notReversible(name: string): DddError {
  return new DddError(
    'not-reversible',
    `The shape of ${name} refuses or changes its own output, so a stored ${name} could not be read back. Give it an \`encode\` option that turns the value into input.`,
  )
}
