import { AmbitError } from '@ambit/core'
import { useDomain, useSend } from '@ambit/react'
import { type KeyboardEvent, memo, type ReactElement } from 'react'
import { type City, type Column, COLUMNS, countryOf, formatCount } from '../domains/city'
import { type Draft, TableDomain } from '../domains/table'

export const TITLES: Record<Column, string> = {
  name: 'Name',
  country: 'Country',
  population: 'Population',
  latitude: 'Latitude',
  longitude: 'Longitude',
}

const degrees = (value: number, [positive, negative]: string): string =>
  `${Math.abs(value).toFixed(2)}° ${value < 0 ? negative : positive}`

const TEXTS: Record<Column, (city: City) => string> = {
  name: (city) => city.name,
  country: (city) => countryOf(city.country).name,
  population: (city) => formatCount(city.population),
  latitude: (city) => degrees(city.latitude, 'NS'),
  longitude: (city) => degrees(city.longitude, 'EW'),
}

export function cellId(row: number, column: Column): string {
  return `cell-${row}-${column}`
}

interface CityRowProps {
  readonly city: City
  readonly row: number
  /** The column of the cursor, if it is on this row. */
  readonly pointed: Column | undefined
  readonly draft: Draft | undefined
}

export const CityRow = memo(function CityRow({ city, row, pointed, draft }: CityRowProps): ReactElement {
  const send = useSend()
  const { PointCommand, EditCommand } = useDomain(TableDomain()).command

  return (
    <div role="row" aria-rowindex={row + 2}>
      {COLUMNS.map((column) => {
        const isEdited = draft?.column === column
        return (
          <div
            key={column}
            id={cellId(row, column)}
            role="gridcell"
            className={column}
            aria-selected={column === pointed}
            onClick={isEdited ? undefined : () => send(PointCommand({ row, column }))}
            onDoubleClick={isEdited ? undefined : () => send(EditCommand())}
          >
            {isEdited ? <Editor draft={draft} /> : <span>{TEXTS[column](city)}</span>}
          </div>
        )
      })}
    </div>
  )
})

function Editor({ draft }: { draft: Draft }): ReactElement {
  const send = useSend()
  const { AmendCommand, SaveCommand, CancelCommand } = useDomain(TableDomain()).command

  function onKeyDown({ key, currentTarget, nativeEvent }: KeyboardEvent<HTMLElement>): void {
    if (nativeEvent.isComposing || (key !== 'Enter' && key !== 'Escape')) return
    try {
      send(key === 'Enter' ? SaveCommand() : CancelCommand())
      currentTarget.closest<HTMLElement>('[role=grid]')?.focus()
    } catch (error) {
      if (!(error instanceof AmbitError) || error.reason === undefined) throw error
      send(AmendCommand({ refusal: error.reason }))
    }
  }

  return (
    <>
      <input
        autoFocus
        aria-label={`Edit ${draft.column}`}
        aria-invalid={draft.refusal !== undefined}
        value={draft.text}
        onFocus={(event) => event.target.select()}
        onChange={(event) => send(AmendCommand({ text: event.target.value }))}
        onKeyDown={onKeyDown}
      />
      {draft.refusal && <p role="alert">{draft.refusal}</p>}
    </>
  )
}
