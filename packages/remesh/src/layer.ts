import type { Action, DomainContext, DomainInfo, Readable, ReadContext, Store } from '@ambit/core'
import type { RemeshDomainAction } from './domain/definition'
import type { Inspection } from './store/inspection'
import type { Preloading } from './store/preloading'
import type { RemeshStore } from './store/store'
import type { Any } from './vocabulary'

/** A read, an action or a handle that belongs to no domain. It means something only once a store is known. */
export class Unbound {
  constructor(readonly bind: (layer: Layer) => unknown) {}
}

/** The property that leads from a handle of no domain to its `Unbound`. */
export const UNBOUND = Symbol('ambit.remesh.unbound')

/** One instance of a Remesh domain. */
export interface Instance {
  readonly layer: Layer
  readonly domain: DomainContext
  readonly owner: RemeshDomainAction<Any, Any>
}

/** What this package keeps for one store. */
export class Layer {
  /** What live instances are known by, beside their `DomainInfo`. */
  readonly members = new Map<string, Member>()
  face: RemeshStore | undefined = undefined
  inspection: Inspection | undefined = undefined
  preloading: Preloading | undefined = undefined
  private context: ReadContext | undefined = undefined

  constructor(readonly store: Store) {}

  /** What a read or an action stands for in this store. */
  resolve<T>(given: T): T {
    return given instanceof Unbound ? (given.bind(this) as T) : given
  }

  /** What a query, a command or an event stands for in this store. */
  resolveHandle<T>(handle: T): T {
    const unbound = (handle as { [UNBOUND]?: Unbound } | undefined)?.[UNBOUND]
    return unbound === undefined ? handle : (unbound.bind(this) as T)
  }

  /** The context of commands, hooks and effects. The store's own is the same for all of them, so this one is too. */
  contextOver(core: ReadContext): ReadContext {
    return this.context ?? this.makeContext(core)
  }

  /** Remesh takes `undefined` and `false` for `null`. What else is no action is left for the store to refuse. */
  toAction(output: unknown): Action {
    if (!output) return null
    return Array.isArray(output) ? this.toActions(output) : this.resolve(output as Action)
  }

  private toActions(outputs: unknown[]): Action {
    return outputs.map((output) => this.toAction(output))
  }

  private makeContext({ get }: ReadContext): ReadContext {
    return (this.context = { get: <T>(source: Readable<T>) => get(this.resolve(source)) })
  }
}

/** An instance that `Remesh.domain` defined. */
export interface Member extends Instance {
  readonly info: DomainInfo
  /** The keys of the domains that it uses. */
  readonly uses: Set<string>
  /** The events that it returned, until those that others see have been given their names. */
  unnamed: Record<string, unknown> | undefined
}

// Not a `WeakMap`, whose values outlast the young generation: that made short-lived stores several times dearer.
const LAYER = Symbol('ambit.remesh.layer')

export function layerOf(store: Store & { [LAYER]?: Layer }): Layer {
  return (store[LAYER] ??= new Layer(store))
}
