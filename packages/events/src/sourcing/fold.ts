import { AmbitError } from '@ambit/core'
import { codecsOf, serialize, type Types } from '@ambit/core/serialize'
import { checkSubject } from '../backend/checks'
import type { StoredEvent } from '../store/event'
import { quote } from './options'
import type { Maker } from './sealed'

/** What is known of an event from the moment it is decided. Until it is stored, `time` is that of the local clock. */
export type EventInfo = Pick<StoredEvent, 'id' | 'subject' | 'type' | 'time' | 'version' | 'actor'>

interface Literals {
  readonly [key: string]: KeepLiterals
}

/**
 * No value has this type. Beside a return type that is still being inferred, it keeps `'order.placed'` from being
 * widened to `string`, at any depth, so that callers need no `as const`.
 */
export type KeepLiterals = ('' | 0 | Literals) & { readonly '~never': unknown }

/** For each type of event, the state that follows it. The type of each `data` parameter declares the event. */
export type Evolvers<State, Info = EventInfo> = Readonly<
  Record<string, (state: State, data: never, event: Info) => State | KeepLiterals>
>

/** The type of the data, by the type of the event. */
export type EventsOf<Handlers> = {
  [Type in keyof Handlers & string]: Handlers[Type] extends (state: never, ...rest: infer Rest) => unknown
    ? Rest extends []
      ? undefined
      : Rest[0]
    : never
}

export interface FoldOptions<State> {
  readonly name: string
  /** The state before the first event. */
  readonly initial: () => State
  /** Raise it when `evolve` or the shape of the state changes, so that saved copies are rebuilt. By default 1. */
  readonly version?: number
  /** The app's own classes in the state, as for `serialize`. */
  readonly types?: Types
}

type Evolver = (state: unknown, data: unknown, event: EventInfo) => unknown

/** What aggregates and projections share: a state that is a function of events. */
export class Fold implements Maker {
  readonly name: string
  readonly subject: string
  readonly version: number
  readonly types: Types | undefined
  readonly initial: () => unknown
  readonly evolvers: ReadonlyMap<string, Evolver>

  constructor(options: FoldOptions<unknown> & { readonly subject?: string; readonly evolve: object }) {
    codecsOf(options.types)
    this.name = options.name
    this.subject = checkSubject(options.subject ?? '/')
    this.version = options.version ?? 1
    this.types = options.types
    this.initial = options.initial
    this.evolvers = new Map(Object.entries(options.evolve as Record<string, Evolver>))
  }

  /** A new field or a new type of event makes saved copies stale, even if `version` was forgotten. */
  readonly fingerprint = (): string =>
    serialize([this.name, this.subject, this.version, [...this.evolvers.keys()].sort(), this.initial()], {
      types: this.types,
    })

  /** An event of a type that `evolve` does not list changes nothing: a newer build may have written it. */
  evolve(state: unknown, event: EventInfo & { readonly data: unknown }): unknown {
    const evolver = this.evolvers.get(event.type)
    if (evolver === undefined) return state
    const next = evolver(state, event.data, event)
    if (next !== undefined && !(next instanceof Promise)) return next
    throw new AmbitError(
      'invalid-state',
      `${this.name} has an \`evolve\` for ${quote(event.type)} that returned ${next ? 'a promise' : 'nothing'}. Return the next state.`,
    )
  }
}
