import { collection } from '../collection/collection'
import type { Action } from '../domain/action'
import type { Command } from '../domain/command'
import type { DomainContext } from '../domain/context'
import type { SubscribeOnlyEvent } from '../domain/event'
import { assertFunction, type HandleOptions } from '../domain/options'
import type { Query } from '../domain/query'
import type { ReadContext } from '../domain/read'
import { AmbitError, show } from '../errors'
import { apply, step } from '../store/apply'
import { membersOf } from './members'
import { type NodeRow, type RowEdits, TreeIndex, type TreeShape } from './tree-index'

export interface TreeModuleOptions<T> extends HandleOptions, TreeShape<T> {
  readonly default?: T
}

export interface TreeChildren<T> {
  readonly key: string
  readonly children: readonly T[]
}

export interface TreeMove {
  readonly key: string
  readonly parentKey: string
  /** The one that it has among its new siblings. By default it comes last. */
  readonly index?: number
}

export interface TreeModule<T> {
  readonly query: {
    readonly TreeRootQuery: Query<[], T | null>
    readonly TreeNodeQuery: Query<[key: string], T | null>
  }
  readonly command: {
    readonly SetTreeRootCommand: Command<[root: T]>
    /** Replaces the node with the same key, and everything below it. */
    readonly SetTreeNodeCommand: Command<[node: T]>
    readonly SetChildrenCommand: Command<[TreeChildren<T>]>
    readonly AddChildrenCommand: Command<[TreeChildren<T>]>
    readonly MoveTreeNodeCommand: Command<[TreeMove]>
    readonly RemoveTreeNodeCommand: Command<[keys: readonly string[]]>
  }
  readonly event: {
    /** Children were set on, or added to, a node that is not there. */
    readonly SetChildrenFailedEvent: SubscribeOnlyEvent<{ readonly key: string; readonly message: string }>
    /** The root was among the keys, so nothing was removed. */
    readonly RemoveTreeNodeFailedEvent: SubscribeOnlyEvent<{
      readonly keys: readonly string[]
      readonly message: string
    }>
  }
}

