import { createStore, defineDomain } from '@ambit/core'
import { createAmbit } from '@ambit/vue'
import { mount } from '@vue/test-utils'
import { map } from 'rxjs'
import { onTestFinished } from 'vitest'

/** A store, and a counter domain for each id that notes in `log` what happens to it. */
export function setUp({ keepFor }: { keepFor?: number } = {}) {
  const log: string[] = []
  const Counter = defineDomain({
    name: 'Counter',
    keepFor,
    impl: (domain, id: string) => {
      const CountState = domain.state({ name: 'CountState', default: 0 })
      const CountQuery = domain.query({ name: 'CountQuery', impl: ({ get }) => get(CountState()) })
      const TimesQuery = domain.query({
        name: 'TimesQuery',
        impl: ({ get }, { factor }: { factor: number }) => {
          log.push(`times ${factor}`)
          if (get(CountState()) < 0) throw new Error('negative')
          return { product: get(CountState()) * factor }
        },
      })
      const SetEvent = domain.event<number>({ name: 'SetEvent' })
      const SetCommand = domain.command({
        name: 'SetCommand',
        impl: (_, count: number) => [CountState().new(count), SetEvent(count)],
      })
      domain.effect({
        name: 'LogEffect',
        impl: ({ fromEvent }) => {
          log.push(`${id} started`)
          return fromEvent(SetEvent).pipe(
            map((count) => {
              log.push(`${id} heard ${count}`)
              return null
            }),
          )
        },
      })
      return { query: { CountQuery, TimesQuery }, command: { SetCommand }, event: { SetEvent } }
    },
  })

  const store = createStore()
  const counter = (id = 'a') => store.getDomain(Counter(id))
  const set = (count: number, id = 'a') => store.send(counter(id).command.SetCommand(count))

  /** Mounts a component with the given `setup`. A warning from Vue fails the test. */
  function show(setup) {
    const warnings: string[] = []
    const config = { warnHandler: (message) => warnings.push(message) }
    onTestFinished(({ expect }) => expect(warnings).toEqual([]))
    return mount({ setup }, { global: { plugins: [createAmbit(store)], config } })
  }

  return { store, Counter, counter, set, show, log }
}
