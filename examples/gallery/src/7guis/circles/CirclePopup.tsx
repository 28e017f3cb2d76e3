import type { Action } from '@ambit/core'
import { useDomain, useSend } from '@ambit/react'
import type { KeyboardEvent, ReactElement } from 'react'
import { CANVAS, CanvasDomain, DIAMETER, type Popup } from './canvas'

export function CirclePopup({ popup, onClosed }: { popup: Popup; onClosed: () => void }): ReactElement {
  const send = useSend()
  const { command } = useDomain(CanvasDomain())
  const [across, down] = [(100 * popup.x) / CANVAS.width, (100 * popup.y) / CANVAS.height]

  function leave(action: Action): void {
    send(action)
    onClosed()
  }

  function onKeyDown(key: KeyboardEvent): void {
    if (key.key === 'Escape') leave(command.CancelCommand())
  }

  if (popup.type === 'menu') {
    return (
      <div
        role="menu"
        // Shifting it by its own share of the way keeps it inside the canvas.
        style={{ left: `${across}%`, top: `${down}%`, translate: `-${across}% ${down > 50 ? '-100%' : 0}` }}
        onKeyDown={onKeyDown}
      >
        <button key={popup.id} role="menuitem" autoFocus onClick={() => send(command.OpenDialogCommand())}>
          Adjust diameter…
        </button>
      </div>
    )
  }

  return (
    <div
      role="dialog"
      aria-label="Adjust diameter"
      className={`card ${down > 50 ? 'above' : 'below'}`}
      onKeyDown={onKeyDown}
    >
      <label>
        Diameter of the circle at ({popup.x}, {popup.y}): {popup.diameter}
        <input
          type="range"
          autoFocus
          min={DIAMETER.least}
          max={DIAMETER.most}
          value={popup.diameter}
          onChange={(change) => send(command.ResizeCommand(change.target.valueAsNumber))}
        />
      </label>
      <button className="primary" onClick={() => leave(command.CloseCommand())}>
        Done
      </button>
    </div>
  )
}
