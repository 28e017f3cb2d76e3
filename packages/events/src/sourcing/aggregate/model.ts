import { AmbitError } from '@ambit/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { checkFields, checkSubject } from '../../backend/checks'
import { escapePart, unescapePart } from '../escape'
import { Fold, type FoldOptions } from '../fold'
import { invalidOptions, isObject, isPromise, quote } from '../options'

type Decider = (state: unknown, arg: unknown, info: object) => unknown

export interface ModelOptions extends FoldOptions<unknown> {
  readonly subject: string
  readonly evolve: object
  readonly decide?: object
  readonly revert?: object
  readonly schemas?: object
}

/** Registered, so that two copies of the package agree on it. */
export const MODEL = /* @__PURE__ */ Symbol.for('ambit.aggregate')

const mapOf = <Value>(object: object = {}): ReadonlyMap<string, Value> =>
  new Map(Object.entries(object as Record<string, Value>))

/** An aggregate's definition, as the machinery sees it. */
export class Model extends Fold {
  readonly deciders: ReadonlyMap<string, Decider>
  readonly reverters: ReadonlyMap<string, Decider>
  readonly schemas: ReadonlyMap<string, StandardSchemaV1>
  private readonly prefix: string

  constructor(options: ModelOptions) {
    super(options)
    this.prefix = options.subject === '/' ? '/' : `${options.subject}/`
    this.deciders = mapOf(options.decide)
    this.reverters = mapOf(options.revert)
    this.schemas = mapOf(options.schemas)

    const stray = [...this.reverters.keys()].find((type) => !this.evolvers.has(type))
    if (stray !== undefined)
      throw invalidOptions(this.name, `names the event ${quote(stray)}, which its \`evolve\` does not list`)
    for (const [name, schema] of this.schemas)
      if (!('~standard' in Object(schema)))
        throw invalidOptions(
          this.name,
          `needs a Standard Schema for ${quote(name)}, such as valibot's or zod's`,
        )
  }

  subjectOf(id: string): string {
    if (typeof id !== 'string' || id === '')
      throw new AmbitError('invalid-subject', `The id of ${this.name} must be text, but is ${quote(id)}.`)
    return checkSubject(this.prefix + escapePart(id))
  }

  idOf(subject: string): string | undefined {
    return subject.startsWith(this.prefix) ? unescapePart(subject.slice(this.prefix.length)) : undefined
  }

  /** A command's argument, as its schema gives it. */
  parse(name: string, arg: unknown): unknown {
    const result = this.schemas.get(name)?.['~standard'].validate(arg) ?? { value: arg }
    const label = `The schema of ${this.name}.${name}`
    if (isPromise(result))
      throw new AmbitError('async-schema', `${label} is asynchronous. Use a synchronous schema.`)
    const outcome = result as StandardSchemaV1.Result<unknown>
    if (!outcome.issues) return outcome.value
    const reason = outcome.issues[0]?.message
    throw new AmbitError('schema-refused', `${label} refused the argument: ${quote(reason)}.`, {
      reason,
      cause: outcome.issues,
    })
  }
}

export function modelOf(label: string, aggregate: unknown): Model {
  const model = typeof aggregate === 'function' ? (aggregate as { [MODEL]?: Model })[MODEL] : undefined
  if (model !== undefined) return model
  throw invalidOptions(
    label,
    `needs what defineAggregate returns, or a class on it, but got ${quote(aggregate)}`,
  )
}

/** The events that a decider returned. */
export function listOf(label: string, decision: unknown): { type: string; data?: unknown }[] {
  if (isPromise(decision)) throw asyncCommand(label)
  const events: unknown[] = decision === null ? [] : Array.isArray(decision) ? decision : [decision]
  for (const event of events)
    if (!isObject(event) || typeof event.type !== 'string')
      throw new AmbitError(
        'invalid-decision',
        `${label} gave ${quote(event)} for an event. Return { type, data }, an array of those, or null; or call refuse().`,
      )
  return events as { type: string }[]
}

/** `listOf` for an aggregate, which sets the other fields itself. A misspelt `data` would be stored as `null`. */
export function ownEventsOf(label: string, decision: unknown): { type: string; data?: unknown }[] {
  const events = listOf(label, decision)
  for (const event of events) checkFields(event, ['type', 'data'], `An event of ${label}`, 'invalid-decision')
  return events
}

export function asyncCommand(label: string): AmbitError {
  return new AmbitError(
    'async-command',
    `${label} returned a promise, but may run again and must decide at once. Do the waiting first, and pass in the result.`,
  )
}
