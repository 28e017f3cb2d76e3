import { AmbitError, type DomainContext, track } from '@ambit/core'
import {
  HistoryModule as AmbitHistoryModule,
  type HistoryModuleOptions as AmbitOptions,
} from '@ambit/history'
import type { RemeshDomainContext } from '../../domain/context'
import { RemeshModule } from '../../domain/output'
import type { RemeshCommand, RemeshQuery } from '../../domain/handles'
import type { RemeshAction, RemeshCommandContext } from '../../handles/common'
import type { RemeshSubscribeOnlyEvent } from '../../handles/event'
import type { RemeshQueryContext } from '../../handles/query'
import type { DomainConceptName, Serializable, SerializableArray, SerializableObject } from '../../vocabulary'
import { membersOf } from '../members'

/** What `HistoryModule` takes. */
export type HistoryModuleOptions<T extends Serializable> = {
  name: DomainConceptName<'HistoryModule'>
  inspectable?: boolean
  query: (context: RemeshQueryContext) => T
  command: (context: RemeshCommandContext, value: T) => RemeshAction
  /** 20, if left out. */
  maxLength?: number
  timing?: AmbitOptions<T>['timing']
  default?: T[]
}

type Moved = RemeshSubscribeOnlyEvent<[number], number>

type History<T> = {
  event: { BackEvent: Moved; ForwardEvent: Moved; GoEvent: Moved }
  query: {
    HistoryListQuery: RemeshQuery<[], T[]>
    CanBackQuery: RemeshQuery<[], boolean>
    CanForwardQuery: RemeshQuery<[], boolean>
    CurrentIndexQuery: RemeshQuery<[], number | null>
    CurrentStateQuery: RemeshQuery<[], T | null>
  }
  command: {
    GoCommand: RemeshCommand<[offset: number]>
    AddCommand: RemeshCommand<[state: T]>
    SetCommand: RemeshCommand<[list: T[]]>
    ReplaceCommand: RemeshCommand<[state: T]>
    BackCommand: RemeshCommand<[]>
    ForwardCommand: RemeshCommand<[]>
  }
}

/** Keeps the values of a query from the moment its domain is ignited, and puts them back through a command. */
export function HistoryModule<T extends SerializableArray | SerializableObject>(
  domain: RemeshDomainContext,
  options: HistoryModuleOptions<T>,
): History<T> {
  const { named, query } = membersOf(domain, 'HistoryModule', options, ['query', 'command'])
  const { default: initial = [] } = options
  const ambit = domain as unknown as DomainContext
  const history = AmbitHistoryModule(ambit, options as AmbitOptions<T>)

  // Ambit's module records from the start. Here what came before ignition, such as preloaded state, is no step.
  const IgnitedState = ambit.state({
    ...named('IgnitedState'),
    default: false,
    inspectable: false,
    transient: true,
  })
  track(ambit, { ...named('Ignition'), states: [IgnitedState], keepOnReset: true })
  const StartCommand = domain.command({
    ...named('StartCommand'),
    inspectable: false,
    impl: (context) =>
      !context.get(IgnitedState()) && [
        IgnitedState().new(true),
        history.command.SetCommand([...initial, ...present(() => options.query(context))]),
      ],
  })
  domain.effect({ ...named('StartEffect'), impl: () => [StartCommand()] })

  const { HistoryListQuery, CanBackQuery } = history.query
  const queries = {
    ...history.query,
    HistoryListQuery: query('IgnitedListQuery', ({ get }) =>
      get(IgnitedState()) ? get(HistoryListQuery()) : initial,
    ),
    CanBackQuery: query('IgnitedCanBackQuery', ({ get }) => get(IgnitedState()) && get(CanBackQuery())),
  }
  return RemeshModule({ ...history, query: queries }) as unknown as History<T>
}

/** The value in a list of one, or an empty list while a deferred state has none. */
function present<T>(read: () => T): T[] {
  try {
    return [read()]
  } catch (error) {
    if (error instanceof AmbitError && error.code === 'state-not-ready') return []
    throw error
  }
}
