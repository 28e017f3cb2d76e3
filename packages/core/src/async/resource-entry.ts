import { get, peek } from '../graph/evaluate'
import { Flag, type Node } from '../graph/node'
import { upstreamOf } from '../graph/upstream'
import { step } from '../store/apply'
import { LONGEST_TIMER_MS } from '../store/lifetime'
import type { Given } from '../store/runtime'
import { send } from '../store/send'
import { watchConfirmed } from '../store/subscribe'
import type { Transaction } from '../store/transaction'
import { type AsyncData, type Previous, previousOf } from './async-data'
import { canceledError } from './canceled'
import { Cell, withoutRules } from './cell'
import { followLayers } from './layers'
import { createWanted, type ResourceFamily, type Wanted } from './resource-family'
import { withRetries } from './retry'
import { startAging, stoppable } from './stoppable'

interface Held {
  /** The content key of the input that `data` is for. Without one, it has to be loaded again. */
  readonly key: string | undefined
  readonly resets: number
  readonly data: AsyncData<unknown>
  /** The input that `key` stands for. */
  readonly input?: unknown
  /** What a snapshot brought. It shows as soon as the input fits it, and takes the place of a load. */
  readonly given?: Given
}

/** An entry lives as long as its node, which the query's cache keeps while it is watched or loading. */
export const entries = /* @__PURE__ */ new WeakMap<Node, ResourceEntry>()

/** A render reads the value that it was just told of. That must not reload it for ever, however small `staleAfter` is. */
const CALM_MS = 1_000

/**
 * One argument of a resource. Its query is a pure function of what is wanted and what is held, so data for another
 * input can never show. Where the two differ, it asks for `catchUp`, which runs once the read or the commit is over.
 */
export class ResourceEntry {
  readonly wanted: Node
  /** How many preloads keep it from going stale. */
  preloads = 0
  private readonly held: Cell<Held>
  private stop: (() => void) | undefined = undefined
  private stopWaiting: (() => void) | undefined = undefined
  /** Its value went stale while it was watched. */
  private isStale = false
  private wasAskedFor = false

  constructor(
    readonly family: ResourceFamily,
    private readonly node: Node,
  ) {
    this.wanted = createWanted(family, node.arg)
    this.held = new Cell(family.role, this.unloaded(family.owner.host.arrivals?.claimLoaded(node)))
  }

  /** The query's `impl`. */
  read(): AsyncData<unknown> {
    const runtime = this.family.owner.host
    const wanted = get(this.wanted) as Wanted
    const held = this.held.read()
    const isCurrent = this.family.resets.read() === held.resets
    const given = this.givenFor(wanted)
    if (!given && isCurrent && held.key !== undefined && held.key === wanted.key) return held.data

    followLayers(runtime)
    this.askToCatchUp(runtime.overlay ? undefined : wanted.key)
    if (given) return given.data
    if (wanted.key !== undefined) return { type: 'loading', ...this.previous() }
    return wanted.idle.type === 'failed' ? { ...wanted.idle, ...this.previous() } : wanted.idle
  }

  reload(transaction: Transaction): void {
    this.held.write(transaction, { ...this.unloaded(), data: { type: 'loading', ...this.previous() } })
    this.askToCatchUp()
  }

  /** Takes what a snapshot brought. With `alone`, it forgets all else. */
  offer(transaction: Transaction, given: Given | undefined, alone = false): void {
    this.held.write(transaction, alone ? this.unloaded(given) : { ...this.current(), given })
  }

  /** What it has for a snapshot, if anything. */
  loaded(): Given | { readonly data: Given['data']; readonly loadedFor: unknown } | undefined {
    const { given, data, input } = this.current()
    return given ?? (data.type === 'success' ? { data, loadedFor: input } : undefined)
  }

  /** Stops loading or waiting, unless something else watches it, and says whether it did. The next read loads again. */
  abandon(): boolean {
    const stopLoad = this.held.value.data.type === 'loading' ? this.stop : undefined
    const own = [stopLoad, this.stopWaiting].filter((stop) => stop && this.family.stops.has(stop))
    let readers = 0
    for (let edge = this.node.readers; edge !== undefined; edge = edge.nextReader) readers++
    if (own.length === 0 || readers > own.length) return false
    this.stopWaiting?.()
    if (own.includes(stopLoad)) this.expire()
    return true
  }

  /** Someone is about to read it. That may be a render, so the others who watch are told later. */
  asked(): void {
    if (!this.isStale || this.preloads > 0) return
    this.isStale = false
    const held = this.held.value
    void Promise.resolve().then(() => {
      if (this.held.value !== held) return
      this.wasAskedFor = true
      this.expire()
    })
  }

  /** It does not expire at once: the watcher may have been the load of another resource, whose input it is. */
  unwatched(): void {
    if (this.isStale && this.held.value.data.type === 'success') this.ageFor(CALM_MS)
  }

  /** Called by its timer. */
  aged(): void {
    this.isStale = !(this.node.flags & Flag.Loose)
    if (!this.isStale) this.expire()
  }

  private expire(): void {
    this.stop?.()
    this.set({}, { type: 'loading', ...this.previous() })
  }

  /** Whether it shows what a server rendered: the given value, or else none unless the snapshot is yet to be taken. */
  isAsRendered(given: Given | undefined, hasSnapshot: boolean): boolean {
    const data = this.node.value as AsyncData<unknown> | undefined
    if (given) return data === given.data
    if (data?.type === 'loading') return !('previous' in data || 'progress' in data)
    return data?.type === 'default' || (!hasSnapshot && data?.type === 'success')
  }

