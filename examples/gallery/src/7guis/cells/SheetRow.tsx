import { useDomain, useQuery, useSend } from '@ambit/react'
import { memo, type ReactElement } from 'react'
import { addressOf, COLUMNS, type Position } from './address'
import { CellEditor } from './CellEditor'
import { CursorDomain } from './cursor'
import { SheetDomain } from './sheet'
import { explain, formatValue, isFault } from './value'

export const cellId = (address: string): string => `cell-${address}`

export const SheetRow = memo(function SheetRow({ row }: { row: number }): ReactElement {
  const pointed = useQuery(useDomain(CursorDomain()).query.ColumnInRowQuery(row))
  return (
    <div role="row">
      <div role="rowheader">{row}</div>
      {COLUMNS.map((letter, column) => (
        <Cell key={letter} column={column} row={row} isPointed={column === pointed} />
      ))}
    </div>
  )
})

const Cell = memo(function Cell({ isPointed, ...position }: Position & { isPointed: boolean }): ReactElement {
  const send = useSend()
  const { command } = useDomain(CursorDomain())
  const address = addressOf(position)
  const value = useQuery(useDomain(SheetDomain()).query.CellQuery(address))

  return (
    <div
      id={cellId(address)}
      role="gridcell"
      aria-selected={isPointed}
      className={isFault(value) ? 'fault' : typeof value === 'number' ? 'number' : undefined}
      title={isFault(value) ? explain(value) : undefined}
      onClick={() => isPointed || send(command.PointCommand(position))}
      onDoubleClick={() => send(command.EditCommand())}
    >
      {formatValue(value)}
      {isPointed && <CellEditor address={address} />}
    </div>
  )
})
