import { type Action, type Args, RUN, type TaskAction } from '../domain/action'
import type { Command } from '../domain/command'
import { contentKey } from '../domain/content'
import type { DomainContext } from '../domain/context'
import { type Handle, handleOf } from '../domain/handle'
import { assertFunction, assertNamed, type HandleOptions, invalidOptions } from '../domain/options'
import type { Query } from '../domain/query'
import type { ReadContext } from '../domain/read'
import type { Schema } from '../domain/schema'
import { step } from '../store/apply'
import { instanceBehind } from '../store/context'
import type { Runtime } from '../store/runtime'
import { send } from '../store/send'
import type { AsyncData } from './async-data'
import { TaskRuns, type Waiter } from './task-runs'

const MODES = ['merge', 'switch', 'concat', 'exhaust'] as const

/** What a new run does about those that have not ended: run beside them, cancel them, wait for them, or give way. */
export type TaskMode = (typeof MODES)[number]

/** Once the run is canceled, `send`, `confirm` and `progress` do nothing. */
export interface TaskContext extends ReadContext {
  readonly send: (action: Action) => void
  /** Sends an action and drops the run's optimistic layer, in one transaction. */
  readonly confirm: (action: Action) => void
  readonly signal: AbortSignal
  /** Shows a value as the `progress` of the task's status. */
  readonly progress: (progress: unknown) => void
}

export interface TaskOptions<A extends Args, T> extends HandleOptions {
  readonly run: (context: TaskContext, ...args: A) => T | PromiseLike<T>
  /** What views show until the run confirms or ends. It is applied again after every commit, so it must be pure. */
  readonly optimistic?: (context: ReadContext, ...args: A) => Action
  /** `merge`, if left out. */
  readonly mode?: TaskMode
  /** Checks the argument, in the transaction that starts the run. */
  readonly schema?: Schema<unknown, A[0]>
}

/** A command that takes time. Given an argument, `status` and `cancel` mean the runs with that argument. */
export interface Task<A extends Args, T> extends Pick<Command<A>, 'before' | 'after'> {
  (...args: A): TaskAction<T>
  /** `loading` while any run is, and otherwise how the last one ended. */
  readonly status: Query<[arg?: A[0]], AsyncData<T>>
  readonly cancel: Command<[arg?: A[0]]>
}

/** Set while `store.run` sends a task, for the run that this starts. */
let awaited: (Waiter & { readonly handle: Handle; calls: number }) | undefined

/**
 * Defines a command that takes time. It starts after the commit of the transaction that sent it.
 *
 * @example
 * const RenameCommand = task(domain, {
 *   name: 'RenameCommand',
 *   optimistic: (_, todo: Todo) => Todos.put(todo),
 *   run: async ({ confirm, signal }, todo: Todo) => confirm(Todos.put(await save(todo, signal))),
 * })
 */
export function task<A extends Args, T>(domain: DomainContext, options: TaskOptions<A, T>): Task<A, T> {
  const owner = instanceBehind(domain, 'task')
  assertNamed(options, 'task', owner.info.name)
  const { name, inspectable, schema, mode = 'merge' } = options
  const role = { scope: owner.host, label: () => `${owner.info.name}.${name}` }
  assertFunction(options.run, 'run', role)
  if (options.optimistic !== undefined) assertFunction(options.optimistic, 'optimistic', role)
  if (!MODES.includes(mode))
    throw invalidOptions(role.label(), `needs one of ${MODES.join(', ')} as \`mode\``)

  const runs = new TaskRuns(domain, owner, role, options as unknown as TaskOptions<Args, unknown>)
  const keyOf = (arg: unknown): string | undefined => (arg === undefined ? undefined : contentKey(arg, role))
  const Start = domain.command({
    name,
    inspectable,
    schema: schema as undefined,
    impl: (_, arg?: unknown): Action => {
      const waiter = awaited?.handle === handle && --awaited.calls === 0 ? awaited : undefined
      if (waiter !== undefined) awaited = undefined
      return step((transaction) => runs.start(transaction, arg, waiter))
    },
  })
  const handle = handleOf(Start)!
  // A later `before` hook may start the same task, and its run is not the awaited one.
  Start.before(() => {
    if (awaited?.handle === handle) awaited.calls++
    return null
  })
  const status = domain.query({
    name: `${name}.status`,
    inspectable,
    impl: (_, ...[arg]: Args) => runs.status(keyOf(arg)),
  })
  const cancel = domain.command({
    name: `${name}.cancel`,
    inspectable,
    impl: (_, arg?: unknown) =>
      step((transaction) => runs.cancel(transaction, keyOf(arg), 'its cancel was sent')),
  })
  domain.onReset(() => step((transaction) => runs.reset(transaction)))
  domain.onFree(() => runs.abandon())

  const facade = (arg?: unknown): Action => {
    const action = Start(arg)
    return Object.assign(action, { [RUN]: (runtime: Runtime) => runAndWait(runtime, handle, action) })
  }
  return Object.assign(facade, Start, { status, cancel }) as unknown as Task<A, T>
}

function runAndWait(runtime: Runtime, handle: Handle, action: Action): Promise<unknown> {
  const promise: Promise<unknown> = new Promise((resolve, reject) => {
    const cancel = (error: Error): void => {
      // To be canceled is no fault, and a caller who does not wait need not hear of it.
      queueMicrotask(() => void promise.catch(() => {}))
      reject(error)
    }
    try {
      awaited = { handle: handle.liveIn(runtime), calls: 0, resolve, reject, cancel }
      send(runtime, action)
    } finally {
      awaited = undefined
    }
  })
  return promise
}
