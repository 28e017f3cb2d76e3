import { Remesh } from 'remesh'
import { AsyncModule } from 'remesh/modules/async'
import { debounceTime, map } from 'rxjs'
import { CatalogueExtern } from './catalogue'
import { PackingDomain } from './packing'

/** Only the search panel holds it, so closing the panel clears it. */
export const SearchDomain = Remesh.domain({
  name: 'SearchDomain',
  impl(domain) {
    const catalogue = domain.getExtern(CatalogueExtern)
    const packing = domain.getDomain(PackingDomain())
    const found = AsyncModule(domain, {
      name: 'FoundAsyncModule',
      load: (_, text: string) => (text === '' ? Promise.resolve([]) : catalogue.search(text)),
    })

    const TextState = domain.state({ name: 'TextState', default: '' })
    const TextQuery = domain.query({ name: 'TextQuery', impl: ({ get }) => get(TextState()) })
    const TypeCommand = domain.command({
      name: 'TypeCommand',
      impl: (_, text: string) => TextState().new(text),
    })
    const PickCommand = domain.command({
      name: 'PickCommand',
      impl: (_, name: string) => packing.command.AddCommand(name),
    })
    PickCommand.after(() => TypeCommand(''))

    domain.effect({
      name: 'SearchEffect',
      impl: ({ fromQuery }) =>
        fromQuery(TextQuery()).pipe(
          debounceTime(30),
          map((text) => found.command.LoadCommand(text)),
        ),
    })

    return {
      query: { TextQuery, FoundQuery: found.query.AsyncDataQuery },
      command: { TypeCommand, PickCommand },
    }
  },
})
