import { useDomain, useQuery, useSend } from '@ambit/react'
import { type KeyboardEvent, memo, type ReactElement, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { TodosDomain } from '../domains/todos'

export const TodoRow = memo(function TodoRow({ id }: { id: string }): ReactElement | null {
  const send = useSend()
  const { query, command } = useDomain(TodosDomain())
  const todo = useQuery(query.TodoQuery(id))
  // The draft is the view's own: with two views on one store, only one of them has the caret.
  const [draft, setDraft] = useState<string>()
  const title = useRef<HTMLButtonElement>(null)
  if (todo === undefined) return null

  function save(): void {
    if (draft !== undefined) send(command.RenameCommand({ id, text: draft }))
    setDraft(undefined)
  }

  function finishByKey(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return
    // The same Enter would go on to press the title, which is about to get the focus.
    event.preventDefault()
    flushSync(event.key === 'Enter' ? save : () => setDraft(undefined))
    title.current?.focus()
  }

  return (
    <li className={todo.completed ? 'todo-row completed' : 'todo-row'}>
      <input
        type="checkbox"
        aria-label={`Complete ${todo.title}`}
        checked={todo.completed}
        onChange={() => send(command.ToggleCommand(id))}
      />
      {draft === undefined ? (
        <button
          ref={title}
          className="todo-title"
          onDoubleClick={() => setDraft(todo.title)}
          // A click with no count comes from the keyboard or a screen reader.
          onClick={(event) => event.detail === 0 && setDraft(todo.title)}
        >
          {todo.title}
        </button>
      ) : (
        <input
          type="text"
          aria-label="Edit todo"
          autoFocus
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
          onKeyDown={finishByKey}
          onBlur={save}
        />
      )}
      <button
        className="todo-delete"
        aria-label={`Delete ${todo.title}`}
        onClick={() => send(command.RemoveCommand(id))}
      >
        ×
      </button>
    </li>
  )
})
