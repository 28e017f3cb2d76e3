import type { Shift } from '../consumer/shift'
import { codeOf, Fault } from '../options'
import { valueOf } from '../records'
import { backoff, Bell } from '../waiting'
import { alarmsOf } from './instance'
import type { Setting } from './step'
import type { Steps } from './steps'

interface Alarm {
  readonly key: string
  readonly due: number
}

/** An alarm that is due, and has not fired yet. */
interface Overdue {
  /** The events up to here were stored when it was found. They go first: a reply that came in time beats its timeout. */
  readonly horizon: number
  readonly fault: Fault
  notBefore: number
}

/** Finds alarms that another process has set, and follows a clock that was changed. */
const LOOK_EVERY = 5000
const WAIT_FOR_EVENTS = 25

/** Fires the timers of the instances that a member owns. Only that member does, so each fires in one process. */
export class Alarms {
  private readonly bell = new Bell()
  private wakesAt = Infinity
  private overdue = new Map<string, Overdue>()

  readonly look = this.bell.ring

  constructor(
    private readonly setting: Setting,
    private readonly steps: Steps,
    private readonly concurrency: number,
  ) {
    steps.onAlarm = (due) => void (due < this.wakesAt && this.look())
  }

  async soonest(): Promise<number> {
    const { store, script } = this.setting
    for await (const record of store.records(alarmsOf(script), { limit: 1 }))
      return valueOf<Alarm>(record).due
    return Infinity
  }

  async watch(shift: Shift): Promise<void> {
    const { now, report } = this.setting
    const fault = new Fault(report)
    shift.signal.addEventListener('abort', this.look)
    while (!shift.signal.aborted) {
      let wait: number
      try {
        this.wakesAt = Infinity
        wait = await this.sweep(shift)
        fault.clear()
      } catch (error) {
        if (!shift.signal.aborted && codeOf(error) !== 'store-closed') fault.note(error)
        wait = backoff(fault.count + 1)
      }
      this.wakesAt = now() + wait
      await this.bell.wait(wait)
    }
  }

  /** Fires what is due, and gives the time until it must look again. */
  private async sweep(shift: Shift): Promise<number> {
    const { store, script, now, report } = this.setting
    const earlier = this.overdue
    const firing = new Set<Promise<void>>()
    let [wait, horizon] = [LOOK_EVERY, undefined as number | undefined]
    const startedAt = now()
    this.overdue = new Map()
    try {
      for await (const record of store.records(alarmsOf(script))) {
        const alarm = valueOf<Alarm>(record)
        if (alarm.due > startedAt || shift.signal.aborted) {
          wait = Math.min(wait, Math.max(0, alarm.due - now()))
          break
        }
        if (!shift.owns(alarm.key)) continue
        horizon ??= await store.lastPosition()
        const overdue = earlier.get(record.key) ?? { horizon, fault: new Fault(report), notBefore: 0 }
        this.overdue.set(record.key, overdue)
        const fired: Promise<void> = this.fire(shift, record.key, alarm, overdue).then((again) => {
          wait = Math.min(wait, again)
          firing.delete(fired)
        })
        if (firing.add(fired).size >= this.concurrency) await Promise.race(firing)
      }
    } finally {
      await Promise.all(firing)
    }
    return wait
  }

  /** A timer that fails is never given up, since nothing else would bring its instance on. */
  private async fire(shift: Shift, id: string, { key, due }: Alarm, overdue: Overdue): Promise<number> {
    if (overdue.notBefore > performance.now()) return overdue.notBefore - performance.now()
    try {
      if (!(await shift.hasHandled(key, overdue.horizon))) return WAIT_FOR_EVENTS
      await shift.employer.turn(shift.signal)
      await this.steps.fire(key, due, shift.signal)
      this.overdue.delete(id)
      return Infinity
    } catch (error) {
      if (!shift.signal.aborted && codeOf(error) !== 'store-closed') overdue.fault.note(error)
      const wait = backoff(overdue.fault.count + 1)
      overdue.notBefore = performance.now() + wait
      return wait
    }
  }
}
