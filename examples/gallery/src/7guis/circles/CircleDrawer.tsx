import { useDomain, useQuery, useSend } from '@ambit/react'
import { type KeyboardEvent, type MouseEvent, type ReactElement, useRef } from 'react'
import { CANVAS, CanvasDomain } from './canvas'
import { CirclePopup } from './CirclePopup'
import { DrawingDomain, type Point } from './drawing'
import './circles.css'

const NUDGE = 10

function pointOf({ currentTarget, clientX, clientY }: MouseEvent<SVGSVGElement>): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()!.inverse())
  return { x: Math.round(x), y: Math.round(y) }
}

export function CircleDrawer(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(CanvasDomain())
  const circles = useQuery(query.CirclesQuery())
  const selected = useQuery(query.SelectedQuery())
  const popup = useQuery(query.PopupQuery())
  const canvas = useRef<SVGSVGElement>(null)

  function onKeyDown(key: KeyboardEvent): void {
    const press = [command.NudgeCommand({ x: 0, y: 0 }), command.PressCommand()]
    const action = {
      ArrowUp: command.NudgeCommand({ x: 0, y: -NUDGE }),
      ArrowDown: command.NudgeCommand({ x: 0, y: NUDGE }),
      ArrowLeft: command.NudgeCommand({ x: -NUDGE, y: 0 }),
      ArrowRight: command.NudgeCommand({ x: NUDGE, y: 0 }),
      Enter: press,
      ' ': press,
      Escape: command.CancelCommand(),
    }[key.key]
    if (action === undefined) return
    key.preventDefault()
    send(action)
  }

  return (
    <>
      <div className="guis-canvas">
        <svg
          ref={canvas}
          role="application"
          aria-label="Canvas. Arrow keys move, and Enter draws a circle or opens its menu."
          tabIndex={0}
          viewBox={`0 0 ${CANVAS.width} ${CANVAS.height}`}
          onKeyDown={onKeyDown}
          onPointerMove={(move) => send(command.PointCommand(pointOf(move)))}
          onPointerLeave={() => send(command.PointCommand(null))}
          onClick={(click) => send([command.PointCommand(pointOf(click)), command.PressCommand()])}
          onContextMenu={(click) => {
            click.preventDefault()
            send([command.PointCommand(pointOf(click)), command.OpenMenuCommand()])
          }}
        >
          {circles.map(({ id, x, y, diameter }) => (
            <circle
              key={id}
              cx={x}
              cy={y}
              r={diameter / 2}
              className={id === selected ? 'selected' : undefined}
            />
          ))}
          <Crosshair />
        </svg>
        {popup && <CirclePopup popup={popup} onClosed={() => canvas.current!.focus()} />}
      </div>
      <History />
    </>
  )
}

function Crosshair(): ReactElement | null {
  const pointer = useQuery(useDomain(CanvasDomain()).query.PointerQuery())
  return pointer && <path d={`M${pointer.x - 6} ${pointer.y}h12m-6 -6v12`} />
}

function History(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(DrawingDomain())
  return (
    <div className="controls">
      <button disabled={!useQuery(query.CanUndoQuery())} onClick={() => send(command.UndoCommand())}>
        Undo
      </button>
      <button disabled={!useQuery(query.CanRedoQuery())} onClick={() => send(command.RedoCommand())}>
        Redo
      </button>
    </div>
  )
}
