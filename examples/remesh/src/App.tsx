import { type ReactElement, useState } from 'react'
import { useRemeshDomain, useRemeshEvent, useRemeshQuery, useRemeshSend } from 'remesh-react'
import { AsyncData } from 'remesh/modules/async'
import { PackingDomain } from './packing'
import { SearchDomain } from './search'

function Row({ name }: { name: string }): ReactElement {
  const { query, command } = useRemeshDomain(PackingDomain())
  const item = useRemeshQuery(query.ItemQuery(name))
  const send = useRemeshSend()
  return (
    <li>
      <label>
        <input type="checkbox" checked={item.packed} onChange={() => send(command.ToggleCommand(name))} />
        {name}
      </label>
      <button aria-label={`Remove ${name}`} onClick={() => send(command.RemoveCommand(name))}>
        Remove
      </button>
    </li>
  )
}

function Search(): ReactElement {
  const { query, command } = useRemeshDomain(SearchDomain())
  const text = useRemeshQuery(query.TextQuery())
  const found = useRemeshQuery(query.FoundQuery())
  const send = useRemeshSend()
  return (
    <section>
      <p>
        <input
          type="search"
          aria-label="Thing"
          placeholder="Try “sun”"
          value={text}
          onChange={(event) => send(command.TypeCommand(event.target.value))}
        />
      </p>
      <p data-testid="found">
        {AsyncData.isLoading(found) && 'Searching…'}
        {AsyncData.isFailed(found) && found.error.message}
        {AsyncData.isSuccess(found) &&
          found.value.map((name) => (
            <button key={name} onClick={() => send(command.PickCommand(name))}>
              {name}
            </button>
          ))}
      </p>
    </section>
  )
}

export function App(): ReactElement {
  const { query, command, event } = useRemeshDomain(PackingDomain())
  const names = useRemeshQuery(query.KeyListQuery())
  const left = useRemeshQuery(query.LeftQuery())
  const essentials = useRemeshQuery(query.EssentialsQuery())
  const canUndo = useRemeshQuery(query.CanBackQuery())
  const canRedo = useRemeshQuery(query.CanForwardQuery())
  const send = useRemeshSend()
  const [isSearching, setSearching] = useState(false)
  const [refusal, setRefusal] = useState('')
  useRemeshEvent(event.RefusedEvent, setRefusal)

  return (
    <main onClickCapture={() => setRefusal('')}>
      <h1>Packing list</h1>
      <button onClick={() => send(command.AddEssentialsCommand())}>Add {essentials.length} essentials</button>
      <button onClick={() => setSearching(!isSearching)}>{isSearching ? 'Close search' : 'Search'}</button>
      <button disabled={!canUndo} onClick={() => send(command.UndoCommand())}>
        Undo
      </button>
      <button disabled={!canRedo} onClick={() => send(command.RedoCommand())}>
        Redo
      </button>
      <p role="alert">{refusal}</p>
      <ul>
        {names.map((name) => (
          <Row key={name} name={name} />
        ))}
      </ul>
      <p role="status">
        {left} of {names.length} left to pack
      </p>
      {isSearching && <Search />}
    </main>
  )
}
