import { useDomain, useQuery, useSend } from '@ambit/react'
import type { KeyboardEvent, ReactElement } from 'react'
import { CursorDomain } from './cursor'

export function CellEditor({ address }: { address: string }): ReactElement | null {
  const send = useSend()
  const { query, command } = useDomain(CursorDomain())
  const draft = useQuery(query.DraftQuery())
  if (draft === null) return null

  function onKeyDown(key: KeyboardEvent<HTMLElement>): void {
    const onward = key.shiftKey ? -1 : 1
    const action = {
      Enter: command.StepCommand({ rows: onward }),
      Tab: command.StepCommand({ columns: onward }),
      ArrowUp: command.StepCommand({ rows: -1 }),
      ArrowDown: command.StepCommand({ rows: 1 }),
      Escape: command.CancelCommand(),
    }[key.key]
    if (action === undefined || key.nativeEvent.isComposing) return
    key.preventDefault()
    // The action comes first: moving the focus would save an edit that is to be cancelled.
    send(action)
    key.currentTarget.closest<HTMLElement>('[role=grid]')!.focus({ preventScroll: true })
  }

  return (
    <input
      aria-label={`Edit ${address}`}
      autoFocus
      autoComplete="off"
      spellCheck={false}
      value={draft}
      onChange={(change) => send(command.TypeCommand(change.target.value))}
      onKeyDown={onKeyDown}
      onBlur={() => send(command.SaveCommand())}
    />
  )
}
