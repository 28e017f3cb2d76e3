import type { EventStore } from '../../store/contract'
import type { StoredEvent } from '../../store/event'
import { type Consumer, join } from '../consumer/consumer'
import { type GroupName, labelOf } from '../consumer/group-record'
import { type MemberOptions, memberRules } from '../consumer/member'
import { checkOptions, checkStore, FUNCTION, reporterOf } from '../options'
import { backoff, canceled, sleep, WAIT, type WaitOptions, within } from '../waiting'
import { Alarms } from './alarms'
import { type Saga, scriptOf } from './define'
import { type SagaInstances, sagaInstances } from './instance'
import { Steps } from './steps'

export interface StartSagaOptions extends MemberOptions {
  /** The clock of its timers, in milliseconds. By default `Date.now`. */
  readonly now?: () => number
}

/** A saga's member in this process. It is a consumer, whose events are in order within an instance. */
export interface RunningSaga<State> extends Consumer {
  readonly instances: SagaInstances<State>
  /** Resolves once every event that was stored before the call is handled, and every timer that was due has fired. */
  caughtUp(options?: WaitOptions): Promise<void>
}

/**
 * Runs a saga. Processes that run the same one share its instances, and take over from each other.
 *
 * @example
 * const reminders = await startSaga(events, Reminder)
 */
export async function startSaga<State>(
  store: EventStore,
  saga: Saga<State>,
  options: StartSagaOptions = {},
): Promise<RunningSaga<State>> {
  checkStore('startSaga', store)
  const script = scriptOf('startSaga', saga)
  const group: GroupName = { kind: 'sagas', name: script.name }
  const label = labelOf(group)
  checkOptions(label, options, {}, { ...memberRules(), now: FUNCTION })
  const setting = {
    store,
    script,
    report: reporterOf(label, options.onError),
    now: options.now ?? (() => Date.now()),
  }
  const steps = new Steps(setting)
  const alarms = new Alarms(setting, steps, options.concurrency ?? 1)

  function laneOf(event: StoredEvent): string {
    try {
      return steps.keyOf(event) ?? event.subject
    } catch {
      // Its step throws the same, and that is retried and reported like any failure.
      return event.subject
    }
  }

  const consumer = await join(
    {
      store,
      group,
      laneOf,
      subject: script.subject,
      types: [...script.on.keys()],
      report: setting.report,
      handle: (event, _attempt, signal) => steps.take(event, signal),
      // Even with no `timers`, since another build may have stored one.
      alongside: (shift) => alarms.watch(shift),
    },
    options,
    (event, { key, revision }) =>
      steps.take(event, new AbortController().signal, { key, remove: true, expect: revision }),
  )
  let hasStopped = false
  void consumer.stopped.then(() => (hasStopped = true))

  return {
    ...consumer,
    instances: sagaInstances(store, saga),
    async caughtUp(options = {}) {
      checkOptions(`${label}, in caughtUp,`, options, {}, WAIT)
      const calledAt = setting.now()
      return within(`The wait for ${script.name} to catch up`, options, async (signal) => {
        await consumer.caughtUp({ signal })
        for (let round = 1; !signal.aborted && (await alarms.soonest()) <= calledAt; round++) {
          if (hasStopped) throw canceled(label)
          alarms.look()
          await sleep(backoff(round, 2, 200), signal)
        }
      })
    },
  }
}
