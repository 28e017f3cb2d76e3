import { Handle } from '../domain/handle'
import { append } from '../graph/append'
import type { Node } from '../graph/node'
import { freeAndTell } from './free'
import type { Instance } from './instance'

/** Long enough to outlast a render that made the instance and has yet to commit. */
const NEVER_HELD_MS = 10_000
/** Timers fire at once when given more, so a longer time means for good. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1

export interface Subscription {
  /** May be called more than once, and detached. */
  readonly unsubscribe: () => void
}

/** Holds an instance until `unsubscribe` is called or the instance is discarded. Either closes `resource`. */
export class Hold implements Subscription {
  /** Its place among the instance's holds. They are an array, which is quicker to fill than a `Set`. */
  private index: number

  constructor(
    private instance: Instance,
    private readonly resource?: { close(): void },
  ) {
    this.index = append(instance.holds, this)
    review(instance)
  }

  // Bound on demand: a closure for every subscription would weigh twice what the hold does.
  get unsubscribe(): () => void {
    return () => this.release()
  }

  /** Holds another instance from now on. It must have been taken off the list of the first. */
  moveTo(instance: Instance): void {
    this.instance = instance
    this.index = append(instance.holds, this)
    review(instance)
  }

  release(): void {
    const { holds } = this.instance
    if (holds[this.index] !== this) return
    const last = holds.pop()!
    if (last !== this) holds[(last.index = this.index)] = last
    this.resource?.close()
    review(this.instance)
  }
}

/** Starts or stops the countdown of an instance whose holders have changed. */
export function review(instance: Instance): void {
  if (instance.freed || !canExpire(instance)) return
  if (isHeld(instance)) stopCountdown(instance)
  else if (instance.cancelCountdown === undefined)
    startCountdown(instance, instance.reference.options.keepFor!)
}

export function startNeverHeldCountdown(instance: Instance): void {
  if (!canExpire(instance)) return
  // A countdown that never ends: the first holder stops it like any other.
  if (instance.reference.options.keepUntilHeld) instance.cancelCountdown = () => {}
  else startCountdown(instance, NEVER_HELD_MS)
}

export function stopCountdown(instance: Instance): void {
  instance.cancelCountdown?.()
  instance.cancelCountdown = undefined
}

function canExpire(instance: Instance): boolean {
  return (instance.reference.options.keepFor ?? Infinity) <= LONGEST_TIMER_MS
}

/** Looks for a user that stays alive by itself. Counting users would keep two that use each other for good. */
function isHeld(instance: Instance): boolean {
  if (instance.holds.length > 0) return true
  const found = new Set([instance])
  for (const used of found) {
    for (const user of used.users) {
      if (found.has(user)) continue
      if (!canExpire(user) || user.holds.length > 0 || user.cancelCountdown !== undefined) return true
      found.add(user)
    }
  }
  return false
}

function startCountdown(instance: Instance, ms: number): void {
  instance.cancelCountdown = startHousekeeping(ms, () => {
    instance.cancelCountdown = undefined
    if (isHeld(instance)) return
    if (isReadByOthers(instance)) startCountdown(instance, NEVER_HELD_MS)
    else freeAndTell(instance)
  })
}

/** A watched query of another domain would only make it again, with its data lost and its loads repeated. */
function isReadByOthers(instance: Instance): boolean {
  for (const node of instance.handles.flatMap((handle) => handle.nodes())) {
    for (let edge = node.readers; edge !== undefined; edge = edge.nextReader) {
      const { role } = edge.reader as Partial<Node>
      if (role instanceof Handle && role.owner !== instance) return true
    }
  }
  return false
}

/** A timer that keeps no Node process alive; with 0, the next microtask. Returns the function that cancels it. */
export function startHousekeeping(ms: number, run: () => void): () => void {
  let canceled = false
  const fire = (): unknown => canceled || run()
  const timer = ms > 0 ? setTimeout(fire, ms) : void Promise.resolve().then(fire)
  ;(timer as { unref?(): void } | undefined)?.unref?.()
  return () => {
    canceled = true
    clearTimeout(timer)
  }
}
