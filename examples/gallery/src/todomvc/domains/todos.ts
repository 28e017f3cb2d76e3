import { collection, defineDomain } from '@ambit/core'
import { FilterDomain } from './filter'

export interface Todo {
  readonly id: number
  readonly title: string
  readonly completed: boolean
}

export const TodosDomain = defineDomain({
  name: 'TodosDomain',
  impl: (domain) => {
    const { FilterQuery } = domain.getDomain(FilterDomain()).query
    const NextIdState = domain.state({ name: 'NextIdState', default: 1 })

    const Todos = collection(domain, { name: 'Todos', key: (todo: Todo) => todo.id })
    const Active = Todos.view({ name: 'Active', where: (todo) => !todo.completed })
    const Completed = Todos.view({ name: 'Completed', where: (todo) => todo.completed })
    const views = { all: Todos, active: Active, completed: Completed }

    // The list reads ids alone, so an edit wakes the todo's own row and not the list.
    const VisibleIdsQuery = domain.query({
      name: 'VisibleIdsQuery',
      impl: ({ get }) => get(views[get(FilterQuery())].keys()),
    })
    const IsEmptyQuery = domain.query({ name: 'IsEmptyQuery', impl: ({ get }) => get(Todos.size()) === 0 })
    const AllCompletedQuery = domain.query({
      name: 'AllCompletedQuery',
      impl: ({ get }) => !get(IsEmptyQuery()) && get(Active.size()) === 0,
    })

    const AddCommand = domain.command({
      name: 'AddCommand',
      impl: ({ get }, text: string) => {
        const title = text.trim()
        if (title === '') return null
        const id = get(NextIdState())
        return [Todos.insert({ id, title, completed: false }), NextIdState().new(id + 1)]
      },
    })
    const RenameCommand = domain.command({
      name: 'RenameCommand',
      impl: ({ get }, { id, text }: { id: number; text: string }) => {
        const todo = get(Todos.item(id))
        if (todo === undefined) return null
        const title = text.trim()
        return title === '' ? Todos.remove(id) : Todos.put({ ...todo, title })
      },
    })
    const ToggleCommand = domain.command({
      name: 'ToggleCommand',
      impl: ({ get }, id: number) => {
        const todo = get(Todos.item(id))
        return todo === undefined ? null : Todos.put({ ...todo, completed: !todo.completed })
      },
    })
    const ToggleAllCommand = domain.command({
      name: 'ToggleAllCommand',
      impl: ({ get }) => {
        const completed = !get(AllCompletedQuery())
        return get((completed ? Active : Completed).items()).map((todo) => Todos.put({ ...todo, completed }))
      },
    })
    const RemoveCommand = domain.command({ name: 'RemoveCommand', impl: (_, id: number) => Todos.remove(id) })
    const ClearCompletedCommand = domain.command({
      name: 'ClearCompletedCommand',
      impl: ({ get }) => get(Completed.keys()).map((id) => Todos.remove(id)),
    })

    return {
      query: {
        TodoQuery: Todos.item,
        ActiveCountQuery: Active.size,
        CompletedCountQuery: Completed.size,
        VisibleIdsQuery,
        IsEmptyQuery,
        AllCompletedQuery,
      },
      command: {
        AddCommand,
        RenameCommand,
        ToggleCommand,
        ToggleAllCommand,
        RemoveCommand,
        ClearCompletedCommand,
      },
    }
  },
})
