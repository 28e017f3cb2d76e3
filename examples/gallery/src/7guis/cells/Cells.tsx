import { useDomain, useEvent, useQuery, useSend } from '@ambit/react'
import type { KeyboardEvent, ReactElement } from 'react'
import { COLUMNS, ROWS } from './address'
import { CursorDomain } from './cursor'
import { FUNCTIONS } from './functions'
import { SheetDomain } from './sheet'
import { cellId, SheetRow } from './SheetRow'
import { explain, isFault } from './value'
import './cells.css'

const PAGE = 10

export function Cells(): ReactElement {
  return (
    <>
      <FormulaBar />
      <Grid />
      <p className="muted guis-advice">
        Arrow keys move. Type, press <kbd>Enter</kbd> or double-click to edit, and <kbd>Esc</kbd> to cancel. A
        formula starts with = and has + - * /, cells, ranges such as B1:B3, and{' '}
        {[...FUNCTIONS.keys()].join(', ')}.
      </p>
    </>
  )
}

function FormulaBar(): ReactElement {
  const address = useQuery(useDomain(CursorDomain()).query.AddressQuery())
  const { query } = useDomain(SheetDomain())
  const value = useQuery(query.CellQuery(address))
  return (
    <div className="guis-formula">
      <strong>{address}</strong>
      <code>{useQuery(query.TextQuery(address))}</code>
      {isFault(value) && <span role="alert">{explain(value)}</span>}
    </div>
  )
}

/** The grid keeps the focus itself and points at the cursor's cell, so it is one stop for the Tab key. */
function Grid(): ReactElement {
  const send = useSend()
  const { query, command, event } = useDomain(CursorDomain())
  const address = useQuery(query.AddressQuery())

  useEvent(event.PointedEvent, (pointed) =>
    document.getElementById(cellId(pointed))?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  )

  function onKeyDown(key: KeyboardEvent): void {
    // Some keyboards type characters with AltGr, which Windows reports as Ctrl and Alt.
    const isShortcut = (key.ctrlKey || key.metaKey) && !key.getModifierState('AltGraph')
    if (key.target !== key.currentTarget || isShortcut) return
    const action =
      [...key.key].length === 1
        ? command.TypeCommand(key.key)
        : {
            ArrowUp: command.StepCommand({ rows: -1 }),
            ArrowDown: command.StepCommand({ rows: 1 }),
            ArrowLeft: command.StepCommand({ columns: -1 }),
            ArrowRight: command.StepCommand({ columns: 1 }),
            PageUp: command.StepCommand({ rows: -PAGE }),
            PageDown: command.StepCommand({ rows: PAGE }),
            Home: command.StepCommand({ columns: -Infinity }),
            End: command.StepCommand({ columns: Infinity }),
            Enter: command.EditCommand(),
            F2: command.EditCommand(),
            Delete: command.ClearCommand(),
            Backspace: command.ClearCommand(),
          }[key.key]
    if (action === undefined) return
    key.preventDefault()
    send(action)
  }

  return (
    <div
      role="grid"
      className="guis-sheet"
      tabIndex={0}
      aria-label="Sheet"
      aria-activedescendant={cellId(address)}
      onKeyDown={onKeyDown}
    >
      <div role="row">
        <div role="columnheader" aria-label="Row" />
        {COLUMNS.map((column) => (
          <div key={column} role="columnheader">
            {column}
          </div>
        ))}
      </div>
      {ROWS.map((row) => (
        <SheetRow key={row} row={row} />
      ))}
    </div>
  )
}