  private unloaded(given?: Given): Held {
    return { key: undefined, resets: this.family.resets.value, data: { type: 'default' }, given }
  }

  /** What it holds, unless that is from before a reset. */
  private current(): Held {
    return this.held.value.resets === this.family.resets.value ? this.held.value : this.unloaded()
  }

  private previous(): Previous<unknown> {
    return previousOf(this.current().data)
  }

  private givenFor(wanted: Wanted): Given | undefined {
    const { given } = this.current()
    return wanted.key !== undefined && given?.fits(wanted.input) ? given : undefined
  }

  private set(subject: Partial<Pick<Held, 'key' | 'input'>>, data: AsyncData<unknown>): void {
    const { owner, options, resets } = this.family
    if (owner.freed) return
    const { key, input } = subject
    // While there is no input, the one that a snapshot's value fits may be yet to come.
    const given = key === undefined ? this.current().given : undefined
    const write = step((transaction) =>
      this.held.write(transaction, { key, input, resets: resets.value, data, given }),
    )
    try {
      send(owner.host, write)
    } catch (error) {
      // A value that a hook or an invariant refuses is a failed load. That a load runs, or failed, is a fact.
      if (data.type === 'success') return this.set(subject, { type: 'failed', error, ...this.previous() })
      send(owner.host, [write, withoutRules])
      owner.host.report(error, { source: 'hook', domain: owner.info, name: options.name })
    }
  }

  private askToCatchUp(askedKey?: string): void {
    const { owner, resets } = this.family
    const askedAt = resets.value
    owner.host.notices.tell(() => !owner.freed && resets.value === askedAt && this.catchUp(askedKey))
  }

  private catchUp(askedKey: string | undefined): void {
    const { owner, resets, stops } = this.family
    owner.host.overlay?.show(false)
    const wanted = peek(this.wanted) as Wanted
    const held = this.held.value
    this.waitForInputs(wanted.key === undefined)
    const given = this.givenFor(wanted)
    if (given) return this.adopt(wanted, given)
    const isIdle = this.stop === undefined || !stops.has(this.stop)
    if (held.resets === resets.value && held.key === wanted.key && (held.key !== undefined || isIdle)) {
      // The input that asked is gone again. Should it come back, the query must run and ask anew.
      if (askedKey !== undefined && askedKey !== wanted.key) this.set(held, held.data)
      return
    }

    this.stop?.()
    this.set(wanted, { type: 'loading', ...this.previous() })
    if (!owner.freed && wanted.key !== undefined) this.load(wanted)
  }

  /** A page reads the value again as it hydrates, which must not make it load. */
  private adopt(wanted: Wanted, { data }: Given): void {
    this.stop?.()
    this.isStale = false
    this.set(wanted, data)
    this.wasAskedFor = true
    if (!this.family.owner.freed) this.age()
  }

  /** Having been read, it loads once the resources that it waits for have, even if nobody watches it. */
  private waitForInputs(hasNoInput: boolean): void {
    const { owner, stops } = this.family
    this.stopWaiting?.()
    if (!hasNoInput || !upstreamOf([this.wanted]).some(isLoading)) return
    const watcher = watchConfirmed(owner.host, this.node)
    this.stopWaiting = stoppable(stops, () => watcher.close())
    void owner.host.pending.settled().then(this.stopWaiting)
  }

  private load(wanted: Wanted & { key: string }): void {
    const { domain, owner, role, options } = this.family
    const controller = new AbortController()
    const { signal } = controller
    const done = domain.pending()
    let isOver = false
    // Watched, the node stays in the cache and notices a new input.
    const watcher = watchConfirmed(owner.host, this.node)
    this.isStale = false
    const stop = (this.stop = stoppable(this.family.stops, () => {
      watcher.close()
      if (!isOver) controller.abort(canceledError(role.label(), 'its load is no longer needed'))
      done()
    }))

    let isStarting = true
    const progress = (value: unknown): void => {
      // A load starts within the read that asked for it, whose result must stand: React reads twice, and compares.
      if (isStarting) void Promise.resolve(value).then(progress)
      else if (!isOver && !signal.aborted)
        this.set(wanted, { type: 'loading', progress: value, ...this.previous() })
    }
    const finish = (data: AsyncData<unknown>): void => {
      if (signal.aborted) return
      isOver = true
      // Listeners wait, so that one which reloads finds this load ended. It stays pending until they have heard.
      const heard = domain.pending()
      owner.host.notices.pause(() => {
        this.set(wanted, data)
        stop()
        if (!owner.freed && this.held.value.data.type === 'success') this.age()
      })
      heard()
    }
    withRetries(() => options.load(wanted.input, { signal, progress }), options.retry ?? 0, signal).then(
      (value) => finish({ type: 'success', value }),
      (error: unknown) => finish({ type: 'failed', error, ...this.previous() }),
    )
    isStarting = false
  }

  private age(): void {
    const { staleAfter = Infinity } = this.family.options
    if (staleAfter <= LONGEST_TIMER_MS) this.ageFor(Math.max(staleAfter, this.wasAskedFor ? CALM_MS : 1))
    this.wasAskedFor = false
  }

  private ageFor(ms: number): void {
    this.stop?.()
    this.stop = startAging(this.family.stops, ms, new WeakRef(this))
  }
}

/** The node of a freed instance only leads to its successor's. */
export function liveEntryOf(node: Node): ResourceEntry | undefined {
  const entry = entries.get(node)
  return entry?.family.owner.freed ? undefined : entry
}

export function isLoading(node: Node): boolean {
  return liveEntryOf(node) !== undefined && (node.value as AsyncData<unknown> | undefined)?.type === 'loading'
}
