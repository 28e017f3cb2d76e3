import { count, shorten } from '../values/preview'
import { type Child, h, type View } from './dom'
import { layOut, type Place } from './graph-layout'
import type { Box, GraphModel } from './graph-model'
import type { Session } from './session'

const BOX = { width: 174, height: 40 }
const GAP = { x: 36, y: 10 }
const MARGIN = 4
/** A graph that would have to shrink further to fit is scrolled. */
const LEAST_SCALE = 0.85
/** How many characters fit on each of a box's lines. */
const FITS = { title: 22, note: 25 }

const TONES = { changed: 'changed', same: 'ran with no change', idle: 'not involved' }

const cornerOf = ({ column, row }: Place): { x: number; y: number } => ({
  x: MARGIN + column * (BOX.width + GAP.x),
  y: MARGIN + row * (BOX.height + GAP.y),
})

export function graphView(session: Session, { boxes, leftOut }: GraphModel): Child {
  if (boxes.length === 0) return undefined
  const places = layOut(boxes)
  const corners = [...places.values()].map(cornerOf)
  const width = Math.max(...corners.map(({ x }) => x)) + BOX.width + MARGIN
  const height = Math.max(...corners.map(({ y }) => y)) + BOX.height + MARGIN
  const edges = boxes.flatMap((to) => [...to.inputs].map(([from, isLit]) => ({ from, to, isLit })))
  edges.sort((a, b) => Number(a.isLit) - Number(b.isLit))
  return h(
    'figure.graph',
    {},
    h(
      'div.canvas',
      {},
      h(
        'svg',
        {
          viewBox: `0 0 ${width} ${height}`,
          style: `min-width: ${width * LEAST_SCALE}px; max-width: ${width}px`,
          role: 'group',
          'aria-label': 'Dependency graph',
        },
        edges.map(({ from, to, isLit }) => edgeView(places.get(from)!, places.get(to)!, isLit)),
        [...places].map(([box, place]) => boxView(session, box, place)),
      ),
    ),
    h(
      'figcaption',
      {},
      Object.entries(TONES).map(([tone, text]) => h(`span.swatch.${tone}`, {}, text)),
      leftOut > 0 && h('span', {}, `${count(leftOut, 'more step')} not drawn`),
    ),
  )
}

function edgeView(from: Place, to: Place, isLit: boolean): View {
  const [start, end] = [cornerOf(from), cornerOf(to)]
  const [x1, y1] = [start.x + BOX.width, start.y + BOX.height / 2]
  const [x2, y2] = [end.x, end.y + BOX.height / 2]
  const curve = (xa: number, xb: number, y: number, ya: number): string =>
    `C${(xa + xb) / 2} ${ya} ${(xa + xb) / 2} ${y} ${xb} ${y}`
  // An edge that passes a column runs in the lane between two rows, or it would seem to touch the boxes there.
  const lane = end.y + (from.row < to.row ? -GAP.y / 2 : BOX.height + GAP.y / 2)
  const way =
    to.column - from.column === 1
      ? curve(x1, x2 - 4, y2, y1)
      : `${curve(x1, x1 + GAP.x, lane, y1)}H${x2 - GAP.x}${curve(x2 - GAP.x, x2 - 4, y2, lane)}`
  return h(isLit ? 'path.edge.lit' : 'path.edge', { d: `M${x1} ${y1}${way}H${x2}m-5 -3.5l5 3.5l-5 3.5` })
}

function boxView(session: Session, { kind, tone, title, note, hint, node }: Box, place: Place): View {
  const { x, y } = cornerOf(place)
  const show = (): void =>
    session.choose({ tab: 'Domains', filter: '', domain: session.recording.causes.about(node!).domain, node })
  const onkeydown = ({ key }: KeyboardEvent): void => (key === 'Enter' ? show() : undefined)
  return h(
    `g.box.${kind}.${tone}`,
    {
      transform: `translate(${x} ${y})`,
      'aria-label': `${title}, ${TONES[tone]}`,
      'aria-current': node !== undefined && node === session.node && session.tab === 'Domains',
      ...(node ? { role: 'link', tabindex: 0, onclick: show, onkeydown } : { role: 'img' }),
    },
    h('title', {}, `${kind} ${hint}\n${note}`),
    h('rect', { ...BOX, rx: 7 }),
    h('circle', { cx: 12, cy: 13.5, r: 3.5 }),
    h('text.title', { x: 21, y: 17 }, shorten(title, FITS.title)),
    h('text.note', { x: 9, y: 32 }, shorten(note || kind, FITS.note)),
  )
}
