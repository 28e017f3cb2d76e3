import { canceledError } from '../async/canceled'
import { isLoading, liveEntryOf, type ResourceEntry } from '../async/resource-entry'
import { isObject, isPlain } from '../domain/content'
import type { Handle } from '../domain/handle'
import type { QueryRef } from '../domain/query'
import { freshen } from '../graph/evaluate'
import type { Node } from '../graph/node'
import { upstreamOf } from '../graph/upstream'
import { Watcher } from '../graph/watcher'
import type { Instance } from '../store/instance'
import { Hold, startHousekeeping } from '../store/lifetime'
import { CONFIRMED } from '../store/notices'
import type { Runtime } from '../store/runtime'
import { runtimeOf, type Store } from '../store/store'
import { liveNode } from '../store/subscribe'

/** How long what was preloaded is kept, and kept fresh, for the render that follows. */
const KEEP_MS = 10_000

export interface PreloadOptions {
  /** Rejects the preload with its reason, and stops the loads that nothing else needs. */
  readonly signal?: AbortSignal
}

type Queries = (QueryRef | readonly QueryRef[])[]

/**
 * Waits until every resource that these queries need has loaded or failed, those that depend on others included.
 * It starts no effect. A failure does not reject it: read the resource to see how it went.
 *
 * @example
 * await preload(store, page.query.UserQuery('7'), page.query.PostsQuery(), { signal: request.signal })
 */
export async function preload(store: Store, ...args: Queries | [...Queries, PreloadOptions]): Promise<void> {
  const runtime = runtimeOf(store)
  runtime.assertUnlocked('preload')
  const last = args.at(-1)
  const isOptions = isObject(last) && isPlain(last) && Object.keys(last).every((key) => key === 'signal')
  const { signal } = (isOptions ? args.pop() : {}) as PreloadOptions
  const roots = (args as Queries).flat().map((query) => liveNode(runtime, query))
  signal?.throwIfAborted()

  const watch = new Watch(runtime, roots)
  signal?.addEventListener('abort', watch.wake)
  try {
    for (let loading = watch.loading(); loading.length > 0; loading = watch.loading()) {
      await watch.change(loading)
      if (signal?.aborted) watch.abandon()
      signal?.throwIfAborted()
      if (watch.isOver) throw canceledError('preload', 'its domain or its store was discarded')
    }
    watch.linger()
  } finally {
    signal?.removeEventListener('abort', watch.wake)
  }
}

/** Keeps queries watched and their domains held. */
class Watch {
  isOver = false
  private readonly holds: Hold[]
  private onWake: (() => void) | undefined = undefined
  private kept: ResourceEntry[] = []
  private cancelTimer: (() => void) | undefined = undefined

  constructor(
    private readonly runtime: Runtime,
    private readonly roots: readonly Node[],
  ) {
    this.holds = roots.map((node) => {
      const watcher = this.watcherOf(node)
      const close = (): void => {
        watcher.close()
        this.end()
      }
      return new Hold(instanceOf(node), { close })
    })
  }

  readonly wake = (): void => this.onWake?.()

  /** The resources that the queries wait for now. */
  loading(): Node[] {
    this.runtime.overlay?.show(false)
    for (const root of this.roots) freshen(root)
    return upstreamOf(this.roots).filter(isLoading)
  }

  async change(loading: readonly Node[]): Promise<void> {
    const watchers = loading.map((node) => this.watcherOf(node))
    await new Promise<void>((resolve) => {
      this.onWake = resolve
      this.runtime.notices.flushAfterRead()
    })
    for (const watcher of watchers) watcher.close()
  }

  abandon(): void {
    const left = new Set(this.entries())
    this.end()
    // Each that stops may have been the last reader of another.
    for (let size = 0; size !== left.size;) {
      size = left.size
      for (const entry of left) if (entry.abandon()) left.delete(entry)
    }
  }

  /** Without this a cache, `keepFor` or `staleAfter` could drop the data before it is rendered. */
  linger(): void {
    this.kept = this.entries()
    for (const entry of this.kept) entry.preloads++
    const mayExpire = this.roots.some((node) => instanceOf(node).reference.options.keepFor !== undefined)
    if (this.kept.length > 0 || mayExpire) this.cancelTimer = endLater(new WeakRef(this))
    else this.end()
  }

  end(): void {
    if (this.isOver) return
    this.isOver = true
    this.cancelTimer?.()
    for (const entry of this.kept) entry.preloads--
    for (const hold of this.holds) hold.release()
    this.wake()
  }

  private entries(): ResourceEntry[] {
    return upstreamOf(this.roots).flatMap((node) => liveEntryOf(node) ?? [])
  }

  private watcherOf(node: Node): { close(): void } {
    this.runtime.overlay?.show(false)
    const listener = { next: this.wake, error: this.wake, [CONFIRMED]: true }
    return new Watcher(node, this.runtime.notices.watchers, listener)
  }
}

function instanceOf(node: Node): Instance {
  return (node.role as unknown as Handle).owner as Instance
}

/** The timer refers to the watch weakly, so that it keeps no request's store alive. */
function endLater(watch: WeakRef<Watch>): () => void {
  return startHousekeeping(KEEP_MS, () => watch.deref()?.end())
}
