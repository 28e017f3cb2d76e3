import type { Collection } from '../collection/api'
import { collection } from '../collection/collection'
import { CollectionHandle, type CollectionOptions } from '../collection/collection-handle'
import { missingKey, type Place } from '../collection/place'
import type { Action } from '../domain/action'
import type { Command } from '../domain/command'
import type { RowKey } from '../domain/commit'
import type { DomainContext } from '../domain/context'
import type { SubscribeOnlyEvent } from '../domain/event'
import { handleOf, wrongHandle } from '../domain/handle'
import type { HandleOptions } from '../domain/options'
import type { Query } from '../domain/query'
import type { ReadContext } from '../domain/read'
import { apply, step } from '../store/apply'
import { membersOf } from './members'

/** Those of a new collection; or one that the domain has made, so that it can put views or modules on it too. */
export type ListModuleOptions<T, Key extends RowKey = string> =
  | (CollectionOptions<T, Key> & { readonly collection?: undefined })
  | (HandleOptions & { readonly collection: Collection<T, Key> })

export interface ListModule<T, Key extends RowKey = string> {
  readonly query: {
    readonly KeyListQuery: Query<[], readonly Key[]>
    readonly HasItemByKeyQuery: Query<[key: Key], boolean>
    readonly ItemQuery: Query<[key: Key], T | undefined>
    readonly ItemListQuery: Query<[], readonly T[]>
  }
  readonly command: {
    readonly SetListCommand: Command<[items: readonly T[]]>
    /** A key that is taken is an error. */
    readonly AddItemCommand: Command<[item: T]>
    readonly AddItemListCommand: Command<[items: readonly T[]]>
    /** A key that is not there is an error. */
    readonly UpdateItemCommand: Command<[item: T]>
    readonly UpdateItemListCommand: Command<[items: readonly T[]]>
    readonly UpsertItemCommand: Command<[item: T]>
    readonly UpsertItemListCommand: Command<[items: readonly T[]]>
    readonly DeleteItemCommand: Command<[key: Key]>
    readonly DeleteItemListCommand: Command<[keys: readonly Key[]]>
    readonly DeleteAllCommand: Command
    readonly InsertAtCommand: Command<[{ readonly index: number; readonly item: T }]>
    readonly InsertBeforeCommand: Command<[{ readonly before: T; readonly item: T }]>
    readonly InsertAfterCommand: Command<[{ readonly after: T; readonly item: T }]>
    /** Puts the default back. */
    readonly ResetCommand: Command
  }
  /** Each command emits those that apply, in this order. An item that only moved is in none. */
  readonly event: {
    readonly ItemsRemovedEvent: SubscribeOnlyEvent<readonly T[]>
    readonly ItemsUpdatedEvent: SubscribeOnlyEvent<readonly T[]>
    readonly ItemsAddedEvent: SubscribeOnlyEvent<readonly T[]>
  }
}

/** The usual queries, commands and events of a list, on a collection. */
export function ListModule<T, Key extends RowKey = string>(
  domain: DomainContext,
  options: ListModuleOptions<T, Key>,
): ListModule<T, Key> {
  const { command, event } = membersOf(domain, 'ListModule', options)
  const Items = options.collection === undefined ? collection(domain, options) : options.collection
  const given = handleOf(Items)
  if (!(given instanceof CollectionHandle))
    throw wrongHandle('a collection', Items, 'Pass what `collection` returned')
  const keyOf = (item: T): Key => given.keyOf(item) as Key

  const events = {
    ItemsRemovedEvent: event<readonly T[]>('ItemsRemovedEvent'),
    ItemsUpdatedEvent: event<readonly T[]>('ItemsUpdatedEvent'),
    ItemsAddedEvent: event<readonly T[]>('ItemsAddedEvent'),
  }

  /** Applies writes, and emits what became of the items. That is after their schema, and without what stayed equal. */
  const announced = (writes: Action): Action =>
    step((transaction, depth) => {
      const handle = given.liveIn(transaction.runtime)
      const table = handle.node.value
      apply(transaction, writes, depth)
      const changes = handle.changesSince(table).filter(({ before, after }) => before !== after)
      const removed = changes.filter(({ kind }) => kind === 'removed').map(({ before }) => before as T)
      const updated = changes.filter(({ from, to }) => from && to).map(({ after }) => after as T)
      const added = changes.filter(({ kind }) => kind === 'added').map(({ after }) => after as T)
      const emits = [
        removed.length > 0 ? events.ItemsRemovedEvent(removed) : null,
        updated.length > 0 ? events.ItemsUpdatedEvent(updated) : null,
        added.length > 0 ? events.ItemsAddedEvent(added) : null,
      ]
      apply(transaction, emits, depth)
    })
  const edit = <Arg>(name: string, writes: (arg: Arg, context: ReadContext) => Action): Command<[Arg]> =>
    command(name, (context, arg: Arg) => announced(writes(arg, context)))
  const editEach = <Arg>(
    name: string,
    writes: (arg: Arg, context: ReadContext) => Action,
  ): Command<[readonly Arg[]]> =>
    edit(name, (args: readonly Arg[], context) =>
      given.assertArray(args).map((arg) => writes(arg as Arg, context)),
    )

  const add = (item: T): Action => Items.insert(item)
  const insert = (item: T, place: Place<Key>): Action => Items.insert(item, place)
  const update = (item: T, { get }: ReadContext): Action => {
    if (!get(Items.has(keyOf(item)))) throw missingKey(keyOf(item), given)
    return Items.put(item)
  }

  return {
    query: {
      KeyListQuery: Items.keys,
      HasItemByKeyQuery: Items.has,
      ItemQuery: Items.item,
      ItemListQuery: Items.items,
    },
    command: {
      SetListCommand: edit('SetListCommand', Items.replace),
      AddItemCommand: edit('AddItemCommand', add),
      AddItemListCommand: editEach('AddItemListCommand', add),
      UpdateItemCommand: edit('UpdateItemCommand', update),
      UpdateItemListCommand: editEach('UpdateItemListCommand', update),
      UpsertItemCommand: edit('UpsertItemCommand', Items.put),
      UpsertItemListCommand: editEach('UpsertItemListCommand', Items.put),
      DeleteItemCommand: edit('DeleteItemCommand', Items.remove),
      DeleteItemListCommand: editEach('DeleteItemListCommand', Items.remove),
      DeleteAllCommand: command('DeleteAllCommand', () => announced(Items.replace([]))),
      InsertAtCommand: edit('InsertAtCommand', ({ item, index }) => insert(item, { index })),
      InsertBeforeCommand: edit('InsertBeforeCommand', ({ item, before }) =>
        insert(item, { before: keyOf(before) }),
      ),
      InsertAfterCommand: edit('InsertAfterCommand', ({ item, after }) =>
        insert(item, { after: keyOf(after) }),
      ),
      ResetCommand: command('ResetCommand', () =>
        announced(step((transaction) => transaction.set(given.live(), given.initial()))),
      ),
    },
    event: events,
  }
}
