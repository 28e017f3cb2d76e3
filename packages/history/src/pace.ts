import { type Action, type DomainContext, type ReadContext, track } from '@ambit/core'
import { isDuration, type Members } from './members'

/** How often changes are recorded. The names mean what they mean in rxjs. */
export type Timing =
  | { readonly type: 'debounce'; readonly dueTime: number }
  | {
      readonly type: 'throttle'
      readonly duration: number
      readonly leading?: boolean
      readonly trailing?: boolean
    }

type Reaction = (context: ReadContext) => Action

/** The longest that `setTimeout` can wait. Past it, it fires at once. */
const MAX_DELAY = 2 ** 31 - 1

/**
 * Gives what to do about a change: `record` now, later or not at all. `record` returns `null` if it has nothing to do.
 * A state drives the timer, so a transaction that is rolled back starts none.
 */
export function paced(
  domain: DomainContext,
  members: Members,
  timing: Timing | undefined,
  record: Reaction,
): Reaction {
  if (timing === undefined) return record
  const delay =
    timing?.type === 'debounce' ? timing.dueTime : timing?.type === 'throttle' ? timing.duration : NaN
  members.need(
    isDuration(delay) && delay <= MAX_DELAY,
    "{ type: 'debounce', dueTime } or { type: 'throttle', duration }, in milliseconds, as `timing`",
  )
  const { leading = true, trailing = false } =
    timing.type === 'throttle' ? timing : { leading: false, trailing: true }

  /** `null` while no timer runs. A new value starts it afresh. A hot reload keeps it, but ends the timer of its `owner`. */
  const TimerState = members.state<{ readonly owner: Members; readonly round: number } | null>(
    'TimerState',
    null,
  )
  const isRunning = ({ get }: ReadContext): boolean => get(TimerState())?.owner === members
  const restart: Reaction = ({ get }) =>
    TimerState().new({ owner: members, round: (get(TimerState())?.round ?? 0) + 1 })
  const expire = members.later((context) => {
    const last = trailing ? record(context) : null
    return [last, last !== null && timing.type === 'throttle' ? restart(context) : TimerState().new(null)]
  })

  let timer: ReturnType<typeof setTimeout> | undefined
  function onTimer(): void {
    try {
      domain.send(expire)
    } catch (error) {
      domain.report(error, members.name)
      domain.send(TimerState().new(null))
    }
  }
  track(domain, {
    name: members.name,
    states: [TimerState],
    committed(_, context) {
      clearTimeout(timer)
      if (!isRunning(context)) return
      timer = setTimeout(onTimer, delay)
      // In Node, it must not keep the process alive.
      ;(timer as { unref?: () => void }).unref?.()
    },
  })
  domain.onFree(() => clearTimeout(timer))

  return (context) => {
    if (timing.type === 'throttle' && isRunning(context)) return null
    return [leading ? record(context) : null, restart(context)]
  }
}
