import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { FilterDomain, FILTERS } from '../domains/filter'
import { TodosDomain } from '../domains/todos'

export function TodoFooter(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(TodosDomain())
  const active = useQuery(query.ActiveCountQuery())
  const completed = useQuery(query.CompletedCountQuery())
  const filter = useQuery(useDomain(FilterDomain()).query.FilterQuery())

  return (
    <footer className="todo-footer">
      <output>
        <strong>{active}</strong> {active === 1 ? 'item' : 'items'} left
      </output>
      <nav className="todo-links" aria-label="Filters">
        {FILTERS.map(({ name, label, hash }) => (
          <a key={name} href={hash} aria-current={name === filter || undefined}>
            {label}
          </a>
        ))}
      </nav>
      {completed > 0 && (
        <button onClick={() => send(command.ClearCompletedCommand())}>Clear completed</button>
      )}
    </footer>
  )
}
