export { Remesh } from './remesh'
export type {
  Args,
  Capitalize,
  CompareFn,
  DomainConceptName,
  ReadonlySerializableArray,
  Serializable,
  SerializableArray,
  SerializableObject,
  SerializablePrimitives,
  ToType,
  UpperChar,
} from './vocabulary'

export type { RemeshCommandAction, RemeshCommandOptions } from './handles/command'
export type { RemeshAction, RemeshCommandContext, RemeshCommandOutput } from './handles/common'
export { defaultCompare } from './handles/compare'
export {
  type RemeshEventAction,
  type RemeshEventContext,
  type RemeshEventOptions,
  type RemeshSubscribeOnlyEvent,
  type ToRemeshSubscribeOnlyEvent,
  toRemeshSubscribeOnlyEvent,
} from './handles/event'
export { RemeshExtern, type RemeshExternImpl, type RemeshExternOptions } from './handles/extern'
export type { RemeshQueryAction, RemeshQueryContext, RemeshQueryOptions } from './handles/query'
export {
  DefaultStateValue,
  type RemeshStateItem,
  type RemeshStateItemUpdatePayload,
  type RemeshStateOptions,
} from './handles/state'

export type { RemeshDomainContext } from './domain/context'
export {
  DefaultDomain,
  type DomainTypeOf,
  RemeshDomain,
  type RemeshDomainAction,
  type RemeshDomainOptions,
} from './domain/definition'
export type { RemeshEffect, RemeshEffectContext, RemeshInjectedContext } from './domain/effect'
export { RemeshCommand, RemeshEvent, RemeshQuery, RemeshState } from './domain/handles'
export {
  type RemeshCommands,
  type RemeshDomainDefinition,
  type RemeshDomainOutput,
  type RemeshEvents,
  RemeshModule,
  type RemeshQueries,
  type ToRemeshSubscribeOnlyEventMap,
  toValidRemeshDomainDefinition,
  type VerifiedRemeshDomainDefinition,
} from './domain/output'

export {
  type InspectInput,
  InspectorType,
  isInspectable,
  type RemeshCommandReceivedEventData,
  type RemeshDomainStorage,
  type RemeshDomainStorageEventData,
  type RemeshEventEmittedEventData,
  RemeshInspectorDomain,
  type RemeshQueryStorage,
  type RemeshQueryStorageEventData,
  type RemeshStateStorage,
  type RemeshStateStorageEventData,
} from './store/inspector'
export type {
  PreloadedState,
  RemeshDomainPreloadCommandContext,
  RemeshDomainPreloadCommandOutput,
  RemeshDomainPreloadOptions,
  RemeshDomainPreloadQueryContext,
} from './store/preloading'
export { RemeshStore, type RemeshStoreInspector, type RemeshStoreOptions } from './store/store'
