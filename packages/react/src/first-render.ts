import { AmbitError, type Store } from '@ambit/core'

// React keeps nothing of a tree that suspends before it has mounted. A provider in such a tree makes a new store for
// each try, which loads again and suspends again. React does not say where the boundary is, so the loop is counted.

const MAX_TRIES = 5

/** For each store whose provider has yet to mount: how many were waited for in vain before it. */
const tries = /* @__PURE__ */ new WeakMap<Store, number>()
let triesSoFar = 0

export function noteMade(store: Store): Store {
  tries.set(store, triesSoFar)
  return store
}

export function noteMounted(store: Store): void {
  if (tries.delete(store)) triesSoFar = 0
}

/** A suspended render is about to be tried again. This only logs, since a slow page can look the same. */
export function noteRetry(store: Store): void {
  if (tries.get(store) !== triesSoFar || ++triesSoFar !== MAX_TRIES) return
  console.error(
    new AmbitError(
      'missing-boundary',
      'StoreProvider loses its store each time that useSuspenseQuery suspends, so the load starts over. Put a <Suspense> inside the provider, or pass it a `store`.',
    ),
  )
}
