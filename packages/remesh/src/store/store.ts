import {
  AmbitError,
  createStore,
  discardDomains,
  type DomainRef,
  type ExternImpl,
  type Plugin,
  type QueryRef,
  type Store,
  type StoreOptions,
  type SubscribeOnlyEvent,
} from '@ambit/core'
import type { Observer, Subscription } from 'rxjs'
import { afterGetDomain } from '../domain/context'
import { DefaultDomain } from '../domain/definition'
import { discardFreeHandles } from '../domain/free-handle'
import type { RemeshAction } from '../handles/common'
import type { Followed } from '../handles/event'
import { type Layer, layerOf } from '../layer'
import type { Args } from '../vocabulary'
import { Inspection } from './inspection'
import { PLUGIN, type WithPlugin } from './inspector'
import { type PreloadedState, Preloading, preloadingOf } from './preloading'
import { completeOnDiscard, StoreSubscription } from './subscription'

/** A function that makes the store in which `RemeshInspectorDomain` tells what happens. */
export type RemeshStoreInspector = (options?: RemeshStoreOptions) => RemeshStore

/** What `Remesh.store` takes. `plugins` and `onError` are Ambit's. */
export type RemeshStoreOptions = {
  name?: string
  externs?: ExternImpl[]
  inspectors?: (RemeshStoreInspector | false | undefined | null)[]
  preloadedState?: PreloadedState
  plugins?: StoreOptions['plugins']
  onError?: StoreOptions['onError']
}

type Replaced = 'send' | 'subscribeDomain' | 'subscribeQuery' | 'subscribeEvent' | 'discard'

/** Remesh's store. It is an Ambit store too, and holds domains of both kinds. */
export interface RemeshStore extends Omit<Store, Replaced> {
  /** Applies an action as one transaction. If it throws, nothing has changed. */
  send: (action: RemeshAction) => void
  subscribeDomain: (domain: DomainRef) => Subscription
  subscribeQuery: <U>(
    query: QueryRef<U>,
    subscriber: Partial<Observer<U>> | ((data: U) => unknown),
  ) => Subscription
  subscribeEvent: (<T extends Args, U>(
    Event: Followed<T, U>,
    subscriber: (event: U) => unknown,
  ) => Subscription) &
    Store['subscribeEvent']
  /** Frees every domain. The store can be used again. */
  discard: () => void
  /** Runs each `domain.preload` of a domain, after those of the domains that it uses. */
  preload: (domain: DomainRef) => Promise<void>
  /** All that `preload` has loaded, to give to the browser's store as `preloadedState`. */
  getPreloadedState: () => PreloadedState
  /** What `preload` has loaded for this domain itself. */
  getDomainPreloadedState: (domain: DomainRef) => PreloadedState
}

/** Makes a store. */
export function RemeshStore(options?: RemeshStoreOptions): RemeshStore {
  const { inspectors: listed, ...others } = options ?? {}
  const { name, externs, plugins = [], onError, preloadedState } = others
  const inspectors = (listed ?? []).filter((inspector) => !!inspector)
  if (inspectors.some((inspector) => typeof inspector !== 'function'))
    throw new AmbitError(
      'invalid-options',
      'Remesh.store needs functions as `inspectors`, such as RemeshLogger().',
    )
  const pluginOf = (inspector: RemeshStoreInspector): Plugin | undefined => (inspector as WithPlugin)[PLUGIN]

  const core = createStore({
    name,
    // In Remesh the first value for an extern wins.
    externs: [...(externs ?? [])].reverse(),
    plugins: [...plugins, ...inspectors.flatMap((inspector) => pluginOf(inspector) ?? [])],
    onError,
  })
  const layer = layerOf(core)
  if (preloadedState) layer.preloading = new Preloading(layer, preloadedState)
  const own = inspectors.filter((inspector) => pluginOf(inspector) === undefined)
  delete others.plugins
  if (own.length > 0)
    layer.inspection = new Inspection(layer, () => own.map((inspector) => inspector({ ...others })))
  return remeshStoreOf(core)
}

/** Remesh's face of any store. */
export function remeshStoreOf(store: Store): RemeshStore {
  const layer = layerOf(store)
  return (layer.face ??= faceOf(layer))
}

function faceOf(layer: Layer): RemeshStore {
  const core = layer.store
  const getDomain: Store['getDomain'] = (domain) => afterGetDomain(layer, domain, core.getDomain(domain))
  /** Makes the instance first, so that it has its preloaded state. */
  const made = (domain: DomainRef): DomainRef => (getDomain(domain), domain)

  return {
    ...core,
    getDomain,
    igniteDomain: (domain) => core.igniteDomain(made(domain)),
    subscribeDomain: (domain) => new StoreSubscription(core.subscribeDomain(made(domain))),
    discardDomain(domain) {
      core.discardDomain(domain)
      if (domain === DefaultDomain()) discardFreeHandles(layer)
    },
    discard() {
      discardDomains(core)
      layer.inspection?.close()
    },
    getKey: (ref) => core.getKey(layer.resolve(ref)),

    query(given) {
      const query = layer.resolve(given)
      const value = core.query(query)
      if (!layer.preloading?.isDue) return value
      // The read has made a domain that has preloaded state.
      layer.preloading.flush()
      return core.query(query)
    },
    send: (action) => core.send(layer.toAction(action)),
    subscribeQuery(given, subscriber) {
      const query = layer.resolve(given)
      const subscription = new StoreSubscription(core.subscribeQuery(query, subscriber))
      if (typeof subscriber === 'object' && subscriber.complete)
        completeOnDiscard(layer, query, subscription, () => subscriber.complete!())
      return subscription
    },
    subscribeEvent: <T>(Event: unknown, subscriber: (value: T) => unknown) =>
      new StoreSubscription(
        core.subscribeEvent(layer.resolveHandle(Event) as SubscribeOnlyEvent<T>, subscriber),
      ),

    preload: async (domain) => {
      const key = core.getKey(made(domain))
      await preloadingOf(layer).load(key)
    },
    getPreloadedState: () => preloadingOf(layer).stateOf(),
    getDomainPreloadedState: (domain) => preloadingOf(layer).stateOf(core.getKey(domain)),
  }
}
