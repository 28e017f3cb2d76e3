import { useDomain, useQuery, useStore } from '@ambit/react'
import { type ReactElement, useEffect, useRef } from 'react'
import { reasonOf } from '../../shell/reason'
import { DeskDomain } from '../domains'
import type { AccountState } from '../model/account'
import type { Line } from '../model/journal'
import { formatCents } from '../model/money'
import { useAttempt } from './attempt'

export function RevertDialog({ line, onClose }: { line: Line; onClose: () => void }): ReactElement {
  const { run } = useStore()
  const { query, command } = useDomain(DeskDomain())
  const preview = useQuery(query.PreviewQuery(line.id))
  const isRunning = useQuery(command.RevertCommand.status(line.id)).type === 'loading'
  const [refusal, attempt] = useAttempt()
  const dialog = useRef<HTMLDialogElement>(null)
  useEffect(() => dialog.current?.showModal(), [])

  const plan = preview.type === 'success' ? preview.value : undefined
  const obstacle = preview.type === 'failed' ? reasonOf(preview.error) : plan?.blockers[0]?.reason
  const changes = (plan?.changes ?? []) as readonly {
    subject: string
    before: AccountState
    after: AccountState
  }[]
  const revert = (): void =>
    attempt(() => run(command.RevertCommand(line.id)).then(() => dialog.current?.close()))

  return (
    <dialog ref={dialog} className="card" aria-label="Revert" onClose={onClose}>
      <div className="stack">
        <h2>Revert this?</h2>
        <p>{line.text}</p>
        {obstacle === undefined && (
          <ul>
            {changes.map(({ subject, before, after }) => (
              <li key={subject}>
                {before.name}: {formatCents(before.cents)} → {formatCents(after.cents)}
              </li>
            ))}
          </ul>
        )}
        {(obstacle ?? refusal) && <p role="alert">{obstacle ?? refusal}</p>}
        <div className="controls">
          <button onClick={() => dialog.current?.close()}>Keep it</button>
          <button
            className="primary"
            disabled={plan === undefined || obstacle !== undefined || isRunning}
            onClick={revert}
          >
            Revert
          </button>
        </div>
      </div>
    </dialog>
  )
}
