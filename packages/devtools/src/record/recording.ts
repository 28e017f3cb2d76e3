import {
  AmbitError,
  attachPlugin,
  type Change,
  type Commit,
  type DomainInfo,
  type NodeUpdate,
  type Plugin,
  type PluginHooks,
  type Readable,
  type Store,
  type Subscription,
  type Writable,
} from '@ambit/core'
import { Causes, type Step } from './causes'
import { Entry } from './entry'
import { Timeline } from './timeline'

export const DEFAULT_LIMIT = 200

export interface RecorderOptions {
  /** How many commits to keep. By default 200. */
  readonly limit?: number
}

/** A tool that shows a recording. */
export interface Viewer {
  /** After all of the commit's writes have been told to `node`. */
  commit?(commit: Commit): void
  domain?(type: 'made' | 'ignited' | 'freed', domain: DomainInfo): void
  node?(type: 'made' | 'updated' | 'freed', node: Readable, update: NodeUpdate | undefined): void
  run?(step: Step): void
  /** After anything at all. */
  changed?(): void
  discarded?(): void
}

const recordings = /* @__PURE__ */ new WeakMap<Store, Recording>()

/** What the tools know of one store. They share it, so that travel in one of them is understood by the others. */
export class Recording {
  readonly timeline: Timeline
  readonly causes: Causes
  discarded = false

  private readonly viewers = new Set<Viewer>()
  private readonly attachment: Subscription
  /** The changes of the latest commit whose states have not been told of yet. */
  private readonly untold = new Map<Writable, Change[]>()

  private constructor(readonly store: Store) {
    this.timeline = new Timeline(store, 0)
    this.causes = new Causes(store)
    this.attachment = attachPlugin(store, () => this.hooks())
  }

  static of(store: Store): Recording | undefined {
    return recordings.get(store)
  }

  /** Records the store until the last viewer has left. The highest limit holds. */
  static join(store: Store, viewer: Viewer, limit: number): Recording {
    const recording = recordings.get(store) ?? new Recording(store)
    recordings.set(store, recording)
    recording.viewers.add(viewer)
    recording.timeline.limit = Math.max(recording.timeline.limit, limit)
    return recording
  }

  leave(viewer: Viewer): void {
    if (!this.viewers.delete(viewer) || this.viewers.size > 0) return
    this.attachment.unsubscribe()
    recordings.delete(this.store)
  }

  travelTo(point: number): void {
    this.timeline.travelTo(point)
    this.tell()
  }

  private tell(notice?: (viewer: Viewer) => void): void {
    for (const viewer of this.viewers) {
      notice?.(viewer)
      viewer.changed?.()
    }
  }

  private hooks(): PluginHooks {
    return {
      onCommit: (commit) => this.committed(commit),
      onRollback: (rollback) => {
        this.timeline.add(Object.assign(new Entry(), { rollback }))
        this.tell()
      },
      onDomain: (type, domain) => {
        if (type === 'freed') this.timeline.leaveOut(domain)
        this.tell((viewer) => viewer.domain?.(type, domain))
      },
      onNode: (type, node, update) => {
        this.tell((viewer) => viewer.node?.(type, node, update))
        if (type === 'freed') this.causes.freed(node)
        if (update !== undefined) this.updated(node, update)
      },
      onDiscard: () => {
        this.discarded = true
        this.timeline.clear()
        this.tell((viewer) => viewer.discarded?.())
      },
    }
  }

  private committed(commit: Commit): void {
    this.timeline.add(Object.assign(this.causes.entryOf(commit.id), { commit }))
    this.untold.clear()
    for (const change of commit.changes) {
      if (!this.untold.get(change.target)?.push(change)) this.untold.set(change.target, [change])
    }
    if (this.untold.size === 0) this.tell((viewer) => viewer.commit?.(commit))
  }

  private updated(node: Readable, update: NodeUpdate): void {
    const { target } = this.causes.about(node)
    if (target === undefined) {
      const step = this.causes.evaluated(node, update)
      if (step !== undefined) this.tell((viewer) => viewer.run?.(step))
      return
    }
    this.causes.written(node, update, this.untold.get(target) ?? [])
    if (!this.untold.delete(target) || this.untold.size > 0) return
    const commit = this.causes.entryOf(update.transaction!).commit!
    this.tell((viewer) => viewer.commit?.(commit))
  }
}

export function limitOf({ limit = DEFAULT_LIMIT }: RecorderOptions, user: string): number {
  if (Number.isInteger(limit) && limit >= 2) return limit
  throw new AmbitError('invalid-options', `${user} needs a whole number from 2 up as \`limit\`.`)
}

/**
 * The plugin that records a store from its start, for `explain` and for an inspector that is opened later.
 *
 * @example
 * const store = createStore({ plugins: [recorder()] })
 */
export function recorder(options: RecorderOptions = {}): Plugin {
  const limit = limitOf(options, 'recorder')
  return (store) => void Recording.join(store, {}, limit)
}
