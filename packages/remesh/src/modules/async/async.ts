import { AmbitError, type DomainContext } from '@ambit/core'
import {
  catchError,
  concatMap,
  defer,
  EMPTY,
  exhaustMap,
  map,
  mergeMap,
  type Observable,
  switchMap,
  takeUntil,
} from 'rxjs'
import type { RemeshDomainContext } from '../../domain/context'
import type { RemeshCommand, RemeshQuery } from '../../domain/handles'
import type { RemeshAction, RemeshCommandContext } from '../../handles/common'
import type { RemeshSubscribeOnlyEvent } from '../../handles/event'
import { type RemeshQueryContext, toError } from '../../handles/query'
import type { DomainConceptName } from '../../vocabulary'
import { membersOf } from '../members'
import { AsyncData } from './data'

/** What the callbacks of an `AsyncModule` are given. They read the state from before their stage. */
export type AsyncModuleContext = RemeshCommandContext

/** What `AsyncModule` takes. */
export type AsyncModuleOptions<T, U> = {
  name: DomainConceptName<'AsyncModule'>
  load: (context: RemeshQueryContext, arg: T) => Promise<U>
  onLoading?: (context: AsyncModuleContext, arg: T) => RemeshAction
  onSuccess?: (context: AsyncModuleContext, value: U, arg: T) => RemeshAction
  onFailed?: (context: AsyncModuleContext, error: Error, arg: T) => RemeshAction
  onCanceled?: (context: AsyncModuleContext, arg: T) => RemeshAction
  onChanged?: (context: AsyncModuleContext, data: AsyncData<U>, arg: T) => RemeshAction
  default?: AsyncData<U>
  /** `switch`, if left out. */
  mode?: 'switch' | 'merge' | 'concat' | 'exhaust'
}

type Announced<T> = RemeshSubscribeOnlyEvent<[T], T>

type Async<T, U> = {
  event: {
    CanceledEvent: Announced<void>
    LoadingEvent: Announced<T>
    SuccessEvent: Announced<U>
    FailedEvent: Announced<Error>
    ChangedEvent: Announced<AsyncData<U>>
  }
  query: { AsyncDataQuery: RemeshQuery<[], AsyncData<U>> }
  command: {
    LoadCommand: RemeshCommand<[arg: T]>
    /** Does nothing unless it is loading. */
    CancelCommand: RemeshCommand<[]>
    /** Cancels, and loads with the last argument. */
    ReloadCommand: RemeshCommand<[]>
  }
}

const MODES = { switch: switchMap, merge: mergeMap, concat: concatMap, exhaust: exhaustMap }

/** rxjs would take an array or a string for a stream, and so its last part for the result. */
function promised<U>(result: Promise<U>, name: string): Promise<U> {
  if (typeof result?.then === 'function') return Promise.resolve(result)
  throw new AmbitError('invalid-options', `The \`load\` of ${name} must return a promise. Make it async.`)
}

/** A load that commands start. It is an effect, and not a task, since in Remesh it ends with its domain and never holds it. */
export function AsyncModule<T = void, U = void>(
  domain: RemeshDomainContext,
  options: AsyncModuleOptions<T, U>,
): Async<T, U> {
  const { named, state, query, command, event } = membersOf(domain, 'AsyncModule', options, ['load'])
  const { mode = 'switch' } = options
  if (!Object.hasOwn(MODES, mode))
    throw new AmbitError(
      'invalid-options',
      `${options.name} needs one of ${Object.keys(MODES).join(', ')} as \`mode\`.`,
    )

  const AsyncDataState = state<AsyncData<U>>('AsyncDataState', options.default ?? AsyncData.default())
  const ArgState = domain.state<[T] | null>({ ...named('ArgState'), default: null, inspectable: false })
  const LoadEvent = event<T>('LoadEvent')
  const CanceledEvent = event('CanceledEvent')
  const LoadingEvent = event<T>('LoadingEvent')
  const SuccessEvent = event<U>('SuccessEvent')
  const FailedEvent = event<Error>('FailedEvent')
  const ChangedEvent = event<AsyncData<U>>('ChangedEvent')

  const UpdateAsyncDataCommand = command(
    'UpdateAsyncDataCommand',
    (context, [data, arg]: [AsyncData<U>, T]) => [
      AsyncDataState().new(data),
      ChangedEvent(data),
      options.onChanged?.(context, data, arg),
    ],
  )
  const LoadCommand = command('LoadCommand', (context, arg: T) => [
    ArgState().new([arg]),
    UpdateAsyncDataCommand([AsyncData.loading(), arg]),
    LoadEvent(arg),
    LoadingEvent(arg),
    options.onLoading?.(context, arg),
  ])
  const CancelCommand = command('CancelCommand', (context) => {
    if (!AsyncData.isLoading(context.get(AsyncDataState()))) return null
    const arg = context.get(ArgState())?.[0] as T
    return [
      UpdateAsyncDataCommand([AsyncData.canceled(), arg]),
      CanceledEvent(),
      options.onCanceled?.(context, arg),
    ]
  })
  const ReloadCommand = command('ReloadCommand', ({ get }) => {
    const last = get(ArgState())
    return last && [CancelCommand(), LoadCommand(last[0])]
  })

  const SucceedCommand = domain.command({
    ...named('SucceedCommand'),
    inspectable: false,
    impl: (context, [value, arg]: [U, T]) => [
      UpdateAsyncDataCommand([AsyncData.success(value), arg]),
      SuccessEvent(value),
      options.onSuccess?.(context, value, arg),
    ],
  })
  const FailCommand = domain.command({
    ...named('FailCommand'),
    inspectable: false,
    impl: (context, [error, arg]: [Error, T]) => [
      UpdateAsyncDataCommand([AsyncData.failed(error), arg]),
      FailedEvent(error),
      options.onFailed?.(context, error, arg),
    ],
  })

  // Outcomes are sent here, and not given to the store: one that is rolled back must not leave it loading.
  const { send, report } = domain as unknown as DomainContext
  function fail(error: Error, arg: T): void {
    try {
      send(FailCommand([error, arg]))
    } catch (refusal) {
      report(refusal, options.name)
      send(AsyncDataState().new(AsyncData.failed(error)))
    }
  }
  domain.effect({
    ...named('LoadEffect'),
    impl({ get, fromEvent }) {
      const run = (arg: T): Observable<null> =>
        defer(() => promised(options.load({ get }, arg), options.name)).pipe(
          takeUntil(fromEvent(CanceledEvent)),
          map((value) => (send(SucceedCommand([value, arg])), null)),
          catchError((thrown) => (fail(toError(thrown), arg), EMPTY)),
        )
      return fromEvent(LoadEvent).pipe((MODES[mode] as typeof concatMap)(run))
    },
  })

  return {
    event: {
      CanceledEvent: CanceledEvent.toSubscribeOnlyEvent(),
      LoadingEvent: LoadingEvent.toSubscribeOnlyEvent(),
      SuccessEvent: SuccessEvent.toSubscribeOnlyEvent(),
      FailedEvent: FailedEvent.toSubscribeOnlyEvent(),
      ChangedEvent: ChangedEvent.toSubscribeOnlyEvent(),
    },
    query: { AsyncDataQuery: query('AsyncDataQuery', ({ get }) => get(AsyncDataState())) },
    command: { LoadCommand, CancelCommand, ReloadCommand },
  }
}
