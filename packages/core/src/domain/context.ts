import type { Action, Args } from './action'
import type { Command, CommandOptions } from './command'
import type { DomainRef } from './definition'
import type { EffectOptions } from './effect'
import type { DomainEvent, EventOptions } from './event'
import type { Extern } from './extern'
import type { InvariantOptions } from './invariant'
import type { HandleOptions } from './options'
import type { DomainInfo } from './owner'
import type { Query, QueryOptions } from './query'
import type { ReadContext } from './read'
import type { Schema } from './schema'
import type { State, StateOptions } from './state'

/** The argument may be left out if the schema takes `undefined`. */
type ArgsFor<Input> = undefined extends Input ? [arg?: Input] : [arg: Input]

/** What a domain's `impl` builds with. Every method also works after `impl` has returned, and detached. */
export interface DomainContext {
  readonly info: DomainInfo

  state<T>(options: StateOptions<T>): State<T>

  query<A extends Args, T>(options: QueryOptions<A, T>): Query<A, T>

  command<Input, Output>(
    options: CommandOptions<[Output], Input> & { readonly schema: Schema<Input, Output> },
  ): Command<ArgsFor<Input>, Output>
  command<A extends Args = []>(options: CommandOptions<A> & { readonly schema?: undefined }): Command<A>

  event<T = void>(
    options: HandleOptions & { readonly impl?: undefined; readonly schema?: undefined },
  ): DomainEvent<[value: T], T>
  event<Input, Output = Input, T = Output>(
    options: EventOptions<[Output], T, Input> & { readonly schema: Schema<Input, Output> },
  ): DomainEvent<ArgsFor<Input>, T>
  event<A extends Args, T>(options: EventOptions<A, T> & { readonly schema?: undefined }): DomainEvent<A, T>

  /** Adds work that runs while the domain is ignited. */
  effect(options: EffectOptions): void

  /** Adds a rule. A transaction that takes it from holding to broken is refused. */
  invariant(options: InvariantOptions): void

  /** Uses another domain: holds it, and ignites it together with this one. */
  getDomain<Api>(domain: DomainRef<Api>): Api

  /** Lets go of a domain taken with `getDomain`. Its effects stop, unless something else needs them. */
  forgetDomain(domain: DomainRef): void

  getExtern<T>(extern: Extern<T>): T

  /** For modules: sends an action as a transaction of its own. Once the instance is freed, it does nothing. */
  send(action: Action): void

  /** For modules: gives the store's `onError` an error that no caller can catch. `name` is the module's. */
  report(error: unknown, name: string): void

  /**
   * For modules: marks work as pending until the returned function is called. It holds the domain meanwhile, and
   * `store.settled()` too unless `awaited` is false.
   */
  pending(options?: { readonly awaited?: boolean }): () => void

  /** For modules: adds an action to the transaction of `store.reset()`. */
  onReset(hook: (context: ReadContext) => Action): void

  /** For modules: runs just before the instance is freed, while its states can still be read. */
  onFree(listener: (context: ReadContext) => void): void
}
