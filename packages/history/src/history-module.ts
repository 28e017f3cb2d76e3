import {
  type Action,
  AmbitError,
  type Command,
  type DomainContext,
  type Query,
  type ReadContext,
  type SubscribeOnlyEvent,
} from '@ambit/core'
import { isLimit, membersOf } from './members'
import { paced, type Timing } from './pace'
import { isEqual } from './rebase'
import { pop, topOf } from './stack'
import { listOf, shifted, type Values, valuesOf, withValue } from './values'

/** What a `HistoryModule` keeps the values of, and how it puts them back. */
export interface HistoryModuleOptions<T> {
  readonly name: string
  readonly inspectable?: boolean
  /** Reads the value to keep a history of. */
  readonly query: (context: ReadContext) => T
  /** Puts an earlier or a later value back. */
  readonly command: (context: ReadContext, value: T) => Action
  /** How many values are kept, the current one included: 20, if left out. It may be `Infinity`. */
  readonly maxLength?: number
  /** Without it, every change is recorded in its own transaction. */
  readonly timing?: Timing
  /** The values that come before the query's first. */
  readonly default?: readonly T[]
}

/** The handles of a `HistoryModule`. */
export interface HistoryModule<T> {
  readonly query: {
    readonly HistoryListQuery: Query<[], readonly T[]>
    readonly CanBackQuery: Query<[], boolean>
    readonly CanForwardQuery: Query<[], boolean>
    /** `null` until the first move. Till then the current value is the last of the list. */
    readonly CurrentIndexQuery: Query<[], number | null>
    /** The value at `CurrentIndexQuery`, or `null`. */
    readonly CurrentStateQuery: Query<[], T | null>
  }
  readonly command: {
    /** An offset that leads out of the list does nothing. */
    readonly GoCommand: Command<[offset: number]>
    readonly BackCommand: Command
    readonly ForwardCommand: Command
    /** Adds a value after the current one. Like the next two, it changes only the list, and drops what lay ahead. */
    readonly AddCommand: Command<[value: T]>
    readonly ReplaceCommand: Command<[value: T]>
    readonly SetCommand: Command<[list: readonly T[]]>
  }
  /** Each has the offset. `GoEvent` comes first. */
  readonly event: {
    readonly GoEvent: SubscribeOnlyEvent<number>
    readonly BackEvent: SubscribeOnlyEvent<number>
    readonly ForwardEvent: SubscribeOnlyEvent<number>
  }
}

interface Log<T> extends Values<T> {
  /** What the query gave when it was last recorded or put back. */
  readonly seen: T | undefined
  readonly hasMoved: boolean
}

/**
 * Keeps the values of any query, and puts them back through any command. For states and collections, prefer
 * `undoable`, which keeps only what changed.
 *
 * @example
 * const history = HistoryModule(domain, {
 *   name: 'FormHistory',
 *   query: ({ get }) => get(FormQuery()),
 *   command: (_, form) => FillCommand(form),
 * })
 */
