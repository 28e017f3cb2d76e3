import { isObject } from './content'
import { invalidOptions } from './options'

/** A service that domains use and a store supplies, such as an HTTP client or a clock. */
export interface Extern<T> {
  readonly default: T
  /** The value for one store, to list in `createStore({ externs })`. */
  impl(value: T): ExternImpl
}

export interface ExternImpl {
  readonly extern: Extern<unknown>
  readonly value: unknown
}

/** Leads from an extern that a hot reload made to the one that stores know. */
export const ORIGINAL = Symbol('ambit.original')

export function originalOf(extern: Extern<unknown>): Extern<unknown> {
  return (extern as { [ORIGINAL]?: Extern<unknown> })[ORIGINAL] ?? extern
}

export function isExtern(value: unknown): value is Extern<unknown> {
  return isObject(value) && 'default' in value && typeof value.impl === 'function'
}

/**
 * Declares a service, with the value for stores that supply none.
 *
 * @example
 * const ClockExtern = defineExtern({ default: () => Date.now() })
 * createStore({ externs: [ClockExtern.impl(() => 0)] })
 */
export function defineExtern<T>(options: { readonly default: T }): Extern<T> {
  if (!isObject(options) || !('default' in options)) {
    throw invalidOptions('defineExtern', 'needs a `default`, which may be null')
  }
  const extern: Extern<T> = { default: options.default, impl: (value) => ({ extern, value }) }
  return extern
}
