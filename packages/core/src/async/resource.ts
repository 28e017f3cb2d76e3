import type { Args } from '../domain/action'
import type { Command } from '../domain/command'
import type { DomainContext } from '../domain/context'
import { handleOf } from '../domain/handle'
import { assertFunction, assertNamed, type HandleOptions, invalidOptions } from '../domain/options'
import type { Query, QueryHandle } from '../domain/query'
import type { ReadContext } from '../domain/read'
import { running } from '../graph/evaluate'
import type { Node } from '../graph/node'
import { step } from '../store/apply'
import { instanceBehind } from '../store/context'
import type { AsyncData } from './async-data'
import { createAttic } from './attic'
import { Cell } from './cell'
import { entries, ResourceEntry } from './resource-entry'
import { type ResourceFamily, resourcesOf } from './resource-family'
import type { Retry } from './retry'

export interface LoadContext {
  /** Aborted when the load is out of date, or its domain is freed. */
  readonly signal: AbortSignal
  /** Shows a value as the `progress` of the loading state. */
  readonly progress: (progress: unknown) => void
}

interface CommonOptions extends HandleOptions {
  /** How many more times a failed load is tried, after 250 ms, 500 ms and so on; or a function that gives the wait. */
  readonly retry?: Retry
  /** A value that is older than this many milliseconds is loaded again when it is next read. */
  readonly staleAfter?: number
}

export interface ResourceOptions<A extends Args, Input, T> extends CommonOptions {
  /** What to load. It loads again when the content of this changes, and loads nothing for `undefined`. */
  readonly input: (context: ReadContext, ...args: A) => Input | undefined
  readonly load: (input: Input, context: LoadContext) => T | PromiseLike<T>
}

/** Without `input`, the argument is the input. */
export interface PlainResourceOptions<Input, T> extends CommonOptions {
  readonly input?: undefined
  readonly load: (input: Input, context: LoadContext) => T | PromiseLike<T>
}

/** A query that loads. */
export interface Resource<A extends Args, T> extends Query<A, AsyncData<T>> {
  /** Loads again, and shows the present value as `previous` meanwhile. */
  readonly reload: Command<A>
}

/**
 * Defines a query that loads when it is first read.
 *
 * @example
 * const UserQuery = resource(domain, {
 *   name: 'UserQuery',
 *   input: ({ get }, id: string) => ({ id, language: get(LanguageState()) }),
 *   load: ({ id, language }, { signal }) => fetchUser(id, language, signal),
 * })
 */
export function resource<A extends Args, Input, T>(
  domain: DomainContext,
  options: ResourceOptions<A, Input, T>,
): Resource<A, T>
export function resource<T, Input = void>(
  domain: DomainContext,
  options: PlainResourceOptions<Input, T>,
): Resource<[input: Input], T>
export function resource(
  domain: DomainContext,
  options: ResourceOptions<Args, unknown, unknown> | PlainResourceOptions<unknown, unknown>,
): Resource<Args, unknown> {
  const owner = instanceBehind(domain, 'resource')
  assertNamed(options, 'resource', owner.info.name)
  const { name, inspectable } = options
  const role = { scope: owner.host, label: () => `${owner.info.name}.${name}` }
  assertOptions(options, role)

  const family: ResourceFamily = { domain, owner, role, options, resets: new Cell(role, 0), stops: new Set() }
  const entryOf = (node: Node): ResourceEntry => {
    if (!entries.has(node)) entries.set(node, new ResourceEntry(family, node))
    return entries.get(node)!
  }

  const read = (): AsyncData<unknown> => entryOf(running!).read()
  // `changed` goes by whether `impl` declares an argument.
  const takesArg = options.input ? options.input.length > 1 : options.load.length > 0
  const Query = domain.query<Args, unknown>({
    name,
    inspectable,
    impl: takesArg ? (_, _arg) => read() : read,
  })
  const handle = handleOf(Query) as QueryHandle
  handle.onWatched = (node, watched) => watched || entries.get(node)?.unwatched()
  handle.attic = createAttic()
  if (!resourcesOf.get(owner)?.push(handle)) resourcesOf.set(owner, [handle])
  const reload = domain.command({
    name: `${name}.reload`,
    inspectable,
    impl: (_, arg?: unknown) => step((transaction) => entryOf(handle.nodeFor(arg)).reload(transaction)),
  })

  const stopAll = (): void => family.stops.forEach((stop) => stop())
  domain.onFree(stopAll)
  domain.onReset(() =>
    step((transaction) => {
      family.resets.write(transaction, family.resets.value + 1)
      // Loads watch their own queries. They end before any watcher's turn, so only what others watch loads again.
      owner.host.notices.tell(stopAll)
    }),
  )

  const facade = (arg?: unknown): unknown => {
    const node = handle.nodeFor(arg)
    entries.get(node)?.asked()
    return node
  }
  return Object.assign(facade, Query, { reload }) as Resource<Args, unknown>
}

function assertOptions(
  { input, load, retry = 0, staleAfter = 0 }: ResourceFamily['options'],
  user: { label(): string },
): void {
  assertFunction(load, 'load', user)
  if (input !== undefined) assertFunction(input, 'input', user)
  const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0
  if (typeof retry !== 'function' && !isAmount(retry))
    throw invalidOptions(user.label(), 'needs a count or a function as `retry`')
  if (!isAmount(staleAfter))
    throw invalidOptions(user.label(), 'needs 0 or more milliseconds as `staleAfter`')
}
