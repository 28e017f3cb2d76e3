import {
  AmbitError,
  type Command,
  type Commit,
  type DomainContext,
  type Query,
  type Writable,
} from '@ambit/core'
import { isDuration, isLimit, membersOf } from './members'
import { createRecorder, type Hookable } from './recorder'
import { itemsOf } from './stack'
import { BLANK, closed, type Entry, withGroup } from './timeline'
import { createTravel } from './travel'

/** What `undoable` records, and how it makes steps of it. */
export interface UndoableOptions {
  /** The states and collections whose changes can be undone. */
  readonly states: readonly Writable[]
  /** How many steps are kept: 100, if left out. It may be `Infinity`. */
  readonly limit?: number
  /** An edit that comes less than this many milliseconds after the last one joins its step. */
  readonly groupWithin?: number
  /** Commands whose changes make no step, and leave redo possible. */
  readonly ignore?: readonly Hookable[]
  /** Names a step after the commit that begins it. By default it has the name of that commit's first command. */
  readonly stepName?: (commit: Commit) => string | undefined
  /** Starts the names of the module's handles: `History`, if left out. */
  readonly name?: string
  readonly inspectable?: boolean
}

/** One step of an `undoable`, for a list of them. */
export interface Step {
  /** What `JumpCommand` takes. */
  readonly id: number
  readonly name: string
  /** When it began, as `Date.now()` gives it. */
  readonly time: number
  readonly undone: boolean
}

/** The handles of `undoable`. A domain exposes as many of them as it likes. */
export interface Undoable {
  readonly query: {
    readonly CanUndoQuery: Query<[], boolean>
    readonly CanRedoQuery: Query<[], boolean>
    /** All steps, the oldest first. */
    readonly StepsQuery: Query<[], readonly Step[]>
  }
  readonly command: {
    /** Takes back the last step that still has something to take back. With none, it does nothing. */
    readonly UndoCommand: Command
    readonly RedoCommand: Command
    /** Undoes or redoes until the step with this id is the last one done. `null` undoes all. */
    readonly JumpCommand: Command<[id: number | null]>
    /** Forgets all steps, and leaves the states as they are. */
    readonly ClearCommand: Command
    /** Makes one step of all edits from here on, as for a drag. A group that is under way ends. */
    readonly BeginGroupCommand: Command<[name?: string]>
    /** The next edit begins a new step, however soon it comes. */
    readonly EndGroupCommand: Command
    /** Takes back the edits of the group that is under way, and leaves the steps as they were before it. */
    readonly CancelGroupCommand: Command
  }
  readonly event: Record<never, never>
}

/**
 * Undo and redo for states and collections. One transaction is one step, which keeps only what changed.
 *
 * @example
 * const history = undoable(domain, { states: [Todos, TitleState], limit: 100, groupWithin: 500 })
 * return { query: history.query, command: { ...history.command, AddCommand } }
 */
export function undoable(domain: DomainContext, options: UndoableOptions): Undoable {
  const given: Partial<UndoableOptions> = options ?? {}
  const { name = 'History', limit = 100, groupWithin = 0, ignore = [], stepName } = given
  const members = membersOf(domain, 'undoable', name, given.inspectable)
  const { query, command, later, need } = members
  need(Array.isArray(given.states), 'an array of `states`')
  need(isLimit(limit), 'a whole number from 1 up, or Infinity, as `limit`')
  need(isDuration(groupWithin), 'a number of milliseconds as `groupWithin`')
  need(Array.isArray(ignore) && ignore.every(isCommand), 'an array of commands, not called, as `ignore`')
  need(stepName === undefined || typeof stepName === 'function', 'a function as `stepName`')

  const recorder = createRecorder(domain, members, {
    states: options.states,
    limit,
    groupWithin,
    ignore,
    stepName,
  })
  const { TimelineState, caughtUp } = recorder
  const { cross, crossNextLive } = createTravel(members, recorder)
  const stepOf = ({ id, name, time }: Entry, undone: boolean): Step => ({ id, name, time, undone })

  return {
    query: {
      CanUndoQuery: query('CanUndoQuery', ({ get }) => get(TimelineState()).done.size > 0),
      CanRedoQuery: query('CanRedoQuery', ({ get }) => get(TimelineState()).undone.size > 0),
      StepsQuery: domain.query({
        name: `${name}.StepsQuery`,
        inspectable: given.inspectable,
        impl: ({ get }): readonly Step[] => {
          const { done, undone } = get(TimelineState())
          return [
            ...itemsOf(done).map((entry) => stepOf(entry, false)),
            ...itemsOf(undone)
              .map((entry) => stepOf(entry, true))
              .reverse(),
          ]
        },
        compare: (a, b) =>
          a.length === b.length &&
          a.every((step, at) => step.id === b[at]!.id && step.undone === b[at]!.undone),
      }),
    },
    command: {
      UndoCommand: command('UndoCommand', () => caughtUp(() => crossNextLive('done'))),
      RedoCommand: command('RedoCommand', () => caughtUp(() => crossNextLive('undone'))),
      JumpCommand: command('JumpCommand', (_, id: number | null) =>
        caughtUp((timeline) => {
          const { done, undone } = timeline
          const ids = [null, ...[...itemsOf(done), ...itemsOf(undone).reverse()].map((entry) => entry.id)]
          if (!ids.includes(id)) {
            throw new AmbitError(
              'missing-step',
              `${members.label} has no step ${typeof id === 'number' ? id : `of type ${typeof id}`}. Give an id from StepsQuery, or null for the start.`,
            )
          }
          const distance = ids.indexOf(id) - done.size
          return Array.from({ length: Math.abs(distance) }, () => cross(distance < 0 ? 'done' : 'undone'))
        }),
      ),
      ClearCommand: command('ClearCommand', () => caughtUp(() => TimelineState().new(BLANK))),
      BeginGroupCommand: command('BeginGroupCommand', (_, name?: string) =>
        caughtUp((timeline) => TimelineState().new(withGroup(timeline, name))),
      ),
      EndGroupCommand: command('EndGroupCommand', () =>
        caughtUp((timeline) => TimelineState().new(closed(timeline))),
      ),
      CancelGroupCommand: command('CancelGroupCommand', () =>
        caughtUp(({ group, open }) => {
          if (group === undefined) return null
          const { done, undone } = group
          return [
            open ? cross('done') : null,
            later(({ get }) =>
              TimelineState().new({ done, undone, travelledIn: get(TimelineState()).travelledIn }),
            ),
          ]
        }),
      ),
    },
    event: {},
  }
}

function isCommand(value: unknown): boolean {
  return typeof value === 'function' && 'before' in value && 'after' in value
}
