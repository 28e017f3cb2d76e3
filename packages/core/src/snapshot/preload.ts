import { canceledError } from '../async/canceled'
import { isLoading, liveEntryOf, type ResourceEntry } from '../async/resource-entry'
import { isObject, isPlain } from '../domain/content'
import type { Handle } from '../domain/handle'
import { invalidOptions } from '../domain/options'
import type { QueryRef } from '../domain/query'
import { show } from '../errors'
import { freshen } from '../graph/evaluate'
import { Node } from '../graph/node'
import { upstreamOf } from '../graph/upstream'
import { Watcher } from '../graph/watcher'
import type { Instance } from '../store/instance'
import { Hold, startHousekeeping } from '../store/lifetime'
import { CONFIRMED, type QueryListener } from '../store/notices'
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
  assertSignal(signal)
  const roots = (args as Queries).flat().map((query) => liveNode(runtime, query))
  signal?.throwIfAborted()

  const watch = new Watch(runtime, roots)
  signal?.addEventListener('abort', watch.wake)
  try {
    for (let load = watch.awaited(); load !== undefined; load = watch.awaited()) {
      await watch.change(load)
      if (signal?.aborted) watch.abandon()
      signal?.throwIfAborted()
      if (watch.isOver) throw canceledError('preload', 'its domain or its store was discarded')
    }
    watch.linger()
  } finally {
    signal?.removeEventListener('abort', watch.wake)
  }
}

/** It goes by shape, since a signal may come from another realm. Like `fetch`, it takes `null` for none. */
function assertSignal(signal: AbortSignal | null | undefined): void {
  if (signal === undefined || signal === null) return
  const methods = ['throwIfAborted', 'addEventListener', 'removeEventListener'] as const
  if (methods.every((method) => typeof signal[method] === 'function')) return
  throw invalidOptions(
    'preload',
    `needs an AbortSignal as \`signal\`, such as controller.signal, but got ${show(signal)}`,
  )
}

/** Rings whenever its node may have changed, since a query can drop an input and keep its value. */
class Alarm extends Watcher<QueryListener<unknown>> {
  override poll(): boolean {
    super.poll()
    return true
  }
}

/** Keeps queries watched and their domains held. */
class Watch {
  isOver = false
  private readonly holds: Hold[]
  private onWake: (() => void) | undefined = undefined
  private readonly rootSet: ReadonlySet<Node>
  /** What was loading at the last walk of the graph, less what has been found to be over. */
  private loading: Node[] = []
  private kept: ResourceEntry[] = []
  private cancelTimer: (() => void) | undefined = undefined

  constructor(
    private readonly runtime: Runtime,
    private readonly roots: readonly Node[],
  ) {
    this.rootSet = new Set(roots)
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

  /** One resource that the queries wait for now. The whole graph is walked only when none of the last walk is left. */
  awaited(): Node | undefined {
    this.runtime.overlay?.show(false)
    for (let node = this.loading.at(-1); node !== undefined; node = this.loading.at(-1)) {
      if (isLoading(node) && leadsTo(node, this.rootSet)) return node
      this.loading.pop()
    }
    for (const root of this.roots) freshen(root)
    this.loading = upstreamOf(this.roots).filter(isLoading)
    return this.loading.at(-1)
  }

  async change(load: Node): Promise<void> {
    const watcher = this.watcherOf(load)
    await new Promise<void>((resolve) => {
      this.onWake = resolve
      this.runtime.notices.flushAfterRead()
    })
    watcher.close()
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
    return new Alarm(node, this.runtime.notices.watchers, listener)
  }
}

/** Whether one of these watched nodes is `node`, or reads it from near or far. Depth first, to stop early. */
function leadsTo(node: Node, roots: ReadonlySet<Node>): boolean {
  if (roots.has(node)) return true
  const seen = new Set<Node>()
  const todo = [node.readers]
  while (todo.length > 0) {
    const edge = todo.pop()
    if (edge === undefined) continue
    const { reader, nextReader } = edge
    todo.push(nextReader)
    if (!(reader instanceof Node) || seen.has(reader)) continue
    if (roots.has(reader)) return true
    seen.add(reader)
    todo.push(reader.readers)
  }
  return false
}

function instanceOf(node: Node): Instance {
  return (node.role as unknown as Handle).owner as Instance
}

/** The timer refers to the watch weakly, so that it keeps no request's store alive. */
function endLater(watch: WeakRef<Watch>): () => void {
  return startHousekeeping(KEEP_MS, () => watch.deref()?.end())
}
