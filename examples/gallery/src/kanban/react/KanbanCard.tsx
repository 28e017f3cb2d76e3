import { useDomain, useQuery, useSend, useStore } from '@ambit/react'
import { memo, type ReactElement, useLayoutEffect, useRef } from 'react'
import { bindCardText } from '../card-text'
import { BoardDomain } from '../domains/board'

export const KanbanCard = memo(function KanbanCard({ id }: { id: string }): ReactElement {
  const [store, send] = [useStore(), useSend()]
  const { query, command } = useDomain(BoardDomain())
  const writers = useQuery(query.WritersQuery(id))
  const field = useRef<HTMLTextAreaElement>(null)
  useLayoutEffect(() => bindCardText(store, id, field.current!), [store, id])

  return (
    <li className="kanban-card" data-card={id}>
      <span className="kanban-handle" role="button" tabIndex={0} draggable aria-label="Move card" />
      <textarea
        ref={field}
        className="kanban-text"
        aria-label="Card text"
        placeholder="Write something"
        rows={2}
      />
      <button
        className="kanban-remove"
        aria-label="Remove card"
        onClick={() => send(command.RemoveCommand(id))}
      >
        ×
      </button>
      {writers.length > 0 && <mark>{writers.map(({ presence }) => presence.name).join(', ')}</mark>}
    </li>
  )
})
