import type { CommandRecord, Commit, Origin, Tracker } from '../domain/commit'
import type { Handle } from '../domain/handle'
import type { DomainInfo } from '../domain/owner'
import type { Readable } from '../domain/read'
import { type NodeUpdate, updateOf } from './node-update'
import type { Runtime } from './runtime'
import type { Store } from './store'

export interface Rollback {
  readonly error: unknown
  readonly origin: Origin
  /** Those that had started. */
  readonly commands: readonly CommandRecord[]
}

/** What a plugin hears. The `on…` hooks leave out whatever is marked `inspectable: false`. */
export interface PluginHooks extends Tracker {
  onCommit?(commit: Commit): void
  onRollback?(rollback: Rollback): void
  onDomain?(type: 'made' | 'ignited' | 'freed', domain: DomainInfo): void
  /** For states, collections and queries. A query is `updated` each time it is evaluated. See `inspectNode`. */
  onNode?(type: 'made' | 'updated' | 'freed', node: Readable, update: NodeUpdate | undefined): void
  /** The last thing a plugin hears. */
  onDiscard?(): void
}

export interface PluginContext {
  /** Marks work as pending, for `store.settled()`, until the returned function is called. */
  readonly pending: () => () => void
}

/** Called once for each store that lists it, before the store has any domain. */
export type Plugin = (store: Store, context: PluginContext) => PluginHooks | void

type Notice = Exclude<keyof PluginHooks, keyof Tracker>

/** Tells a store's plugins what happens. They hear it in turn with the listeners, never halfway through a change. */
export class Plugins {
  private all: readonly PluginHooks[] = []

  constructor(private readonly runtime: Runtime) {}

  add(plugin: Plugin, store: Store): PluginHooks | void {
    const { runtime } = this
    const hooks = plugin(store, { pending: () => runtime.pending.begin() })
    if (!hooks) return
    this.all = [...this.all, hooks]
    runtime.audience++
    if (hooks.record || hooks.check || hooks.committed) runtime.globalTrackers.push({ tracker: hooks })
    if (!hooks.onNode) return hooks
    runtime.nodeChanged = (type, node) => {
      if (!(node.role as unknown as Handle).inspectable) return
      const update = type === 'updated' ? updateOf(node, runtime) : undefined
      this.tell('onNode', () => [type, node as unknown as Readable, update])
    }
    return hooks
  }

  remove(hooks: PluginHooks): void {
    const { runtime } = this
    if (!this.all.includes(hooks)) return
    this.all = this.all.filter((other) => other !== hooks)
    runtime.audience--
    const index = runtime.globalTrackers.findIndex(({ tracker }) => tracker === hooks)
    if (index >= 0) runtime.globalTrackers.splice(index, 1)
    if (!this.all.some((other) => other.onNode)) runtime.nodeChanged = undefined
  }

  /** `makeArgs` is called at once, and only if a plugin has the hook. It may return nothing to tell. */
  tell<N extends Notice>(notice: N, makeArgs: () => Parameters<Required<PluginHooks>[N]> | undefined): void {
    const { runtime } = this
    const hearers = this.all.filter((hooks) => hooks[notice])
    const args = hearers.length > 0 ? makeArgs() : undefined
    if (args === undefined) return
    runtime.notices.tell(() => {
      for (const hooks of hearers) {
        runtime.guard(() => void Reflect.apply(hooks[notice]!, hooks, args), {
          source: 'plugin',
          name: notice,
        })
      }
    })
  }
}