/** A tree of your own nodes, by key. An edit copies the node's ancestors, and touches nothing else. */
export function TreeModule<T>(domain: DomainContext, options: TreeModuleOptions<T>): TreeModule<T> {
  const members = membersOf(domain, 'TreeModule', options)
  const { named, query, command, event } = members
  const { getKey, setChildren } = options
  for (const option of ['getKey', 'getChildren', 'setChildren'] as const)
    assertFunction(options[option], option, members)

  const initial = options.default === undefined ? [] : [options.default]
  const Nodes = collection(domain, {
    ...named('Nodes'),
    key: (row: NodeRow<T>) => row.key,
    default: new TreeIndex(options, () => undefined, members).exchange([], initial, undefined).put,
  })
  const Root = Nodes.view({ ...named('Root'), where: (row) => row.parent === undefined })
  const TreeRootQuery = domain.query({
    ...named('TreeRootQuery'),
    compare: Object.is,
    impl: ({ get }) => get(Root.items())[0]?.node ?? null,
  })

  const indexOf = ({ get }: ReadContext): TreeIndex<T> =>
    new TreeIndex(options, (key) => get(Nodes.item(key)), members)
  const write = ({ put, remove }: RowEdits<T>): Action => [remove.map(Nodes.remove), put.map(Nodes.put)]
  /** An action that is worked out from the rows as they are when its turn comes. */
  const inTurn = (action: (index: TreeIndex<T>) => Action): Action =>
    step((transaction, depth) => apply(transaction, action(indexOf(transaction.runtime.context)), depth))

  const rowOrThrow = (index: TreeIndex<T>, key: string): NodeRow<T> => {
    const row = index.rowOf(key)
    if (row !== undefined) return row
    throw new AmbitError(
      'missing-key',
      `${members.label()} has no node ${show(key)}. Check with TreeNodeQuery first.`,
    )
  }
  const withChildren = (index: TreeIndex<T>, row: NodeRow<T>, children: T[]): Action =>
    index.pathCopy(row, setChildren(row.node, children)).map(Nodes.put)
  const detach = (index: TreeIndex<T>, { node, parent }: NodeRow<T>): Action => {
    const row = rowOrThrow(index, parent!)
    return withChildren(
      index,
      row,
      index.childrenOf(row.node).filter((child) => child !== node),
    )
  }

  const SetChildrenFailedEvent = event<{ key: string; message: string }>('SetChildrenFailedEvent')
  const RemoveTreeNodeFailedEvent = event<{ keys: readonly string[]; message: string }>(
    'RemoveTreeNodeFailedEvent',
  )
  const childrenCommand = (name: string, replaces: boolean): Command<[TreeChildren<T>]> =>
    command(name, (context, { key, children }: TreeChildren<T>) => {
      const index = indexOf(context)
      const row = index.rowOf(key)
      if (row === undefined) return SetChildrenFailedEvent({ key, message: `There is no node ${show(key)}.` })
      const present = index.childrenOf(row.node)
      return [
        write(index.exchange(replaces ? present : [], children, key)),
        withChildren(index, row, [...(replaces ? [] : present), ...children]),
      ]
    })

  const MoveTreeNodeCommand = command(
    'MoveTreeNodeCommand',
    (context, { key, parentKey, index: at }: TreeMove) => {
      const index = indexOf(context)
      const row = rowOrThrow(index, key)
      if ([...index.lineOf(rowOrThrow(index, parentKey))].some((ancestor) => ancestor.key === key)) {
        throw new AmbitError(
          'invalid-move',
          `${members.label()} cannot move ${show(key)} under ${show(parentKey)}, which is part of it. Choose a parent outside it.`,
        )
      }
      const attach = inTurn((index) => {
        const parent = rowOrThrow(index, parentKey)
        const siblings = index.childrenOf(parent.node)
        if (at !== undefined && !(Number.isInteger(at) && at >= 0 && at <= siblings.length)) {
          throw new AmbitError(
            'invalid-place',
            `${members.label()} has no index ${show(at)} under ${show(parentKey)}. Give a whole number from 0 to ${siblings.length}.`,
          )
        }
        return withChildren(index, parent, siblings.toSpliced(at ?? siblings.length, 0, row.node))
      })
      return [detach(index, row), Nodes.put({ ...row, parent: parentKey }), attach]
    },
  )

  return {
    query: {
      TreeRootQuery,
      TreeNodeQuery: query('TreeNodeQuery', ({ get }, key: string) => get(Nodes.item(key))?.node ?? null),
    },
    command: {
      SetTreeRootCommand: command('SetTreeRootCommand', (context, root: T) => {
        const present = context.get(TreeRootQuery())
        return write(indexOf(context).exchange(present === null ? [] : [present], [root], undefined))
      }),
      SetTreeNodeCommand: command('SetTreeNodeCommand', (context, node: T) => {
        const index = indexOf(context)
        const row = rowOrThrow(index, getKey(node))
        return [
          write(index.exchange([row.node], [node], row.parent)),
          index.pathCopy(row, node).map(Nodes.put),
        ]
      }),
      SetChildrenCommand: childrenCommand('SetChildrenCommand', true),
      AddChildrenCommand: childrenCommand('AddChildrenCommand', false),
      MoveTreeNodeCommand,
      RemoveTreeNodeCommand: command('RemoveTreeNodeCommand', ({ get }, keys: readonly string[]) => {
        if (keys.some((key) => get(Root.has(key))))
          return RemoveTreeNodeFailedEvent({ keys, message: 'The root cannot be removed.' })
        return keys.map((key) =>
          inTurn((index) => {
            const row = index.rowOf(key)
            return row === undefined
              ? null
              : [write(index.exchange([row.node], [], undefined)), detach(index, row)]
          }),
        )
      }),
    },
    event: { SetChildrenFailedEvent, RemoveTreeNodeFailedEvent },
  }
}
