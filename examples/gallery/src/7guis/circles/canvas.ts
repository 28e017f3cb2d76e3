import { defineDomain } from '@ambit/core'
import { clamp } from '../clamp'
import { type Circle, DrawingDomain, type Point } from './drawing'

export const CANVAS = { width: 500, height: 280 }
export const DIAMETER = { least: 4, usual: 40, most: 240 }
const CENTRE: Point = { x: CANVAS.width / 2, y: CANVAS.height / 2 }

/** The menu of a circle, or its dialog. */
export interface Popup extends Circle {
  readonly type: 'menu' | 'dialog'
}

/** Of the circles that contain the point, the one whose centre is nearest. */
function circleAt(circles: readonly Circle[], point: Point): number | null {
  let found: number | null = null
  let nearest = Infinity
  for (const { id, x, y, diameter } of circles) {
    const distance = Math.hypot(x - point.x, y - point.y)
    if (distance <= diameter / 2 && distance < nearest) [found, nearest] = [id, distance]
  }
  return found
}

/** What the pointer does to the drawing. */
export const CanvasDomain = defineDomain({
  name: 'CanvasDomain',
  impl: (domain) => {
    const drawing = domain.getDomain(DrawingDomain())
    const { CirclesQuery, CircleQuery } = drawing.query
    const { DrawCommand, BeginGroupCommand, EndGroupCommand, CancelGroupCommand } = drawing.command

    const PointerState = domain.state<Point | null>({ name: 'PointerState', default: null })
    const PopupState = domain.state<Pick<Popup, 'type' | 'id'> | null>({ name: 'PopupState', default: null })

    const PointerQuery = domain.query({ name: 'PointerQuery', impl: ({ get }) => get(PointerState()) })
    const PopupQuery = domain.query({
      name: 'PopupQuery',
      impl: ({ get }): Popup | null => {
        const popup = get(PopupState())
        const circle = popup && get(CircleQuery(popup.id))
        return popup && circle ? { ...circle, type: popup.type } : null
      },
    })
    const HoveredQuery = domain.query({
      name: 'HoveredQuery',
      impl: ({ get }) => {
        const pointer = get(PointerState())
        return pointer && circleAt(get(CirclesQuery()), pointer)
      },
    })
    const SelectedQuery = domain.query({
      name: 'SelectedQuery',
      impl: ({ get }) => get(PopupState())?.id ?? get(HoveredQuery()),
    })

    const PointCommand = domain.command({
      name: 'PointCommand',
      impl: (_, point: Point | null) => PointerState().new(point),
    })
    const NudgeCommand = domain.command({
      name: 'NudgeCommand',
      impl: ({ get }, by: Point) => {
        const { x, y } = get(PointerState()) ?? CENTRE
        return PointCommand({ x: clamp(x + by.x, 0, CANVAS.width), y: clamp(y + by.y, 0, CANVAS.height) })
      },
    })
    const CancelCommand = domain.command({
      name: 'CancelCommand',
      impl: () => [CancelGroupCommand(), PopupState().new(null)],
    })
    const CloseCommand = domain.command({
      name: 'CloseCommand',
      impl: () => [EndGroupCommand(), PopupState().new(null)],
    })
    const OpenMenuCommand = domain.command({
      name: 'OpenMenuCommand',
      impl: ({ get }) => {
        const id = get(HoveredQuery())
        return id === null ? null : PopupState().new({ type: 'menu', id })
      },
    })
    OpenMenuCommand.before(() => CloseCommand())
    /** A press on a circle opens its menu too, since a finger has no right button. */
    const PressCommand = domain.command({
      name: 'PressCommand',
      impl: ({ get }) => {
        const pointer = get(PointerState())
        if (get(PopupState()) !== null) return CloseCommand()
        if (get(HoveredQuery()) !== null) return OpenMenuCommand()
        return pointer && DrawCommand({ ...pointer, diameter: DIAMETER.usual })
      },
    })
    /** All that is done in the dialog is one step. */
    const OpenDialogCommand = domain.command({
      name: 'OpenDialogCommand',
      impl: ({ get }) => {
        const popup = get(PopupState())
        return popup && [PopupState().new({ ...popup, type: 'dialog' }), BeginGroupCommand()]
      },
    })
    const ResizeCommand = domain.command({
      name: 'ResizeCommand',
      impl: ({ get }, diameter: number) => {
        const popup = get(PopupState())
        return (
          popup &&
          drawing.command.ResizeCommand({
            id: popup.id,
            diameter: clamp(diameter, DIAMETER.least, DIAMETER.most),
          })
        )
      },
    })

    // The circle of an open popup may be the very one that the step takes away.
    drawing.command.UndoCommand.before(() => CloseCommand())
    drawing.command.RedoCommand.before(() => CloseCommand())

    return {
      query: { CirclesQuery, SelectedQuery, PointerQuery, PopupQuery },
      command: {
        PointCommand,
        NudgeCommand,
        PressCommand,
        OpenMenuCommand,
        OpenDialogCommand,
        ResizeCommand,
        CloseCommand,
        CancelCommand,
      },
    }
  },
})
