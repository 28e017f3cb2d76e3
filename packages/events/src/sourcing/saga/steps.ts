import { AmbitError } from '@ambit/core'
import { serialize } from '@ambit/core/serialize'
import type { RecordWrite } from '../../store/contract'
import type { StoredEvent } from '../../store/event'
import { copyOf } from '../consumer/copy'
import { digestOf } from '../ids'
import { codeOf, quote } from '../options'
import { FORMAT, valueOf } from '../records'
import { revertedKeyOf } from '../revert/marker'
import { backoff, canceled, Queues, sleep } from '../waiting'
import { alarmWritesOf, instanceKeyOf, type InstanceRecord, stateOf } from './instance'
import { nextOf, type Timer } from './schedule'
import { type SagaStep, type Setting, Staging } from './step'

interface Trigger {
  readonly id: string
  readonly cause: Timer['cause']
  readonly position: number
  /** The instance that goes on, if this does not start one. */
  readonly from: InstanceRecord | undefined
  readonly timer?: Timer
  readonly run: (state: unknown, step: SagaStep) => unknown
}

/** Failures that say nothing of the event, and so do not count towards a dead letter. */
const PASSING: readonly unknown[] = [
  'conflict',
  'unavailable',
  'storage-failed',
  'store-closed',
  'unauthorized',
  'newer-version',
  'newer-format',
]

/** Runs the steps of one saga. A step's whole outcome is one write, which expects the instance to be as it was read. */
export class Steps {
  /** Hears when an instance's soonest timer is due. */
  onAlarm: (due: number) => void = () => {}

  private readonly queues = new Queues<string>()

  constructor(private readonly setting: Setting) {}

  keyOf(event: StoredEvent): string | undefined {
    const { script } = this.setting
    const key = script.key(event)
    if (key === undefined || (typeof key === 'string' && key !== '')) return key
    throw new AmbitError(
      'invalid-key',
      `The \`key\` of ${script.name} gave ${quote(key)} for a ${quote(event.type)}. Return text, or undefined.`,
    )
  }

  /** `letter` removes a dead letter. With it, the event is taken even if later ones were. */
  async take(event: StoredEvent, signal: AbortSignal, letter?: RecordWrite): Promise<void> {
    const { script, store } = this.setting
    const key = this.keyOf(event)
    const triggerOf = async (instance: InstanceRecord | undefined): Promise<Trigger | undefined> => {
      const isRepeat = letter
        ? !(await store.getRecord(letter.key))
        : event.position <= (instance?.position ?? 0)
      const from = instance?.status === 'running' ? instance : undefined
      if (isRepeat || (from === undefined && !script.startOn.includes(event.type))) return undefined
      return {
        id: digestOf('saga', script.name, event.id),
        cause: { id: event.id, correlationid: event.correlationid },
        position: Math.max(event.position, instance?.position ?? 0),
        from,
        run(state, step) {
          const own = copyOf(event)
          return script.on.get(event.type)!(state, own.data, { ...step, event: own })
        },
      }
    }
    const wasTaken =
      key !== undefined && script.on.has(event.type) && (await this.run(key, signal, triggerOf, letter))
    if (letter && !wasTaken) await store.write({ records: [{ key: letter.key, remove: true }] })
  }

  /** Fires an instance's soonest timer, if it is still the one that is due then. */
  async fire(key: string, due: number, signal: AbortSignal): Promise<boolean> {
    const { script } = this.setting
    return this.run(key, signal, (from) => {
      const timer = from?.timers[0]
      if (from === undefined || timer?.due !== due) return undefined
      const handler = script.timers.get(timer.name)
      if (handler === undefined)
        throw new AmbitError(
          'unknown-timer',
          `${script.name} has no step for its stored timer ${quote(timer.name)}. Add one.`,
        )
      const id = digestOf('timer', script.name, key, timer.name, due, timer.cause.id)
      return { id, cause: timer.cause, position: from.position, from, timer, run: handler }
    })
  }

  private run(
    key: string,
    signal: AbortSignal,
    triggerOf: (instance: InstanceRecord | undefined) => Trigger | undefined | Promise<Trigger | undefined>,
    letter?: RecordWrite,
  ): Promise<boolean> {
    const { store, script, report } = this.setting
    return this.queues.run(key, async () => {
      for (let failures = 1; !signal.aborted; failures++) {
        try {
          const record = await store.getRecord(instanceKeyOf(script, key))
          const before = record && valueOf<InstanceRecord>(record)
          const trigger = await triggerOf(before)
          if (trigger === undefined) return false
          await this.step(key, trigger, { before, revision: record?.revision ?? null, letter }, signal)
          return true
        } catch (error) {
          // A redelivery has a caller, who should not be kept waiting through an outage.
          if (!PASSING.includes(codeOf(error)) || (letter && codeOf(error) !== 'conflict')) throw error
          if (failures % 10 === 0) report(error)
          await sleep(backoff(failures, 5, 5000), signal)
        }
      }
      throw canceled(`A step of ${script.name}`)
    })
  }

  private async step(
    key: string,
    { id, cause, position, from, timer, run }: Trigger,
    { before, revision, letter }: { before?: InstanceRecord; revision: string | null; letter?: RecordWrite },
    signal: AbortSignal,
  ): Promise<void> {
    const { store, script, now } = this.setting
    // What was reverted must not go on to have effects. It is looked at now, and expected again in the write.
    const reverted = revertedKeyOf(cause.id)
    const isReverted = (await store.getRecord(reverted)) !== undefined
    const timers = new Map(from?.timers.map((set) => [set.name, set]))
    if (timer !== undefined) {
      const next = isReverted ? undefined : nextOf(timer, now())
      if (next === undefined) timers.delete(timer.name)
      else timers.set(timer.name, next)
    }

    const staging = new Staging(this.setting, cause, timers)
    const state = from === undefined ? script.initial() : stateOf(script, from)
    const outcome = isReverted ? undefined : await run(state, staging.stepOf(key, id, signal))
    const write = staging.close()
    const isOver = staging.isFinished || (isReverted && from === undefined)
    const updatedAt = new Date(now()).toISOString()
    const after: InstanceRecord = {
      format: FORMAT,
      key,
      version: script.version,
      status: isOver ? 'finished' : 'running',
      state: serialize(outcome === undefined ? state : outcome, { types: script.types }),
      position,
      timers: isOver ? [] : [...timers.values()].sort((a, b) => a.due - b.due),
      createdAt: from?.createdAt ?? updatedAt,
      updatedAt,
    }
    const records = [
      { key: instanceKeyOf(script, key), value: after, expect: revision },
      ...alarmWritesOf(script, before, after),
      ...(isReverted ? [] : [{ key: reverted, expect: null }]),
      ...(letter ? [letter] : []),
    ]
    const { repeated } = await store.write({ ...write, records })
    // An earlier step has stored these events, under ids of its own choice. A store then skips the records too.
    if (repeated && ((await store.getRecord(instanceKeyOf(script, key)))?.revision ?? null) === revision)
      await store.write({ expect: write.expect, records })
    if (after.timers[0]) this.onAlarm(after.timers[0].due)
  }
}
