import { useDomain, useEvent, useQuery, useSend } from '@ambit/react'
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  useCallback,
  useEffect,
  useRef,
} from 'react'
import { CitiesDomain } from '../domains/cities'
import { COLUMNS } from '../domains/city'
import { TableDomain } from '../domains/table'
import { cellId, CityRow, TITLES } from './CityRow'

/** Every row is this high, the header too, so the rows on screen follow from the scroll position alone. */
const ROW_HEIGHT = 38
const SPARE_ROWS = 8

/** A grid that keeps the focus itself and points at its cursor's cell, since that cell may be scrolled away. */
export function CityTable(): ReactElement {
  const send = useSend()
  const { query, command, event } = useDomain(TableDomain())
  const count = useQuery(useDomain(CitiesDomain()).query.MatchCountQuery())
  const rows = useQuery(query.RowsQuery())
  const offset = useQuery(query.OffsetQuery())
  const cursor = useQuery(query.CursorQuery())
  const draft = useQuery(query.DraftQuery())
  const grid = useRef<HTMLDivElement>(null)

  const measure = useCallback(() => {
    const { scrollTop, clientHeight } = grid.current!
    const offset = Math.max(Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS, 0)
    send(command.ScrollCommand({ offset, limit: Math.ceil(clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS }))
  }, [send, command])

  useEffect(() => {
    const observer = new ResizeObserver(measure)
    observer.observe(grid.current!)
    return () => observer.disconnect()
  }, [measure])

  useEvent(event.PointedEvent, (row) => {
    const element = grid.current!
    const lowest = (row + 2) * ROW_HEIGHT - element.clientHeight
    element.scrollTop = Math.min(Math.max(element.scrollTop, lowest), row * ROW_HEIGHT)
    measure()
  })

  function onKeyDown(key: KeyboardEvent<HTMLElement>): void {
    if (key.target !== key.currentTarget) return
    const page = Math.floor(key.currentTarget.clientHeight / ROW_HEIGHT) - 1
    const action = {
      ArrowUp: command.StepCommand({ rows: -1 }),
      ArrowDown: command.StepCommand({ rows: 1 }),
      ArrowLeft: command.StepCommand({ columns: -1 }),
      ArrowRight: command.StepCommand({ columns: 1 }),
      PageUp: command.StepCommand({ rows: -page }),
      PageDown: command.StepCommand({ rows: page }),
      Home: command.StepCommand({ rows: -Infinity }),
      End: command.StepCommand({ rows: Infinity }),
      Enter: command.EditCommand(),
      F2: command.EditCommand(),
      Escape: command.CancelCommand(),
    }[key.key]
    if (action === undefined) return
    key.preventDefault()
    send(action)
  }

  const isCursorShown = cursor.row >= offset && cursor.row < offset + rows.length
  return (
    <div
      ref={grid}
      role="grid"
      className="card"
      style={{ '--row-height': `${ROW_HEIGHT}px` } as CSSProperties}
      tabIndex={0}
      aria-label="Cities"
      aria-rowcount={count + 1}
      aria-activedescendant={isCursorShown ? cellId(cursor.row, cursor.column) : undefined}
      onScroll={measure}
      onKeyDown={onKeyDown}
    >
      <HeaderRow />
      <div
        role="rowgroup"
        style={{ height: count * ROW_HEIGHT, paddingTop: Math.min(offset, count) * ROW_HEIGHT }}
      >
        {rows.map((city, index) => (
          <CityRow
            key={city.id}
            city={city}
            row={offset + index}
            pointed={cursor.row === offset + index ? cursor.column : undefined}
            draft={draft?.id === city.id ? draft : undefined}
          />
        ))}
      </div>
      {count === 0 && <p className="empty muted">No city matches.</p>}
    </div>
  )
}

function HeaderRow(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(CitiesDomain())
  const { column: sorted, descending } = useQuery(query.CriteriaQuery())
  const direction = descending ? 'descending' : 'ascending'

  return (
    <div role="row" className="head" aria-rowindex={1}>
      {COLUMNS.map((column) => (
        <div
          key={column}
          role="columnheader"
          className={column}
          aria-sort={column === sorted ? direction : undefined}
        >
          <button onClick={() => send(command.SortCommand(column))}>{TITLES[column]}</button>
        </div>
      ))}
    </div>
  )
}
