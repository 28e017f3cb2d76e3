import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { CounterDomain } from './domain'

export function Counter(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(CounterDomain())
  const count = useQuery(query.CountQuery())
  const running = useQuery(query.RunningQuery())

  return (
    <div className="card stack">
      <output className="figure">{count}</output>
      <div className="controls">
        <button onClick={() => send(command.AddCommand(1))}>Add one</button>
        <button onClick={() => send(command.ToggleCommand())}>{running ? 'Stop' : 'Start'} the timer</button>
      </div>
    </div>
  )
}
