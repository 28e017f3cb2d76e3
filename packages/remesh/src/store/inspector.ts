import type { Plugin } from '@ambit/core'
import { RemeshDomain, type RemeshDomainAction } from '../domain/definition'
import type { RemeshDomainDefinition } from '../domain/output'
import type { RemeshCommand, RemeshEvent, RemeshQuery, RemeshState } from '../domain/handles'
import type { RemeshCommandAction } from '../handles/command'
import type { RemeshEventAction } from '../handles/event'
import type { DefaultStateValue, RemeshStateItem } from '../handles/state'
import type { Any, Args, Serializable } from '../vocabulary'

/** An instance of a domain, as inspectors see it. */
export type RemeshDomainStorage<T extends RemeshDomainDefinition, U extends Args<Serializable>> = {
  id: number
  type: 'RemeshDomainStorage'
  Domain: RemeshDomain<T, U>
  key: string
  arg: U[0]
  domainAction: RemeshDomainAction<T, U>
}

/** A state, as inspectors see it. */
export type RemeshStateStorage<T> = {
  id: number
  type: 'RemeshStateStorage'
  State: RemeshState<T>
  stateItem: RemeshStateItem<T>
  currentState: DefaultStateValue | T
}

/** A query with one argument, as inspectors see it. */
export type RemeshQueryStorage<T extends Args<Serializable>, U> = {
  id: number
  type: 'RemeshQueryStorage'
  Query: RemeshQuery<T, U>
  arg: T[0]
  key: string
  currentValue: U
}

/** What inspectors hear of a domain. */
export type RemeshDomainStorageEventData<T extends RemeshDomainDefinition, U extends Args<Serializable>> = {
  type: 'Domain::Created' | 'Domain::Discarded' | 'Domain::Reused'
  storage: RemeshDomainStorage<T, U>
}
/** What inspectors hear of a state. */
export type RemeshStateStorageEventData<T> = {
  type: 'State::Created' | 'State::Updated' | 'State::Discarded' | 'State::Reused'
  storage: RemeshStateStorage<T>
}
/** What inspectors hear of a query. */
export type RemeshQueryStorageEventData<T extends Args<Serializable>, U> = {
  type: 'Query::Created' | 'Query::Updated' | 'Query::Discarded' | 'Query::Reused'
  storage: RemeshQueryStorage<T, U>
}
/** What inspectors hear of an event. */
export type RemeshEventEmittedEventData<T extends Args, U> = {
  type: 'Event::Emitted'
  action: RemeshEventAction<T, U>
}
/** What inspectors hear of a command. */
export type RemeshCommandReceivedEventData<T extends Args> = {
  type: 'Command::Received'
  action: RemeshCommandAction<T>
}

/** The `type` of what inspectors hear. Nothing is `Reused`: what was freed is `Created` again. */
export const InspectorType = {
  DomainCreated: 'Domain::Created',
  DomainDiscarded: 'Domain::Discarded',
  DomainReused: 'Domain::Reused',
  StateCreated: 'State::Created',
  StateUpdated: 'State::Updated',
  StateDiscarded: 'State::Discarded',
  StateReused: 'State::Reused',
  QueryCreated: 'Query::Created',
  QueryUpdated: 'Query::Updated',
  QueryDiscarded: 'Query::Discarded',
  QueryReused: 'Query::Reused',
  EventEmitted: 'Event::Emitted',
  CommandReceived: 'Command::Received',
} as const

/** What each channel of the inspector domain carries. */
export interface Channels {
  RemeshDomainStorage: RemeshDomainStorageEventData<Any, Any>
  RemeshStateStorage: RemeshStateStorageEventData<Any>
  RemeshQueryStorage: RemeshQueryStorageEventData<Any, Any>
  RemeshEventEmitted: RemeshEventEmittedEventData<Any, Any>
  RemeshCommandReceived: RemeshCommandReceivedEventData<Any>
}

type InspectorOutput = {
  command: { [Name in keyof Channels as `${Name}Command`]: RemeshCommand<[event: Channels[Name]]> }
  event: { [Name in keyof Channels as `${Name}Event`]: RemeshEvent<[Channels[Name]], Channels[Name]> }
}

const CHANNELS: readonly (keyof Channels)[] = [
  'RemeshDomainStorage',
  'RemeshStateStorage',
  'RemeshQueryStorage',
  'RemeshEventEmitted',
  'RemeshCommandReceived',
]

/** An inspector is a function that makes a store. What happens is told through this domain's events in that store. */
export const RemeshInspectorDomain: RemeshDomain<InspectorOutput, []> = /* @__PURE__ */ RemeshDomain({
  name: 'RemeshInspectorDomain',
  impl(domain) {
    const output = { command: {}, event: {} }
    for (const name of CHANNELS) {
      const Event = domain.event<unknown>({ name: `${name}Event` })
      const Command = domain.command({ name: `${name}Command`, impl: (_, data: unknown) => Event(data) })
      Object.assign(output.event, { [Event.eventName]: Event })
      Object.assign(output.command, { [Command.commandName]: Command })
    }
    return output as InspectorOutput
  },
})

/** A domain or a handle. */
export type InspectInput = { inspectable: boolean; owner?: { Domain: { inspectable: boolean } } }

/** Whether inspectors hear of a domain or a handle. */
export function isInspectable(input: InspectInput): boolean {
  return input.inspectable && (input.owner?.Domain.inspectable ?? true)
}

/** The property under which an inspector brings a plugin, which then does the work in its place. */
export const PLUGIN = Symbol('ambit.remesh.plugin')

export type WithPlugin = { readonly [PLUGIN]?: Plugin }
