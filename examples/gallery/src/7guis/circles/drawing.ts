import { collection, defineDomain } from '@ambit/core'
import { undoable } from '@ambit/history'

export interface Point {
  readonly x: number
  readonly y: number
}

export interface Circle extends Point {
  readonly id: number
  readonly diameter: number
}

/** The circles, with undo and redo. */
export const DrawingDomain = defineDomain({
  name: 'DrawingDomain',
  impl: (domain) => {
    const Circles = collection(domain, { name: 'Circles', key: (circle: Circle) => circle.id })
    const history = undoable(domain, { states: [Circles], limit: Infinity })

    const DrawCommand = domain.command({
      name: 'DrawCommand',
      // Only an undo removes a circle, and always the newest, so the count is a free id.
      impl: ({ get }, circle: Omit<Circle, 'id'>) => Circles.insert({ ...circle, id: get(Circles.size()) }),
    })
    const ResizeCommand = domain.command({
      name: 'ResizeCommand',
      impl: ({ get }, { id, diameter }: Pick<Circle, 'id' | 'diameter'>) => {
        const circle = get(Circles.item(id))
        return circle ? Circles.put({ ...circle, diameter }) : null
      },
    })

    return {
      query: { ...history.query, CirclesQuery: Circles.items, CircleQuery: Circles.item },
      command: { ...history.command, DrawCommand, ResizeCommand },
    }
  },
})
