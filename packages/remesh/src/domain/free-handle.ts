import { AmbitError, defineDomain, type DomainRef, storeOf } from '@ambit/core'
import { assertFunction, type Named } from '../handles/common'
import { type Instance, type Layer, layerOf, Unbound } from '../layer'
import type { Any } from '../vocabulary'
import { building, DefaultDomain } from './definition'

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
export class FreeHandle<Handle> {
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
