import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { Field } from '../Field'
import { CrudDomain } from './domain'

export function Crud(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(CrudDomain())
  const people = useQuery(query.ListQuery())
  const selected = useQuery(query.SelectedQuery())
  const form = useQuery(query.FormQuery())

  return (
    <>
      <div className="guis-pair guis-crud">
        <div>
          <Field
            label="Filter by prefix"
            type="search"
            value={useQuery(query.PrefixQuery())}
            onText={(prefix) => send(command.FilterCommand(prefix))}
          />
          <select
            aria-label="People"
            size={6}
            value={selected ?? ''}
            onChange={(change) => send(command.SelectCommand(Number(change.target.value)))}
          >
            {/* Without an option for "nobody", React would select the first person. */}
            <option value="" disabled hidden />
            {people.map(({ id, name, surname }) => (
              <option key={id} value={id}>
                {surname}, {name}
              </option>
            ))}
          </select>
          {people.length === 0 && <p className="muted">Nobody to show.</p>}
        </div>
        <div className="guis-form">
          <Field
            label="Name"
            value={form.name}
            problem={useQuery(query.ProblemQuery('name'))}
            onText={(name) => send(command.FillCommand({ name }))}
          />
          <Field
            label="Surname"
            value={form.surname}
            problem={useQuery(query.ProblemQuery('surname'))}
            onText={(surname) => send(command.FillCommand({ surname }))}
          />
        </div>
      </div>
      <div className="controls">
        <button className="primary" onClick={() => send(command.CreateCommand())}>
          Create
        </button>
        <button disabled={selected === null} onClick={() => send(command.UpdateCommand())}>
          Update
        </button>
        <button disabled={selected === null} onClick={() => send(command.DeleteCommand())}>
          Delete
        </button>
      </div>
    </>
  )
}
