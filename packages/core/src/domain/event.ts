import { AmbitError, prose } from '../errors'
import type { Action, Args, SingleAction } from './action'
import { HANDLE, Handle, handleOf, hookMethod, wrongHandle } from './handle'
import { Listeners } from './listeners'
import { assertFunction, assertSchema, type HandleOptions } from './options'
import type { Owner } from './owner'
import type { ReadContext } from './read'
import type { Schema } from './schema'

/** An event as other domains and views get it: they can follow it, but not emit it. */
export interface SubscribeOnlyEvent<T = void> {
  /** Adds an action to each transaction that emits the event. */
  emitted(hook: (context: ReadContext, value: T) => Action): void
}

/** Something that happened. Return `Event(arg)` from a command, and listeners hear of it after the commit. */
export interface DomainEvent<
  A extends Args = [],
  T = A extends [] ? void : A[0],
> extends SubscribeOnlyEvent<T> {
  (...args: A): SingleAction
}

export interface EventOptions<A extends Args, T, Input = unknown> extends HandleOptions {
  /** Maps the argument to the value that listeners get, once for all of them. */
  readonly impl?: (context: ReadContext, ...args: A) => T
  /** Checks the argument, before `impl`. */
  readonly schema?: Schema<Input, A[0]>
}

export class EventHandle extends Handle {
  listeners = new Listeners<unknown>()

  constructor(
    owner: Owner,
    readonly options: EventOptions<Args, unknown>,
  ) {
    super(owner, options)
    if (options.impl !== undefined) assertFunction(options.impl, 'impl', this)
    assertSchema(options.schema, this)
  }

  get kind(): 'event' {
    return 'event'
  }

  override inherit(predecessor: this): void {
    super.inherit(predecessor)
    this.listeners = predecessor.listeners
  }
}

export class EventCall {
  constructor(
    readonly handle: EventHandle,
    readonly arg: unknown,
  ) {}
}

const emitted = /* @__PURE__ */ hookMethod('emitted')

function eventFacade(handle: EventHandle, call: (arg?: unknown) => EventCall): DomainEvent<Args> {
  return Object.assign(call, { [HANDLE]: handle, emitted }) as unknown as DomainEvent<Args>
}

export function createEvent(owner: Owner, options: EventOptions<Args, unknown>): DomainEvent<Args> {
  const handle = owner.register(new EventHandle(owner, options))
  return eventFacade(handle, (arg) => new EventCall(handle, arg))
}

export function subscribeOnly(handle: EventHandle): SubscribeOnlyEvent<unknown> {
  return eventFacade(handle, () => {
    throw new AmbitError(
      'subscribe-only',
      prose`${handle.label()} can be emitted by its own domain alone. Send a command of ${handle.owner.info.name} that emits it.`,
    )
  })
}

/** Checks what a user passed as an event to follow. */
export function eventHandleOf(event: unknown): EventHandle {
  const handle = handleOf(event)
  if (handle instanceof EventHandle) return handle
  throw wrongHandle('an event', event, prose`Pass the event without calling it, as in cart.event.BookedEvent`)
}
