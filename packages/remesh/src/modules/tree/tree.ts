import type { RemeshDomainContext } from '../../domain/context'
import type { RemeshCommand, RemeshQuery } from '../../domain/handles'
import type { RemeshSubscribeOnlyEvent } from '../../handles/event'
import type { DomainConceptName, SerializableObject } from '../../vocabulary'
import { membersOf } from '../members'
import { findTreeNode, removeTreeNode, setTreeNode, type TreeModuleOptions } from './nodes'

type SetFailure = { key: string; message: string }
type RemoveFailure = { keys: string[]; message: string }
type Children<T> = { key: string; children: T[] }

type Tree<T> = {
  event: {
    SetChildrenFailedEvent: RemeshSubscribeOnlyEvent<[SetFailure], SetFailure>
    RemoveTreeNodeFailedEvent: RemeshSubscribeOnlyEvent<[RemoveFailure], RemoveFailure>
  }
  query: {
    TreeRootQuery: RemeshQuery<[], T | null>
    TreeNodeQuery: RemeshQuery<[key: string], T | null>
  }
  command: {
    SetTreeRootCommand: RemeshCommand<[root: T]>
    SetTreeNodeCommand: RemeshCommand<[newNode: T]>
    RemoveTreeNodeCommand: RemeshCommand<[keys: string[]]>
    SetChildrenCommand: RemeshCommand<[Children<T>]>
    AddChildrenCommand: RemeshCommand<[Children<T>]>
  }
}

/** A tree of nodes with keys. An edit that cannot be made emits an event, and throws nothing. */
export function TreeModule<T extends SerializableObject>(
  domain: RemeshDomainContext,
  options: TreeModuleOptions<T>,
): Tree<T> {
  const { state, query, command, event } = membersOf(domain, 'TreeModule', options, [
    'getKey',
    'getChildren',
    'setChildren',
  ])
  const RootState = state<T | null>('RootState', options.default ?? null)
  const SetChildrenFailedEvent = event<SetFailure>('SetChildrenFailedEvent')
  const RemoveTreeNodeFailedEvent = event<RemoveFailure>('RemoveTreeNodeFailedEvent')

  const TreeNodeQuery = query('TreeNodeQuery', ({ get }, key: string) => {
    const root = get(RootState())
    return root && findTreeNode(root, options, key)
  })
  const SetTreeNodeCommand = command('SetTreeNodeCommand', ({ get }, node: T) => {
    const root = get(RootState())
    return root && RootState().new(setTreeNode(root, options, node))
  })
  const editChildren = (
    member: DomainConceptName<'Command'>,
    kept: (node: T) => T[],
  ): RemeshCommand<[Children<T>]> =>
    command(member, ({ get }, { key, children }: Children<T>) => {
      const root = get(RootState())
      const node = root && findTreeNode(root, options, key)
      if (node === null) return SetChildrenFailedEvent({ key, message: 'Node not found' })
      return SetTreeNodeCommand(options.setChildren(node, [...kept(node), ...children]))
    })

  return {
    event: {
      SetChildrenFailedEvent: SetChildrenFailedEvent.toSubscribeOnlyEvent(),
      RemoveTreeNodeFailedEvent: RemoveTreeNodeFailedEvent.toSubscribeOnlyEvent(),
    },
    query: { TreeRootQuery: query('TreeRootQuery', ({ get }) => get(RootState())), TreeNodeQuery },
    command: {
      SetTreeRootCommand: command('SetTreeRootCommand', (_, root: T) => RootState().new(root)),
      SetTreeNodeCommand,
      RemoveTreeNodeCommand: command('RemoveTreeNodeCommand', ({ get }, keys: string[]) => {
        const root = get(RootState())
        const rest = root && removeTreeNode(root, options, keys)
        if (rest !== null) return RootState().new(rest)
        return RemoveTreeNodeFailedEvent({
          keys,
          message: root ? "Can't remove root node" : 'Root not found',
        })
      }),
      SetChildrenCommand: editChildren('SetChildrenCommand', () => []),
      AddChildrenCommand: editChildren('AddChildrenCommand', (node) => options.getChildren(node) ?? []),
    },
  }
}
