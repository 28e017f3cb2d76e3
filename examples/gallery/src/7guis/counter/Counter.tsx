import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { CounterDomain } from '../../counter/domain'

/** A second view of the gallery's counter. */
export function Counter(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(CounterDomain())
  return (
    <div className="controls guis-spread">
      <output className="figure">{useQuery(query.CountQuery())}</output>
      <button className="primary" onClick={() => send(command.AddCommand(1))}>
        Count
      </button>
    </div>
  )
}
