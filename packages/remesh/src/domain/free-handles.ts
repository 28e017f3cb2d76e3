import { AmbitError, defineDomain, type DomainRef, storeOf } from '@ambit/core'
import {
  describeCommand,
  makeCommand,
  type RemeshCommand as Command,
  type RemeshCommandOptions,
} from '../handles/command'
import { assertFunction, type Named } from '../handles/common'
import {
  describeEvent,
  type EventOptions,
  makeEvent,
  type RemeshEvent as Event,
  type RemeshEventOptions,
} from '../handles/event'
import {
  describeQuery,
  makeQuery,
  type RemeshQuery as Query,
  type RemeshQueryOptions,
} from '../handles/query'
import {
  describeState,
  makeState,
  type RemeshState as State,
  type RemeshStateOptions,
} from '../handles/state'
import { type Instance, type Layer, layerOf, Unbound, UNBOUND } from '../layer'
import type { Any, Args, Serializable } from '../vocabulary'
import { building, DefaultDomain } from './definition'

/** Private data of a domain. */
export type RemeshState<T> = State<T>
/** A cached value, derived from states and other queries. */
export type RemeshQuery<T extends Args<Serializable>, U> = Query<T, U>
/** The way to change a domain. */
export type RemeshCommand<T extends Args> = Command<T>
/** Something that happened. It is called with `T`, and listeners get `U`. */
export type RemeshEvent<T extends Args, U> = Event<T, U>

interface Binding<Handle> {
  readonly handle: Handle
  /** How many of the hooks it has been given. */
  hooks: number
}

const bindingsOf = /* @__PURE__ */ new WeakMap<Layer, Map<FreeHandle<Any>, Binding<unknown>>>()
const namesakes = /* @__PURE__ */ new Map<string, number>()

/** Each handle has an instance to itself, so that `impl` can make it again, hooks and all, after a `discard()`. */
const HomeDomain = /* @__PURE__ */ defineDomain({
  name: 'DefaultDomain',
  impl(domain, free: FreeHandle<Any>) {
    const layer = layerOf(storeOf(domain))
    const bindings = bindingsOf.get(layer) ?? new Map<FreeHandle<Any>, Binding<unknown>>()
    bindingsOf.set(layer, bindings.set(free, free.makeIn({ layer, domain, owner: DefaultDomain() })))
    domain.onFree(() => bindings.delete(free))
    return {}
  },
})

/** A handle of no domain. Each store that meets it makes its own. */
class FreeHandle<Handle> {
  readonly name: string
  readonly #make: (instance: Instance) => Handle
  readonly #hooks: ((handle: Handle) => void)[] = []
  #home: DomainRef | undefined

  constructor(options: Named, make: (instance: Instance) => Handle) {
    if (typeof options?.name !== 'string')
      throw new AmbitError(
        'invalid-options',
        'Each state, query, command and event needs a `name`, as a string.',
      )
    const count = (namesakes.get(options.name) ?? 0) + 1
    namesakes.set(options.name, count)
    this.name = count === 1 ? options.name : `${options.name}#${count}`
    this.#make = make
  }

  [Symbol.for('ambit.content')](): string {
    return this.name
  }

  get home(): DomainRef {
    return (this.#home ??= HomeDomain(this))
  }

  makeIn(instance: Instance): Binding<Handle> {
    return this.#addHooks({ handle: this.#make(instance), hooks: 0 })
  }

  /** What stands for it, or for a part of it, in whichever store gets the result. */
  unbound(pick: (handle: Handle) => unknown = (handle) => handle): Unbound {
    return new Unbound((layer) => pick(this.#in(layer)))
  }

  /** A hook that a domain adds is for that domain's store, and ends with the domain. Any other is for all stores. */
  hook(stage: string, add: (handle: Handle, task: never) => void): (task: unknown) => void {
    return (task) => {
      assertFunction(task, stage, this.name)
      if (building) add(this.#in(building), task as never)
      else this.#hooks.push((handle) => add(handle, task as never))
    }
  }

  #in(layer: Layer): Handle {
    if (!bindingsOf.get(layer)?.has(this)) layer.store.getDomain(this.home)
    const binding = bindingsOf.get(layer)!.get(this) as Binding<Handle>
    // The core would take a hook that is added now for one of the domain being made.
    return (building ? binding : this.#addHooks(binding)).handle
  }

  #addHooks(binding: Binding<Handle>): Binding<Handle> {
    while (binding.hooks < this.#hooks.length) this.#hooks[binding.hooks++]!(binding.handle)
    return binding
  }
}

export function discardFreeHandles(layer: Layer): void {
  for (const free of [...(bindingsOf.get(layer)?.keys() ?? [])]) layer.store.discardDomain(free.home)
}

/** A state outside any domain. Each store has its own value, for as long as the store lives. */
export function RemeshState<T>(options: RemeshStateOptions<T>): RemeshState<T> {
  const free = new FreeHandle(options, (instance) => makeState(instance, options))
  const write = (value: T): Unbound => free.unbound((state) => state().new(value))
  const item = Object.assign(
    free.unbound((state) => state()),
    { new: write },
  )
  return describeState(
    Object.assign(() => item, { [UNBOUND]: free.unbound() }),
    options,
    DefaultDomain(),
  )
}

/** A query outside any domain. It works in any store. */
export function RemeshQuery<T extends Args<Serializable>, U>(
  options: RemeshQueryOptions<T, U>,
): RemeshQuery<T, U> {
  assertFunction(options?.impl, 'impl', options?.name)
  const free = new FreeHandle(options, (instance) => makeQuery(instance, options as never))
  const bare = free.unbound((query) => query())
  const call = (arg?: unknown): Unbound => (arg === undefined ? bare : free.unbound((query) => query(arg)))
  return Object.assign(describeQuery(call, options as never, DefaultDomain()), {
    [UNBOUND]: free.unbound(),
    changed: free.hook('changed', (query, task: never) => query.changed(task)),
  })
}

/** A command outside any domain. It works in any store. */
export function RemeshCommand<T extends Args = []>(options: RemeshCommandOptions<T>): RemeshCommand<T> {
  assertFunction(options?.impl, 'impl', options?.name)
  const free = new FreeHandle(options, (instance) => makeCommand(instance, options as never))
  const call = (arg: unknown): object =>
    Object.assign(
      free.unbound((command) => command(arg)),
      { arg },
    )
  return Object.assign(describeCommand(call, options as never, DefaultDomain()), {
    [UNBOUND]: free.unbound(),
    before: free.hook('before', (command, task: never) => command.before(task)),
    after: free.hook('after', (command, task: never) => command.after(task)),
  })
}

/** An event outside any domain, whose `impl` maps the argument to what listeners get. It works in any store. */
export function RemeshEvent<T extends Args = [], U = void>(
  options: RemeshEventOptions<T, U>,
): RemeshEvent<T, U>
/** An event outside any domain. It works in any store. */
export function RemeshEvent<T = void>(options: Omit<RemeshEventOptions<[T], T>, 'impl'>): RemeshEvent<[T], T>
export function RemeshEvent(options: EventOptions): RemeshEvent<Any, Any> {
  const free = new FreeHandle(options, (instance) => makeEvent(instance, options))
  const followed = {
    [UNBOUND]: free.unbound(),
    emitted: free.hook('emitted', (event, task: never) => event.toSubscribeOnlyEvent().emitted(task)),
  }
  const call = (arg: unknown): Unbound => free.unbound((event) => event(arg))
  return Object.assign(describeEvent(call, followed, options, DefaultDomain()), {
    emitted: free.hook('emitted', (event, task: never) => event.emitted(task)),
  })
}
