import type { Change, Commit } from '@ambit/core'
import { withCauses } from '../record/causes'
import type { Entry } from '../record/entry'
import { fieldOf } from '../values/parts'
import { changedFields, count, fieldName, fullName, headOf, preview } from '../values/preview'
import { type Child, h, type View } from './dom'
import { GraphModel } from './graph-model'
import { graphView } from './graph-view'
import type { Session } from './session'
import { valueView } from './value-view'

const FIRST_ITEMS = 10
const MAX_FIELDS = 6

export function titleOf({ commit, rollback, wentBackTo }: Entry): string {
  if (commit) return headOf(commit)?.name ?? 'A commit'
  if (rollback) return rollback.commands[0]?.name ?? 'A transaction'
  return wentBackTo === 0 ? 'Went back to the start' : `Went back to #${wentBackTo}`
}

/** All about one entry of the timeline. */
export function entryView(session: Session, entry: Entry): Child {
  const { commit, rollback, point } = entry
  const isShown = session.recording.timeline.cursor === point
  const commands = (commit ?? rollback)?.commands ?? []
  return [
    h(
      'header',
      {},
      h('h2', {}, titleOf(entry)),
      h(
        'span.facts',
        {},
        `#${point} · ${new Date(entry.time).toLocaleTimeString()}`,
        commit && factsOf(session, entry, commit),
      ),
      h(
        'button.action',
        { disabled: isShown, onclick: () => session.travelTo(point) },
        isShown ? 'The app is here' : 'Travel here',
      ),
    ),
    rollback && [
      h('p.problem', {}, 'Rolled back: nothing changed.'),
      valueView(session, `${point} error`, rollback.error),
    ],
    entry.wentBackTo !== undefined &&
      h('p.hint', {}, 'The app went on from the past. The commits before this one can still be reached.'),
    graphView(session, graphOf(session, entry)),
    section(session, `${point} Changes`, 'Changes', commit?.changes ?? [], (change, path) =>
      changeRow(session, path, change),
    ),
    section(session, `${point} Commands`, 'Commands', commands, ({ domain, name, arg }, path) =>
      row('command', fullName({ domain, name }), arg !== undefined && valueView(session, path, arg)),
    ),
    section(session, `${point} Events`, 'Events', commit?.events ?? [], (event, path) =>
      row('event', fullName(event), event.value !== undefined && valueView(session, path, event.value)),
    ),
  ]
}

function factsOf(session: Session, { runCount, changeCount }: Entry, { duration, cause }: Commit): Child {
  const earlier = session.recording.timeline.ofCommit(cause.commit)
  return [
    ` · ${duration.toFixed(1)} ms · ${count(runCount, 'query', 'queries')} ran, ${changeCount.toLocaleString('en')} changed`,
    cause.effect && ` · sent by ${cause.effect.name}`,
    earlier !== undefined &&
      earlier.point > 0 && [
        ' · after ',
        h(
          'button.link',
          { onclick: () => session.choose({ point: earlier.point }) },
          `#${earlier.point} ${titleOf(earlier)}`,
        ),
      ],
  ]
}

function graphOf({ recording }: Session, { writes, runs }: Entry): GraphModel {
  const graph = new GraphModel(recording.causes)
  const changedFirst = runs.toSorted((a, b) => Number(b.changed) - Number(a.changed))
  graph.light(withCauses([...writes.values(), ...changedFirst]))
  graph.surround()
  return graph
}

function section<T>(
  session: Session,
  path: string,
  title: string,
  items: readonly T[],
  itemView: (item: T, path: string) => View,
): Child {
  if (items.length === 0) return undefined
  const { count, more } = session.page(path, items.length, FIRST_ITEMS)
  const rows = items.slice(0, count).map((item, index) => itemView(item, `${path}/${index}`))
  return [h('h3', {}, title), h('table.facing', { 'aria-label': title }, h('tbody', {}, rows)), more]
}

function row(kind: string, name: Child, value: Child): View {
  return h('tr', {}, h('th', { scope: 'row' }, h(`span.dot.${kind}`), name), h('td', {}, value))
}

function changeRow(session: Session, path: string, change: Change): View {
  const { kind, domain, state, key, before, after, from, to } = change
  const fields = changedFields(change)
  const side = (name: 'before' | 'after', value: unknown, field?: string): View =>
    h(`div.${name}`, {}, valueView(session, `${path}/${name}/${field}`, value, field && fieldName(field)))

  const sides =
    fields !== undefined && fields.length <= MAX_FIELDS
      ? fields.map((field) => [
          Object.hasOwn(before as object, field) && side('before', fieldOf(before as object, field), field),
          Object.hasOwn(after as object, field) && side('after', fieldOf(after as object, field), field),
        ])
      : [kind !== 'added' && side('before', before), kind !== 'removed' && side('after', after)]
  const name = fullName({ domain, name: state })
  if (key === undefined) return row('state', name, sides)
  const what = kind === 'moved' ? `moved from ${from?.index} to ${to?.index}` : kind
  return row('collection', [`${name}[${preview(key, 24)}] `, h('span.tag', {}, what)], sides)
}
