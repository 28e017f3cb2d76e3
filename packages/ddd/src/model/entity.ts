import { invalidArgument } from '../error'

/** Who an entity is, and since when. The times are left out for a new one. */
export interface Identity<Id extends string = string> {
  readonly id: Id
  readonly createdAt?: string | Date
  readonly updatedAt?: string | Date
}

/** Something that stays itself while its fields change. Its times are ISO 8601 strings in UTC. */
export abstract class Entity<Id extends string = string> {
  readonly id: Id
  readonly createdAt: string
  #updatedAt: string

  constructor(identity: Identity<Id>) {
    if (typeof identity?.id !== 'string' || identity.id === '')
      throw invalidArgument(`The identity of ${new.target.name}`, 'be an object with an `id`, which is text')
    this.id = identity.id
    this.createdAt = isoTime(identity.createdAt ?? identity.updatedAt ?? new Date(), this)
    this.#updatedAt = isoTime(identity.updatedAt ?? this.createdAt, this)
  }

  get updatedAt(): string {
    return this.#updatedAt
  }

  /** Whether `other` is of the same class, with the same id. */
  equals(other: unknown): boolean {
    return other instanceof Entity && other.constructor === this.constructor && other.id === this.id
  }

  /** Notes a change. `updatedAt` never goes back, even if the clock does. */
  protected touch(time: string | Date = new Date()): void {
    const next = isoTime(time, this)
    if (Date.parse(next) > Date.parse(this.#updatedAt)) this.#updatedAt = next
  }
}

function isoTime(time: string | Date, entity: object): string {
  // Text without an offset would be read in the zone of whichever machine runs this.
  const isExact =
    time instanceof Date || (/^[\d+-]+T[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(time) && hasRealDay(time))
  const date = new Date(time)
  if (isExact && !Number.isNaN(date.getTime())) return date.toISOString()
  throw invalidArgument(`A time of ${entity.constructor.name}`, 'be a Date, or ISO 8601 text with an offset')
}

/** `Date` reads 30 February as a day in March. */
function hasRealDay(time: string): boolean {
  const day = time.slice(0, time.indexOf('T'))
  return new Date(`${day}T00:00Z`).getUTCDate() === Number(day.slice(-2))
}
