import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { TodosDomain } from '../domains/todos'

export function TodoTools(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(TodosDomain())
  const error = useQuery(query.ErrorQuery())

  return (
    <div className="todo-tools controls">
      <button disabled={!useQuery(query.CanUndoQuery())} onClick={() => send(command.UndoCommand())}>
        Undo
      </button>
      <button disabled={!useQuery(query.CanRedoQuery())} onClick={() => send(command.RedoCommand())}>
        Redo
      </button>
      {error && <p role="alert">{error.reason}</p>}
      <button className="todo-erase" onClick={() => send(command.EraseCommand())}>
        Erase all
      </button>
    </div>
  )
}
