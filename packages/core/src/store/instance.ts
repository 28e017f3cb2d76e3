import type { Action } from '../domain/action'
import { storableKey } from '../domain/content'
import type { Reference } from '../domain/definition'
import type { Handle } from '../domain/handle'
import type { DomainInfo, Owner } from '../domain/owner'
import type { ReadContext } from '../domain/read'
import { isWritable, type WritableHandle } from '../domain/state'
import { append } from '../graph/append'
import type { Effect } from './effect'
import type { Hold } from './lifetime'
import type { Runtime } from './runtime'

/** One domain with one argument, in one store. */
export class Instance implements Owner {
  readonly info: DomainInfo
  readonly inspectable: boolean
  /** What `getDomain` returns. It is set once `impl` has returned. */
  api: object | undefined = undefined
  freed = false

  /** Those made by `impl`, and every state. Other late handles are left to whoever holds them. */
  readonly handles: Handle[] = []
  readonly effects: Effect[] = []
  readonly resetHooks: ((context: ReadContext) => Action)[] = []
  readonly freeListeners: ((context: ReadContext) => void)[] = []
  readonly cleanups: (() => void)[] = []

  readonly uses = new Set<Instance>()
  readonly users = new Set<Instance>()
  /** The subscriptions from outside, and the pending work. */
  readonly holds: Hold[] = []
  /** Set while it waits to be freed. */
  cancelCountdown: (() => void) | undefined = undefined

  /** Set, on both instances, while a hot reload puts one in the place of another. */
  handover: { restore(handle: WritableHandle): void } | undefined

  ignited = false
  /** Ignited by `store.igniteDomain`, and not just on behalf of a user. */
  ignitedDirectly = false

  /** How many handles `impl` made. */
  builtHandles = 0
  private handleCount = 0
  private afterBuild: (() => void)[] | undefined = []
  private copies: WeakMap<Handle, Handle> | undefined = undefined

  constructor(
    readonly host: Runtime,
    readonly reference: Reference,
    /** Finds or makes the instance of a reference. */
    private readonly resolve: (runtime: Runtime, reference: Reference) => Instance,
    predecessor?: Instance,
  ) {
    const { options, arg, key } = reference
    const { name } = options
    const id = arg === undefined ? name : `${name}(${storableKey(arg, { label: () => name })})`
    this.handover = predecessor?.handover
    // To tools, a reloaded instance is the same one.
    this.info = this.handover ? predecessor!.info : { name, arg, id, key }
    this.inspectable = options.inspectable !== false
  }

  get isBuilding(): boolean {
    return this.afterBuild !== undefined
  }

  /** This instance, or if it was freed the one that has taken its place. */
  current(): Instance {
    return this.freed ? this.resolve(this.host, this.reference) : this
  }

  register<H extends Handle>(handle: H): H {
    handle.index = this.handleCount++
    if (this.isBuilding || isWritable(handle)) append(this.handles, handle)
    if ((this.host.arrivals ?? this.handover) !== undefined && isWritable(handle)) {
      this.host.arrivals?.claimState(handle)
      this.handover?.restore(handle)
    }
    return handle
  }

  successorOf<H extends Handle>(handle: H): H {
    const successor = this.current()
    const counterpart = successor.counterpartOf(handle)
    if (counterpart !== undefined) return counterpart

    const copies = (successor.copies ??= new WeakMap())
    if (!copies.has(handle)) copies.set(handle, handle.copyTo(successor))
    return copies.get(handle) as H
  }

  /** Names need not be unique, so the place is tried first: `impl` mostly makes the same handles in the same order. */
  counterpartOf<H extends Handle>(handle: H): H | undefined {
    const matches = (other: Handle | undefined): other is H =>
      other?.kind === handle.kind && other.name === handle.name
    const inPlace = this.handles[handle.index]
    if (matches(inPlace)) return inPlace
    // A late query, such as that of one group, shares its name with others that mean something else.
    const isListed = isWritable(handle) || (handle.owner as Instance).handles[handle.index] === handle
    return isListed ? this.handles.find(matches) : undefined
  }

  whenBuilt(run: () => void): void {
    if (this.afterBuild === undefined) run()
    else this.afterBuild.push(run)
  }

  finishBuild(): void {
    const waiting = this.afterBuild!
    this.afterBuild = undefined
    this.builtHandles = this.handleCount
    for (const run of waiting) run()
  }

  addCleanup(cleanup: () => void): void {
    this.cleanups.push(cleanup)
  }

  announce(type: 'made' | 'ignited' | 'freed'): void {
    if (this.inspectable && !this.handover) this.host.plugins.tell('onDomain', () => [type, this.info])
  }
}
