export { AmbitError, type ErrorCode } from './errors'

export type { Action, Args, SingleAction, TaskAction } from './domain/action'
export type { Command } from './domain/command'
export type {
  Cause,
  Change,
  CommandRecord,
  Commit,
  EventRecord,
  Origin,
  Position,
  RowKey,
  Tracker,
  Tracking,
} from './domain/commit'
export type { DomainContext } from './domain/context'
export { defineDomain, type Domain, type DomainOf, type DomainRef } from './domain/definition'
export type { EffectContext } from './domain/effect'
export type { DomainEvent, SubscribeOnlyEvent } from './domain/event'
export type { Exposable, Exposed } from './domain/expose'
export { defineExtern, type Extern, type ExternImpl } from './domain/extern'
export type { DomainInfo } from './domain/owner'
export type { Query, QueryChange, QueryRef } from './domain/query'
export type { Readable, ReadContext } from './domain/read'
export type { State, StateRef, Writable } from './domain/state'

export { discardDomains, storeOf } from './store/adapters'
export { attachPlugin } from './store/attach'
export { applyChanges, applyDefaults, invertChanges, withOrigin } from './store/changes'
export {
  type DomainDetails,
  inspectNode,
  inspectState,
  inspectStore,
  type NodeDetails,
  type StateDetails,
} from './store/inspect'
export type { Subscription } from './store/lifetime'
export type { NodeUpdate } from './store/node-update'
export type { Plugin, PluginContext, PluginHooks, Rollback } from './store/plugins'
export { replaceDefinitions } from './store/replace'
export type { ErrorInfo } from './store/runtime'
export { createStore, type Store, type StoreOptions } from './store/store'
export { track } from './store/track'

export type { Collection, Groups, PageRange, View } from './collection/api'
export { collection } from './collection/collection'
export type { Place } from './collection/place'

export type { AsyncData } from './async/async-data'
export { type Resource, resource } from './async/resource'
export { type Task, task, type TaskContext } from './async/task'

export type { Snapshot } from './snapshot/format'
export { hydrate, pauseNotices } from './snapshot/hydrate'
export { preload, type PreloadOptions } from './snapshot/preload'
export { renderedValue } from './snapshot/rendered'
export { takeSnapshot } from './snapshot/take'
