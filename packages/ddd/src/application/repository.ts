import type { Entity } from '../model/entity'

export interface Finder<E extends Entity> {
  findById(id: E['id']): Promise<E | undefined>
  /** The entities that meet a specification, or all of them. */
  findAll(where?: (entity: E) => boolean): Promise<E[]>
}

export interface Creator<E extends Entity> {
  /** Stores a new entity. It rejects with the code `already-exists` if the id is taken. */
  create(entity: E): Promise<void>
}

export interface Saver<E extends Entity> {
  /** Stores an entity, in the place of any that has its id. */
  save(entity: E): Promise<void>
}

export interface Deleter<E extends Entity> {
  /** Removes an entity, if it is there. It takes the entity and not its id, so that its last events can be delivered. */
  delete(entity: E): Promise<void>
}

/** All four contracts. A use case should ask for those it needs, as in `Finder<Order> & Saver<Order>`. */
export interface Repository<E extends Entity> extends Finder<E>, Creator<E>, Saver<E>, Deleter<E> {}
