import type { Subscription } from '@ambit/core'
import {
  computed,
  type ComputedRef,
  getCurrentScope,
  hasInjectionContext,
  inject,
  type MaybeRefOrGetter,
  ssrContextKey,
  toRaw,
  toValue,
  watch,
} from 'vue'

/** What an argument stands for now. `ref()` wraps it in a deep proxy, which the store must never see. */
export function resolved<T>(argument: MaybeRefOrGetter<T>): ComputedRef<T> {
  return computed(() => toRaw(toValue(argument)))
}

export function isServerRender(): boolean {
  return hasInjectionContext() && inject(ssrContextKey, null) !== null
}

/** Keeps one subscription to whatever `target` holds, from now until the effect scope ends. */
export function follow<T>(target: ComputedRef<T>, subscribe: (target: T) => Subscription): void {
  // A server unmounts nothing. Even a brief hold would do harm: its end starts a domain's `keepFor` countdown.
  if (isServerRender()) return
  // An async `setup` may resume after its unmount, and Vue 3.5.0 would never stop a watcher made then.
  if (getCurrentScope()?.active === false) return
  // Not `flush: 'sync'`, which would run a getter on half-updated props, or for a component about to be removed.
  watch(target, (current, _, onCleanup) => onCleanup(subscribe(current).unsubscribe), { immediate: true })
}
