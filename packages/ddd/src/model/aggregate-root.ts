import { v7 } from 'uuid'
import { invalidArgument } from '../error'
import { type Frozen, frozenCopy } from '../value/copy'
import { Entity } from './entity'

/** Something that happened to an aggregate. `Events` gives the payload of each type, and this is their union. */
export type DomainEvent<Events = Record<string, unknown>, Id extends string = string> = {
  [Type in keyof Events & string]: {
    /** A UUID v7. */
    readonly id: string
    readonly type: Type
    readonly aggregateId: Id
    readonly payload: Frozen<Events[Type]>
    /** ISO 8601, in UTC. */
    readonly time: string
  }
}[keyof Events & string]

/**
 * An entity that guards the rules of its parts, and records what happens to it.
 *
 * @example
 * class Order extends AggregateRoot<OrderId, { 'order.placed': { total: Money } }> {
 *   place() {
 *     this.record('order.placed', { total: this.total })
 *   }
 * }
 */
export abstract class AggregateRoot<
  Id extends string = string,
  Events = Record<string, unknown>,
> extends Entity<Id> {
  readonly #pending: DomainEvent<Events, Id>[] = []

  /** The events that are not handed over yet, oldest first. */
  get pendingEvents(): readonly DomainEvent<Events, Id>[] {
    return [...this.#pending]
  }

  /** Hands over the pending events, once. With `last`, those recorded after that event stay pending. */
  pullEvents(last?: { readonly id: string }): DomainEvent<Events, Id>[] {
    const count = last ? this.#pending.findIndex(({ id }) => id === last.id) + 1 : this.#pending.length
    return this.#pending.splice(0, count)
  }

  /** Records an event with a frozen copy of the payload, and moves `updatedAt` to its time. */
  protected record<Type extends keyof Events & string>(
    type: Type,
    ...[payload]: undefined extends Events[Type] ? [payload?: Events[Type]] : [payload: Events[Type]]
  ): DomainEvent<Events, Id> {
    if (typeof type !== 'string' || type === '')
      throw invalidArgument(`An event's type in ${this.constructor.name}`, "be text, such as 'order.placed'")
    const frozen = frozenCopy(payload, `The event ${JSON.stringify(type)}`)
    this.touch()
    const event = Object.freeze({
      id: v7(),
      type,
      aggregateId: this.id,
      payload: frozen,
      time: this.updatedAt,
    })
    this.#pending.push(event as DomainEvent<Events, Id>)
    return event as DomainEvent<Events, Id>
  }
}
