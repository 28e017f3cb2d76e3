import { DddError, invalidArgument } from '../error'
import { AggregateRoot } from '../model/aggregate-root'
import type { Entity } from '../model/entity'
import type { Mapper } from '../model/mapper'
import type { Dispatcher } from './dispatcher'
import type { Repository } from './repository'

export interface MemoryRepositoryOptions<E, Data> {
  readonly mapper: Mapper<E, Data>
  /** Delivers an aggregate's events after each write. Without it, they stay pending. */
  readonly dispatcher?: Pick<Dispatcher, 'dispatchAfter'>
}

/** A repository that keeps data and not instances, as a database does: a change shows only once it is saved. */
export function memoryRepository<E extends Entity, Data>({
  mapper,
  dispatcher,
}: MemoryRepositoryOptions<E, Data>): Repository<E> {
  if (typeof mapper?.toData !== 'function' || typeof mapper.fromData !== 'function')
    throw invalidArgument(
      'The `mapper` of memoryRepository',
      'have `toData` and `fromData`, as from entityMapper',
    )
  const rows = new Map<string, Data>()

  async function write(entity: E, change: () => unknown): Promise<void> {
    if (dispatcher && entity instanceof AggregateRoot) await dispatcher.dispatchAfter(entity, change)
    else change()
  }
  const put = (entity: E): unknown => rows.set(entity.id, mapper.toData(entity))

  return {
    findById: (id) => promised(() => (rows.has(id) ? mapper.fromData(rows.get(id)!) : undefined)),
    findAll: (where = () => true) =>
      promised(() =>
        Array.from(rows.values(), (data) => mapper.fromData(data)).filter((entity) => where(entity)),
      ),
    create: (entity) =>
      write(entity, () => {
        if (!rows.has(entity.id)) return put(entity)
        throw new DddError(
          'already-exists',
          `The ${entity.constructor.name} ${JSON.stringify(entity.id)} exists already. Use \`save\` to replace it.`,
        )
      }),
    save: (entity) => write(entity, () => put(entity)),
    delete: (entity) => write(entity, () => rows.delete(entity.id)),
  }
}

/** Reads at once, and turns a throw into a rejection. */
function promised<T>(read: () => T): Promise<T> {
  return new Promise((resolve) => resolve(read()))
}
