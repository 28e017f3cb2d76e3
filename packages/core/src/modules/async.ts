import { type AsyncData, previousOf } from '../async/async-data'
import type { LoadContext } from '../async/resource'
import { type Task, task, type TaskMode } from '../async/task'
import type { Action } from '../domain/action'
import type { Command } from '../domain/command'
import type { DomainContext } from '../domain/context'
import type { SubscribeOnlyEvent } from '../domain/event'
import { assertFunction, type HandleOptions } from '../domain/options'
import type { Query } from '../domain/query'
import type { ReadContext } from '../domain/read'
import { membersOf } from './members'

/** Each callback returns an action for the transaction of its stage. */
export interface AsyncModuleOptions<Arg, T> extends HandleOptions {
  readonly load: (context: ReadContext & LoadContext, arg: Arg) => T | PromiseLike<T>
  readonly onLoading?: (context: ReadContext, arg: Arg) => Action
  /** If its action is refused, the load has failed. */
  readonly onSuccess?: (context: ReadContext, value: T, arg: Arg) => Action
  readonly onFailed?: (context: ReadContext, error: unknown, arg: Arg) => Action
  readonly onCanceled?: (context: ReadContext, arg: Arg) => Action
  readonly onChanged?: (context: ReadContext, data: AsyncData<T>, arg: Arg) => Action
  readonly default?: AsyncData<T>
  /** `switch`, if left out. */
  readonly mode?: TaskMode
}

export interface AsyncModule<Arg, T> {
  readonly query: { readonly AsyncDataQuery: Query<[], AsyncData<T>> }
  readonly command: {
    readonly LoadCommand: Task<[arg: Arg], T>
    /** Does nothing unless it is loading. */
    readonly CancelCommand: Command
    /** Loads with the last argument. Does nothing before the first load. */
    readonly ReloadCommand: Command
  }
  readonly event: {
    readonly LoadingEvent: SubscribeOnlyEvent<Arg>
    readonly SuccessEvent: SubscribeOnlyEvent<T>
    readonly FailedEvent: SubscribeOnlyEvent<unknown>
    readonly CanceledEvent: SubscribeOnlyEvent
    readonly ChangedEvent: SubscribeOnlyEvent<AsyncData<T>>
  }
}

/** A load that commands start, with a state, an event and a callback for each of its stages. */
export function AsyncModule<Arg = void, T = void>(
  domain: DomainContext,
  options: AsyncModuleOptions<Arg, T>,
): AsyncModule<Arg, T> {
  const members = membersOf(domain, 'AsyncModule', options)
  const { named, query, command, event } = members
  const { load, onLoading, onSuccess, onFailed, onCanceled, onChanged, mode = 'switch' } = options
  assertFunction(load, 'load', members)

  // A load does not outlive its store, so neither state belongs in a snapshot.
  const DataState = domain.state<AsyncData<T>>({
    ...named('DataState'),
    default: options.default ?? { type: 'default' },
    transient: true,
  })
  const LastState = domain.state<[Arg] | null>({ ...named('LastState'), default: null, transient: true })
  const events = {
    LoadingEvent: event<Arg>('LoadingEvent'),
    SuccessEvent: event<T>('SuccessEvent'),
    FailedEvent: event<unknown>('FailedEvent'),
    CanceledEvent: event('CanceledEvent'),
    ChangedEvent: event<AsyncData<T>>('ChangedEvent'),
  }

  const AnnounceCommand = command('AnnounceCommand', (context, arg: Arg) => {
    const data = context.get(DataState())
    const stage = (): Action => {
      if (data.type === 'success')
        return [events.SuccessEvent(data.value), onSuccess?.(context, data.value, arg) ?? null]
      if (data.type === 'failed')
        return [events.FailedEvent(data.error), onFailed?.(context, data.error, arg) ?? null]
      if (data.type === 'canceled') return [events.CanceledEvent(), onCanceled?.(context, arg) ?? null]
      return [events.LoadingEvent(arg), onLoading?.(context, arg) ?? null]
    }
    return [stage(), ChangeCommand({ data, arg })]
  })
  // A command of its own, so that `onChanged` reads what the stage's callback wrote.
  const ChangeCommand = command(
    'ChangeCommand',
    (context, { data, arg }: { data: AsyncData<T>; arg: Arg }) => [
      events.ChangedEvent(data),
      onChanged?.(context, data, arg) ?? null,
    ],
  )
  const enter = (data: AsyncData<T>, arg: Arg): Action => [DataState().new(data), AnnounceCommand(arg)]

  const LoadCommand = task(domain, {
    ...named('LoadCommand'),
    mode,
    run: async ({ get, send, signal }, arg: Arg) => {
      const previous = (): { previous?: T } => previousOf(get(DataState()))
      const progress = (value: unknown): void => {
        if (!signal.aborted && get(DataState()).type === 'loading')
          send(DataState().new({ type: 'loading', progress: value, ...previous() }))
      }
      try {
        send(enter({ type: 'loading', ...previous() }, arg))
        const value = await load({ get, signal, progress }, arg)
        send(enter({ type: 'success', value }, arg))
        return value
      } catch (error) {
        if (signal.aborted) throw error
        const failed = { type: 'failed', error, ...previous() } as const
        try {
          send(enter(failed, arg))
        } catch (refusal) {
          // `onFailed` has failed too, which must not leave it loading.
          send(DataState().new({ ...failed, error: refusal }))
        }
        throw error
      }
    },
  })

  const isRunning = ({ get }: ReadContext): boolean => get(LoadCommand.status()).type === 'loading'
  // Hooks, so that the rest of the transaction sees the argument, and the task's own `cancel` counts too.
  LoadCommand.before((context, arg) =>
    mode === 'exhaust' && isRunning(context) ? null : LastState().new([arg]),
  )
  LoadCommand.cancel.after((context) => {
    const last = context.get(LastState())
    const isCut = !isRunning(context) && context.get(DataState()).type === 'loading'
    return isCut && last ? enter({ type: 'canceled' }, last[0]) : null
  })

  const CancelCommand = command('CancelCommand', () => LoadCommand.cancel())
  const ReloadCommand = command('ReloadCommand', ({ get }) => {
    const last = get(LastState())
    return last && LoadCommand(last[0])
  })

  return {
    query: { AsyncDataQuery: query('AsyncDataQuery', ({ get }) => get(DataState())) },
    command: { LoadCommand, CancelCommand, ReloadCommand },
    event: events,
  }
}
