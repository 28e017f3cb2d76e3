import type { StandardSchemaV1 } from '@standard-schema/spec'
import { AmbitError, prose } from '../errors'
import { sameContent } from './compare'
import { isObject } from './content'

/** Any Standard Schema, such as valibot's or zod's. It must answer at once. */
export type Schema<Input = unknown, Output = Input> = StandardSchemaV1<Input, Output>

/** Whether a value is a promise. Its caller refuses it, so a rejection is no news and is silenced. */
export function isUnwantedPromise(value: unknown): boolean {
  if (!isObject(value) || typeof value.then !== 'function') return false
  Promise.resolve(value).catch(() => {})
  return true
}

/**
 * Returns the schema's output, or the error that refuses the value. Most schemas copy what they accept: the
 * original is kept if nothing differs, so that its parts keep their identity.
 */
export function validate(
  schema: Schema,
  value: unknown,
  user: { label(): string },
): { readonly value: unknown; readonly error?: undefined } | { readonly error: AmbitError } {
  const result = schema['~standard'].validate(value)
  if (isUnwantedPromise(result)) {
    throw new AmbitError(
      'async-schema',
      prose`The schema of ${user.label()} is asynchronous, and a transaction cannot wait. Use a synchronous schema, and make slow checks in an effect.`,
    )
  }
  const outcome = result as StandardSchemaV1.Result<unknown>
  if (!outcome.issues) return { value: sameContent(outcome.value, value) ? value : outcome.value }

  const described = outcome.issues.map(({ message, path = [] }) => {
    const steps = path.map((step) => String(typeof step === 'object' ? step.key : step))
    return steps.length > 0 ? `${steps.join('.')}: ${message}` : message
  })
  const error = new AmbitError(
    'schema-refused',
    prose`The schema of ${user.label()} refused a value: ${JSON.stringify(described.join('; '))}. Pass a value that fits it.`,
    { reason: outcome.issues[0]?.message, cause: outcome.issues },
  )
  return { error }
}

/** Like `validate`, but throws the refusal. */
export function parse(schema: Schema, value: unknown, user: { label(): string }): unknown {
  const result = validate(schema, value, user)
  if (result.error) throw result.error
  return result.value
}
