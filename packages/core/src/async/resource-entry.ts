import { contentKey } from '../domain/content'
import type { DomainContext } from '../domain/context'
import type { ReadContext } from '../domain/read'
import { get, peek } from '../graph/evaluate'
import { type Compute, Flag, Node, type Role } from '../graph/node'
import { step } from '../store/apply'
import type { Instance } from '../store/instance'
import { LONGEST_TIMER_MS } from '../store/lifetime'
import { send } from '../store/send'
import { watchConfirmed } from '../store/subscribe'
import type { Transaction } from '../store/transaction'
import { type AsyncData, type Previous, previousOf } from './async-data'
import { canceledError } from './canceled'
import { Cell, withoutRules } from './cell'
import { followLayers } from './layers'
import type { PlainResourceOptions, ResourceOptions } from './resource'
import { withRetries } from './retry'
import { startAging, stoppable } from './stoppable'

/** What all arguments of one resource share. */
export interface ResourceFamily {
  readonly domain: DomainContext
  readonly owner: Instance
  readonly role: Role & { label(): string }
  readonly options: ResourceOptions<[unknown], unknown, unknown> | PlainResourceOptions<unknown, unknown>
  /** How often the store was reset. What was loaded before the last reset is never shown. */
  readonly resets: Cell<number>
  /** Ends each running load and each timer. */
  readonly stops: Set<() => void>
}

/** What is asked for: an input with its content key, or else what to show without loading. */
type Wanted =
  | { readonly key: string; readonly input: unknown }
  | { readonly key?: undefined; readonly idle: AsyncData<never> }

interface Held {
  /** The content key of the input that `data` is for. Without one, it has to be loaded again. */
  readonly key: string | undefined
  readonly resets: number
  readonly data: AsyncData<unknown>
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
  private readonly wanted: Node
  private readonly held: Cell<Held>
  private stop: (() => void) | undefined = undefined
  private stopWaiting: (() => void) | undefined = undefined
  /** Its value went stale while it was watched. */
  private isStale = false
  private wasAskedFor = false

  constructor(
    private readonly family: ResourceFamily,
    private readonly node: Node,
  ) {
    const { role, resets, options } = family
    const input = new Node(
      role,
      Object.is,
      (options.input ?? ((_: ReadContext, arg: unknown) => arg)) as unknown as Compute,
      node.arg,
    )
    const sameKey = (a: unknown, b: unknown): boolean =>
      (a as Wanted).key !== undefined && (a as Wanted).key === (b as Wanted).key
    this.wanted = new Node(role, sameKey, () => wantedOf(input, family))
    this.held = new Cell<Held>(role, { key: undefined, resets: resets.value, data: { type: 'default' } })
  }

  /** The query's `impl`. */
  read(): AsyncData<unknown> {
    const runtime = this.family.owner.host
    const wanted = get(this.wanted) as Wanted
    const held = this.held.read()
    const isCurrent = this.family.resets.read() === held.resets
    if (isCurrent && held.key !== undefined && held.key === wanted.key) return held.data

    followLayers(runtime)
    this.askToCatchUp(runtime.overlay ? undefined : wanted.key)
    if (wanted.key !== undefined) return { type: 'loading', ...this.previous() }
    return wanted.idle.type === 'failed' ? { ...wanted.idle, ...this.previous() } : wanted.idle
  }

  reload(transaction: Transaction): void {
    this.hold(transaction, undefined, { type: 'loading', ...this.previous() })
    this.askToCatchUp()
  }

  /** Someone is about to read it. That may be a render, so the others who watch are told later. */
  asked(): void {
    if (!this.isStale) return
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
    this.set(undefined, { type: 'loading', ...this.previous() })
  }

  private previous(): Previous<unknown> {
    const { resets, data } = this.held.value
    return resets === this.family.resets.value ? previousOf(data) : {}
  }

  private hold(transaction: Transaction, key: string | undefined, data: AsyncData<unknown>): void {
    this.held.write(transaction, { key, resets: this.family.resets.value, data })
  }

  private set(key: string | undefined, data: AsyncData<unknown>): void {
    const { owner, options } = this.family
    if (owner.freed) return
    const write = step((transaction) => this.hold(transaction, key, data))
    try {
      send(owner.host, write)
    } catch (error) {
      // A value that a hook or an invariant refuses is a failed load. That a load runs, or failed, is a fact.
      if (data.type === 'success') return this.set(key, { type: 'failed', error, ...this.previous() })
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
    const isIdle = this.stop === undefined || !stops.has(this.stop)
    if (held.resets === resets.value && held.key === wanted.key && (held.key !== undefined || isIdle)) {
      // The input that asked is gone again. Should it come back, the query must run and ask anew.
      if (askedKey !== undefined && askedKey !== wanted.key) this.set(held.key, held.data)
      return
    }

    this.stop?.()
    this.set(wanted.key, { type: 'loading', ...this.previous() })
    if (!owner.freed && wanted.key !== undefined) this.load(wanted.key, wanted.input)
  }

  /** Having been read, it loads once the resources that it waits for have, even if nobody watches it. */
  private waitForInputs(hasNoInput: boolean): void {
    const { owner, stops } = this.family
    this.stopWaiting?.()
    if (!hasNoInput || !dependsOnLoad(this.wanted)) return
    const watcher = watchConfirmed(owner.host, this.node)
    this.stopWaiting = stoppable(stops, () => watcher.close())
    void owner.host.pending.settled().then(this.stopWaiting)
  }

  private load(key: string, input: unknown): void {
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
        this.set(key, { type: 'loading', progress: value, ...this.previous() })
    }
    const finish = (data: AsyncData<unknown>): void => {
      if (signal.aborted) return
      isOver = true
      // Listeners wait, so that one which reloads finds this load ended. It stays pending until they have heard.
      const heard = domain.pending()
      owner.host.notices.pause(() => {
        this.set(key, data)
        stop()
        if (!owner.freed && this.held.value.data.type === 'success') this.age()
      })
      heard()
    }
    withRetries(() => options.load(input, { signal, progress }), options.retry ?? 0, signal).then(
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

function dependsOnLoad(root: Node): boolean {
  const found = new Set([root])
  for (const node of found) {
    if (entries.has(node) && (node.value as AsyncData<unknown> | undefined)?.type === 'loading') return true
    for (let edge = node.sources; edge !== undefined; edge = edge.nextSource) found.add(edge.source)
  }
  return false
}

function wantedOf(input: Node, { role, options }: ResourceFamily): Wanted {
  try {
    const value = get(input)
    if (value === undefined && options.input !== undefined) return { idle: { type: 'default' } }
    return { key: contentKey(value, role), input: value }
  } catch (error) {
    // A run that the graph has cut short is thrown away, whatever it returns.
    return { idle: { type: 'failed', error } }
  }
}
