import type { NodeDetails } from '@ambit/core'
import { type Parts, partsOf } from '../values/parts'
import { count, fieldName, preview } from '../values/preview'
import { type Child, h, type View } from './dom'
import type { Session } from './session'

const WIDTH = 90
/** The most of a string that is put in the page. */
const LONGEST = 10_000

/** A value on one line, which opens to show its parts. Only what is open is looked at, so a cycle is harmless. */
export function valueView(session: Session, path: string, value: unknown, label?: string): View {
  const parts = partsOf(value)
  const text = preview(value, WIDTH)
  if (parts !== undefined && parts.size > 0)
    return foldable(session, path, label, text, () => partsView(session, path, parts))

  const whole =
    value instanceof Error ? value.stack : typeof value === 'string' && value.length > WIDTH && value
  if (whole) return foldable(session, path, label, text, () => h('pre', {}, whole.slice(0, LONGEST)))
  const type = value === null ? 'undefined' : typeof value
  return h('div.value', {}, h('div.line', {}, labelView(label), h(`span.${type}`, {}, text)))
}

/** Reads only the rows that are shown. */
export function rowsView(session: Session, path: string, rows: NonNullable<NodeDetails['rows']>): View {
  if (rows.size === 0) return h('div.value', {}, h('div.line', {}, h('span.undefined', {}, 'no rows')))
  const first: Parts['first'] = (end) => rows.slice(0, end).map((row, index) => [index, row])
  return foldable(session, path, undefined, count(rows.size, 'row'), () =>
    partsView(session, path, { kind: 'list', type: undefined, size: rows.size, first }),
  )
}

function labelView(label: string | undefined): Child {
  return label !== undefined && h('span.label', {}, `${label}: `)
}

function foldable(
  session: Session,
  path: string,
  label: string | undefined,
  text: string,
  inside: () => Child,
): View {
  const isOpen = session.isOpen(path)
  const onclick = (): void => session.toggle(path)
  return h(
    'div.value',
    {},
    h('button.line', { 'aria-expanded': isOpen, onclick }, labelView(label), text),
    isOpen && h('div.parts', {}, inside()),
  )
}

function partsView(session: Session, path: string, { kind, size, first }: Parts): Child {
  const { count, more } = session.page(path, size)
  return [
    first(count).map(([key, part], index) =>
      valueView(session, `${path}/${index}`, part, kind === 'record' ? fieldName(key) : preview(key, 40)),
    ),
    more,
  ]
}
