// Each of Remesh's four names is a type, and a function that makes one outside any domain. The two must share a file, or
// an app's declarations could not name the type.
import type { State } from '@ambit/core'
import {
  describeCommand,
  makeCommand,
  type RemeshCommandAction,
  type RemeshCommandOptions,
} from '../handles/command'
import {
  assertFunction,
  type RemeshCommandContext,
  type RemeshCommandOutput,
  type Task,
} from '../handles/common'
import {
  describeEvent,
  type EventOptions,
  makeEvent,
  type RemeshEventAction,
  type RemeshEventContext,
  type RemeshEventOptions,
  type RemeshSubscribeOnlyEvent,
} from '../handles/event'
import {
  describeQuery,
  makeQuery,
  type RemeshQueryAction,
  type RemeshQueryContext,
  type RemeshQueryOptions,
} from '../handles/query'
import { type DefaultStateValue, describeState, makeState, type RemeshStateOptions } from '../handles/state'
import { type Unbound, UNBOUND } from '../layer'
import type { Any, Args, CompareFn, DomainConceptName, Serializable } from '../vocabulary'
import { DefaultDomain, type RemeshDomainAction } from './definition'
import { FreeHandle } from './free-handle'

/** Private data of a domain. */
export interface RemeshState<T> extends State<T> {
  type: 'RemeshState'
  stateId: number
  stateName: DomainConceptName<'State'>
  default: T | (() => T) | DefaultStateValue
  owner: RemeshDomainAction<Any, Any>
  compare: CompareFn<T>
  inspectable: boolean
}

/** A state outside any domain. Each store has its own value, for as long as the store lives. */
export function RemeshState<T>(options: RemeshStateOptions<T>): RemeshState<T> {
  const free = new FreeHandle(options, (instance) => makeState(instance, options))
  const write = (value: T): Unbound => free.unbound((state) => state().new(value))
  const item = Object.assign(
    free.unbound((state) => state()),
    { new: write },
  )
  return describeState(
    Object.assign(() => item, { [UNBOUND]: free.unbound() }),
    options,
    DefaultDomain(),
  )
}

/** A cached value, derived from states and other queries. */
export interface RemeshQuery<T extends Args<Serializable>, U> {
  (...args: T): RemeshQueryAction<T, U>
  type: 'RemeshQuery'
  queryId: number
  queryName: DomainConceptName<'Query'>
  impl: (context: RemeshQueryContext, arg: T[0]) => U
  owner: RemeshDomainAction<Any, Any>
  onError?: (error: Error, value: U) => U
  compare: CompareFn<U>
  /** Adds an action to each transaction that changes the query. */
  changed: (task: Task<[{ current: U; previous: U }]>) => void
  inspectable: boolean
}

/** A query outside any domain. It works in any store. */
export function RemeshQuery<T extends Args<Serializable>, U>(
  options: RemeshQueryOptions<T, U>,
): RemeshQuery<T, U> {
  assertFunction(options?.impl, 'impl', options?.name)
  const free = new FreeHandle(options, (instance) => makeQuery(instance, options as never))
  const bare = free.unbound((query) => query())
  const call = (arg?: unknown): Unbound => (arg === undefined ? bare : free.unbound((query) => query(arg)))
  return Object.assign(describeQuery(call, options as never, DefaultDomain()), {
    [UNBOUND]: free.unbound(),
    changed: free.hook('changed', (query, task: never) => query.changed(task)),
  })
}

/** The way to change a domain. */
export interface RemeshCommand<T extends Args> {
  (...args: T): RemeshCommandAction<T>
  type: 'RemeshCommand'
  commandId: number
  commandName: DomainConceptName<'Command'>
  impl: (context: RemeshCommandContext, arg: T[0]) => RemeshCommandOutput
  owner: RemeshDomainAction<Any, Any>
  /** Adds an action that is applied before the command runs. */
  before: (task: Task<T>) => void
  /** Adds an action that is applied after the command's own. */
  after: (task: Task<T>) => void
  inspectable: boolean
}

/** A command outside any domain. It works in any store. */
export function RemeshCommand<T extends Args = []>(options: RemeshCommandOptions<T>): RemeshCommand<T> {
  assertFunction(options?.impl, 'impl', options?.name)
  const free = new FreeHandle(options, (instance) => makeCommand(instance, options as never))
  const call = (arg: unknown): object =>
    Object.assign(
      free.unbound((command) => command(arg)),
      { arg },
    )
  return Object.assign(describeCommand(call, options as never, DefaultDomain()), {
    [UNBOUND]: free.unbound(),
    before: free.hook('before', (command, task: never) => command.before(task)),
    after: free.hook('after', (command, task: never) => command.after(task)),
  })
}

/** Something that happened. It is called with `T`, and listeners get `U`. */
export interface RemeshEvent<T extends Args, U> {
  (...args: T): RemeshEventAction<T, U>
  type: 'RemeshEvent'
  eventId: number
  eventName: DomainConceptName<'Event'>
  impl?: (context: RemeshEventContext, arg: T[0]) => U
  /** Adds an action to each transaction that emits the event. The hook gets the argument. */
  emitted: (task: Task<T>) => void
  owner: RemeshDomainAction<Any, Any>
  inspectable: boolean
  toSubscribeOnlyEvent: () => RemeshSubscribeOnlyEvent<T, U>
}

/** An event outside any domain, whose `impl` maps the argument to what listeners get. It works in any store. */
export function RemeshEvent<T extends Args = [], U = void>(
  options: RemeshEventOptions<T, U>,
): RemeshEvent<T, U>
/** An event outside any domain. It works in any store. */
export function RemeshEvent<T = void>(options: Omit<RemeshEventOptions<[T], T>, 'impl'>): RemeshEvent<[T], T>
export function RemeshEvent(options: EventOptions): RemeshEvent<Any, Any> {
  const free = new FreeHandle(options, (instance) => makeEvent(instance, options))
  const followed = {
    [UNBOUND]: free.unbound(),
    emitted: free.hook('emitted', (event, task: never) => event.toSubscribeOnlyEvent().emitted(task)),
  }
  const call = (arg: unknown): Unbound => free.unbound((event) => event(arg))
  return Object.assign(describeEvent(call, followed, options, DefaultDomain()), {
    emitted: free.hook('emitted', (event, task: never) => event.emitted(task)),
  })
}
