import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { Field } from '../Field'
import { FlightDomain, type Form } from './domain'

export function FlightBooker(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(FlightDomain())
  const form = useQuery(query.FormQuery())

  return (
    <form
      className="guis-form"
      onSubmit={(submit) => {
        submit.preventDefault()
        send(command.BookCommand())
      }}
    >
      <select
        aria-label="Kind of flight"
        value={form.kind}
        onChange={(change) => send(command.FillCommand({ kind: change.target.value as Form['kind'] }))}
      >
        <option value="one-way">One-way flight</option>
        <option value="return">Return flight</option>
      </select>
      <Field
        label="Departure"
        value={form.start}
        problem={useQuery(query.ProblemQuery('start'))}
        onText={(start) => send(command.FillCommand({ start }))}
      />
      <Field
        label="Return"
        value={form.end}
        disabled={form.kind === 'one-way'}
        problem={useQuery(query.ProblemQuery('end'))}
        onText={(end) => send(command.FillCommand({ end }))}
      />
      <button className="primary" disabled={!useQuery(query.CanBookQuery())}>
        Book
      </button>
      <output className="guis-receipt">{useQuery(query.ReceiptQuery())}</output>
    </form>
  )
}
