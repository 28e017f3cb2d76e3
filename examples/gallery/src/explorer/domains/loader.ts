import { type Action, defineDomain, defineExtern } from '@ambit/core'
import { startWith, switchMap } from 'rxjs'
import type { CityBatch } from '../city-file'
import { CitiesDomain } from './cities'
import { type City, cityOf } from './city'

export const CitySourceExtern = defineExtern<() => AsyncIterable<CityBatch> | Iterable<CityBatch>>({
  default: () => [],
})

export type LoadStatus =
  | { readonly type: 'loading'; readonly loaded: number; readonly total?: number }
  | { readonly type: 'ready' }
  | { readonly type: 'failed'; readonly reason: string }

/** Fills `CitiesDomain` from the source, and says how far it has come. */
export const LoaderDomain = defineDomain({
  name: 'LoaderDomain',
  impl: (domain) => {
    const source = domain.getExtern(CitySourceExtern)
    const { FillCommand } = domain.getDomain(CitiesDomain()).command

    const StatusState = domain.state<LoadStatus>({
      name: 'StatusState',
      default: { type: 'loading', loaded: 0 },
    })
    const StatusQuery = domain.query({ name: 'StatusQuery', impl: ({ get }) => get(StatusState()) })
    const RetriedEvent = domain.event({ name: 'RetriedEvent' })
    const RetryCommand = domain.command({
      name: 'RetryCommand',
      impl: () => [StatusState().new({ type: 'loading', loaded: 0 }), RetriedEvent()],
    })

    async function* load(): AsyncIterable<Action> {
      try {
        const cities: City[] = []
        let total: number | undefined
        for await (const batch of source()) {
          cities.push(...batch.records.map(cityOf))
          yield StatusState().new({ type: 'loading', loaded: cities.length, total: (total = batch.total) })
        }
        if (cities.length !== total) throw new Error('The data ended early.')
        yield [FillCommand(cities), StatusState().new({ type: 'ready' })]
      } catch (error) {
        yield StatusState().new({
          type: 'failed',
          reason: error instanceof Error ? error.message : String(error),
        })
      }
    }
    domain.effect({
      name: 'LoadEffect',
      impl: ({ fromEvent }) => fromEvent(RetriedEvent).pipe(startWith(undefined), switchMap(load)),
    })

    return { query: { StatusQuery }, command: { RetryCommand } }
  },
})
