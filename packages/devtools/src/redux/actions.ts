import type { Commit } from '@ambit/core'
import type { Step } from '../record/causes'
import { fullName, headOf } from '../values/preview'
import { pictureOf } from './picture'

export const KINDS = ['command', 'event', 'state', 'domain', 'query'] as const
export type Kind = (typeof KINDS)[number]

/** How many commands, events and changes an action lists, and how many values it shows of each. */
const MAX_ITEMS = 100
const MAX_VALUES = 200

const shown = (value: unknown): unknown => (value === undefined ? value : pictureOf(value, MAX_VALUES).json)

function list<T>(items: readonly T[], describe: (item: T) => unknown): unknown[] | undefined {
  if (items.length === 0) return undefined
  const rest = items.length - MAX_ITEMS
  return [
    ...items.slice(0, MAX_ITEMS).map(describe),
    ...(rest > 0 ? [`… ${rest.toLocaleString('en')} more`] : []),
  ]
}

/** Gives nothing for a commit that has no part of these kinds. */
export function actionOfCommit(commit: Commit, kinds: ReadonlySet<Kind>): object | undefined {
  const { origin, cause, duration } = commit
  const commands = kinds.has('command') ? commit.commands : []
  const events = kinds.has('event') ? commit.events : []
  const changes = kinds.has('state') ? commit.changes : []
  const head = headOf({ ...commit, commands, events, changes })
  if (head === undefined) return undefined
  return {
    type: `${origin === 'local' ? '' : `[${origin}] `}${fullName({ ...head, arg: undefined })}`,
    commands: list(commands, ({ domain, name, arg }) => ({
      name: fullName({ domain, name }),
      arg: shown(arg),
    })),
    events: list(events, (event) => ({ name: fullName(event), value: shown(event.value) })),
    changes: list(changes, ({ domain, state, kind, key, before, after }) => ({
      state: fullName({ domain, name: state }),
      kind,
      key,
      before: shown(before),
      after: shown(after),
    })),
    effect: cause.effect && fullName(cause.effect),
    origin,
    duration,
  }
}

export function actionOfQuery({ about, before, after, failure }: Step): object {
  const outcome = failure ? { error: shown(failure.error) } : { after: shown(after) }
  return { type: `[query] ${fullName(about)}`, before: shown(before), ...outcome }
}

/** Each piece of news is like `CartDomain made`. */
export function actionOfDomains(news: readonly string[]): object {
  const more = news.length > 1 ? ` and ${news.length - 1} more` : ''
  return { type: `[domain] ${news[0]}${more}`, domains: list(news, String) }
}
