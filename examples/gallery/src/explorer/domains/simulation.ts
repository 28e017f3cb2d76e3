import { type Action, defineDomain, defineExtern } from '@ambit/core'
import { EMPTY, interval, map, switchMap } from 'rxjs'
import { CitiesDomain, MAX_POPULATION } from './cities'
import { TableDomain } from './table'

export const RandomExtern = defineExtern({ default: Math.random })

const TICK_MS = 100
const EDITS_PER_TICK = 100

/** A stream of edits, as if a census were coming in. */
export const SimulationDomain = defineDomain({
  name: 'SimulationDomain',
  impl: (domain) => {
    const random = domain.getExtern(RandomExtern)
    const cities = domain.getDomain(CitiesDomain())
    const table = domain.getDomain(TableDomain())

    const RunningState = domain.state({ name: 'RunningState', default: false })
    const EditCountState = domain.state({ name: 'EditCountState', default: 0 })
    const RunningQuery = domain.query({ name: 'RunningQuery', impl: ({ get }) => get(RunningState()) })
    const EditCountQuery = domain.query({ name: 'EditCountQuery', impl: ({ get }) => get(EditCountState()) })

    const SwitchCommand = domain.command({
      name: 'SwitchCommand',
      impl: (_, on: boolean) => RunningState().new(on),
    })

    /** Changes one city by up to half a percent. `where` and `change` are from 0 to 1. */
    const NudgeCommand = domain.command({
      name: 'NudgeCommand',
      impl: ({ get }, { onScreen, where, change }: { onScreen: boolean; where: number; change: number }) => {
        const pool = onScreen
          ? get(table.query.RowsQuery())
          : get(
              cities.query.AllPageQuery({
                offset: Math.floor(where * get(cities.query.SizeQuery())),
                limit: 1,
              }),
            )
        const city = pool[Math.floor(where * pool.length)]
        if (city === undefined || city.id === get(table.query.DraftQuery())?.id) return null
        const population = Math.min(Math.round(city.population * (0.995 + change / 100)), MAX_POPULATION)
        return [
          cities.command.UpdateCommand({ id: city.id, population }),
          EditCountState().new(get(EditCountState()) + 1),
        ]
      },
    })

    // A random city is almost never on screen, so the first edit of each tick goes to one that is.
    const nudges = (): Action =>
      Array.from({ length: EDITS_PER_TICK }, (_, index) =>
        NudgeCommand({ onScreen: index === 0, where: random(), change: random() }),
      )
    domain.effect({
      name: 'CensusEffect',
      impl: ({ fromQuery }) =>
        fromQuery(RunningQuery()).pipe(
          switchMap((running) => (running ? interval(TICK_MS) : EMPTY)),
          map(nudges),
        ),
    })

    return { query: { RunningQuery, EditCountQuery }, command: { SwitchCommand } }
  },
})