export function HistoryModule<T>(domain: DomainContext, options: HistoryModuleOptions<T>): HistoryModule<T> {
  const members = membersOf(domain, 'HistoryModule', options?.name, options?.inspectable)
  const { query, command, event, later, need } = members
  const { maxLength = 20, default: initial = [] } = options
  need(typeof options.query === 'function', 'a function as `query`')
  need(typeof options.command === 'function', 'a function as `command`')
  need(isLimit(maxLength), 'a whole number from 1 up, or Infinity, as `maxLength`')
  need(Array.isArray(initial), 'an array as `default`')

  /** Left unwritten until the first change, since a query cannot be read while its domain is being made. */
  const LogState = members.state<Log<T> | undefined>('LogState', undefined)
  /** The value in a list of one, or an empty list while a deferred state has none. */
  const PresentQuery = domain.query({
    name: `${members.name}.PresentQuery`,
    inspectable: false,
    impl: (context): [T] | [] => {
      try {
        return [options.query(context)]
      } catch (error) {
        if (error instanceof AmbitError && error.code === 'state-not-ready') return []
        throw error
      }
    },
  })
  const logFrom = (first: readonly T[]): Log<T> => ({
    ...valuesOf([...initial, ...first], maxLength),
    seen: first[0],
    hasMoved: false,
  })
  const logOf = ({ get }: ReadContext): Log<T> => get(LogState()) ?? logFrom(get(PresentQuery()))

  /** The log with the query's present value in it. It differs from the stored one while `timing` holds a change back. */
  function caughtUp(context: ReadContext): Log<T> {
    const log = logOf(context)
    const present = context.get(PresentQuery())
    if (present.length === 0) return log
    const [seen] = present
    if (log.behind.size > 0 && isEqual(seen, log.seen)) return log
    const isListed = log.behind.size > 0 && isEqual(seen, topOf(log.behind))
    return { ...log, ...(!isListed && withValue(log.behind, seen, maxLength)), seen }
  }

  const onChange = paced(domain, members, options.timing, (context) => {
    const log = caughtUp(context)
    return log === context.get(LogState()) ? null : LogState().new(log)
  })
  PresentQuery.changed(({ get }, { previous = [] }) => [
    get(LogState()) ? null : LogState().new(logFrom(previous)),
    later(onChange),
  ])
  // Or else the hook above would begin the new list with the value from before the reset.
  domain.onReset((context) => {
    try {
      return LogState().new(logFrom(context.get(PresentQuery())))
    } catch {
      return LogState().new(logFrom([]))
    }
  })

  const [GoEvent, BackEvent, ForwardEvent] = [
    event<number>('GoEvent'),
    event<number>('BackEvent'),
    event<number>('ForwardEvent'),
  ]
  const GoCommand = command('GoCommand', (context, offset: number) => {
    if (!Number.isInteger(offset)) {
      throw new AmbitError(
        'invalid-argument',
        `${members.label}.GoCommand needs a whole number as its offset.`,
      )
    }
    const values = shifted(caughtUp(context), offset)
    if (values === undefined) return null
    return [
      options.command(context, topOf(values.behind)!),
      // Read back, so that a command which tidies its value does not pass for a new edit.
      later(({ get }) => LogState().new({ ...values, seen: get(PresentQuery())[0], hasMoved: true })),
      GoEvent(offset),
      offset < 0 ? BackEvent(offset) : ForwardEvent(offset),
    ]
  })
  const edit = <Arg>(name: string, next: (log: Log<T>, arg: Arg) => Values<T>): Command<[Arg]> =>
    command(name, (context, arg: Arg) => {
      const log = logOf(context)
      return LogState().new({ ...log, ...next(log, arg) })
    })

  return {
    query: {
      HistoryListQuery: query('HistoryListQuery', (context): readonly T[] => listOf(logOf(context))),
      CanBackQuery: query('CanBackQuery', (context) => caughtUp(context).behind.size > 1),
      CanForwardQuery: query('CanForwardQuery', (context) => caughtUp(context).ahead.size > 0),
      CurrentIndexQuery: query('CurrentIndexQuery', (context) => {
        const { hasMoved, behind } = logOf(context)
        return hasMoved && behind.size > 0 ? behind.size - 1 : null
      }),
      CurrentStateQuery: query('CurrentStateQuery', (context) => {
        const { hasMoved, behind } = logOf(context)
        return hasMoved && behind.size > 0 ? topOf(behind)! : null
      }),
    },
    command: {
      GoCommand,
      BackCommand: command('BackCommand', () => GoCommand(-1)),
      ForwardCommand: command('ForwardCommand', () => GoCommand(1)),
      AddCommand: edit('AddCommand', ({ behind }, value: T) => withValue(behind, value, maxLength)),
      ReplaceCommand: edit('ReplaceCommand', ({ behind }, value: T) =>
        withValue(pop(behind), value, maxLength),
      ),
      SetCommand: edit('SetCommand', (_, list: readonly T[]) => {
        if (Array.isArray(list)) return valuesOf<T>(list, maxLength)
        throw new AmbitError('invalid-argument', `${members.label}.SetCommand needs an array of values.`)
      }),
    },
    event: { GoEvent, BackEvent, ForwardEvent },
  }
}
