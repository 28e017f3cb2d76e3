import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { BoardDomain, type Column, COLUMNS } from '../domains/board'
import { ConnectionDomain } from '../domains/connection'
import { KanbanCard } from './KanbanCard'

export function KanbanBoard({ name }: { name: string }): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(BoardDomain())
  const connection = useDomain(ConnectionDomain())
  const [canUndo, canRedo] = [useQuery(query.CanUndoQuery()), useQuery(query.CanRedoQuery())]
  const peers = useQuery(query.PeersQuery())
  const isWanted = useQuery(connection.query.WantedQuery())
  const status = useQuery(connection.query.StatusQuery())

  return (
    <>
      <header className="controls">
        <h2>{name}, in React</h2>
        <ul className="kanban-peers" aria-label="Also here">
          {peers.map(({ client, presence }) => (
            <li key={client}>{presence.name}</li>
          ))}
        </ul>
        <output className="muted">{status}</output>
        <label>
          <input
            type="checkbox"
            role="switch"
            checked={isWanted}
            onChange={() => send(connection.command.SwitchCommand(!isWanted))}
          />
          Online
        </label>
        <button disabled={!canUndo} onClick={() => send(command.UndoCommand())}>
          Undo
        </button>
        <button disabled={!canRedo} onClick={() => send(command.RedoCommand())}>
          Redo
        </button>
      </header>
      <div className="kanban-columns">
        {COLUMNS.map((column) => (
          <KanbanColumn key={column} column={column} />
        ))}
      </div>
    </>
  )
}

function KanbanColumn({ column }: { column: Column }): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(BoardDomain())
  const ids = useQuery(query.ColumnQuery(column))

  return (
    <section aria-label={column} data-column={column}>
      <h3>{column}</h3>
      <ul>
        {ids.map((id) => (
          <KanbanCard key={id} id={id} />
        ))}
      </ul>
      <button
        className="kanban-add"
        onClick={() => send(command.AddCommand({ id: crypto.randomUUID(), column }))}
      >
        Add a card
      </button>
    </section>
  )
}
