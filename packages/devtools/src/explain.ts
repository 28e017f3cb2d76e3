import { AmbitError, type Change, type Commit, type DomainInfo, type QueryRef, type Store } from '@ambit/core'
import { type Step, withCauses } from './record/causes'
import { Recording } from './record/recording'
import type { Timeline } from './record/timeline'
import { fieldOf } from './values/parts'
import { changedFields, count, fieldName, fullName, preview } from './values/preview'

/** The text names this many steps at each end of a longer path. */
const LINES_AT_EACH_END = 20

/** The change of one state, collection or query. */
export interface ExplainedStep {
  readonly kind: 'state' | 'collection' | 'query'
  readonly domain: DomainInfo
  readonly name: string
  readonly arg: unknown
  /** For a state or a query. */
  readonly before: unknown
  readonly after: unknown
  /** Set if the query threw. */
  readonly failure: { readonly error: unknown } | undefined
  /** For a collection: the first 20 rows that changed. */
  readonly rows: readonly Change[]
  /** The changes that made a query run. */
  readonly causes: readonly ExplainedStep[]
}

export interface Explanation {
  /** The latest commit behind the change. There is none behind a load, a task's status or an optimistic layer. */
  readonly commit: Commit | undefined
  /** The commits that led to that one, through effects, hooks and listeners. The earliest is first. */
  readonly leadUp: readonly Commit[]
  /** From the states to the query. Each step comes after its causes. */
  readonly steps: readonly ExplainedStep[]
  /** All of it, in lines to read. */
  readonly text: string
}

/**
 * Says why a query last changed: from the command, through the states and the queries between. Gives `undefined` if
 * it has not changed since the recording began. The store needs `recorder()`, or an inspector that has been opened.
 *
 * @example
 * console.log(explain(store, cart.query.PriceQuery())?.text)
 */
export function explain(store: Store, query: QueryRef): Explanation | undefined {
  // Refuses what is no store, and what is no query of this store.
  store.getKey(query)
  const recording = Recording.of(store)
  if (recording === undefined) {
    throw new AmbitError(
      'not-recorded',
      `The store "${store.name}" is not being recorded. Make it with createStore({ plugins: [recorder()] }).`,
    )
  }
  try {
    store.query(query)
  } catch {
    // A query that nobody watches has now caught up. Its throw is a change like any other.
  }
  const last = recording.causes.lastChange(query)
  return last && explanationOf(last, recording.timeline)
}

export function explanationOf(last: Step, timeline: Timeline): Explanation {
  const path = withCauses([last])
  const commit = last.entry?.commit
  const leadUp: Commit[] = []
  for (let next = commit; (next = timeline.ofCommit(next?.cause.commit)?.commit);) leadUp.unshift(next)

  const steps = new Map<Step, ExplainedStep>()
  for (const step of path) {
    const { about, before, after, failure, rows = [] } = step
    const { domain, name, arg } = about
    const causes = step.causes.map((cause) => steps.get(cause)!)
    const kind = about.kind as ExplainedStep['kind']
    steps.set(step, { kind, domain, name, arg, before, after, failure, rows, causes })
  }
  const commits = commit ? [...leadUp, commit] : []
  const lines = [
    ...abridge(commits, describeCommit),
    ...abridge(path, (step) => describeStep(step, commit)).map((line) => (commit ? `  ${line}` : line)),
  ]
  return { commit, leadUp, steps: [...steps.values()], text: lines.join('\n') }
}

function abridge<T>(items: readonly T[], describe: (item: T) => string): string[] {
  const hidden = items.length - 2 * LINES_AT_EACH_END
  if (hidden <= 1) return items.map(describe)
  return [
    ...items.slice(0, LINES_AT_EACH_END).map(describe),
    `… ${hidden.toLocaleString('en')} more`,
    ...items.slice(-LINES_AT_EACH_END).map(describe),
  ]
}

function describeCommit({ commands: [first, ...others], origin, cause }: Commit): string {
  const what = first ? fullName(first) : 'A commit'
  return [
    others.length > 0 ? `${what} and ${count(others.length, 'more command')}` : what,
    ...(origin === 'local' ? [] : [`from ${origin}`]),
    ...(cause.effect ? [`sent by ${fullName(cause.effect)}`] : []),
  ].join(', ')
}

function describeStep(step: Step, latest: Commit | undefined): string {
  const { about, causes, entry } = step
  const text = `${fullName(about)}: ${describeChange(step)}`
  if (about.kind === 'query') return causes.length > 0 ? text : `${text} (no visible input changed)`
  return entry?.commit && entry.commit !== latest
    ? `${text} (earlier: ${describeCommit(entry.commit)})`
    : text
}

/** `width` is that of each value. */
export function describeChange(step: Step, width = 60): string {
  const { optimistic, rows, rowCount = 0, before, after, failure } = step
  if (optimistic) return 'an optimistic layer'
  if (failure) return `threw ${preview(failure.error, width)}`
  if (rows !== undefined) {
    const named = rows.slice(0, 3).map(({ kind, key }) => `${kind} row ${preview(key, width)}`)
    return [...named, ...(rowCount > 3 ? [`and ${count(rowCount - 3, 'more row')}`] : [])].join(', ')
  }
  const arrow = (from: unknown, to: unknown): string => `${preview(from, width)} → ${preview(to, width)}`
  // Two objects that differ in a field or two would look alike once they are shortened.
  const fields = changedFields({ before, after }) ?? []
  if (fields.length === 0 || fields.length > 3) return arrow(before, after)
  return fields
    .map(
      (field) =>
        `${fieldName(field)} ${arrow(fieldOf(before as object, field), fieldOf(after as object, field))}`,
    )
    .join(', ')
}
