import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { DownloadDomain } from '../domains/download'
import { reasonOf } from '../../shell/reason'

export function Download(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(DownloadDomain())
  const status = useQuery(query.StatusQuery())
  const isLoading = status.type === 'loading'

  return (
    <section className="card stack" aria-label="Download">
      <h2>Download</h2>
      <p className="muted">A task with progress. Canceling it aborts the request.</p>
      <progress
        aria-label="Downloaded"
        value={isLoading ? Number(status.progress ?? 0) : Number(status.type === 'success')}
      />
      <div className="controls">
        <button
          className={isLoading ? undefined : 'primary'}
          onClick={() => send(isLoading ? command.CancelCommand() : command.DownloadCommand())}
        >
          {isLoading ? 'Cancel' : 'Download all cities'}
        </button>
        <span className="muted" role="status">
          {status.type === 'success' && `Got ${status.value.size.toLocaleString('en')} bytes.`}
          {status.type === 'canceled' && 'Canceled.'}
        </span>
        {status.type === 'failed' && <span role="alert">{reasonOf(status.error)}</span>}
      </div>
    </section>
  )
}
