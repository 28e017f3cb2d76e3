import { AmbitError, show } from '../errors'
import { isObject } from './content'

export interface NamedOptions {
  /** Shown in errors and tools. */
  readonly name: string
}

export interface HandleOptions extends NamedOptions {
  /** `false` hides it from plugins and from `inspectStore`. */
  readonly inspectable?: boolean
}

export function invalidOptions(label: string, remedy: string): AmbitError {
  return new AmbitError('invalid-options', `${label} ${remedy}.`)
}

/** Checks what the types cannot, for callers in JavaScript. */
export function assertNamed(options: NamedOptions, kind: string, parent?: string): void {
  if (!isObject(options) || typeof options.name !== 'string' || options.name === '') {
    throw invalidOptions(
      parent === undefined ? kind : `Each ${kind} of ${parent}`,
      'needs a `name`, as a string',
    )
  }
}

export function assertFunction(value: unknown, option: string, user: { label(): string }): void {
  if (typeof value !== 'function') {
    throw invalidOptions(user.label(), `needs a function as \`${option}\`, but got ${show(value)}`)
  }
}

export function assertSchema(schema: unknown, user: { label(): string }): void {
  if (schema !== undefined && !('~standard' in Object(schema))) {
    throw invalidOptions(user.label(), "needs a Standard Schema as `schema`, such as valibot's or zod's")
  }
}
