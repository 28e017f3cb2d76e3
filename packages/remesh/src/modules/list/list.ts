import { AmbitError } from '@ambit/core'
import type { RemeshDomainContext } from '../../domain/context'
import type { RemeshCommand, RemeshQuery } from '../../domain/handles'
import type { DomainConceptName } from '../../vocabulary'
import { membersOf } from '../members'

/** What `ListModule` takes. */
export type ListModuleOptions<T> = {
  name: DomainConceptName<'ListModule'>
  key: (item: T) => string
  default?: T[]
}

type List<T> = {
  query: {
    KeyListQuery: RemeshQuery<[], string[]>
    HasItemByKeyQuery: RemeshQuery<[key: string], boolean>
    /** Once its item is deleted it keeps its last value. It throws if it never had one. */
    ItemQuery: RemeshQuery<[key: string], T>
    ItemListQuery: RemeshQuery<[], T[]>
  }
  command: {
    SetListCommand: RemeshCommand<[newList: T[]]>
    /** A key that is taken is an error. */
    AddItemCommand: RemeshCommand<[newItem: T]>
    /** Appends every item, whether its key is taken or not. */
    AddItemListCommand: RemeshCommand<[newItems: T[]]>
    DeleteItemCommand: RemeshCommand<[targetKey: string]>
    DeleteItemListCommand: RemeshCommand<[targetKeys: string[]]>
    DeleteAllCommand: RemeshCommand<[]>
    UpdateItemCommand: RemeshCommand<[newItem: T]>
    UpsertItemCommand: RemeshCommand<[newItem: T]>
    UpdateItemListCommand: RemeshCommand<[newItems: T[]]>
    UpsertItemListCommand: RemeshCommand<[newItems: T[]]>
    InsertAtCommand: RemeshCommand<[{ index: number; item: T }]>
    InsertBeforeCommand: RemeshCommand<[{ before: T; item: T }]>
    InsertAfterCommand: RemeshCommand<[{ after: T; item: T }]>
    ResetCommand: RemeshCommand<[]>
  }
}

/** A list with keys. It is an array, and not a collection, since Remesh lets a key repeat. */
export function ListModule<T>(domain: RemeshDomainContext, options: ListModuleOptions<T>): List<T> {
  const { named, state, query, command } = membersOf(domain, 'ListModule', options, ['key'])
  const { name, default: initial = [] } = options
  const keyOf = (item: T): string => options.key(item)
  /** Of the items that share a key, it has the last. */
  const byKey = (items: T[]): Map<string, T> => new Map(items.map((item) => [keyOf(item), item]))

  const ListState = state('ListState', initial)
  const ItemListQuery = query('ItemListQuery', ({ get }) => get(ListState()))
  const IndexQuery = domain.query({
    ...named('IndexQuery'),
    inspectable: false,
    impl: ({ get }) => byKey(get(ListState())),
  })
  const ItemQuery = domain.query({
    ...named('ItemQuery'),
    impl({ get }, key: string): T {
      const items = get(IndexQuery())
      if (items.has(key)) return items.get(key)!
      throw new AmbitError(
        'missing-key',
        `${name} has no item with the key ${JSON.stringify(key)}. Check with HasItemByKeyQuery.`,
      )
    },
    // A view of the item may render once more before its parent drops it.
    onError: (_, previous) => previous,
  })

  const edit = <Arg>(
    member: DomainConceptName<'Command'>,
    next: (list: T[], arg: Arg) => T[],
  ): RemeshCommand<[Arg]> =>
    command(member, ({ get }, arg: Arg) => ListState().new(next(get(ListState()), arg)))
  const indexOf = (list: T[], item: T): number => {
    const key = keyOf(item)
    return list.findIndex((other) => keyOf(other) === key)
  }
  const replaced = (list: T[], items: Map<string, T>): T[] =>
    list.map((item) => (items.has(keyOf(item)) ? items.get(keyOf(item))! : item))
  const without = (list: T[], keys: Set<string>): T[] => list.filter((item) => !keys.has(keyOf(item)))
  const upserted = (list: T[], items: T[]): T[] => {
    const places = new Map(list.map((item, index) => [keyOf(item), index]))
    const result = [...list]
    for (const item of items) result[places.get(keyOf(item)) ?? result.length] = item
    return result
  }
  const inserted = (list: T[], item: T, index: number): T[] =>
    indexOf(list, item) >= 0 ? list : [...list.slice(0, index), item, ...list.slice(index)]
  const beside = (list: T[], item: T, neighbour: T, pair: (found: T) => T[]): T[] =>
    indexOf(list, item) >= 0
      ? list
      : list.flatMap((other) => (keyOf(other) === keyOf(neighbour) ? pair(other) : [other]))

  return {
    query: {
      KeyListQuery: query('KeyListQuery', ({ get }) => get(ListState()).map(keyOf)),
      HasItemByKeyQuery: query('HasItemByKeyQuery', ({ get }, key: string) => get(IndexQuery()).has(key)),
      ItemQuery,
      ItemListQuery,
    },
    command: {
      SetListCommand: edit('SetListCommand', (_, items) => items),
      AddItemCommand: edit('AddItemCommand', (list, item) => {
        if (indexOf(list, item) < 0) return [...list, item]
        const key = JSON.stringify(keyOf(item))
        throw new AmbitError(
          'duplicate-key',
          `${name} already has an item with the key ${key}. Use UpsertItemCommand.`,
        )
      }),
      AddItemListCommand: edit('AddItemListCommand', (list, items) => [...list, ...items]),
      DeleteItemCommand: edit('DeleteItemCommand', (list, key) => without(list, new Set([key]))),
      DeleteItemListCommand: edit('DeleteItemListCommand', (list, keys) => without(list, new Set(keys))),
      DeleteAllCommand: command('DeleteAllCommand', () => ListState().new([])),
      UpdateItemCommand: edit('UpdateItemCommand', (list, item) => replaced(list, byKey([item]))),
      UpsertItemCommand: edit('UpsertItemCommand', (list, item) =>
        indexOf(list, item) < 0 ? [...list, item] : replaced(list, byKey([item])),
      ),
      UpdateItemListCommand: edit('UpdateItemListCommand', (list, items) =>
        replaced(list, byKey([...items].reverse())),
      ),
      UpsertItemListCommand: edit('UpsertItemListCommand', upserted),
      InsertAtCommand: edit('InsertAtCommand', (list, { item, index }) => inserted(list, item, index)),
      InsertBeforeCommand: edit('InsertBeforeCommand', (list, { item, before }) =>
        beside(list, item, before, (found) => [item, found]),
      ),
      InsertAfterCommand: edit('InsertAfterCommand', (list, { item, after }) =>
        beside(list, item, after, (found) => [found, item]),
      ),
      ResetCommand: command('ResetCommand', () => ListState().new(initial)),
    },
  }
}
