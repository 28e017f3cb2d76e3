import { defineDomain, defineExtern } from '@ambit/core'
import { EMPTY, interval, map, merge, pairwise, startWith, switchMap } from 'rxjs'
import { clamp } from '../clamp'

/** All times are in milliseconds. */
export const MAX_DURATION = 30_000
const TICK = 100

export const ClockExtern = defineExtern({ default: () => performance.now() })

export const TimerDomain = defineDomain({
  name: 'TimerDomain',
  impl: (domain) => {
    const now = domain.getExtern(ClockExtern)
    const ElapsedState = domain.state({ name: 'ElapsedState', default: 0 })
    const DurationState = domain.state({ name: 'DurationState', default: 15_000 })

    const ElapsedQuery = domain.query({ name: 'ElapsedQuery', impl: ({ get }) => get(ElapsedState()) })
    const DurationQuery = domain.query({ name: 'DurationQuery', impl: ({ get }) => get(DurationState()) })
    const RunningQuery = domain.query({
      name: 'RunningQuery',
      impl: ({ get }) => get(ElapsedState()) < get(DurationState()),
    })
    const ProgressQuery = domain.query({
      name: 'ProgressQuery',
      impl: ({ get }) => (get(RunningQuery()) ? get(ElapsedState()) / get(DurationState()) : 1),
    })

    const ResetEvent = domain.event({ name: 'ResetEvent' })
    const ResetCommand = domain.command({
      name: 'ResetCommand',
      impl: () => [ElapsedState().new(0), ResetEvent()],
    })
    const SetDurationCommand = domain.command({
      name: 'SetDurationCommand',
      impl: (_, duration: number) => DurationState().new(clamp(duration, 0, MAX_DURATION)),
    })
    const AdvanceCommand = domain.command({
      name: 'AdvanceCommand',
      impl: ({ get }, time: number) =>
        ElapsedState().new(Math.min(get(ElapsedState()) + time, get(DurationState()))),
    })

    domain.effect({
      name: 'TickEffect',
      impl: ({ get, fromEvent, fromQuery }) =>
        merge(fromQuery(RunningQuery()), fromEvent(ResetEvent)).pipe(
          startWith(null),
          // Time is measured and not counted in ticks, since a tab in the background gets few of them.
          switchMap(() =>
            get(RunningQuery())
              ? interval(TICK).pipe(
                  map(() => now()),
                  startWith(now()),
                  pairwise(),
                )
              : EMPTY,
          ),
          map(([previous, current]) => AdvanceCommand(current - previous)),
        ),
    })

    return {
      query: { ElapsedQuery, DurationQuery, ProgressQuery },
      command: { SetDurationCommand, ResetCommand },
    }
  },
})
