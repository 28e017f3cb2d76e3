import { mutableCopy } from '../value/copy'
import type { Entity } from './entity'

/** The part of an entity's data that every entity has. */
export interface EntityData<Id extends string = string> {
  readonly id: Id
  readonly createdAt: string
  readonly updatedAt: string
}

/** Turns an entity into data, and back. */
export interface Mapper<E, Data> {
  readonly toData: (entity: E) => Data
  readonly fromData: (data: Data) => E
}

/**
 * Makes a mapper from the entity's own fields. It adds the id and the times, and copies the data both ways, so a
 * later change to the entity never reaches a state or a repository. Value objects in the data stay as they are.
 *
 * @example
 * const orderMapper = entityMapper({
 *   toData: (order: Order) => ({ lines: order.lines }),
 *   fromData: (data) => new Order(data, data.lines),
 * })
 */
export function entityMapper<E extends Entity, Own extends object>(own: {
  readonly toData: (entity: E) => Own
  readonly fromData: (data: NoInfer<Own & EntityData<E['id']>>) => NoInfer<E>
}): Mapper<E, Own & EntityData<E['id']>> {
  return {
    toData(entity) {
      const { id, createdAt, updatedAt } = entity
      return mutableCopy({ ...own.toData(entity), id, createdAt, updatedAt }, "An entity's data")
    },
    fromData: (data) => own.fromData(mutableCopy(data, "An entity's data")),
  }
}
