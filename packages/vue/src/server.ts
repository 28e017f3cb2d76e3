import { AmbitError, preload, type QueryRef, type Store } from '@ambit/core'
import { type ComputedRef, getCurrentInstance, onMounted, onServerPrefetch } from 'vue'

interface Reader {
  readonly store: Store
  readonly query: ComputedRef<QueryRef>
  readonly wake: () => void
}

const readersOf = /* @__PURE__ */ new WeakMap<object, Reader[]>()

/** Makes the server wait, before it renders this component, for the resources that a query needs. */
export function preloadOnServer(store: Store, query: ComputedRef<QueryRef>, wake: () => void): void {
  const component = getCurrentInstance()
  if (component === null || readersOf.get(component)?.push({ store, query, wake })) return
  const readers = [{ store, query, wake }]
  readersOf.set(component, readers)
  onServerPrefetch(() => preloadAll(readers).catch(unlessCanceled))
}

/** A dead request's store is discarded. In development, Vue leaves a hook's rejection unhandled, which ends Node. */
function unlessCanceled(error: unknown): void {
  if (!(error instanceof AmbitError && error.code === 'canceled')) throw error
}

/** One query's argument may come from the value of another, so this goes on until a round finds no new query. */
async function preloadAll(readers: readonly Reader[]): Promise<void> {
  const done = new Set<QueryRef>()
  for (let round = 0; round <= readers.length; round++) {
    const loads = readers.flatMap(({ store, query }) => {
      const current = queryOf(query)
      return current === undefined || done.has(current) ? [] : (done.add(current), [preload(store, current)])
    })
    if (loads.length === 0) return
    await Promise.all(loads)
    for (const { wake } of readers) wake()
  }
}

/** A getter may throw until what it reads has loaded. If it still throws then, the render will say so. */
function queryOf(query: ComputedRef<QueryRef>): QueryRef | undefined {
  try {
    return query.value
  } catch {
    return undefined
  }
}

/** Gives a function that says whether this component has yet to take over its HTML, and calls `onEnd` once it has. */
export function whileHydrating(onEnd: () => void): () => boolean {
  const component = getCurrentInstance()
  // Vue gives a component its element before `setup` only when it hydrates.
  let isHydrating = component !== null && !component.isMounted && Boolean(component.vnode.el)
  if (isHydrating) {
    onMounted(() => {
      isHydrating = false
      onEnd()
    })
  }
  return () => isHydrating
}
