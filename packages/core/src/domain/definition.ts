import { prose, show } from '../errors'
import type { Args } from './action'
import { contentKey, copyArgument, isObject } from './content'
import type { DomainContext } from './context'
import type { Exposable, Exposed } from './expose'
import { wrongHandle } from './handle'
import { assertFunction, assertNamed, type HandleOptions, invalidOptions } from './options'

declare const API: unique symbol

/** A domain with its argument. It holds no state: each store makes its own instance. */
export interface DomainRef<Api = unknown> {
  readonly [API]: Api
}

export type Domain<A extends Args, Api> = (...args: A) => DomainRef<Api>

/** What `getDomain` gives for a domain: `DomainOf<typeof CartDomain>`. */
export type DomainOf<D> = D extends (...args: never) => DomainRef<infer Api> ? Api : never

export interface DomainOptions<A extends Args, Output> extends HandleOptions {
  readonly impl: (domain: DomainContext, ...args: A) => Output
  /**
   * Frees an instance this many milliseconds after its last holder leaves (`0`: in the next microtask). Without
   * it, an instance lives as long as its store.
   */
  readonly keepFor?: number
  /** With `keepFor`: an instance that was never held stays, where it would be freed after 10 s. */
  readonly keepUntilHeld?: boolean
}

/** What all references to one domain share. Only `replaceDefinitions` changes it. */
export interface Definition {
  options: DomainOptions<Args, unknown>
}

export class Reference {
  constructor(
    readonly definition: Definition,
    readonly arg: unknown,
    /** Equal for the same domain with an argument of the same content, and for nothing else. */
    readonly key: string,
  ) {}

  get options(): Definition['options'] {
    return this.definition.options
  }
}

/** The property that leads from a domain to its reference without an argument. */
export const BARE = Symbol('ambit.bare')

/** Checks what a user passed as a domain. */
export function referenceOf(domain: unknown): Reference {
  if (domain instanceof Reference) return domain
  const remedy =
    isObject(domain) && 'definition' in domain
      ? prose`It was defined with another copy of @ambit/core, so make the app load one copy, in one module format`
      : prose`Call the domain first, as in getDomain(CartDomain())`
  throw wrongHandle('a domain', domain, remedy)
}

let domainCount = 0

/**
 * Defines a domain: private state, with the queries, commands and events that `impl` returns.
 *
 * @example
 * const CountDomain = defineDomain({
 *   name: 'CountDomain',
 *   impl: (domain) => {
 *     const CountState = domain.state({ name: 'CountState', default: 0 })
 *     const CountQuery = domain.query({ name: 'CountQuery', impl: ({ get }) => get(CountState()) })
 *     return { query: { CountQuery } }
 *   },
 * })
 */
export function defineDomain<A extends Args, Output extends Exposable<Output>>(
  options: DomainOptions<A, Output>,
): Domain<A, Exposed<Output>> {
  assertNamed(options, 'defineDomain')
  const { name, keepFor = 0 } = options
  const user = { label: () => name }
  assertFunction(options.impl, 'impl', user)
  if (typeof keepFor !== 'number' || !(keepFor >= 0)) {
    throw invalidOptions(name, `needs 0 or more milliseconds as \`keepFor\`, but got ${show(keepFor)}`)
  }

  const erased = options as unknown as DomainOptions<Args, unknown>
  const bare = new Reference({ options: erased }, undefined, `${name}#${++domainCount}`)
  const domain = (arg?: unknown): Reference => {
    if (arg === undefined) return bare
    const key = `${bare.key}(${contentKey(arg, user)})`
    return new Reference(bare.definition, copyArgument(arg), key)
  }
  domain[BARE] = bare
  return domain as unknown as Domain<A, Exposed<Output>>
}
