import { AmbitError } from '@ambit/core'
import type { Result } from '@ambit/ddd'
import { causedBy } from '../../store/cause'
import type { EventStore, Write } from '../../store/contract'
import type { EventInput } from '../../store/event'
import type { CommandsOf } from '../aggregate/define'
import type { Draft } from '../aggregate/draft'
import { modelOf } from '../aggregate/model'
import { type AnyAggregate, type AnyRoot, type ArgOf, draftOf, open, run } from '../aggregate/root'
import { Loader } from '../aggregate/snapshots'
import { codeOf, invalidOptions, isList, type OnError, quote } from '../options'
import type { Script } from './define'
import { type Schedule, type Timer, timerOf } from './schedule'

/** What a step can do. All of it is stored in one write with the instance's state, or none of it is. */
export interface SagaStep {
  /** Of the instance. */
  readonly key: string
  /** The same each time that this step runs. Give it to outside services as their idempotency key. */
  readonly id: string
  readonly signal: AbortSignal
  /** Decides a command on an aggregate as it is now. A refusal is thrown, and fails the step. Await it. */
  execute<A extends AnyAggregate, Name extends keyof CommandsOf<A> & string>(
    aggregate: A,
    id: string,
    name: Name,
    ...arg: ArgOf<CommandsOf<A>[Name]>
  ): Promise<InstanceType<A>>
  /** `execute` that gives a refusal, or the aggregate's deletion, as a failed result. Any other error is thrown. */
  tryExecute<A extends AnyAggregate, Name extends keyof CommandsOf<A> & string>(
    aggregate: A,
    id: string,
    name: Name,
    ...arg: ArgOf<CommandsOf<A>[Name]>
  ): Promise<Result<InstanceType<A>, AmbitError & { readonly reason: string }>>
  append(events: readonly EventInput[]): void
  /** Sets a timer, in the place of any that has its name. */
  schedule(timer: string, when: Schedule): void
  cancel(timer: string): void
  /** Ends the instance and its timers. Its state stays, to be listed. */
  finish(): void
}

export interface Setting {
  readonly store: EventStore
  readonly script: Script
  readonly report: OnError
  readonly now: () => number
}

/** Gathers what one run of a step does. */
export class Staging {
  isFinished = false

  private readonly events: EventInput[] = []
  private readonly roots = new Map<string, Promise<AnyRoot>>()
  /** A refusal rests on a version too, so every aggregate that was read is expected to stay. */
  private readonly versions = new Map<string, number>()
  /** How many of each aggregate's unsaved events are in `events`. */
  private readonly staged = new Map<Draft, number>()
  private undecided = 0
  private isClosed = false

  constructor(
    private readonly setting: Setting,
    private readonly cause: Timer['cause'],
    readonly timers: Map<string, Timer>,
  ) {}

  stepOf(key: string, id: string, signal: AbortSignal): SagaStep {
    const { script, now } = this.setting
    const whileOpen =
      <Args extends unknown[], Value>(act: (...args: Args) => Value) =>
      (...args: Args): Value => {
        if (this.isClosed) throw this.unawaited()
        return act(...args)
      }
    const known = (name: string): string => {
      if (script.timers.has(name)) return name
      throw invalidOptions(script.name, `has no step for the timer ${quote(name)}. Add it to \`timers\``)
    }
    const execute = (aggregate: AnyAggregate, id: string, name: string, arg?: unknown): Promise<AnyRoot> =>
      quietly(this.execute(aggregate, id, name, arg, signal))
    const tryExecute = (...args: Parameters<typeof execute>): Promise<unknown> =>
      quietly(execute(...args).then((value) => ({ ok: true, value }), asRefusal))
    return {
      key,
      id,
      signal,
      execute: whileOpen(execute) as SagaStep['execute'],
      tryExecute: whileOpen(tryExecute) as SagaStep['tryExecute'],
      append: whileOpen((events) => {
        if (!isList(events)) throw invalidOptions(`A step of ${script.name}`, 'needs an array to `append`')
        this.events.push(...events)
      }),
      schedule: whileOpen(
        (name, when) => void this.timers.set(name, timerOf(known(name), when, now(), this.cause)),
      ),
      cancel: whileOpen((name) => void this.timers.delete(name)),
      finish: whileOpen(() => void (this.isFinished = true)),
    }
  }

  close(): Pick<Write, 'events' | 'expect'> {
    this.isClosed = true
    if (this.undecided > 0) throw this.unawaited()
    // The step may have gone on with the methods of an aggregate that `execute` gave it.
    for (const draft of this.staged.keys()) this.stage(draft)
    return {
      events: this.events.map((event) => causedBy(this.cause, event)),
      expect: Object.fromEntries(this.versions),
    }
  }

  private async execute(
    aggregate: AnyAggregate,
    id: string,
    name: string,
    arg: unknown,
    signal: AbortSignal,
  ): Promise<AnyRoot> {
    const { store, report } = this.setting
    this.undecided++
    try {
      const model = modelOf("A step's execute", aggregate)
      const subject = model.subjectOf(id)
      if (!this.roots.has(subject)) {
        const loading = new Loader(store, model, report).load(subject, { signal })
        this.roots.set(
          subject,
          loading.then((head) => open(aggregate, id, head)),
        )
      }
      const root = await this.roots.get(subject)!
      const draft = draftOf(root)
      this.versions.set(subject, draft.head.version)
      run(root, name, arg)
      this.stage(draft)
      return root
    } finally {
      this.undecided--
    }
  }

  private stage(draft: Draft): void {
    this.events.push(...draft.inputs(this.staged.get(draft)))
    this.staged.set(draft, draft.unsaved.length)
  }

  private unawaited(): AmbitError {
    return new AmbitError(
      'step-ended',
      `A step of ${this.setting.script.name} returned before its work was done. Await each \`execute\`.`,
    )
  }
}

/** A step that does not await it fails with an error of its own, which says more than an unhandled rejection. */
function quietly<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {})
  return promise
}

function asRefusal(error: unknown): { ok: false; error: unknown } {
  if (codeOf(error) === 'command-refused' || codeOf(error) === 'subject-deleted') return { ok: false, error }
  throw error
}
