import { createStore, defineDomain } from '@ambit/core'
import {
  type CommandsOf,
  createRepository,
  defineAggregate,
  defineProjection,
  defineSaga,
  memoryEventStore,
  refuse,
  sourcedAggregate,
  startSaga,
  type StateOf,
} from '@ambit/events'
import { given } from '@ambit/events/testing'
import { expectTypeOf, it } from 'vitest'

interface Door {
  readonly status: 'open' | 'shut'
  readonly codes: readonly number[]
}

const Door = defineAggregate({
  name: 'Door',
  subject: '/doors',
  initial: (): Door => ({ status: 'shut', codes: [] }),
  evolve: {
    opened: (state, data: { code: number; by: 'key' | 'card' }) => ({
      status: 'open',
      codes: [...state.codes, data.code],
    }),
    reset: () => ({ status: 'shut', codes: [] }),
  },
  decide: {
    open(state, code: number) {
      if (state.status === 'open') refuse('It is open.')
      return [{ type: 'reset' }, { type: 'opened', data: { code, by: 'key' } }]
    },
    reset: () => ({ type: 'reset' }),
  },
  revert: { opened: (state, { code }) => (state.codes.includes(code) ? { type: 'reset' } : null) },
})

it('infers the state, the events and the commands with no cast', async () => {
  expectTypeOf<StateOf<typeof Door>>().toEqualTypeOf<Door>()
  expectTypeOf<CommandsOf<typeof Door>>().toEqualTypeOf<{ open: number; reset: undefined }>()
  const doors = createRepository(memoryEventStore(), Door)
  expectTypeOf((await doors.execute('1', 'open', 5, { actor: 'desk' })).aggregate.state).toEqualTypeOf<Door>()
  await doors.execute('1', 'reset')
  // @ts-expect-error The argument is missing.
  await doors.execute('1', 'open')
  // @ts-expect-error There is no such command.
  await doors.execute('1', 'slam')
  // @ts-expect-error There is no such event.
  given(Door, [{ type: 'slammed' }])
})

it('checks what decide and evolve return', () => {
  const base = { name: 'Sum', subject: '/sums', initial: () => 0 }
  const evolve = { added: (sum: number, n: number) => sum + n }
  // @ts-expect-error There is no such event.
  defineAggregate({ ...base, evolve, decide: { add: (_, n: number) => ({ type: 'other', data: n }) } })
  // @ts-expect-error Its data is a number.
  defineAggregate({ ...base, evolve, decide: { add: (_, n: string) => ({ type: 'added', data: n }) } })
  // @ts-expect-error The state is a number.
  defineAggregate({ ...base, evolve: { added: (sum) => `${sum}` } })
  // @ts-expect-error The state is a number.
  defineProjection({ ...base, evolve: { added: (sum) => `${sum}` } })
})

it('takes the listed methods of a class for commands', async () => {
  class Gate extends Door {
    static readonly commands = ['swipe'] as const
    swipe(code: number): void {
      this.record('opened', { code, by: 'card' })
      // @ts-expect-error Its data is missing.
      this.record('opened')
    }
    oil(): void {}
  }
  const gates = createRepository(memoryEventStore(), Gate)
  expectTypeOf((await gates.execute('1', 'swipe', 5)).aggregate).toEqualTypeOf<Gate>()
  expectTypeOf(Gate.replay('1', [])).toEqualTypeOf<Gate>()
  // @ts-expect-error It is not listed.
  await gates.execute('1', 'oil')
})

it("types a saga's state, steps and key", async () => {
  const Watch = defineSaga({
    name: 'Watch',
    initial: () => ({ phase: 'idle' as 'idle' | 'armed' }),
    on: {
      async opened(_, data: { door: string }, step) {
        await step.execute(Door, data.door, 'reset')
        return { phase: 'armed' }
      },
      left: (_, _data: { door: string; at: number }, step) => step.finish(),
      cleared: () => ({ phase: 'idle' }),
    },
    startOn: ['opened'],
    key: (event) => (event.type === 'cleared' ? undefined : event.data.door),
    timers: { late: () => ({ phase: 'idle' }) },
  })
  const instance = await (await startSaga(memoryEventStore(), Watch)).instances.get('1')
  expectTypeOf(instance!.state).toEqualTypeOf<{ phase: 'idle' | 'armed' }>()
})

it('types the handles of a domain', () => {
  const DoorDomain = defineDomain({
    name: 'DoorDomain',
    impl: (domain, id: string) => sourcedAggregate(domain, { aggregate: Door, id }),
  })
  const store = createStore()
  const { query, command, event } = store.getDomain(DoorDomain('1'))
  store.send([command.open(5), command.reset()])
  // @ts-expect-error It takes a number.
  command.open('5')
  expectTypeOf(store.query(query.StateQuery())).toEqualTypeOf<Door>()
  store.subscribeEvent(event.RefusedEvent, (refused) => {
    if (refused.name === 'open') expectTypeOf(refused.arg).toEqualTypeOf<number>()
  })
})
