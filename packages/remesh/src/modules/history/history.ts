import type { Action, DomainContext } from '@ambit/core'
import {
  HistoryModule as AmbitHistoryModule,
  type HistoryModuleOptions as AmbitOptions,
} from '@ambit/history'
import type { RemeshDomainContext } from '../../domain/context'
import { RemeshModule } from '../../domain/output'
import type { RemeshCommand } from '../../handles/command'
import type { RemeshAction, RemeshCommandContext } from '../../handles/common'
import type { RemeshSubscribeOnlyEvent } from '../../handles/event'
import type { RemeshQuery, RemeshQueryContext } from '../../handles/query'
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
  const { named } = membersOf(domain, 'HistoryModule', options, ['query', 'command'])
  // Ambit's module records nothing while its query reads a deferred state. So preloaded state is no step to undo.
  const hidden = { ...named('IgnitedState'), inspectable: false, transient: true }
  const IgnitedState = domain.state<true>({ ...hidden, defer: true })
  domain.effect({ ...named('IgniteEffect'), impl: () => [IgnitedState().new(true)] })
  const ambit = domain as unknown as DomainContext
  ambit.track({ ...named('Ignition'), states: [IgnitedState], keepOnReset: true })

  const history = AmbitHistoryModule<T>(ambit, {
    ...options,
    query: (context) => (context.get(IgnitedState()), options.query(context)),
    command: (context, value) => options.command(context, value) as Action,
  })
  return RemeshModule(history) as unknown as History<T>
}
