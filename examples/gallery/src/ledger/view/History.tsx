import { useDomain, useQuery, useSend } from '@ambit/react'
import { type ReactElement, useState } from 'react'
import { JournalDomain } from '../domains'
import type { Line } from '../model/journal'
import { RevertDialog } from './RevertDialog'

const clock = new Intl.DateTimeFormat('en-US', {
  month: 'short',
  day: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  hourCycle: 'h23',
})

export function History(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(JournalDomain())
  const lines = useQuery(query.LinesQuery())
  const moment = useQuery(query.MomentQuery())
  const [reverting, setReverting] = useState<Line>()
  const index = moment === null ? lines.length - 1 : lines.findIndex(({ position }) => position === moment)
  const when = moment === null ? 'Now' : clock.format(new Date(lines[index]!.time))

  return (
    <section className="card stack" aria-label="History">
      <div className="travel">
        <h2>History</h2>
        <input
          type="range"
          aria-label="Moment"
          aria-valuetext={when}
          max={lines.length - 1}
          value={index}
          onChange={({ target }) => send(command.TravelCommand(target.valueAsNumber))}
        />
        <span className="muted">{when}</span>
      </div>
      <ol>
        {lines.toReversed().map((line) => (
          <li
            key={line.id}
            data-effect={line.isEffect}
            data-later={moment !== null && line.position > moment}
          >
            <time className="muted" dateTime={line.time}>
              {clock.format(new Date(line.time))}
            </time>
            {line.isReverted ? <s>{line.text}</s> : <span>{line.text}</span>}
            {line.mayRevert && (
              <button disabled={moment !== null} onClick={() => setReverting(line)}>
                Revert…
              </button>
            )}
          </li>
        ))}
      </ol>
      {reverting && <RevertDialog line={reverting} onClose={() => setReverting(undefined)} />}
    </section>
  )
}
