import { AmbitError, type DomainRef, type QueryRef, type SubscribeOnlyEvent } from '@ambit/core'
import { createAmbit, useDomain, useEvent, useQuery, useStore } from '@ambit/vue'
import { type MaybeRefOrGetter, type ObjectPlugin, type Ref, toRaw, toValue } from 'vue'
import type { Followed } from '../handles/event'
import { layerOf } from '../layer'
import { type RemeshStore, remeshStoreOf } from '../store/store'
import type { Args } from '../vocabulary'

/** The plugin that gives a store to an app, for Remesh's composables and Ambit's. A function is called once an app. */
export function RemeshVue(store: RemeshStore | (() => RemeshStore)): ObjectPlugin<[]> {
  return {
    install(app) {
      const given = typeof store === 'function' ? store() : store
      if (typeof given?.getDomain !== 'function')
        throw new AmbitError('invalid-options', 'RemeshVue needs a store, or a function that gives one.')
      app.use(createAmbit(remeshStoreOf(given)))
    },
  }
}

/** The app's store. */
export function useRemeshStore(): RemeshStore {
  try {
    return remeshStoreOf(useStore())
  } catch (cause) {
    if (!(cause instanceof AmbitError && cause.code === 'missing-provider')) throw cause
    throw new AmbitError(
      cause.code,
      'A Remesh composable found no store. Call it in setup, after app.use(RemeshVue(store)).',
    )
  }
}

/** The store's `send`. */
export function useRemeshSend(): RemeshStore['send'] {
  return useRemeshStore().send
}

/** A domain's queries, commands and events. The component ignites the domain, and holds it until it is unmounted. */
export function useRemeshDomain<Api>(domain: DomainRef<Api>): Api {
  useRemeshStore()
  return useDomain(domain)
}

/** A query's value, as a readonly ref. Pass a getter to follow props or other refs. */
export function useRemeshQuery<U>(query: MaybeRefOrGetter<QueryRef<U>>): Readonly<Ref<U>> {
  const layer = layerOf(useRemeshStore())
  return useQuery(() => layer.resolve(toRaw(toValue(query))))
}

/** Calls the callback for each event, until the component is unmounted. */
export function useRemeshEvent<T extends Args, U>(
  Event: Followed<T, U>,
  callback: (data: U) => unknown,
): void {
  useEvent(layerOf(useRemeshStore()).resolveHandle(Event) as SubscribeOnlyEvent<U>, callback)
}
