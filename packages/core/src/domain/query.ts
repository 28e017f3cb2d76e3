import { freshen, get, running } from '../graph/evaluate'
import { redefine } from '../graph/journal'
import { type Compute, type Equals, Flag, lastGood, Node, type Role } from '../graph/node'
import { isSuspension } from '../graph/suspension'
import { pin } from '../graph/watcher'
import type { Action, Args } from './action'
import { BoundedCache } from './bounded-cache'
import { defaultCompare } from './compare'
import { contentKey, copyArgument } from './content'
import { Handle, type Hook, hookMethod } from './handle'
import { assertFunction, type HandleOptions } from './options'
import type { Owner } from './owner'
import { type Readable, readableFacade, type ReadContext } from './read'

declare const QUERY: unique symbol

/** A query with its argument. */
export interface QueryRef<T = unknown> extends Readable<T> {
  readonly [QUERY]: true
}

export interface QueryChange<T, Arg> {
  /** A query that has only thrown so far, as before a deferred state's first write, gives `undefined` here. */
  readonly previous: T
  readonly current: T
  readonly arg: Arg
}

/** A lazy, cached value derived from states and other queries. */
export interface Query<A extends Args, T> {
  (...args: A): QueryRef<T>
  /**
   * Adds an action to each transaction that changes the query. A query with an argument is followed for the
   * arguments that others watch.
   */
  changed(hook: (context: ReadContext, change: QueryChange<T, A[0]>) => Action): void
}

export interface QueryOptions<A extends Args, T> extends HandleOptions {
  readonly impl: (context: ReadContext, ...args: A) => T
  /** A result that is equal by this function is no change, and the earlier one is kept. */
  readonly compare?: (previous: NoInfer<T>, next: NoInfer<T>) => boolean
  /** Gives a value in the place of a throw. `previous` is `undefined` if there has been no value yet. */
  readonly onError?: (error: unknown, previous: NoInfer<T> | undefined) => NoInfer<T>
}

/** Takes the nodes that a query's cache drops. */
export interface Attic {
  put(node: Node): void
  find(key: unknown): Node | undefined
}

type AnyQueryOptions = QueryOptions<Args, unknown>

/** Starts the keys made from content, and no string that is used as a key as it is. */
const CONTENT_PREFIX = '\0'

export class QueryHandle extends Handle implements Role {
  private readonly impl: AnyQueryOptions['impl']
  private readonly compare: Equals
  private readonly onError: AnyQueryOptions['onError']
  /** The node for no argument. */
  private bare: Node | undefined = undefined
  /** Hears when a node gets its first watched reader, or loses its last. */
  onWatched: Role['watched'] = undefined
  /** A lookup costs less to repeat than to cache, and gives the very same value again. */
  isLookup = false
  attic: Attic | undefined = undefined
  private cache: BoundedCache<Node> | undefined = undefined

  constructor(owner: Owner, options: AnyQueryOptions) {
    super(owner, options)
    assertFunction((this.impl = options.impl), 'impl', this)
    assertFunction((this.compare = options.compare ?? defaultCompare), 'compare', this)
    this.onError = options.onError
  }

  get kind(): 'query' {
    return 'query'
  }

  protected get options(): HandleOptions {
    return this.optionsWith({ impl: this.impl, compare: this.compare, onError: this.onError })
  }

  override label(node?: Node): string {
    return node?.arg === undefined ? super.label() : `${super.label()}(${contentKey(node.arg, this)})`
  }

  nodeFor(arg: unknown): Node {
    if (this.owner.freed) return this.live().nodeFor(arg)
    if (arg === undefined) return (this.bare ??= this.makeNode())

    const key = this.keyFor(arg)
    this.cache ??= new BoundedCache((node) => this.release(node))
    let node = this.cache.get(key)
    if (node === undefined) {
      node = this.attic?.find(key) ?? this.makeNode(copyArgument(arg), key)
      if (this.keepsUnwatched) this.cache.add(key, node)
    }
    return node
  }

  override nodes(): Node[] {
    return [...(this.bare ? [this.bare] : []), ...(this.cache?.values() ?? [])]
  }

  /** Whether another watched node stands for the same argument, as happens when a dropped one is still referred to. */
  isDouble(node: Node): boolean {
    const cached = this.cache?.get(node.key)
    return cached !== undefined && cached !== node && !(cached.flags & Flag.Loose)
  }

  watched(node: Node, watched: boolean): void {
    if (watched && this.hooks !== undefined) node.flags |= Flag.Heeded
    this.onWatched?.(node, watched)
    if (node.arg === undefined) return
    if (watched || this.keepsUnwatched) this.cache?.setInUse(node.key, node, watched)
    else this.cache?.delete(node.key, node)
  }

  marked(node: Node): boolean {
    if (this.hooks !== undefined) this.scope.ruleMarked(node)
    return true
  }

  evaluated(node: Node): void {
    this.scope.nodeChanged?.('updated', node)
  }

  override addHook(hook: Hook): void {
    super.addHook(hook)
    // The hook starts from the values as they are once its domain stands.
    ;(hook.by.isBuilding ? hook.by : this.owner).whenBuilt(() => {
      if (this.impl.length < 2) hook.by.addCleanup(pin(this.nodeFor(undefined)))
      for (const node of this.nodes()) {
        if (node.flags & Flag.Loose) continue
        freshen(node)
        node.flags |= Flag.Heeded
      }
    })
  }

  override retire(): void {
    const nodes = this.nodes()
    this.bare = this.cache = undefined
    for (const node of nodes) {
      redefine(node, () => get(this.nodeFor(node.arg)))
      this.scope.nodeChanged?.('freed', node)
    }
  }

  private makeNode(arg?: unknown, key?: unknown): Node {
    const { impl, onError, compare } = this
    const node = new Node(this, compare, (onError ? recovering(impl, onError) : impl) as Compute, arg, key)
    if (this.scope.nodeChanged !== undefined) {
      node.flags |= Flag.Reported
      this.scope.nodeChanged('made', node)
    }
    return node
  }

  /** Plugins must hear when a node goes, which only the cache can tell them. */
  private get keepsUnwatched(): boolean {
    return !this.isLookup || this.scope.nodeChanged !== undefined
  }

  private release(node: Node): boolean {
    if (node.flags & Flag.Busy) return false
    this.attic?.put(node)
    this.scope.nodeChanged?.('freed', node)
    return true
  }

  private keyFor(arg: unknown): unknown {
    const isOwnKey = typeof arg === 'string' ? arg[0] !== CONTENT_PREFIX : typeof arg === 'number'
    return isOwnKey ? arg : CONTENT_PREFIX + contentKey(arg, this)
  }
}

function recovering(
  impl: AnyQueryOptions['impl'],
  onError: NonNullable<AnyQueryOptions['onError']>,
): AnyQueryOptions['impl'] {
  return (context, arg) => {
    try {
      return impl(context, arg)
    } catch (error) {
      if (isSuspension(error)) throw error
      return onError(error, lastGood(running!.value))
    }
  }
}

const changed = /* @__PURE__ */ hookMethod('changed')

export function createQuery<A extends Args, T>(owner: Owner, options: QueryOptions<A, T>): Query<A, T> {
  const handle = owner.register(new QueryHandle(owner, options as unknown as AnyQueryOptions))
  const query = readableFacade(handle) as unknown as Query<A, T>
  query.changed = changed
  return query
}
