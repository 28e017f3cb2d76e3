import { collection, defineDomain, defineExtern } from '@ambit/core'
import { undoable } from '@ambit/history'
import { persist } from '@ambit/persist'
import { FilterDomain } from './filter'

export interface Todo {
  readonly id: string
  readonly title: string
  readonly completed: boolean
}

/** Ids are random, since two tabs that counted would give the same one to different todos. */
export const NewIdExtern = defineExtern({ default: () => Math.random().toString(36).slice(2) })

export const TodosDomain = defineDomain({
  name: 'TodosDomain',
  impl: (domain) => {
    const { FilterQuery } = domain.getDomain(FilterDomain()).query
    const newId = domain.getExtern(NewIdExtern)

    const Todos = collection(domain, { name: 'Todos', key: (todo: Todo) => todo.id })
    const Active = Todos.view({ name: 'Active', where: (todo) => !todo.completed })
    const Completed = Todos.view({ name: 'Completed', where: (todo) => todo.completed })
    const views = { all: Todos, active: Active, completed: Completed }

    const history = undoable(domain, { states: [Todos] })
    const saved = persist(domain, { key: 'todos', states: { todos: Todos } })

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
      impl: (_, text: string) => {
        const title = text.trim()
        return title === '' ? null : Todos.insert({ id: newId(), title, completed: false })
      },
    })
    const RenameCommand = domain.command({
      name: 'RenameCommand',
      impl: ({ get }, { id, text }: { id: string; text: string }) => {
        const todo = get(Todos.item(id))
        if (todo === undefined) return null
        const title = text.trim()
        return title === '' ? Todos.remove(id) : Todos.put({ ...todo, title })
      },
    })
    const ToggleCommand = domain.command({
      name: 'ToggleCommand',
      impl: ({ get }, id: string) => {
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
    const RemoveCommand = domain.command({ name: 'RemoveCommand', impl: (_, id: string) => Todos.remove(id) })
    const ClearCompletedCommand = domain.command({
      name: 'ClearCompletedCommand',
      impl: ({ get }) => get(Completed.keys()).map((id) => Todos.remove(id)),
    })

    return {
      query: {
        ...history.query,
        ...saved.query,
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
        UndoCommand: history.command.UndoCommand,
        RedoCommand: history.command.RedoCommand,
        EraseCommand: saved.command.ClearCommand,
      },
    }
  },
})
