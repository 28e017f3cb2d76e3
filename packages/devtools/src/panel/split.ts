import { type Child, h, type View } from './dom'
import type { Session } from './session'

/** A list that can be filtered, beside the details of the row that is chosen in it. */
export function split(session: Session, label: string, rows: Child, details: Child): View {
  return h(
    'div.split',
    { key: label },
    h(
      'div.side',
      {},
      filterView(session, label),
      h('div.list', { role: 'group', 'aria-label': label, onkeydown: step }, rows),
    ),
    h('section.details', { 'aria-label': 'Details' }, details),
  )
}

export function filterView(session: Session, label: string): View {
  const text = `Filter ${label.toLowerCase()}`
  return h('input.filter', {
    type: 'search',
    placeholder: text,
    'aria-label': text,
    value: session.filter,
    oninput: ({ target }: Event) => session.choose({ filter: (target as HTMLInputElement).value }),
  })
}

function step(event: KeyboardEvent): void {
  if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return
  event.preventDefault()
  const row = event.target as HTMLElement
  const next = (
    event.key === 'ArrowUp' ? row.previousElementSibling : row.nextElementSibling
  ) as HTMLElement | null
  next?.focus()
  if (next?.matches('.row')) next.click()
}
