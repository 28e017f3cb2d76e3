import type { SingleAction } from '../domain/action'
import type { RowKey } from '../domain/commit'
import type { DomainContext } from '../domain/context'
import { handleOf } from '../domain/handle'
import type { QueryHandle } from '../domain/query'
import { get } from '../graph/evaluate'
import { step } from '../store/apply'
import { instanceBehind } from '../store/context'
import type { Transaction } from '../store/transaction'
import type { Collection } from './api'
import { CollectionHandle, type CollectionOptions } from './collection-handle'
import { Part } from './part'
import { Router } from './router'
import { entryOf, inOrder, type Table } from './table'
import { createView } from './view'

/**
 * Defines rows by key, in order. An edit costs O(log n), and wakes only the readers of what it changed.
 *
 * @example
 * const Todos = collection(domain, { name: 'Todos', key: (todo: Todo) => todo.id })
 * const Open = Todos.view({ name: 'Open', where: (todo) => !todo.done })
 * const AddCommand = domain.command({ name: 'AddCommand', impl: (_, todo: Todo) => Todos.put(todo) })
 */
export function collection<Row, Key extends RowKey>(
  domain: DomainContext,
  options: CollectionOptions<Row, Key>,
): Collection<Row, Key> {
  const owner = instanceBehind(domain, 'collection')
  const handle = owner.register(new CollectionHandle(owner, options as CollectionOptions<unknown, RowKey>))
  const part = new Part(handle, options)

  const router = new Router(handle, part.role, handle.node, (entry) => entry.key)
  const source = { node: handle.node, compare: inOrder }
  const view = createView(part, source, (_, key) => entryOf(get(router.gate) as Table, key)?.row)
  const item = handleOf(view.item) as QueryHandle
  item.isLookup = true
  item.onWatched = (node, watched) => router.setWatched(node.arg, node, watched)

  const write = (edit: (live: CollectionHandle, transaction: Transaction) => void): SingleAction =>
    step((transaction) => edit(handle.liveIn(transaction.runtime), transaction))

  const result: Collection<unknown> = Object.assign(handle.target, view, {
    put: (row) => write((live, transaction) => live.put(transaction, row)),
    insert: (row, place) => write((live, transaction) => live.insert(transaction, row, place)),
    move: (key, place) => write((live, transaction) => live.move(transaction, key, place)),
    remove: (key) => write((live, transaction) => live.remove(transaction, key)),
    replace: (rows) => write((live, transaction) => live.replace(transaction, rows)),
  } satisfies Partial<Collection<unknown>>)
  return result as unknown as Collection<Row, Key>
}
