import { createStore, defineDomain, type Store } from '@ambit/core'
import { useDomain, useQuery } from '@ambit/react'
import {
  type DomainTypeOf,
  Remesh,
  type RemeshAction,
  type RemeshDomainAction,
  type RemeshDomainContext,
  type RemeshDomainDefinition,
  type RemeshQuery,
  type RemeshSubscribeOnlyEvent,
} from '@ambit/remesh'
import { AsyncData, AsyncModule } from '@ambit/remesh/modules/async'
import { useRemeshDomain, useRemeshEvent, useRemeshQuery } from '@ambit/remesh/react'
import { useRemeshQuery as useVueQuery } from '@ambit/remesh/vue'
import { RemeshYjs } from '@ambit/remesh/yjs'
import { map } from 'rxjs'
import { expectTypeOf, it } from 'vitest'

function ToggleModule(domain: RemeshDomainContext) {
  const ToggledEvent = domain.event({ name: 'ToggledEvent' })
  const ToggleCommand = domain.command({ name: 'ToggleCommand', impl: () => ToggledEvent() })
  return Remesh.module({ command: { ToggleCommand }, event: { ToggledEvent } })
}

const CountDomain = Remesh.domain({
  name: 'CountDomain',
  impl(domain, start: number = 0) {
    const CountState = domain.state({ name: 'CountState', default: start })
    const CountQuery = domain.query({ name: 'CountQuery', impl: ({ get }) => get(CountState()) })
    const TimesQuery = domain.query({
      name: 'TimesQuery',
      impl: async ({ get }, factor: number) => get(CountQuery()) * factor,
    })
    const LabelEvent = domain.event({ name: 'LabelEvent', impl: (_, count: number) => `${count}` })
    const SetCommand = domain.command({
      name: 'SetCommand',
      impl: (_, count: number) => count > 0 && [CountState().new(count), LabelEvent(count)],
    })
    LabelEvent.emitted((_, arg) => void expectTypeOf(arg).toEqualTypeOf<number>())
    CountQuery.changed((_, { previous }) => SetCommand(previous))
    domain.effect({
      name: 'EchoEffect',
      impl: ({ fromEvent }) => fromEvent(LabelEvent).pipe(map((label) => SetCommand(label.length))),
    })
    RemeshYjs(domain, {
      key: 'count',
      dataType: 'object',
      onSend: ({ get }) => ({ count: get(CountQuery()) }),
      onReceive: (_, { count }) => SetCommand(count),
    })
    const toggle = ToggleModule(domain)
    const load = AsyncModule(domain, { name: 'UserAsyncModule', load: async (_, id: string) => id.length })
    return {
      query: { CountQuery, TimesQuery, ...load.query },
      command: { SetCommand, ...toggle.command },
      event: { LabelEvent, ...toggle.event },
    }
  },
})

const store = Remesh.store()
const count = store.getDomain(CountDomain())

it('infers what Remesh infers', () => {
  expectTypeOf(count).toEqualTypeOf<DomainTypeOf<typeof CountDomain>>()
  expectTypeOf(count.query.CountQuery).toEqualTypeOf<RemeshQuery<[], number>>()
  expectTypeOf(count.event.LabelEvent).toEqualTypeOf<RemeshSubscribeOnlyEvent<[count: number], string>>()
  expectTypeOf(store.query(count.query.TimesQuery(2))).toEqualTypeOf<Promise<number>>()
  expectTypeOf([count.command.ToggleCommand(), null]).toExtend<RemeshAction>()
  expectTypeOf(useRemeshQuery(useRemeshDomain(CountDomain(1)).query.CountQuery())).toEqualTypeOf<number>()
  expectTypeOf(useVueQuery(count.query.CountQuery()).value).toEqualTypeOf<number>()
  useRemeshEvent(count.event.LabelEvent, (label) => expectTypeOf(label).toEqualTypeOf<string>())
  store
    .subscribeEvent(Remesh.event<boolean>({ name: 'FreeEvent' }), (value) =>
      expectTypeOf(value).toEqualTypeOf<boolean>(),
    )
    .add(() => {})
  const data = store.query(count.query.AsyncDataQuery())
  AsyncData.assertSuccess(data)
  expectTypeOf(data.value).toEqualTypeOf<number>()

  const use = <T extends RemeshDomainDefinition>(domain: RemeshDomainAction<T, []>) => useRemeshDomain(domain)
  expectTypeOf(
    use(Remesh.domain({ name: 'BareDomain', impl: () => ({ query: count.query }) })()).query.CountQuery,
  ).toEqualTypeOf(count.query.CountQuery)
})

it('refuses what Remesh refuses', () => {
  // @ts-expect-error An exposed event cannot be emitted.
  count.event.LabelEvent(1)
  // @ts-expect-error The argument is a number.
  count.command.SetCommand('1')
  // @ts-expect-error A query is no action.
  store.send(count.query.CountQuery())
  // @ts-expect-error A name ends in its kind.
  Remesh.state({ name: 'Count', default: 0 })
})

it('lets the two kinds of domain, store and hook mix', () => {
  const NewDomain = defineDomain({
    name: 'NewDomain',
    impl(domain) {
      const { query, command, event } = domain.getDomain(CountDomain())
      const DoneEvent = domain.event<Date>({ name: 'DoneEvent' })
      domain.effect({
        name: 'Effect',
        impl: ({ fromEvent }) =>
          fromEvent(event.LabelEvent).pipe(map((label) => command.SetCommand(label.length))),
      })
      const NextQuery = domain.query({ name: 'NextQuery', impl: ({ get }) => get(query.CountQuery()) + 1 })
      return { query: { ...query, NextQuery }, command, event: { ...event, DoneEvent } }
    },
  })
  const OldDomain = Remesh.domain({ name: 'OldDomain', impl: (domain) => domain.getDomain(NewDomain()) })
  const old = createStore().getDomain(OldDomain())
  expectTypeOf(useRemeshQuery(old.query.NextQuery())).toEqualTypeOf<number>()
  expectTypeOf(useQuery(useDomain(CountDomain()).query.CountQuery())).toEqualTypeOf<number>()
  useRemeshEvent(old.event.DoneEvent, (date) => expectTypeOf(date).toEqualTypeOf<Date>())
  expectTypeOf(store).toExtend<Store>()
})
