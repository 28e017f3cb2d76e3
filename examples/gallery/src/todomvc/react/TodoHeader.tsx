import { useDomain, useQuery, useSend } from '@ambit/react'
import { type ReactElement, type SyntheticEvent, useState } from 'react'
import { TodosDomain } from '../domains/todos'

export function TodoHeader(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(TodosDomain())
  const isEmpty = useQuery(query.IsEmptyQuery())
  const allCompleted = useQuery(query.AllCompletedQuery())
  const [text, setText] = useState('')

  function add(event: SyntheticEvent): void {
    event.preventDefault()
    send(command.AddCommand(text))
    setText('')
  }

  return (
    <form className="todo-header" onSubmit={add}>
      {!isEmpty && (
        <input
          type="checkbox"
          aria-label="Mark all as complete"
          checked={allCompleted}
          onChange={() => send(command.ToggleAllCommand())}
        />
      )}
      <input
        type="text"
        aria-label="New todo"
        placeholder="What needs to be done?"
        autoFocus
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </form>
  )
}
