import type { QueryRef, Readable, ReadContext } from '@ambit/core'
import type { RemeshQuery } from '../domain/handles'
import type { Instance, Layer } from '../layer'
import type { Any, Args, CompareFn, DomainConceptName, Serializable } from '../vocabulary'
import {
  assertFunction,
  labelOf,
  nextId,
  type Reaction,
  reactionOf,
  type RemeshCommandContext,
  type Task,
} from './common'
import { defaultCompare } from './compare'
import { followLateReads } from './late-reads'

/** What a query is given. Its `get` also works after an `await`. */
export type RemeshQueryContext = RemeshCommandContext

/** A query with its argument. It can be read and subscribed to, and has no fields to read. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Programs pass Remesh's type arguments.
export type RemeshQueryAction<_T extends Args<Serializable>, U> = QueryRef<U>

/** What `domain.query` takes. */
export type RemeshQueryOptions<T extends Args<Serializable>, U> = {
  name: DomainConceptName<'Query'>
  inspectable?: boolean
  impl: (context: RemeshQueryContext, ...args: T) => U
  /** Gives a value in the place of a throw, once the query has had a value. */
  onError?: (error: Error, previous: U) => U
  compare?: CompareFn<U>
}

type Options = RemeshQueryOptions<[Any], unknown>
type Get = ReadContext['get']
type Compute = (context: ReadContext, arg: unknown) => unknown

export function describeQuery(
  query: object,
  options: Options,
  owner: Instance['owner'],
): RemeshQuery<Any, Any> {
  const described = query as RemeshQuery<Any, unknown>
  described.type = 'RemeshQuery'
  described.queryId = nextId()
  described.queryName = options.name
  described.impl = options.impl
  described.owner = owner
  described.onError = options.onError
  described.compare = options.compare ?? defaultCompare
  described.inspectable = options.inspectable ?? true
  return described
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown })
}

/** The context of a run. A query's runs share one, until one of them returns a promise and so keeps it. */
class Run {
  /** The core's `get`, while the query runs. */
  now: Get | undefined = undefined
  later: Get | undefined = undefined
  readonly get: Get

  constructor(layer: Layer) {
    this.get = getOf(this, layer)
  }
}

function getOf(run: Run, layer: Layer): Get {
  return <T>(given: Readable<T>) => {
    const source = layer.resolve(given)
    const { now } = run
    return now !== undefined ? now(source) : (run.later ?? (layer.store.query as Get))(source)
  }
}

function computeOf(query: CoreOptions, impl: Options['impl']): Compute {
  const { instance } = query
  let shared: Run | undefined
  return (core, arg) => {
    // With arguments, runs may nest.
    const run = arg === undefined ? (shared ??= new Run(instance.layer)) : new Run(instance.layer)
    let result: unknown
    run.now = core.get
    try {
      result = impl(run, arg)
    } finally {
      run.now = undefined
    }
    if (result === undefined) query.gaveUndefined = true
    else if (
      typeof result === 'object' &&
      typeof (result as PromiseLike<unknown> | null)?.then === 'function'
    ) {
      shared = undefined
      run.later = followLateReads(instance, core.get)
    }
    return result
  }
}

/** A query's options as the core gets them. */
class CoreOptions {
  readonly name: string
  readonly inspectable: boolean | undefined
  readonly compare: Options['compare']
  impl: Compute
  onError: ((error: unknown, previous: unknown) => unknown) | undefined = undefined
  /** Until then, a `previous` of `undefined` means that there has been no value. */
  gaveUndefined = false
  /** The core's own `changed`. */
  addHook: ((hook: Reaction) => void) | undefined = undefined

  constructor(
    readonly instance: Instance,
    options: Options,
  ) {
    this.name = options.name
    this.inspectable = options.inspectable
    this.compare = options.compare
    this.impl = computeOf(this, options.impl)
    if (options.onError) this.recoverWith(options.onError)
  }

  /** Remesh has no `previous` before the first value, and throws then. */
  private recoverWith(onError: NonNullable<Options['onError']>): void {
    this.onError = (error, previous) => {
      if (previous === undefined && !this.gaveUndefined) throw error
      const value = onError(toError(error), previous)
      this.gaveUndefined ||= value === undefined
      return value
    }
  }
}

const OPTIONS = Symbol('ambit.remesh.options')

type Made = RemeshQuery<Any, Any> & { [OPTIONS]: CoreOptions }

/** All queries share it, which keeps them small. */
function changed(this: Made, task: Task<[Any]>): void {
  const options = this[OPTIONS]
  assertFunction(task, 'changed', labelOf(options.instance, options))
  // The core tells by the length of `impl` whether the query takes an argument.
  Object.defineProperty(options.impl, 'length', { value: this.impl.length })
  const react = reactionOf(options.instance, task)
  options.addHook!.call(this, (context, change) => {
    const { current, previous } = change as { current: unknown; previous: unknown }
    // A first value, as when a deferred state is first written, is no change in Remesh.
    if (previous === undefined && !options.gaveUndefined) return null
    return react(context, { current, previous })
  })
}

export function makeQuery(instance: Instance, options: Options): RemeshQuery<Any, Any> {
  if (typeof options?.impl !== 'function') assertFunction(undefined, 'impl', labelOf(instance, options))
  const given = new CoreOptions(instance, options)
  const core = instance.domain.query(given)
  given.addHook = core.changed
  const query = describeQuery(core, options, instance.owner) as Made
  query[OPTIONS] = given
  query.changed = changed
  instance.layer.inspection?.addNode(instance, query)
  return query
}
