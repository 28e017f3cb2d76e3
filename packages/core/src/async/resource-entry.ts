import { contentKey } from '../domain/content'
import type { DomainContext } from '../domain/context'
import type { ReadContext } from '../domain/read'
import { get, peek } from '../graph/evaluate'
import { type Compute, Flag, Node, type Role } from '../graph/node'
import { step } from '../store/apply'
import type { Instance } from '../store/instance'
import { LONGEST_TIMER_MS, startHousekeeping } from '../store/lifetime'
import { send } from '../store/send'
import { watchConfirmed } from '../store/subscribe'
import type { Transaction } from '../store/transaction'
import { type AsyncData, type Previous, previousOf } from './async-data'
import { canceledError } from './canceled'
import { Cell, withoutRules } from './cell'
import { followLayers } from './layers'
import type { PlainResourceOptions, ResourceOptions } from './resource'
import { withRetries } from './retry'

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
  private isLoading = false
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
    runtime.notices.tell(() => this.catchUp())
    if (wanted.key !== undefined) return { type: 'loading', ...this.previous() }
    return wanted.idle.type === 'failed' ? { ...wanted.idle, ...this.previous() } : wanted.idle
  }

  reload(transaction: Transaction): void {
    this.hold(transaction, undefined, { type: 'loading', ...this.previous() })
    transaction.runtime.notices.tell(() => this.catchUp())
  }

  /** Someone is about to read it. That may be a render, so the others who watch are told later. */
  asked(): void {
    if (this.isStale) this.expireSoon(true)
  }

  unwatched(): void {
    if (this.isStale) this.expireSoon(false)
  }

  private expireSoon(wasAskedFor: boolean): void {
    this.isStale = false
    const held = this.held.value
    void Promise.resolve().then(() => {
      if (this.held.value !== held) return
      this.wasAskedFor = wasAskedFor
      this.expire()
    })
  }

  private expire(): void {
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

  private catchUp(): void {
    const { owner, resets } = this.family
    if (owner.freed) return
    owner.host.overlay?.show(false)
    const wanted = peek(this.wanted) as Wanted
    const held = this.held.value
    const wasReset = held.resets !== resets.value
    if (!wasReset && held.key === wanted.key && (held.key !== undefined || this.stop === undefined)) return

    const wasLoading = this.isLoading
    this.stop?.()
    // After a logout, a load that only watched itself is not started again.
    const isOrphan = wasReset && wasLoading && (this.node.flags & Flag.Loose) !== 0
    const key = isOrphan ? undefined : wanted.key
    this.set(key, { type: 'loading', ...this.previous() })
    if (!owner.freed && !isOrphan && wanted.key !== undefined) this.load(wanted.key, wanted.input)
  }

  /** Makes `end` what `stop` does, until either is called. */
  private begin(end: () => void): () => void {
    const stop = (): void => {
      if (!this.family.stops.delete(stop)) return
      this.stop = undefined
      end()
    }
    this.family.stops.add(stop)
    return (this.stop = stop)
  }

  private load(key: string, input: unknown): void {
    const { domain, owner, role, options } = this.family
    const controller = new AbortController()
    const { signal } = controller
    const done = domain.pending()
    let isOver = false
    // Watched, the node stays in the cache and notices a new input.
    const watcher = watchConfirmed(owner.host, this.node)
    this.isLoading = true
    this.isStale = false
    const stop = this.begin(() => {
      this.isLoading = false
      watcher.close()
      if (!isOver) controller.abort(canceledError(role.label(), 'its load is no longer needed'))
      done()
    })

    const progress = (value: unknown): void => {
      if (!isOver && !signal.aborted) this.set(key, { type: 'loading', progress: value, ...this.previous() })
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
  }

  private age(): void {
    const { staleAfter = Infinity } = this.family.options
    if (staleAfter > LONGEST_TIMER_MS) return
    const cancel = startHousekeeping(Math.max(staleAfter, this.wasAskedFor ? CALM_MS : 1), () => {
      stop()
      if (this.node.flags & Flag.Loose) this.expire()
      else this.isStale = true
    })
    const stop = this.begin(cancel)
    this.wasAskedFor = false
  }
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
