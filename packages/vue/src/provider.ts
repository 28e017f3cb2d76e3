import { AmbitError, type Store } from '@ambit/core'
import {
  type EffectScope,
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  type InjectionKey,
  type ObjectPlugin,
  provide,
} from 'vue'

const STORE: InjectionKey<Store> = /* @__PURE__ */ Symbol('ambit.store')

/** By component or effect scope: `inject` sees neither a bare scope nor what a component itself provides. */
const ownStores = /* @__PURE__ */ new WeakMap<object, Store>()

/**
 * A plugin that gives a store to a whole app. The store stays the caller's to discard.
 *
 * @example
 * createApp(App).use(createAmbit(createStore())).mount('#app')
 */
export function createAmbit(store: Store): ObjectPlugin<[]> {
  return { install: (app) => void app.provide(STORE, store) }
}

/** Gives a store to the present component or effect scope, and to those below it. */
export function provideStore(store: Store): void {
  const component = getCurrentInstance()
  const owner = component ?? getCurrentScope()
  if (owner === undefined) {
    throw new AmbitError(
      'missing-provider',
      'provideStore has no component or effect scope to give the store to. Call it in setup or in effectScope().run.',
    )
  }
  ownStores.set(owner, store)
  if (component !== null) provide(STORE, store)
}

/** The store of the nearest `provideStore`, or else that of the app. */
export function useStore(): Store {
  return useStoreIn('useStore')
}

/** The store's `send`. */
export function useSend(): Store['send'] {
  return useStoreIn('useSend').send
}

export function useStoreIn(user: string): Store {
  const component = getCurrentInstance()
  const store =
    storeOfScope(getCurrentScope()) ??
    (component && ownStores.get(component)) ??
    (hasInjectionContext() ? inject(STORE, null) : null)
  if (store) return store
  throw new AmbitError(
    'missing-provider',
    `${user} found no store. Install one with app.use(createAmbit(store)) or provideStore(store), and call ${user} in setup or in app.runWithContext.`,
  )
}

// Vue leaves `parent` out of its types, and has no other way to the scope around a scope.
function storeOfScope(scope: (EffectScope & { parent?: EffectScope }) | undefined): Store | undefined {
  if (scope === undefined) return undefined
  return ownStores.get(scope) ?? (scope.detached ? undefined : storeOfScope(scope.parent))
}
