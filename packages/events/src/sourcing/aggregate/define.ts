import { AmbitError } from '@ambit/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { StoredEvent } from '../../store/event'
import { SUBJECT_DELETED } from '../../store/event'
import type { EventsOf, Evolvers, FoldOptions, KeepLiterals } from '../fold'
import { checkOptions, FROM_1, FUNCTION, FUNCTIONS, NAME, OBJECT, quote, TEXT } from '../options'
import { type PastEvent, replay } from './head'
import { Model, MODEL } from './model'
import { type AnyAggregate, type NewEvent, open, SourcedRoot } from './root'

/** What a command leads to: an event, several, or `null` for none. */
export type Decision<Events> = NewEvent<Events> | readonly NewEvent<Events>[] | null

type Deciders<State, Events> = Readonly<
  Record<
    string,
    (
      state: State,
      arg: never,
      command: { readonly id: string; readonly actor?: string },
    ) => Decision<Events> | KeepLiterals
  >
>

export interface AggregateOptions<State, Evolve, Decide> extends FoldOptions<State> {
  /** Each aggregate of this kind is a subject below it: `/accounts` holds `/accounts/7`. */
  readonly subject: string
  /** For each type of event, the next state. It must be pure. The type of each `data` parameter declares the event. */
  readonly evolve: Evolve
  /** For each command, the events that it leads to. It must be pure, since a conflict runs it again. */
  readonly decide?: Decide
  /** For each type of event that can be taken back, the events that make up for it in the present state. */
  readonly revert?: {
    readonly [Type in keyof Evolve & string]?: (
      state: State,
      data: EventsOf<Evolve>[Type],
      event: StoredEvent,
    ) => Decision<EventsOf<Evolve>> | KeepLiterals
  }
  /** Checks the argument of a command, by its name. */
  readonly schemas?: Readonly<Record<string, StandardSchemaV1>>
}

/** A kind of aggregate. It is a class: use it as it is, or extend it with methods. */
export interface Aggregate<State, Events, Commands> {
  new (id: string): SourcedRoot<State, Events, Commands>
  /** The subject of the aggregate with an id. Any text is an id: what a subject cannot hold is escaped. */
  subjectOf(id: string): string
  /** The id that a subject stands for, if it is one of this kind. */
  idOf(subject: string): string | undefined
  /** Rebuilds an aggregate from all of its events, with no store. */
  replay<A extends AnyAggregate>(this: A, id: string, events: readonly PastEvent[]): InstanceType<A>
}

export type StateOf<A extends AnyAggregate> = InstanceType<A>['~types']['state']

/** The argument of each command, by name: those of `decide`, and the methods that a class lists in `commands`. */
export type CommandsOf<A extends AnyAggregate> = InstanceType<A>['~types']['commands'] &
  (A extends { readonly commands: readonly (infer Name)[] }
    ? {
        [Method in Name & keyof InstanceType<A>]: InstanceType<A>[Method] extends (
          ...args: infer Args
        ) => unknown
          ? Args extends []
            ? undefined
            : Args[0]
          : never
      }
    : unknown)

/**
 * Defines a kind of aggregate by pure functions.
 *
 * @example
 * const Account = defineAggregate({
 *   name: 'Account',
 *   subject: '/accounts',
 *   initial: () => ({ balance: 0 }),
 *   evolve: { 'account.credited': (state, data: { cents: number }) => ({ balance: state.balance + data.cents }) },
 *   decide: { credit: (state, cents: number) => ({ type: 'account.credited', data: { cents } }) },
 * })
 */
export function defineAggregate<
  State,
  Evolve extends Evolvers<State>,
  Decide extends Deciders<State, EventsOf<Evolve>>,
>(
  options: AggregateOptions<State, Evolve, Decide>,
): Aggregate<State, EventsOf<Evolve>, string extends keyof Decide ? unknown : EventsOf<Decide>> {
  checkOptions(
    'defineAggregate',
    options,
    { name: NAME, subject: TEXT, initial: FUNCTION, evolve: FUNCTIONS },
    {
      decide: FUNCTIONS,
      revert: FUNCTIONS,
      schemas: OBJECT,
      version: FROM_1,
      types: OBJECT,
    },
  )
  const model = new Model(options)

  class Root extends SourcedRoot<unknown, unknown, unknown> {
    static readonly [MODEL] = model
    static readonly subjectOf = (id: string): string => model.subjectOf(id)
    static readonly idOf = (subject: string): string | undefined => model.idOf(subject)

    static replay(id: string, events: readonly PastEvent[]): Root {
      assertWhole(model.subjectOf(id), events)
      return open(this, id, replay(model, events))
    }
  }
  return Object.defineProperty(Root, 'name', { value: model.name }) as never
}

function assertWhole(subject: string, events: readonly PastEvent[]): void {
  const stray = events.findIndex(
    (event, index) =>
      event.subject !== subject || (event.version !== index + 1 && event.type !== SUBJECT_DELETED),
  )
  if (stray < 0) return
  throw new AmbitError(
    'invalid-history',
    `The event at index ${stray} is not version ${stray + 1} of ${quote(subject)}. Pass all of its events, in order.`,
  )
}
