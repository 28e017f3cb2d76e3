export {
  type Aggregate,
  type AggregateOptions,
  type CommandsOf,
  type Decision,
  defineAggregate,
  type StateOf,
} from './aggregate/define'
export { AGGREGATE_REBASED } from './aggregate/head'
export { refuse } from './aggregate/refuse'
export { type CommandRegistry, createRegistry, type NamedCommand } from './aggregate/registry'
export {
  type AggregateRepository,
  type CloneOptions,
  createRepository,
  type LoadOptions,
  type RepositoryOptions,
} from './aggregate/repository'
export type { AnyAggregate, NewEvent, SourcedRoot } from './aggregate/root'
export type { Executed, ExecuteOptions, SaveOptions } from './aggregate/writer'
export type { EventInfo, EventsOf } from './fold'
export type { Retry, WaitOptions } from './waiting'

export { type Consumer, type ConsumerOptions, type Delivery, startConsumer } from './consumer/consumer'
export type { DeadLetter } from './consumer/dead-letters'
export {
  type ConsumerGroup,
  consumerGroup,
  consumerNames,
  type GroupStatus,
  removeConsumer,
} from './consumer/group'
export type { MemberOptions } from './consumer/member'

export { defineProjection, type Projection, type ProjectionOptions } from './projection/define'
export type { ProjectionRun } from './projection/running'
export { type RunningProjection, startProjection, type StartProjectionOptions } from './projection/state'
export {
  startTableProjection,
  type TableProjectionOptions,
  type TransactionalStore,
} from './projection/table'

export { defineSaga, type Saga, type SagaOptions } from './saga/define'
export { type SagaInstance, type SagaInstances, sagaInstances } from './saga/instance'
export type { Schedule } from './saga/schedule'
export { type RunningSaga, startSaga, type StartSagaOptions } from './saga/start'
export type { SagaStep } from './saga/step'

export { EVENT_REVERTED } from './revert/marker'
export type { RevertBlocker, RevertPreview } from './revert/plan'
export { createReverter, type Reverter, type ReverterOptions, type RevertOptions } from './revert/reverter'

export {
  type CommandCall,
  type RefusedCommand,
  type SourcedAggregate,
  sourcedAggregate,
  type SourcedAggregateOptions,
} from './domain/aggregate'
export { EventStoreExtern, OutboxExtern } from './domain/externs'
export type { SyncStatus } from './domain/link'
export { unsentIds } from './domain/outbox'
export { type SourcedProjection, sourcedProjection, type SourcedProjectionOptions } from './domain/projection'
