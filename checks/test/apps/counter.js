import { defineDomain } from '@ambit/core'
import { map } from 'rxjs'

/** Each click adds one, and an effect then adds ten. */
export const CounterDomain = defineDomain({
  name: 'CounterDomain',
  impl: (domain) => {
    const CountState = domain.state({ name: 'CountState', default: 0 })
    const CountQuery = domain.query({ name: 'CountQuery', impl: ({ get }) => get(CountState()) })
    const ClickedEvent = domain.event({ name: 'ClickedEvent' })
    const AddCommand = domain.command({
      name: 'AddCommand',
      impl: ({ get }, amount) => CountState().new(get(CountState()) + amount),
    })
    const ClickCommand = domain.command({ name: 'ClickCommand', impl: () => [AddCommand(1), ClickedEvent()] })
    domain.effect({
      name: 'BonusEffect',
      impl: ({ fromEvent }) => fromEvent(ClickedEvent).pipe(map(() => AddCommand(10))),
    })
    return { query: { CountQuery }, command: { ClickCommand } }
  },
})
