import {
  type Action,
  type Commit,
  type DomainContext,
  type ReadContext,
  type State,
  track,
  type Writable,
} from '@ambit/core'
import { type Answers, followAnswers } from './answers'
import type { Members } from './members'
import { topOf } from './stack'
import { BLANK, type Policy, type Timeline, withEdit } from './timeline'

/** A command of any type. */
export interface Hookable {
  before(hook: () => Action): void
  after(hook: () => Action): void
}

export interface RecorderOptions extends Policy {
  readonly states: readonly Writable[]
  readonly ignore: readonly Hookable[]
  readonly stepName: ((commit: Commit) => string | undefined) | undefined
}

export interface Recorder {
  readonly TimelineState: State<Timeline>
  /** The changes since the last call. Whatever is taken here is not recorded. */
  readonly take: () => Commit
  /** Records what the running transaction has changed so far, and then goes on with the timeline that results. */
  readonly caughtUp: (next: (timeline: Timeline, context: ReadContext) => Action) => Action
}

/** Turns the changes to some states into steps, as part of the transactions that make them. */
export function createRecorder(domain: DomainContext, members: Members, options: RecorderOptions): Recorder {
  const TimelineState = members.state('TimelineState', BLANK)
  /** How many ignored commands are running, one inside another. */
  const IgnoringState = members.state('IgnoringState', 0)
  // Outside the timeline, so that an id from before a `ClearCommand` never names a later step.
  let lastId = 0
  let takenIn: number | undefined

  const { takeChanges } = track(domain, {
    name: members.name,
    states: options.states,
    origin: 'history',
    record: (commit, context) => record(commit.id === takenIn ? take() : commit, context),
  })

  const answers = followAnswers(domain)
  track(domain, {
    name: members.name,
    states: [...options.states, TimelineState],
    committed({ id, origin }) {
      if (origin !== 'local') answers.follow(id)
    },
  })
  // So that the tracker above hears of every reset.
  domain.onReset(() => TimelineState().new({ ...BLANK, travelledIn: take().id }))

  function take(): Commit {
    const commit = takeChanges()
    takenIn = commit.id
    return commit
  }

  function record(commit: Commit, { get }: ReadContext): Action {
    const timeline = get(TimelineState())
    if (commit.changes.length === 0 || get(IgnoringState()) > 0 || !isEdit(commit, timeline, answers))
      return null
    const edit = {
      commit: commit.id,
      time: Date.now(),
      changes: commit.changes,
      describe: () => ({ id: nextId(timeline), name: timeline.group?.name ?? nameOf(commit) }),
    }
    return TimelineState().new(withEdit(timeline, edit, options))
  }

  /** A hot reload keeps the steps, and not the count. */
  function nextId({ done }: Timeline): number {
    return (lastId = Math.max(lastId, topOf(done)?.id ?? 0) + 1)
  }

  function nameOf(commit: Commit): string {
    const commands = commit.commands.filter(
      (command) => command.domain !== domain.info || !command.name.startsWith(`${members.name}.`),
    )
    return options.stepName?.({ ...commit, commands }) ?? commands[0]?.name ?? commit.changes[0]!.state
  }

  const ignoring = (by: 1 | -1) => (): Action =>
    members.later((context) => [
      record(take(), context),
      IgnoringState().new(Math.max(context.get(IgnoringState()) + by, 0)),
    ])
  for (const command of new Set(options.ignore)) {
    command.before(ignoring(1))
    command.after(ignoring(-1))
  }

  return {
    TimelineState,
    take,
    caughtUp: (next) =>
      members.later((context) => [
        record(take(), context),
        members.later(() => next(context.get(TimelineState()), context)),
      ]),
  }
}

function isEdit(commit: Commit, { travelledIn }: Timeline, answers: Answers): boolean {
  // A write beside an undo shares its origin.
  if (commit.origin !== 'local') return commit.origin === 'history' && commit.id === travelledIn
  // What hooks and effects do in answer to an undo, a load or a reset is no new edit. As a step it would end redo,
  // and undoing it would set them off again.
  return !answers.includes(commit)
}
