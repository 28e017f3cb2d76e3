import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { formatCount } from '../domains/city'
import { CorrectionsDomain } from '../domains/corrections'

export function Corrections(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(CorrectionsDomain())
  const count = useQuery(query.CountQuery())
  const error = useQuery(query.ErrorQuery())

  return (
    <div className="controls">
      <button disabled={!useQuery(query.CanUndoQuery())} onClick={() => send(command.UndoCommand())}>
        Undo
      </button>
      <button disabled={!useQuery(query.CanRedoQuery())} onClick={() => send(command.RedoCommand())}>
        Redo
      </button>
      {(count > 0 || error) && (
        <button onClick={() => send(command.ClearCommand())}>
          {error ? 'Erase saved edits' : `Discard ${formatCount(count)} ${count === 1 ? 'edit' : 'edits'}`}
        </button>
      )}
      {error && <span role="alert">{error.reason}</span>}
    </div>
  )
}
