'use client'

export {
  RemeshDomainHolderContainer,
  type RemeshDomainHolderContainerProps,
  RemeshReactContext,
  RemeshRoot,
  type RemeshRootProps,
  RemeshScope,
  type RemeshScopeProps,
} from './components'
export {
  useRemeshDomain,
  useRemeshEvent,
  useRemeshQuery,
  useRemeshReactContext,
  useRemeshSend,
  useRemeshStore,
} from './hooks'
