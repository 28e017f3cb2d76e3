import { defineDomain } from '@ambit/core'
import { clamp } from '../clamp'
import { addressOf, COLUMNS, type Position, ROWS } from './address'
import { SheetDomain } from './sheet'

export interface Step {
  readonly columns?: number
  readonly rows?: number
}

/** Where the cursor is, and the edit in progress there. */
export const CursorDomain = defineDomain({
  name: 'CursorDomain',
  impl: (domain) => {
    const sheet = domain.getDomain(SheetDomain())
    const PositionState = domain.state<Position>({ name: 'PositionState', default: { column: 0, row: 0 } })
    const DraftState = domain.state<string | null>({ name: 'DraftState', default: null })

    const AddressQuery = domain.query({
      name: 'AddressQuery',
      impl: ({ get }) => addressOf(get(PositionState())),
    })
    const DraftQuery = domain.query({ name: 'DraftQuery', impl: ({ get }) => get(DraftState()) })
    /** The cursor's column, if it is in this row. So a move wakes two rows, and not every cell. */
    const ColumnInRowQuery = domain.query({
      name: 'ColumnInRowQuery',
      impl: ({ get }, row: number) => (get(PositionState()).row === row ? get(PositionState()).column : null),
    })

    const PointedEvent = domain.event({ name: 'PointedEvent', impl: ({ get }) => get(AddressQuery()) })

    const TypeCommand = domain.command({
      name: 'TypeCommand',
      impl: (_, text: string) => [DraftState().new(text), PointedEvent()],
    })
    const EditCommand = domain.command({
      name: 'EditCommand',
      impl: ({ get }) => TypeCommand(get(DraftState()) ?? get(sheet.query.TextQuery(get(AddressQuery())))),
    })
    const CancelCommand = domain.command({ name: 'CancelCommand', impl: () => DraftState().new(null) })
    const SaveCommand = domain.command({
      name: 'SaveCommand',
      impl: ({ get }) => {
        const text = get(DraftState())
        return text === null
          ? null
          : [sheet.command.WriteCommand({ address: get(AddressQuery()), text }), CancelCommand()]
      },
    })
    const ClearCommand = domain.command({
      name: 'ClearCommand',
      impl: () => [TypeCommand(''), SaveCommand()],
    })
    const PointCommand = domain.command({
      name: 'PointCommand',
      impl: (_, position: Position) => [SaveCommand(), PositionState().new(position), PointedEvent()],
    })
    const StepCommand = domain.command({
      name: 'StepCommand',
      impl: ({ get }, { columns = 0, rows = 0 }: Step) => {
        const { column, row } = get(PositionState())
        return PointCommand({
          column: clamp(column + columns, 0, COLUMNS.length - 1),
          row: clamp(row + rows, 0, ROWS.length - 1),
        })
      },
    })

    return {
      query: { AddressQuery, DraftQuery, ColumnInRowQuery },
      command: {
        PointCommand,
        StepCommand,
        EditCommand,
        TypeCommand,
        SaveCommand,
        CancelCommand,
        ClearCommand,
      },
      event: { PointedEvent },
    }
  },
})
