import { isWritable } from '../domain/state'
import { apply, step } from './apply'
import { restoreDefault, withOrigin } from './changes'
import type { Runtime } from './runtime'
import { send } from './send'

/** Puts every state back to its default, in one commit. */
export function reset(runtime: Runtime): void {
  runtime.assertUnlocked('reset')
  const action = step((transaction, depth) => {
    runtime.arrivals?.clear()
    const instances = [...runtime.instances.values()].filter((instance) => !instance.freed)
    for (const handle of instances.flatMap((instance) => instance.handles)) {
      if (!isWritable(handle)) continue
      if (!handle.trackers?.some(({ tracker }) => tracker.keepOnReset)) restoreDefault(transaction, handle)
    }
    for (const hook of instances.flatMap((instance) => instance.resetHooks)) {
      apply(transaction, hook(runtime.context), depth)
    }
  })
  send(runtime, withOrigin('reset', action))
}
