import { defineDomain } from '@ambit/core'
import * as v from 'valibot'
import { CitiesDomain } from './cities'
import { type Column, COLUMNS, formatCount } from './city'
import { CorrectionsDomain } from './corrections'
import type { Range } from './listing'

export interface Cursor {
  readonly row: number
  readonly column: Column
}

/** The cell that is being edited. It names a city, not a row, since rows may move meanwhile. */
export interface Draft {
  readonly id: number
  readonly column: 'name' | 'population'
  readonly text: string
  /** Why the last try to save it was refused. */
  readonly refusal?: string
}

const NameSchema = v.pipe(v.string(), v.trim(), v.nonEmpty('A city needs a name.'))
const PopulationSchema = v.pipe(
  v.string(),
  v.trim(),
  v.regex(/^(\d+|\d{1,3}([,\s]\d{3})+)$/, 'A population is a whole number, such as 12,500.'),
  v.transform((text) => Number(text.replace(/\D/g, ''))),
)

const clamp = (value: number, count: number): number => Math.max(Math.min(value, count - 1), 0)

/** Which rows are on screen, where the cursor is, and the edit in progress. */
export const TableDomain = defineDomain({
  name: 'TableDomain',
  impl: (domain) => {
    const cities = domain.getDomain(CitiesDomain())
    const { MatchCountQuery, MatchPageQuery } = cities.query
    const { CorrectCommand } = domain.getDomain(CorrectionsDomain()).command

    const WindowState = domain.state<Range>({ name: 'WindowState', default: { offset: 0, limit: 40 } })
    const CursorState = domain.state<Cursor>({ name: 'CursorState', default: { row: 0, column: 'name' } })
    const DraftState = domain.state<Draft | null>({ name: 'DraftState', default: null })

    const OffsetQuery = domain.query({ name: 'OffsetQuery', impl: ({ get }) => get(WindowState()).offset })
    const RowsQuery = domain.query({
      name: 'RowsQuery',
      impl: ({ get }) => get(MatchPageQuery(get(WindowState()))),
    })
    const DraftQuery = domain.query({ name: 'DraftQuery', impl: ({ get }) => get(DraftState()) })
    const CursorQuery = domain.query({
      name: 'CursorQuery',
      // A rename may take the last row out of the search.
      impl: ({ get }): Cursor => ({
        ...get(CursorState()),
        row: clamp(get(CursorState()).row, get(MatchCountQuery())),
      }),
    })

    const ScrollCommand = domain.command({
      name: 'ScrollCommand',
      impl: (_, range: Range) => WindowState().new(range),
    })
    const CancelCommand = domain.command({ name: 'CancelCommand', impl: () => DraftState().new(null) })

    const PointedEvent = domain.event({ name: 'PointedEvent', impl: ({ get }) => get(CursorQuery()).row })
    const PointCommand = domain.command({
      name: 'PointCommand',
      impl: (_, cursor: Cursor) => [CursorState().new(cursor), CancelCommand(), PointedEvent()],
    })
    const StepCommand = domain.command({
      name: 'StepCommand',
      impl: ({ get }, { rows = 0, columns = 0 }: { rows?: number; columns?: number }) => {
        const { row, column } = get(CursorQuery())
        return PointCommand({
          row: clamp(row + rows, get(MatchCountQuery())),
          column: COLUMNS[clamp(COLUMNS.indexOf(column) + columns, COLUMNS.length)]!,
        })
      },
    })
    cities.event.RelistedEvent.emitted(() => StepCommand({ rows: -Infinity }))

    const EditCommand = domain.command({
      name: 'EditCommand',
      impl: ({ get }) => {
        const { row, column } = get(CursorQuery())
        const [city] = get(MatchPageQuery({ offset: row, limit: 1 }))
        if (city === undefined || (column !== 'name' && column !== 'population')) return null
        const text = column === 'name' ? city.name : formatCount(city.population)
        return [DraftState().new({ id: city.id, column, text }), PointedEvent()]
      },
    })
    const AmendCommand = domain.command({
      name: 'AmendCommand',
      impl: ({ get }, change: Partial<Pick<Draft, 'text' | 'refusal'>>) => {
        const draft = get(DraftState())
        return draft && DraftState().new({ ...draft, refusal: undefined, ...change })
      },
    })

    const RenameCommand = domain.command({
      name: 'RenameCommand',
      schema: v.object({ id: v.number(), name: NameSchema }),
      impl: (_, { id, name }) => CorrectCommand({ id, column: 'name', value: name }),
    })
    const RecountCommand = domain.command({
      name: 'RecountCommand',
      schema: v.object({ id: v.number(), population: PopulationSchema }),
      impl: (_, { id, population }) => CorrectCommand({ id, column: 'population', value: population }),
    })
    /** If a schema or the invariant refuses the edit, closing the editor is rolled back with it. */
    const SaveCommand = domain.command({
      name: 'SaveCommand',
      impl: ({ get }) => {
        const draft = get(DraftState())
        if (draft === null) return null
        const { id, column, text } = draft
        return [
          CancelCommand(),
          column === 'name' ? RenameCommand({ id, name: text }) : RecountCommand({ id, population: text }),
        ]
      },
    })

    return {
      query: { OffsetQuery, RowsQuery, CursorQuery, DraftQuery },
      command: {
        ScrollCommand,
        PointCommand,
        StepCommand,
        EditCommand,
        AmendCommand,
        SaveCommand,
        CancelCommand,
      },
      event: { PointedEvent },
    }
  },
})
