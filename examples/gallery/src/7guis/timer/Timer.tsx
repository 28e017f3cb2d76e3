import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { MAX_DURATION, TimerDomain } from './domain'

const seconds = (time: number): string => `${(time / 1000).toFixed(1)} s`

export function Timer(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(TimerDomain())
  const duration = useQuery(query.DurationQuery())

  return (
    <div className="guis-timer">
      <span className="muted">Elapsed</span>
      <progress aria-label="Elapsed" value={useQuery(query.ProgressQuery())} />
      <span role="timer">{seconds(useQuery(query.ElapsedQuery()))}</span>
      <span className="muted">Duration</span>
      <input
        type="range"
        aria-label="Duration"
        aria-valuetext={seconds(duration)}
        max={MAX_DURATION}
        step={100}
        value={duration}
        onChange={(change) => send(command.SetDurationCommand(change.target.valueAsNumber))}
      />
      <span>{seconds(duration)}</span>
      <button onClick={() => send(command.ResetCommand())}>Reset</button>
    </div>
  )
}
