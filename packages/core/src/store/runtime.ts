import type { Commit, TrackerEntry } from '../domain/commit'
import type { Extern } from '../domain/extern'
import { Listeners } from '../domain/listeners'
import { building, type DomainInfo, type Host } from '../domain/owner'
import type { Get, ReadContext } from '../domain/read'
import type { WritableHandle } from '../domain/state'
import { AmbitError, prose } from '../errors'
import { peek, running } from '../graph/evaluate'
import { openJournal } from '../graph/journal'
import type { Node } from '../graph/node'
import { assertReadable } from '../graph/readable'
import type { Instance } from './instance'
import { Notices } from './notices'
import { PendingWork } from './pending-work'
import { Plugins } from './plugins'
import type { Store } from './store'
import { Transaction } from './transaction'

/** Where an error that no caller can catch came from. */
export interface ErrorInfo {
  /**
   * `query` is a throw with no `error` listener. `hook` is a failure of what hooks added to a commit that was not
   * local. `invariant` and `schema` are faults in data from outside, which cannot be refused. `layer` is an optimistic one that threw.
   */
  readonly source:
    'listener' | 'query' | 'effect' | 'plugin' | 'module' | 'hook' | 'layer' | 'invariant' | 'schema'
  readonly domain?: DomainInfo
  /** The name of the handle, effect or tracker. */
  readonly name?: string
}

export type ErrorHandler = (error: unknown, info: ErrorInfo) => void

/** The optimistic layers of a store. The graph holds one of two states: the confirmed one, or that with the layers. */
export interface Overlay {
  /** Picks the state for the reads that follow. It does nothing inside a transaction or a query. */
  show(layered: boolean): void
  /** Lays the layers again, on a confirmed state that has changed. */
  renew(): void
  /** The value that a node last had under the layers. */
  layeredValue(node: Node): unknown
}

/** What a snapshot brought for one argument of a resource. */
export interface Given {
  /** The fingerprint of the input that it was loaded for. */
  readonly input: string
  readonly data: { readonly type: 'success'; readonly value: unknown }
  fits(input: unknown): boolean
}

/** What snapshots have brought to a store. Whatever is made later asks here for its share. */
export interface Arrivals {
  /** Gives a new state or collection its first value, if one waits for it. */
  claimState(handle: WritableHandle): void
  claimLoaded(node: Node): Given | undefined
  /** Drops all that waits, as part of the running transaction. */
  clear(): void
}

/** Everything that one store is. `createStore` puts the public methods around it. */
export class Runtime implements Host {
  readonly instances = new Map<string, Instance>()
  readonly externs = new Map<Extern<unknown>, unknown>()
  readonly notices: Notices = new Notices(this)
  readonly transaction: Transaction = new Transaction(this)
  readonly plugins: Plugins = new Plugins(this)
  readonly commitListeners = new Listeners<Commit>()
  readonly pending = new PendingWork()
  /** Those of plugins, which track every state. */
  readonly globalTrackers: TrackerEntry[] = []
  /** Those that have a key, by origin and key. */
  readonly keyedTrackers = new Map<string, TrackerEntry>()
  /** How many trackers, commit listeners and plugins there are. With none, no commit is built. */
  audience = 0
  nodeChanged: Host['nodeChanged'] = undefined
  /** Set while there are layers. */
  overlay: Overlay | undefined = undefined
  /** Set by the first `hydrate`. */
  arrivals: Arrivals | undefined = undefined
  discarded = false
  /** Set by `createStore`. */
  store!: Store

  /** For commands, hooks and effects: it reads, and makes nothing depend on what it read. */
  readonly context: ReadContext = {
    get: ((source: unknown): unknown => {
      assertReadable(source, this)
      this.overlay?.show(false)
      return peek(source)
    }) as Get,
  }

  constructor(
    readonly name: string,
    private readonly onError: ErrorHandler | undefined,
  ) {}

  /** Whether a command, a query or a domain's `impl` is running. Nothing may be sent or told meanwhile. */
  get locked(): boolean {
    return (
      openJournal !== undefined || running !== undefined || building !== undefined || this.transaction.open
    )
  }

  ruleMarked(node: Node): void {
    this.transaction.rules.note(node)
  }

  assertLive(): void {
    if (!this.discarded) return
    throw new AmbitError(
      'store-discarded',
      prose`The store "${this.name}" was discarded. Make a new one with createStore.`,
    )
  }

  /** Guards the methods that make a transaction, or that could not be rolled back with one. */
  assertUnlocked(method: string): void {
    this.assertLive()
    if (!this.locked) return
    const inside = running?.role.label(running) ?? building?.info.name ?? this.transaction.actor?.label()
    throw new AmbitError(
      'send-not-allowed',
      prose`store.${method} was called inside ${inside ?? 'a transaction'}. Return actions from a command, or call it from an effect or a listener.`,
    )
  }

  report(error: unknown, info: ErrorInfo): void {
    if (this.notices.cascade.isOldNews(error)) return
    if (this.onError === undefined) return logUnhandled(error, info)
    const fallBack = (failure: unknown): void => {
      console.error('[ambit] onError threw:', failure)
      logUnhandled(error, info)
    }
    try {
      // It may be async, and a rejection that nobody handles ends a Node process.
      Promise.resolve(this.onError(error, info)).catch(fallBack)
    } catch (failure) {
      fallBack(failure)
    }
  }

  /** Runs code whose failure must not stop its caller. */
  guard(run: () => void, info: ErrorInfo): void {
    try {
      run()
    } catch (error) {
      this.report(error, info)
    }
  }
}

function logUnhandled(error: unknown, info: ErrorInfo): void {
  const where = [info.domain?.name, info.name].filter(Boolean).join('.')
  console.error('%s', `[ambit] Unhandled error (${info.source}${where && ` ${where}`}):`, error)
}
