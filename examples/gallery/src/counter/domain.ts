import { defineDomain } from '@ambit/core'
import { EMPTY, interval, map, switchMap } from 'rxjs'

export const CounterDomain = defineDomain({
  name: 'CounterDomain',
  impl: (domain) => {
    const CountState = domain.state({ name: 'CountState', default: 0 })
    const RunningState = domain.state({ name: 'RunningState', default: false })

    const CountQuery = domain.query({ name: 'CountQuery', impl: ({ get }) => get(CountState()) })
    const RunningQuery = domain.query({ name: 'RunningQuery', impl: ({ get }) => get(RunningState()) })

    const AddCommand = domain.command({
      name: 'AddCommand',
      impl: ({ get }, amount: number) => CountState().new(get(CountState()) + amount),
    })
    const ToggleCommand = domain.command({
      name: 'ToggleCommand',
      impl: ({ get }) => RunningState().new(!get(RunningState())),
    })

    domain.effect({
      name: 'TimerEffect',
      impl: ({ fromQuery }) =>
        fromQuery(RunningQuery()).pipe(
          switchMap((running) => (running ? interval(1000) : EMPTY)),
          map(() => AddCommand(1)),
        ),
    })

    return { query: { CountQuery, RunningQuery }, command: { AddCommand, ToggleCommand } }
  },
})
