import type { Observable, ObservableInput } from 'rxjs'
import type { Action } from './action'
import type { SubscribeOnlyEvent } from './event'
import type { NamedOptions } from './options'
import type { QueryRef } from './query'
import type { ReadContext } from './read'

export interface EffectContext extends ReadContext {
  readonly fromEvent: <T>(event: SubscribeOnlyEvent<T>) => Observable<T>
  /** The query's changes. It does not begin with the present value: add `startWith(get(query))` for that. */
  readonly fromQuery: <T>(query: QueryRef<T>) => Observable<T>
}

export interface EffectOptions extends NamedOptions {
  /** Runs when the domain is ignited, and again after a failure. Each action it gives is one transaction. */
  readonly impl: (context: EffectContext) => ObservableInput<Action> | null
}
