import { sameContent } from '../domain/compare'
import { isWritable } from '../domain/state'
import { apply, step } from './apply'
import { withOrigin } from './changes'
import type { Runtime } from './runtime'
import { send } from './send'

/** Puts every state back to its default, in one commit. */
export function reset(runtime: Runtime): void {
  runtime.assertUnlocked('reset')
  const action = step((transaction, depth) => {
    const instances = [...runtime.instances.values()].filter((instance) => !instance.freed)
    for (const handle of instances.flatMap((instance) => instance.handles)) {
      if (!isWritable(handle)) continue
      if (handle.trackers?.some(({ tracker }) => tracker.keepOnReset)) continue
      const initial = handle.initial()
      // A default that is a function makes a new object each time.
      if (!sameContent(handle.node.value, initial)) transaction.set(handle, initial)
    }
    for (const hook of instances.flatMap((instance) => instance.resetHooks)) {
      apply(transaction, hook(runtime.context), depth)
    }
  })
  send(runtime, withOrigin('reset', action))
}
