import { Remesh } from 'remesh'
import { HistoryModule } from 'remesh/modules/history'
import { ListModule } from 'remesh/modules/list'
import { CatalogueExtern } from './catalogue'

export type Item = { name: string; packed: boolean }

const itemOf = (name: string): Item => ({ name, packed: false })

export const PackingDomain = Remesh.domain({
  name: 'PackingDomain',
  impl(domain) {
    const catalogue = domain.getExtern(CatalogueExtern)
    const list = ListModule<Item>(domain, { name: 'ItemListModule', key: (item) => item.name })
    const history = HistoryModule(domain, {
      name: 'ItemHistoryModule',
      query: ({ get }) => get(list.query.ItemListQuery()),
      command: (_, items) => list.command.SetListCommand(items),
    })

    const LeftQuery = domain.query({
      name: 'LeftQuery',
      impl: ({ get }) => get(list.query.ItemListQuery()).filter((item) => !item.packed).length,
    })
    const RefusedEvent = domain.event<string>({ name: 'RefusedEvent' })
    const AddCommand = domain.command({
      name: 'AddCommand',
      impl: ({ get }, name: string) =>
        get(list.query.HasItemByKeyQuery(name))
          ? RefusedEvent(`${name} is on the list already.`)
          : list.command.AddItemCommand(itemOf(name)),
    })
    const ToggleCommand = domain.command({
      name: 'ToggleCommand',
      impl: ({ get }, name: string) =>
        list.command.UpdateItemCommand({ name, packed: !get(list.query.ItemQuery(name)).packed }),
    })

    const EssentialsState = domain.state({ name: 'EssentialsState', default: [] as string[] })
    const EssentialsQuery = domain.query({
      name: 'EssentialsQuery',
      impl: ({ get }) => get(EssentialsState()),
    })
    const AddEssentialsCommand = domain.command({
      name: 'AddEssentialsCommand',
      impl: ({ get }) => get(EssentialsQuery()).map((name) => AddCommand(name)),
    })
    domain.preload({
      key: 'essentials',
      query: () => catalogue.essentials(),
      command: (_, names) => EssentialsState().new(names),
    })

    return {
      query: { ...list.query, ...history.query, LeftQuery, EssentialsQuery },
      command: {
        AddCommand,
        AddEssentialsCommand,
        ToggleCommand,
        RemoveCommand: list.command.DeleteItemCommand,
        UndoCommand: history.command.BackCommand,
        RedoCommand: history.command.ForwardCommand,
      },
      event: { RefusedEvent },
    }
  },
})
