import type { Action, SingleAction, SubscribeOnlyEvent } from '@ambit/core'
import type { RemeshEvent } from '../domain/handles'
import type { Instance } from '../layer'
import type { Any, Args, DomainConceptName } from '../vocabulary'
import { assertFunction, hookOf, labelOf, nextId, type RemeshCommandContext } from './common'

/** What an event's `impl` is given. */
export type RemeshEventContext = RemeshCommandContext

/** An event with its argument. */
export interface RemeshEventAction<T extends Args, U> extends SingleAction {
  type: 'RemeshEventAction'
  arg: T[0]
  Event: RemeshEvent<T, U>
}

/** What `domain.event` takes. */
export type RemeshEventOptions<T extends Args, U> = {
  name: DomainConceptName<'Event'>
  inspectable?: boolean
  impl: (context: RemeshEventContext, ...args: T) => U
}

/** An event as other domains and views get it. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Programs pass Remesh's type arguments.
export interface RemeshSubscribeOnlyEvent<_T, U> extends SubscribeOnlyEvent<U> {
  type: 'RemeshSubscribeOnlyEvent'
  eventId: number
  eventName: DomainConceptName<'Event'>
}

/** The subscribe-only form of an event's type. */
export type ToRemeshSubscribeOnlyEvent<T> =
  T extends RemeshSubscribeOnlyEvent<Any, Any>
    ? T
    : T extends RemeshEvent<infer Arguments, infer Value>
      ? RemeshSubscribeOnlyEvent<Arguments, Value>
      : T extends SubscribeOnlyEvent<infer Value>
        ? SubscribeOnlyEvent<Value>
        : never

/** What can be followed: an event of Remesh in either form, or one of Ambit. */
export type Followed<T extends Args, U> =
  RemeshEvent<T, U> | RemeshSubscribeOnlyEvent<T, U> | (SubscribeOnlyEvent<U> & { type?: undefined })

export interface EventMaker {
  <T extends Args = [], U = void>(options: RemeshEventOptions<T, U>): RemeshEvent<T, U>
  <T = void>(options: Omit<RemeshEventOptions<[T], T>, 'impl'>): RemeshEvent<[T], T>
}

export type EventOptions = Omit<RemeshEventOptions<[unknown], unknown>, 'impl'> &
  Partial<RemeshEventOptions<[unknown], unknown>>

/** Gives a subscribe-only event the names of the event behind it. */
export function nameAfter<T extends object>(target: T, event: unknown): T {
  const { eventId, eventName } = event as Partial<RemeshEvent<Any, Any>>
  return eventId === undefined
    ? target
    : Object.assign(target, { type: 'RemeshSubscribeOnlyEvent', eventId, eventName })
}

/** Makes an event of `call`, which gives an action for an argument. `followed` is what listeners are added to. */
export function describeEvent(
  call: (arg: unknown) => object,
  followed: object,
  options: EventOptions,
  owner: Instance['owner'],
): RemeshEvent<Any, Any> {
  const event = (arg: unknown): object =>
    Object.assign(call(arg), { type: 'RemeshEventAction', arg, Event: event })
  let subscribeOnly: object | undefined
  return Object.assign(event, followed, {
    type: 'RemeshEvent',
    eventId: nextId(),
    eventName: options.name,
    ...(options.impl && { impl: options.impl }),
    owner,
    inspectable: options.inspectable ?? true,
    toSubscribeOnlyEvent: () => (subscribeOnly ??= nameAfter({ ...followed }, event)),
  }) as unknown as RemeshEvent<Any, Any>
}

export function makeEvent(instance: Instance, options: EventOptions): RemeshEvent<Any, Any> {
  const { domain, layer, owner } = instance
  const impl = options?.impl
  if (impl) assertFunction(impl, 'impl', labelOf(instance, options))
  const core = domain.event<[unknown], unknown>({
    ...options,
    impl: impl && ((context, arg) => impl(layer.contextOver(context), arg)),
  })
  // The core's hooks get the mapped value and Remesh's the argument, so a mapped event has a twin for them.
  const hooked = impl ? domain.event<unknown>({ name: `${options.name}.Argument`, inspectable: false }) : core
  const call = impl ? (arg: unknown): Action[] => [core(arg), hooked(arg)] : core
  const event = describeEvent(call, core, options, owner)
  event.emitted = hookOf(instance, hooked, hooked.emitted)
  layer.inspection?.addEvent(instance, event)
  return event
}

/** The same as `event.toSubscribeOnlyEvent()`. */
export function toRemeshSubscribeOnlyEvent<T, U>(event: RemeshEvent<Any, U>): RemeshSubscribeOnlyEvent<T, U> {
  return event.toSubscribeOnlyEvent() as RemeshSubscribeOnlyEvent<T, U>
}
