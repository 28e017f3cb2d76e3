import { collection, createStore, defineDomain, task } from '@ambit/core'
import { HistoryModule, type Step, undoable } from '@ambit/history'
import { expectTypeOf, it } from 'vitest'

interface Todo {
  readonly id: string
  readonly tags: readonly string[]
}
interface Board {
  readonly todos: readonly Todo[]
  readonly due?: Date
}

it('takes a state with readonly arrays, typed by an interface, with no cast', () => {
  const BoardDomain = defineDomain({
    name: 'BoardDomain',
    impl: (domain) => {
      const BoardState = domain.state<Board>({ name: 'BoardState', default: { todos: [] } })
      const Todos = collection(domain, { name: 'Todos', key: (todo: Todo) => todo.id })
      const LoadCommand = domain.command({
        name: 'Load',
        impl: (_, todos: readonly Todo[]) => Todos.replace(todos),
      })
      const SyncCommand = task(domain, { name: 'SyncCommand', run: async () => 1 })
      const steps = undoable(domain, { states: [BoardState, Todos], ignore: [LoadCommand, SyncCommand] })
      const values = HistoryModule(domain, {
        name: 'BoardHistory',
        query: ({ get }) => get(BoardState()),
        command: (_, board) => BoardState().new(board),
      })
      // @ts-expect-error -- a query has no changes to undo
      undoable(domain, { states: [Todos.items] })
      // @ts-expect-error -- an action is not a command
      undoable(domain, { states: [Todos], ignore: [LoadCommand([])] })
      return {
        query: { ...steps.query, ...values.query },
        command: { ...steps.command, ...values.command },
        event: values.event,
      }
    },
  })
  const store = createStore()
  const { query, command } = store.getDomain(BoardDomain())
  expectTypeOf(store.query(query.StepsQuery())).toEqualTypeOf<readonly Step[]>()
  expectTypeOf(store.query(query.HistoryListQuery())).toEqualTypeOf<readonly Board[]>()
  expectTypeOf(command.AddCommand).parameters.toEqualTypeOf<[Board]>()
})

it('can be all that a domain exposes', () => {
  const Domain = defineDomain({ name: 'Domain', impl: (domain) => undoable(domain, { states: [] }) })
  expectTypeOf(createStore().getDomain(Domain()).command.JumpCommand).parameters.toEqualTypeOf<
    [number | null]
  >()
})
