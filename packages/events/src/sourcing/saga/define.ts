import { codecsOf, type Types } from '@ambit/core/serialize'
import { checkSubject } from '../../backend/checks'
import type { StoredEvent } from '../../store/event'
import type { EventsOf, KeepLiterals } from '../fold'
import * as is from '../options'
import { checkOptions, invalidOptions, isObject, quote } from '../options'
import { checkTypes } from '../projection/define'
import type { SagaStep } from './step'

/** The next state, or nothing to keep the present one. */
type Outcome<State> = State | void | KeepLiterals | Promise<State | void | KeepLiterals>

type Handlers<State> = Readonly<
  Record<
    string,
    (state: State, data: never, step: SagaStep & { readonly event: StoredEvent }) => Outcome<State>
  >
>

type EventOf<Events> = {
  [Type in keyof Events]: StoredEvent<Events[Type] extends undefined ? unknown : Events[Type]> & {
    readonly type: Type
  }
}[keyof Events]

export interface SagaOptions<State, On> {
  readonly name: string
  /** It gets the events of this subject and of those below. By default all. */
  readonly subject?: string
  /** The state of a new instance. */
  readonly initial: () => State
  /** A step for each type of event. A step may run again, until its outcome is stored. Write it before `key`. */
  readonly on: On
  /** The types that start an instance if none is running. The others are ignored then. */
  readonly startOn: readonly NoInfer<keyof On & string>[]
  /** Which instance an event is for, or `undefined` for none. It must be pure. */
  readonly key: (event: NoInfer<EventOf<EventsOf<On>>>) => string | undefined
  /** A step for each timer, by its name. */
  readonly timers?: Readonly<Record<string, (state: State, step: SagaStep) => Outcome<State>>>
  /** The version of the state's shape. By default 1. */
  readonly version?: number
  /** By the version that each leads to. Each takes the state of the version before. */
  readonly migrations?: Readonly<Record<number, (old: never) => unknown>>
  /** The app's own classes in the state, as for `serialize`. */
  readonly types?: Types
}

/** A process that follows events over time. It holds no data. */
export interface Saga<State> {
  readonly name: string
  readonly initial: () => State
}

type Handler = (...args: unknown[]) => unknown

/** A saga's definition, as the machinery sees it. */
export interface Script {
  readonly name: string
  readonly subject: string
  readonly version: number
  readonly initial: () => unknown
  readonly on: ReadonlyMap<string, Handler>
  readonly timers: ReadonlyMap<string, Handler>
  readonly startOn: readonly string[]
  readonly key: (event: StoredEvent) => unknown
  readonly migrations: Readonly<Partial<Record<number, Handler>>>
  readonly types: Types | undefined
}

const SCRIPT = /* @__PURE__ */ Symbol.for('ambit.saga')

export function scriptOf(label: string, saga: unknown): Script {
  const script = isObject(saga) ? (saga as { [SCRIPT]?: Script })[SCRIPT] : undefined
  if (script !== undefined) return script
  throw invalidOptions(label, `needs what defineSaga returns, but got ${quote(saga)}`)
}

/**
 * Defines a saga.
 *
 * @example
 * const Reminder = defineSaga({
 *   name: 'Reminder',
 *   initial: () => ({}),
 *   on: {
 *     'order.placed': (state, data, step) => step.schedule('unpaid', { after: 86_400_000 }),
 *     'order.paid': (state, data, step) => step.finish(),
 *   },
 *   startOn: ['order.placed'],
 *   key: (event) => Order.idOf(event.subject),
 *   timers: { unpaid: async (state, step) => void (await step.execute(Order, step.key, 'cancel')) },
 * })
 */
export function defineSaga<State, On extends Handlers<State>>(options: SagaOptions<State, On>): Saga<State> {
  checkOptions(
    'defineSaga',
    options,
    { name: is.NAME, initial: is.FUNCTION, on: is.FUNCTIONS, startOn: is.TEXTS, key: is.FUNCTION },
    {
      subject: is.TEXT,
      timers: is.FUNCTIONS,
      version: is.FROM_1,
      migrations: is.FUNCTIONS,
      types: is.OBJECT,
    },
  )
  const { name, initial, startOn, version = 1, migrations = {}, types } = options
  const on = new Map(Object.entries(options.on as object)) as Script['on']
  checkTypes(name, [...on.keys()])
  codecsOf(types)
  if (startOn.length === 0 || !startOn.every((type) => on.has(type)))
    throw invalidOptions(name, 'needs at least one type in `startOn`, and a step in `on` for each')
  const stray = Object.keys(migrations).find((step) => !is.FROM_1[1](+step - 1) || +step > version)
  if (stray !== undefined)
    throw invalidOptions(
      name,
      `has the migration ${quote(stray)}, which would never run. Number each from 2 up to \`version\``,
    )

  const script: Script = {
    name,
    subject: checkSubject(options.subject ?? '/'),
    version,
    initial,
    on,
    timers: new Map(Object.entries(options.timers ?? {})) as Script['timers'],
    startOn,
    key: options.key as Script['key'],
    migrations: migrations as Script['migrations'],
    types,
  }
  return Object.defineProperty({ name, initial }, SCRIPT, { value: script })
}
