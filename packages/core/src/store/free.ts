import { douse } from './ignition'
import type { Instance } from './instance'
import { stopCountdown } from './lifetime'
import type { Runtime } from './runtime'
import { send } from './send'
import { stopUsing } from './uses'

/** The first half of freeing, which runs the user's code: the instance can still be read. */
export function shutDown(instance: Instance): void {
  const { host, info } = instance
  douse(instance)
  for (const listener of instance.freeListeners.splice(0)) {
    host.guard(() => listener(host.context), { source: 'module', domain: info, name: 'onFree' })
  }
}

/** The second half. From here on the instance's handles lead to its successor. */
export function dismantle(instance: Instance): void {
  if (instance.freed) return
  instance.freed = true
  instance.effects.length = instance.resetHooks.length = 0
  stopCountdown(instance)
  for (const hold of [...instance.holds]) hold.release()
  for (const cleanup of instance.cleanups.splice(0)) cleanup()
  for (const handle of instance.handles) handle.retire()
  for (const used of instance.uses) stopUsing(instance, used)
  // One that others use stays on the list, to hand its users and their hooks to its successor.
  if (instance.users.size === 0) instance.host.instances.delete(instance.info.key)
  instance.announce('freed')
}

export function free(instance: Instance): void {
  shutDown(instance)
  dismantle(instance)
}

/** Frees an instance outside any transaction. Queries of other domains that read it are told. */
export function freeAndTell(instance: Instance): void {
  const runtime = instance.host
  runtime.notices.pause(() => {
    shutDown(instance)
    runtime.overlay?.show(false)
    dismantle(instance)
    // An empty transaction runs the hooks that are due, and lays the layers again.
    if (runtime.transaction.rules.due || runtime.overlay)
      runtime.guard(() => send(runtime, null), { source: 'hook' })
  })
}

export function discardStore(runtime: Runtime): void {
  if (runtime.discarded) return
  runtime.assertUnlocked('discard')
  runtime.notices.pause(() => {
    // All shut down before any is dismantled, since one may read another as it does.
    for (const instance of runtime.instances.values()) shutDown(instance)
    if (runtime.discarded) return
    runtime.discarded = true
    runtime.overlay?.renew()
    for (const instance of [...runtime.instances.values()]) dismantle(instance)
    runtime.instances.clear()
    runtime.arrivals = undefined
    runtime.pending.abandon()
    runtime.plugins.tell('onDiscard', () => [])
  })
}
