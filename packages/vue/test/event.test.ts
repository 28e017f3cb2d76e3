// @vitest-environment jsdom
import { defineDomain } from '@ambit/core'
import { useDomain, useEvent, useQuery, useSend } from '@ambit/vue'
import { expect, it } from 'vitest'
import { map, of, switchMap } from 'rxjs'
import { h, nextTick, onMounted, ref } from 'vue'
import { setUp } from './setup'

it('hears events until unmount, with the refs of queries already up to date', () => {
  const { counter, set, show } = setUp()
  const heard = []
  const view = show(() => {
    const count = useQuery(counter().query.CountQuery())
    useEvent(counter().event.SetEvent, (value) => heard.push([value, count.value]))
    return () => count.value
  })
  set(1)
  view.unmount()
  set(2)
  expect(heard).toEqual([[1, 1]])
})

it.each([
  ['a ref', (source) => source],
  ['a getter', (source) => () => source.value],
])('follows %s from one event to another', async (_, wrap) => {
  const { counter, set, show } = setUp()
  const event = ref(counter('a').event.SetEvent)
  const heard = []
  show(() => {
    useEvent(wrap(event), (count) => heard.push(count))
    return () => null
  })
  set(1, 'a')
  event.value = counter('b').event.SetEvent
  await nextTick()
  set(2, 'a')
  set(3, 'b')
  expect(heard).toEqual([1, 3])
})

it("lets a child hear what its parent's domain emits as it starts", () => {
  const Greeter = defineDomain({
    name: 'Greeter',
    impl: (domain) => {
      const HelloEvent = domain.event<string>({ name: 'HelloEvent' })
      domain.effect({ name: 'HelloEffect', impl: () => of(HelloEvent('hello')) })
      return { event: { HelloEvent } }
    },
  })
  const heard = []
  setUp().show(() => {
    const { event } = useDomain(Greeter())
    const Child = {
      setup() {
        useEvent(event.HelloEvent, (word) => heard.push(word))
        return () => null
      },
    }
    return () => h(Child)
  })
  expect(heard).toEqual(['hello'])
})

it('lets an effect hear the answer of an element that a command revealed', async () => {
  const Dialog = defineDomain({
    name: 'Dialog',
    impl: (domain) => {
      const PhaseState = domain.state({ name: 'PhaseState', default: 'closed' })
      const PhaseQuery = domain.query({ name: 'PhaseQuery', impl: ({ get }) => get(PhaseState()) })
      const OpenedEvent = domain.event({ name: 'OpenedEvent' })
      const ShownEvent = domain.event({ name: 'ShownEvent' })
      const OpenCommand = domain.command({
        name: 'OpenCommand',
        impl: () => [PhaseState().new('opening'), OpenedEvent()],
      })
      const ShownCommand = domain.command({ name: 'ShownCommand', impl: () => ShownEvent() })
      domain.effect({
        name: 'AwaitViewEffect',
        impl: ({ fromEvent }) =>
          fromEvent(OpenedEvent).pipe(
            switchMap(() => fromEvent(ShownEvent)),
            map(() => PhaseState().new('open')),
          ),
      })
      return { query: { PhaseQuery }, command: { OpenCommand, ShownCommand } }
    },
  })
  const { store, show } = setUp()
  const { query, command } = store.getDomain(Dialog())
  const Panel = {
    setup() {
      const send = useSend()
      onMounted(() => send(command.ShownCommand()))
      return () => null
    },
  }
  const view = show(() => {
    useDomain(Dialog())
    const phase = useQuery(query.PhaseQuery())
    return () => h('p', [phase.value, phase.value !== 'closed' && h(Panel)])
  })
  store.send(command.OpenCommand())
  await nextTick()
  expect(view.text()).toBe('open')
})
