import type { Store } from '@ambit/core'
import type { Undoable } from '@ambit/history'

/** Gives a page the usual keys for undo and redo. A field that holds text keeps them for itself. */
export function listenForUndoKeys(
  store: Store,
  { UndoCommand, RedoCommand }: Pick<Undoable['command'], 'UndoCommand' | 'RedoCommand'>,
): void {
  addEventListener('keydown', (event) => {
    const key = event.key?.toLowerCase()
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return
    // The target of an event from a shadow root is only its host.
    const [field] = event.composedPath()
    if (field instanceof HTMLInputElement && field.selectionStart !== null && field.value !== '') return
    event.preventDefault()
    store.send(key === 'y' || event.shiftKey ? RedoCommand() : UndoCommand())
  })
}
