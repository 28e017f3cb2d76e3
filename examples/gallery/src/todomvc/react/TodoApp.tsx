import { useDomain, useQuery } from '@ambit/react'
import type { ReactElement } from 'react'
import { TodosDomain } from '../domains/todos'
import { TodoFooter } from './TodoFooter'
import { TodoHeader } from './TodoHeader'
import { TodoRow } from './TodoRow'
import { TodoTools } from './TodoTools'

export function TodoApp(): ReactElement {
  const { query } = useDomain(TodosDomain())
  const ids = useQuery(query.VisibleIdsQuery())
  const isEmpty = useQuery(query.IsEmptyQuery())

  return (
    <>
      <div className="card todo-app">
        <TodoHeader />
        <ul>
          {ids.map((id) => (
            <TodoRow key={id} id={id} />
          ))}
        </ul>
        {!isEmpty && <TodoFooter />}
      </div>
      <TodoTools />
    </>
  )
}
