import type { QueryRef, SubscribeOnlyEvent } from '@ambit/core'
import { from, map, type Observable, type ObservableInput } from 'rxjs'
import { assertFunction, labelOf, type RemeshAction, type RemeshCommandContext } from '../handles/common'
import type { Followed } from '../handles/event'
import type { Instance } from '../layer'
import type { Args, DomainConceptName } from '../vocabulary'

/** All that a domain's functions may be given. */
export type RemeshInjectedContext = {
  get: RemeshCommandContext['get']
  fromEvent: <T extends Args, U>(Event: Followed<T, U>) => Observable<U>
  /** The query's changes, without its present value. */
  fromQuery: <U>(query: QueryRef<U>) => Observable<U>
}

/** What an effect is given. */
export type RemeshEffectContext = RemeshInjectedContext

/** Work that runs while its domain is ignited. Each action that it gives is one transaction. */
export type RemeshEffect = {
  name: DomainConceptName<'Effect'>
  impl: (context: RemeshEffectContext) => ObservableInput<RemeshAction> | null
}

export function addEffect(instance: Instance, effect: RemeshEffect): void {
  const { domain, layer } = instance
  assertFunction(effect?.impl, 'impl', labelOf(instance, effect))
  domain.effect({
    name: effect.name,
    impl(core) {
      layer.preloading?.flush()
      const stream = effect.impl({
        get: layer.contextOver(core).get,
        fromEvent: (Event) => core.fromEvent(layer.resolveHandle(Event) as SubscribeOnlyEvent<never>),
        fromQuery: (query) => core.fromQuery(layer.resolve(query)),
      })
      return stream ? from(stream).pipe(map((output) => layer.toAction(output))) : null
    },
  })
}
