import { defineDomain, defineExtern, task } from '@ambit/core'
import type { CityBatch } from '../city-file'
import { CitiesDomain } from './cities'
import { type City, cityOf } from './city'

export const CitySourceExtern = defineExtern<() => AsyncIterable<CityBatch> | Iterable<CityBatch>>({
  default: () => [],
})

export interface LoadProgress {
  readonly loaded: number
  readonly total: number
}

/** Fills `CitiesDomain` from the source, and says how far it has come. */
export const LoaderDomain = defineDomain({
  name: 'LoaderDomain',
  impl: (domain) => {
    const source = domain.getExtern(CitySourceExtern)
    const { FillCommand } = domain.getDomain(CitiesDomain()).command

    /** Its progress is a `LoadProgress`. */
    const LoadCommand = task(domain, {
      name: 'LoadCommand',
      mode: 'switch',
      run: async ({ send, progress, signal }) => {
        const cities: City[] = []
        let total: number | undefined
        for await (const batch of source()) {
          signal.throwIfAborted()
          cities.push(...batch.records.map(cityOf))
          total = batch.total
          progress({ loaded: cities.length, total } satisfies LoadProgress)
        }
        if (cities.length !== total) throw new Error('The data ended early.')
        send(FillCommand(cities))
      },
    })
    domain.effect({ name: 'StartEffect', impl: () => [LoadCommand()] })

    return { query: { StatusQuery: LoadCommand.status }, command: { LoadCommand } }
  },
})
