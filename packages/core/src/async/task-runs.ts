import type { Action, Args } from '../domain/action'
import { contentKey } from '../domain/content'
import type { DomainContext } from '../domain/context'
import type { Role } from '../graph/node'
import { step } from '../store/apply'
import type { Instance } from '../store/instance'
import { send } from '../store/send'
import type { Transaction } from '../store/transaction'
import { type AsyncData, type Previous, previousOf } from './async-data'
import { canceledError } from './canceled'
import { Cell, withoutRules } from './cell'
import { addLayer, dropLayer, type Layer } from './layers'
import type { TaskContext, TaskOptions } from './task'

/** Whoever awaits `store.run`. */
export interface Waiter {
  readonly resolve: (value: unknown) => void
  readonly reject: (error: unknown) => void
  readonly cancel: (error: Error) => void
}

interface Run {
  readonly arg: unknown
  /** The content key of `arg`, if it has content. */
  readonly key: string | undefined
  readonly layer: Layer | undefined
  readonly waiter: Waiter | undefined
  readonly controller: AbortController
  readonly done: () => void
  isStarted: boolean
}

interface Ending {
  readonly data: AsyncData<unknown>
  /** The last value, which outlives a cancellation. */
  readonly last: Previous<unknown>
}

/** Under this key stands the ending of the last run, whatever its argument. */
const ANY = undefined
/** For how many arguments the last ending is remembered. */
const MAX_ENDINGS = 1_000

let layerCount = 0

/** The runs of one task. Transactions change the books, and what cannot be rolled back waits for the commit. */
export class TaskRuns {
  /** The runs that have not ended, oldest first, each with its progress. */
  private readonly active: Cell<ReadonlyMap<Run, unknown>>
  private readonly endings: Cell<ReadonlyMap<string | undefined, Ending>>
  private readonly resets: Cell<number>
  /** Those that hold the domain. One that was just canceled does until the commit has been told. */
  private readonly unreleased = new Set<Run>()

  constructor(
    private readonly domain: DomainContext,
    private readonly owner: Instance,
    private readonly role: Role & { label(): string },
    private readonly options: TaskOptions<Args, unknown>,
  ) {
    this.active = new Cell(role, new Map())
    this.resets = new Cell(role, 0)
    this.endings = new Cell(role, new Map())
  }

  status(key: string | undefined): AsyncData<unknown> {
    const ending = this.endings.read().get(key)
    const runs = [...this.active.read()].filter(([run]) => key === ANY || run.key === key)
    if (runs.length === 0) return ending?.data ?? { type: 'default' }
    const progress = runs.findLast(([, value]) => value !== undefined)?.[1]
    return { type: 'loading', ...(progress !== undefined && { progress }), ...ending?.last }
  }

  start(transaction: Transaction, arg: unknown, waiter: Waiter | undefined): void {
    const { host, info } = this.owner
    const { name, mode, optimistic } = this.options
    if (mode === 'exhaust' && this.active.value.size > 0) {
      return host.notices.tell(() =>
        waiter?.cancel(canceledError(this.role.label(), 'another run had not ended')),
      )
    }
    if (mode === 'switch') this.cancel(transaction, ANY, 'a newer run took its place')

    const layer: Layer | undefined = optimistic && {
      id: ++layerCount,
      domain: info,
      name,
      action: (context) => optimistic(context, arg),
    }
    const run: Run = {
      arg,
      key: this.keyOf(arg),
      layer,
      waiter,
      controller: new AbortController(),
      done: this.domain.pending(),
      isStarted: false,
    }
    this.unreleased.add(run)
    transaction.movesTasks = true
    transaction.onRollback(() => this.release(run))
    this.active.write(transaction, new Map(this.active.value).set(run, undefined))
    if (layer !== undefined) addLayer(host, layer)
    host.notices.tell(() => this.launchDue())
  }

