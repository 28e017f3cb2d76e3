import type { DomainContext } from '../domain/context'
import { instanceBehind } from './context'
import { dismantle, shutDown } from './free'
import { send } from './send'
import { runtimeOf, type Store } from './store'

/** For layers that give Ambit another API: the store that a domain is in. */
export function storeOf(domain: DomainContext): Store {
  return instanceBehind(domain, 'storeOf').host.store
}

/** Frees every instance, as `store.discard` does, but leaves the store fit for use. */
export function discardDomains(store: Store): void {
  const runtime = runtimeOf(store)
  runtime.assertUnlocked('discardDomains')
  runtime.notices.pause(() => {
    for (const instance of runtime.instances.values()) shutDown(instance)
    runtime.overlay?.show(false)
    for (const instance of [...runtime.instances.values()]) dismantle(instance)
    if (runtime.overlay) runtime.guard(() => send(runtime, null), { source: 'hook' })
  })
}
