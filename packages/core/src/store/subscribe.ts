import type { Commit } from '../domain/commit'
import { isObject } from '../domain/content'
import { eventHandleOf } from '../domain/event'
import type { Handle } from '../domain/handle'
import { assertFunction } from '../domain/options'
import { QueryHandle } from '../domain/query'
import { WritableHandle } from '../domain/state'
import type { Node } from '../graph/node'
import { assertReadable } from '../graph/readable'
import { Watcher } from '../graph/watcher'
import type { Instance } from './instance'
import { Hold, type Subscription } from './lifetime'
import { CONFIRMED, type QueryListener } from './notices'
import type { Runtime } from './runtime'

/** Checks what a user passed as a query, and finds its node in the live instance. */
export function liveNode(runtime: Runtime, source: unknown): Node {
  assertReadable(source, runtime)
  const handle = source.role as unknown as Handle
  if (!handle.owner.freed) return source
  if (handle instanceof QueryHandle) return handle.nodeFor(source.arg)
  return handle instanceof WritableHandle ? handle.live().node : source
}

/** Follows a node for an effect or a resource. It sees confirmed state, and holds no domain. */
export function watchConfirmed(
  runtime: Runtime,
  node: Node,
  next?: (value: unknown) => void,
): { close(): void } {
  runtime.overlay?.show(false)
  const listener = { next, [CONFIRMED]: true }
  return new Watcher(node, runtime.notices.watchers, listener)
}

export function subscribeQuery(
  runtime: Runtime,
  query: unknown,
  listener: QueryListener<unknown>,
): Subscription {
  const node = liveNode(runtime, query)
  const handle = node.role as unknown as Handle
  if (!isObject(listener)) assertFunction(listener, 'listener', handle)
  runtime.overlay?.show(true)
  const subscription = new Hold(
    handle.owner as Instance,
    new Watcher(node, runtime.notices.watchers, listener),
  )
  runtime.notices.flushAfterRead()
  return subscription
}

export function subscribeEvent(
  runtime: Runtime,
  event: unknown,
  listener: (value: unknown) => void,
): Subscription {
  const handle = eventHandleOf(event).liveIn(runtime)
  assertFunction(listener, 'listener', handle)
  return new Hold(handle.owner as Instance, { close: handle.listeners.add(listener) })
}

export function subscribeCommits(runtime: Runtime, listener: (commit: Commit) => void): Subscription {
  runtime.assertLive()
  assertFunction(listener, 'listener', { label: () => 'store.onCommit' })
  const { commitListeners } = runtime
  const remove = commitListeners.add(listener)
  runtime.audience++
  return {
    unsubscribe: () => {
      if (remove()) runtime.audience--
    },
  }
}
