import { assertFunction } from '../domain/options'
import { QueryHandle } from '../domain/query'
import { Flag } from '../graph/node'
import type { Subscription } from './lifetime'
import { inputsOf, readersOf } from './node-update'
import type { Plugin } from './plugins'
import type { Runtime } from './runtime'
import { runtimeOf, type Store } from './store'

/** For tools: adds a plugin to a store that is already in use. It hears what happens from now on. */
export function attachPlugin(store: Store, plugin: Plugin): Subscription {
  const runtime = runtimeOf(store)
  runtime.assertUnlocked('attachPlugin')
  assertFunction(plugin, 'plugin', { label: () => 'attachPlugin' })
  const hooks = runtime.plugins.add(plugin, store)
  if (hooks?.onNode) reportEvaluations(runtime)
  return { unsubscribe: () => void (hooks && runtime.plugins.remove(hooks)) }
}

/** Queries that were made after their domain's `impl`, such as those of groups, are found along the edges. */
function reportEvaluations({ instances }: Runtime): void {
  const nodes = new Set(
    [...instances.values()].flatMap(({ handles }) => handles.flatMap((one) => one.nodes())),
  )
  for (const node of nodes) {
    if (node.role instanceof QueryHandle) node.flags |= Flag.Reported
    for (const next of [...inputsOf(node), ...readersOf(node)]) nodes.add(next)
  }
}
