import { AmbitError } from '@ambit/core'
import { deserialize } from '@ambit/core/serialize'
import type { EventStore, ListOptions, RecordWrite } from '../../store/contract'
import { groupKeyOf, type GroupRecord, partitionOf } from '../consumer/group-record'
import { digestOf } from '../ids'
import { checkOptions, checkStore, FROM_0, isPromise, quote, type Rule, TEXT } from '../options'
import { below, FORMAT, keyOf, sortable, valueOf } from '../records'
import { type Saga, type Script, scriptOf } from './define'
import type { Timer } from './schedule'

/** One run of a saga. */
export interface SagaInstance<State> {
  readonly key: string
  readonly status: 'running' | 'finished'
  readonly state: State
  /** Soonest first. The times here are ISO 8601. */
  readonly timers: readonly { readonly name: string; readonly due: string; readonly cron?: string }[]
  readonly createdAt: string
  readonly updatedAt: string
}

export interface InstanceRecord extends Omit<SagaInstance<string>, 'timers'> {
  readonly format: number
  /** Of the state's shape. */
  readonly version: number
  /** Of the last event that it took. Its events come in order, so one at or before this is a repeat. */
  readonly position: number
  readonly timers: readonly Timer[]
}

export const instanceKeyOf = ({ name }: Script, key: string): string => keyOf('saga-instances', name, key)
export const alarmsOf = ({ name }: Script): string => below(keyOf('saga-timers', name))

/** Each instance with a timer has one alarm: a record whose key sorts by when its soonest timer is due. */
function alarmKeyOf(script: Script, instance: InstanceRecord | undefined): string | undefined {
  const soonest = instance?.timers[0]
  return soonest && `${alarmsOf(script)}${sortable(soonest.due)}/${digestOf(instance.key)}`
}

export function alarmWritesOf(
  script: Script,
  before: InstanceRecord | undefined,
  after: InstanceRecord | undefined,
): RecordWrite[] {
  const [old, next] = [alarmKeyOf(script, before), alarmKeyOf(script, after)]
  if (old === next) return []
  const value = { format: FORMAT, key: after?.key, due: after?.timers[0]?.due }
  return [...(old ? [{ key: old, remove: true }] : []), ...(next ? [{ key: next, value }] : [])]
}

export function stateOf(script: Script, { key, state, version }: InstanceRecord): unknown {
  const label = `The instance ${quote(key)} of ${script.name}`
  if (version > script.version)
    throw new AmbitError('newer-version', `${label} is at version ${version}. Run the newer build.`)
  let value: unknown = deserialize(state, { types: script.types })
  for (let step = version + 1; step <= script.version; step++) {
    const migration = script.migrations[step]
    if (migration === undefined)
      throw new AmbitError(
        'missing-migration',
        `${label} is at version ${version}. Add the migration ${step}.`,
      )
    const next = migration(value)
    if (isPromise(next) || (next === undefined && value !== undefined))
      throw new AmbitError(
        'invalid-state',
        `The migration ${step} of ${script.name} returned ${next ? 'a promise' : 'nothing'}. Return the next state.`,
      )
    value = next
  }
  return value
}

function instanceOf<State>(script: Script, record: InstanceRecord): SagaInstance<State> {
  const { key, status, createdAt, updatedAt } = record
  const timers = record.timers.map(({ name, due, cron }) => ({
    name,
    due: new Date(due).toISOString(),
    ...(cron && { cron }),
  }))
  return { key, status, state: stateOf(script, record) as State, timers, createdAt, updatedAt }
}

export interface InstanceListOptions extends ListOptions {
  readonly status?: 'running' | 'finished'
}

/** A saga's instances, from any process. */
export interface SagaInstances<State> {
  get(key: string): Promise<SagaInstance<State> | undefined>
  /** In the order of their keys. */
  list(options?: InstanceListOptions): AsyncIterable<SagaInstance<State>>
  /**
   * Forgets an instance and its timers. Its record is what keeps its events from being taken twice, so this rejects
   * with `code: 'conflict'` until the saga's checkpoint has passed them.
   */
  remove(key: string): Promise<void>
}

const STATUS: Rule = ["'running' or 'finished'", (value) => value === 'running' || value === 'finished']

/** Reads a saga's instances, without running it. */
export function sagaInstances<State>(store: EventStore, saga: Saga<State>): SagaInstances<State> {
  checkStore('sagaInstances', store)
  const script = scriptOf('sagaInstances', saga)
  return {
    async get(key) {
      checkOptions(`An instance of ${script.name}`, { key }, { key: TEXT })
      const record = await store.getRecord(instanceKeyOf(script, key))
      return record && instanceOf(script, valueOf(record))
    },
    async remove(key) {
      checkOptions(`An instance of ${script.name}`, { key }, { key: TEXT })
      const record = await store.getRecord(instanceKeyOf(script, key))
      if (record === undefined) return
      const instance = valueOf<InstanceRecord>(record)
      const group = await store.getRecord(groupKeyOf({ kind: 'sagas', name: script.name }))
      const { partitions = [] } = group ? valueOf<GroupRecord>(group) : {}
      if ((partitions[partitionOf(key, partitions.length)]?.position ?? 0) < instance.position)
        throw new AmbitError(
          'conflict',
          `${script.name} may yet get the events of ${quote(key)} again. Let it catch up first.`,
        )
      const removal = { key: record.key, remove: true, expect: record.revision }
      await store.write({ records: [removal, ...alarmWritesOf(script, instance, undefined)] })
    },
    async *list(options = {}) {
      checkOptions(`The list of ${script.name}`, options, {}, { status: STATUS, after: TEXT, limit: FROM_0 })
      let left = options.limit ?? Infinity
      const after = options.after === undefined ? undefined : instanceKeyOf(script, options.after)
      for await (const record of store.records(instanceKeyOf(script, ''), { after })) {
        if (left === 0) return
        const instance = valueOf<InstanceRecord>(record)
        if (options.status !== undefined && instance.status !== options.status) continue
        left--
        yield instanceOf(script, instance)
      }
    },
  }
}