  cancel(transaction: Transaction, key: string | undefined, why: string): void {
    const runs = [...this.active.value.keys()].filter((run) => key === ANY || run.key === key)
    if (runs.length > 0) transaction.movesTasks = true
    // Queued first, so that these runs have cleaned up before any other starts in their place.
    this.owner.host.notices.tell(() => runs.forEach((run) => this.abort(run, why)))
    for (const run of runs) this.end(transaction, run, { type: 'canceled' })
  }

  reset(transaction: Transaction): void {
    this.cancel(transaction, ANY, 'the store was reset')
    this.endings.write(transaction, new Map())
    this.resets.write(transaction, this.resets.value + 1)
  }

  abandon(): void {
    for (const run of this.unreleased) this.abort(run, 'its domain was freed')
  }

  /** An argument need not have content, as a `File` has none. Such a run is found only among all. */
  private keyOf(arg: unknown): string | undefined {
    try {
      return arg === undefined ? ANY : contentKey(arg, this.role)
    } catch {
      return ANY
    }
  }

  private end(transaction: Transaction, run: Run, data: AsyncData<unknown>): void {
    const active = new Map(this.active.value)
    active.delete(run)
    this.active.write(transaction, active)

    const endings = new Map(this.endings.value)
    for (const key of new Set([run.key, ANY])) {
      const last = { ...endings.get(key)?.last, ...previousOf(data) }
      endings.delete(key)
      endings.set(key, { data: data.type === 'failed' ? { ...data, ...last } : data, last })
    }
    if (endings.size > MAX_ENDINGS + 1) endings.delete(endings.keys().next().value)
    this.endings.write(transaction, endings)

    dropLayer(this.owner.host, run.layer)
    this.owner.host.notices.tell(() => this.launchDue())
  }

  private release(run: Run): void {
    this.unreleased.delete(run)
    run.done()
  }

  private abort(run: Run, why: string): void {
    const error = canceledError(this.role.label(), why)
    dropLayer(this.owner.host, run.layer)
    run.controller.abort(error)
    run.waiter?.cancel(error)
    this.release(run)
  }

  private isActive(run: Run): boolean {
    return this.active.value.has(run) && !run.controller.signal.aborted
  }

  private launchDue(): void {
    for (const run of this.active.value.keys()) {
      if (!run.isStarted && this.isActive(run)) this.launch(run)
      if (this.options.mode === 'concat') return
    }
  }

  private launch(run: Run): void {
    run.isStarted = true
    const runtime = this.owner.host
    const { signal } = run.controller
    const resets = this.resets.value
    let isOver = false
    const sendUnlessCanceled = (action: Action): void => {
      // A run that has ended may still send, but nothing of it may come back after a logout.
      const isWelcome = isOver ? !this.owner.freed && this.resets.value === resets : this.isActive(run)
      if (isWelcome) send(runtime, action)
    }
    const context: TaskContext = {
      get: runtime.context.get,
      signal,
      send: sendUnlessCanceled,
      confirm: (action) => sendUnlessCanceled([action, step(() => dropLayer(runtime, run.layer))]),
      progress: (value) => {
        if (this.isActive(run))
          send(
            runtime,
            step((transaction) => this.active.write(transaction, new Map(this.active.value).set(run, value))),
          )
      },
    }

    const finish = (data: AsyncData<unknown>): void => {
      if (!this.isActive(run)) return
      isOver = true
      this.sendEnding(run, data)
      if (data.type === 'success') run.waiter?.resolve(data.value)
      else if (data.type === 'failed') run.waiter?.reject(data.error)
      this.release(run)
    }
    new Promise((resolve) => resolve(this.options.run(context, run.arg))).then(
      (value) => finish({ type: 'success', value }),
      (error: unknown) => finish({ type: 'failed', error }),
    )
  }

  /** That a run has ended is a fact, so a hook or an invariant that objects is reported, and cannot keep its layer. */
  private sendEnding(run: Run, data: AsyncData<unknown>): void {
    const { host, info } = this.owner
    const ending = step((transaction) => this.end(transaction, run, data))
    try {
      send(host, ending)
    } catch (error) {
      host.report(error, { source: 'hook', domain: info, name: this.options.name })
      if (this.isActive(run)) send(host, [ending, withoutRules])
    }
  }
}
