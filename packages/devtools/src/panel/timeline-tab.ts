import type { Entry } from '../record/entry'
import { count, fullName, preview } from '../values/preview'
import { type Child, h, type View } from './dom'
import { entryView, titleOf } from './entry-view'
import type { Session } from './session'
import { split } from './split'

/** How many of an entry's commands, events and changes the filter looks at. */
const SEARCHED = 20

export function timelineTab(session: Session): Child {
  const { timeline } = session.recording
  const chosen = timeline.at(session.point ?? timeline.cursor) ?? timeline.at(timeline.cursor)
  const entries = timeline.entries.filter((entry) => session.filter === '' || session.matches(wordsOf(entry)))
  const { count, more } = session.page('timeline', entries.length)
  const rows = entries
    .reverse()
    .slice(0, count)
    .map((entry) => entryRow(session, entry, entry === chosen))
  const hint =
    timeline.entries.length === 0
      ? 'Use the page. Each commit appears here, with what it changed and why.'
      : 'The app is as it was before the first of these commits.'
  return split(session, 'Commits', [rows, more], chosen ? entryView(session, chosen) : h('p.empty', {}, hint))
}

function wordsOf(entry: Entry): string {
  const { commit, rollback } = entry
  const named = [
    ...((commit ?? rollback)?.commands.slice(0, SEARCHED) ?? []),
    ...(commit?.events.slice(0, SEARCHED) ?? []),
    ...(commit?.changes.slice(0, SEARCHED).map(({ domain, state }) => ({ domain, name: state })) ?? []),
  ]
  return [titleOf(entry), tagOf(entry), ...named.map(fullName)].join(' ')
}

function tagOf({ commit, rollback }: Entry): string | undefined {
  if (rollback) return 'rolled back'
  return commit?.origin === 'local' ? commit.cause.effect && 'effect' : commit?.origin
}

function entryRow(session: Session, entry: Entry, isChosen: boolean): View {
  const { point, commit, rollback } = entry
  const { cursor } = session.recording.timeline
  const arg = (commit ?? rollback)?.commands[0]?.arg
  const tag = tagOf(entry)
  return h(
    `button.row.${point > cursor ? 'future' : point === cursor ? 'here' : 'past'}`,
    {
      key: point,
      'aria-current': isChosen,
      onclick: () => session.choose({ point }),
      ondblclick: () => session.travelTo(point),
    },
    h('span.number', {}, String(point)),
    h('span.name', {}, titleOf(entry), arg !== undefined && h('span.arg', {}, ` ${preview(arg, 30)}`)),
    tag !== undefined && h(rollback ? 'span.tag.failed' : 'span.tag', {}, tag),
    commit &&
      h('span.aside', {}, commit.changes.length > 0 ? count(commit.changes.length, 'change') : 'event'),
  )
}

/** The controls that move the app along its timeline. */
export function travelView(session: Session): View {
  const { start, cursor, present } = session.recording.timeline
  const button = (label: string, sign: string, point: number): View =>
    h(
      'button.icon',
      {
        'aria-label': label,
        title: label,
        disabled: point < start || point > present,
        onclick: () => session.travelTo(point),
      },
      sign,
    )
  return h(
    'div.travel',
    { role: 'group', 'aria-label': 'Time travel' },
    button('Step back', '‹', cursor - 1),
    h('input', {
      type: 'range',
      'aria-label': 'Point in time',
      min: start,
      max: present,
      value: String(cursor),
      disabled: start === present,
      oninput: ({ target }: Event) => session.travelTo((target as HTMLInputElement).valueAsNumber),
    }),
    button('Step forward', '›', cursor + 1),
    cursor === present
      ? h('span.live', {}, 'Live')
      : h('button.action.away', { onclick: () => session.travelTo(present) }, 'Back to now'),
  )
}
