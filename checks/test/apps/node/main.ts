// Compiled as an ES module and as CommonJS. It works only if the entry points share one engine in each.
import { collection, createStore, defineDomain, resource, task } from '@ambit/core'
import { scenario } from '@ambit/core/testing'
import { undoable } from '@ambit/history'

// Exported, since a library must be able to name its type in declarations.
export const NameDomain = defineDomain({
  name: 'NameDomain',
  impl: (domain) => {
    const NameState = domain.state({ name: 'NameState', default: 'old' })
    const NameQuery = domain.query({ name: 'NameQuery', impl: ({ get }) => get(NameState()) })
    const SetCommand = domain.command({
      name: 'SetCommand',
      impl: (_, name: string) => NameState().new(name),
    })
    const { UndoCommand } = undoable(domain, { states: [NameState] }).command
    const Rows = collection(domain, { name: 'Rows', key: (row: { id: string }) => row.id })
    const LoadQuery = resource(domain, { name: 'LoadQuery', load: async (id: string) => id })
    const SaveCommand = task(domain, { name: 'SaveCommand', run: async (_, id: string) => id })
    const SavedEvent = domain.event<string>({ name: 'SavedEvent' })
    return {
      query: { NameQuery, LoadQuery, PageQuery: Rows.page },
      command: { SetCommand, UndoCommand, SaveCommand },
      event: { SavedEvent },
    }
  },
})

scenario(NameDomain())
  .when(({ command }) => command.SetCommand('new'))
  .expect({ queries: { NameQuery: 'new' } })

const store = createStore()
const { query, command } = store.getDomain(NameDomain())
store.send(command.SetCommand('new'))
const edited: string = store.query(query.NameQuery())
store.send(command.UndoCommand())
console.log(edited, store.query(query.NameQuery()))

// @ts-expect-error -- the types came along, and are not `any`
command.SetCommand(1)
