import { type Action, RUN, type TaskAction } from '../domain/action'
import type { Commit } from '../domain/commit'
import { contentKey, isObject } from '../domain/content'
import { type DomainRef, Reference, referenceOf } from '../domain/definition'
import type { SubscribeOnlyEvent } from '../domain/event'
import { type ExternImpl, originalOf } from '../domain/extern'
import { type Handle, wrongHandle } from '../domain/handle'
import { assertFunction, invalidOptions } from '../domain/options'
import type { QueryRef } from '../domain/query'
import { prose } from '../errors'
import { get, peek, running } from '../graph/evaluate'
import { assertReadable } from '../graph/readable'
import { discardStore, freeAndTell } from './free'
import { ignite } from './ignition'
import { Hold, type Subscription } from './lifetime'
import { instanceOf } from './make'
import type { QueryListener } from './notices'
import type { Plugin } from './plugins'
import { reset } from './reset'
import { type ErrorHandler, Runtime } from './runtime'
import { send } from './send'
import { subscribeCommits, subscribeEvent, subscribeQuery } from './subscribe'

export interface StoreOptions {
  readonly name?: string
  readonly externs?: readonly ExternImpl[]
  readonly plugins?: readonly Plugin[]
  /** Takes the errors of listeners, effects and plugins. By default they go to the console. */
  readonly onError?: ErrorHandler
}

/** Holds the instances of domains. Every method works detached from the store. */
export interface Store {
  readonly name: string

  /** The domain's queries, commands and events. Makes the instance if need be, and starts no effect. */
  readonly getDomain: <Api>(domain: DomainRef<Api>) => Api
  /** Holds a domain, so that `keepFor` does not free it. */
  readonly subscribeDomain: (domain: DomainRef) => Subscription
  /** Starts the effects of a domain, and of the domains that it uses. A second call does nothing. */
  readonly igniteDomain: (domain: DomainRef) => void
  /** Frees an instance now, and ends the subscriptions to it. Its next use makes it again. */
  readonly discardDomain: (domain: DomainRef) => void
  /** Frees every instance. The store cannot be used afterwards. */
  readonly discard: () => void
  /** Text that is equal for the same domain or query with an argument of the same content. Do not store it. */
  readonly getKey: (ref: DomainRef | QueryRef) => string

  readonly query: <T>(query: QueryRef<T>) => T
  /** Tells the listener of each change, and not of the present value. A throw ends no subscription. */
  readonly subscribeQuery: <T>(query: QueryRef<T>, listener: QueryListener<T>) => Subscription
  readonly subscribeEvent: <T>(event: SubscribeOnlyEvent<T>, listener: (value: T) => void) => Subscription
  readonly onCommit: (listener: (commit: Commit) => void) => Subscription

  /** Applies an action as one transaction. If it throws, nothing has changed and no listener is told. */
  readonly send: (action: Action) => void
  /** For logging out: puts states back to their defaults, in one commit. */
  readonly reset: () => void
  /** Sends a task, and gives its result. A run that is canceled or dropped rejects with the code `canceled`. */
  readonly run: <T>(task: TaskAction<T>) => Promise<T>
  /** Resolves when no load, task or other work is pending. */
  readonly settled: () => Promise<void>
}

const RUNTIME = Symbol('ambit.runtime')

/** For the functions of the core that are given a store. */
export function runtimeOf(store: Store): Runtime {
  const runtime = (store as { [RUNTIME]?: Runtime } | undefined)?.[RUNTIME]
  if (runtime === undefined) throw wrongHandle('a store', store, prose`Pass what createStore returned`)
  return runtime
}

/**
 * Makes a store. Two stores share nothing.
 *
 * @example
 * const store = createStore()
 * const cart = store.getDomain(CartDomain())
 * store.send(cart.command.BookCommand(2))
 * store.query(cart.query.PriceQuery())
 */
export function createStore(options: StoreOptions = {}): Store {
  const { name = 'store', externs = [], plugins = [], onError } = options
  const user = { label: () => 'createStore' }
  if (onError !== undefined) assertFunction(onError, 'onError', user)
  const runtime = new Runtime(name, onError)
  for (const impl of externs) {
    if (impl?.extern === undefined)
      throw invalidOptions(user.label(), 'needs `externs` made by Extern.impl(value)')
    runtime.externs.set(originalOf(impl.extern), impl.value)
  }

  const store = (runtime.store = Object.assign(methodsOf(runtime), { [RUNTIME]: runtime }))
  for (const plugin of plugins) {
    assertFunction(plugin, 'plugin', user)
    runtime.guard(() => runtime.plugins.add(plugin, store), { source: 'plugin', name: plugin.name })
  }
  return store
}

function methodsOf(runtime: Runtime): Store {
  const { notices } = runtime
  return {
    name: runtime.name,

    getDomain<Api>(domain: DomainRef<Api>) {
      const { api } = instanceOf(runtime, referenceOf(domain))
      notices.flushAfterRead()
      return api as Api
    },
    subscribeDomain(domain) {
      const subscription = new Hold(instanceOf(runtime, referenceOf(domain)))
      notices.flushAfterRead()
      return subscription
    },
    igniteDomain(domain) {
      runtime.assertUnlocked('igniteDomain')
      const instance = instanceOf(runtime, referenceOf(domain))
      instance.ignitedDirectly = true
      ignite(instance)
    },
    discardDomain(domain) {
      const instance = runtime.instances.get(referenceOf(domain).key)
      if (instance === undefined) return
      runtime.assertUnlocked('discardDomain')
      freeAndTell(instance)
    },
    discard: () => discardStore(runtime),
    getKey(ref: unknown) {
      if (ref instanceof Reference) return ref.key
      assertReadable(ref, runtime)
      const handle = ref.role as unknown as Handle
      return `${handle.owner.info.key}.${handle.name}#${handle.index}(${contentKey(ref.arg, handle)})`
    },

    query<T>(query: unknown) {
      assertReadable(query, runtime)
      // Inside a query it acts as `get`, since a read that is not followed would leave that query stale.
      if (running?.role.scope === runtime) return get(query) as T
      runtime.overlay?.show(true)
      try {
        return peek(query) as T
      } finally {
        notices.flushAfterRead()
      }
    },
    subscribeQuery: (query, listener) => subscribeQuery(runtime, query, listener as QueryListener<unknown>),
    subscribeEvent: (event, listener) => subscribeEvent(runtime, event, listener as (value: unknown) => void),
    onCommit: (listener) => subscribeCommits(runtime, listener),

    send: (action) => send(runtime, action),
    reset: () => reset(runtime),
    run(task) {
      if (isObject(task) && RUN in task) return task[RUN](runtime)
      return Promise.reject(
        wrongHandle(
          "a task's action",
          task,
          prose`Call the task, as in store.run(SaveCommand(todo)), or use send`,
        ),
      )
    },
    settled: () => runtime.pending.settled(),
  }
}
