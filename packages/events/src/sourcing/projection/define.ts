import { isWithin } from '../../backend/scan'
import type { StoredEvent } from '../../store/event'
import type { EventFilter } from '../../store/query'
import { type Evolvers, Fold, type FoldOptions } from '../fold'
import {
  checkOptions,
  FROM_1,
  FUNCTION,
  FUNCTIONS,
  invalidOptions,
  isObject,
  NAME,
  OBJECT,
  quote,
  TEXT,
} from '../options'

export interface ProjectionOptions<State> extends FoldOptions<State> {
  /** It is made from the events of this subject and of those below. By default all. */
  readonly subject?: string
  /** For each type of event that matters, the next state. It must be pure. */
  readonly evolve: Evolvers<State, StoredEvent>
}

/** A state that is made from the events of many subjects. It holds no data. */
export interface Projection<State> {
  readonly name: string
  /** The state after some events, with no store. Those outside its subject are left out. */
  replay(events: Iterable<StoredEvent>): State
}

/** A projection's state, and the last event that went into it. */
export interface Progress {
  readonly state: unknown
  readonly position: number
  readonly lastId?: string
}

const VIEW = /* @__PURE__ */ Symbol.for('ambit.projection')

/** A projection's definition, as the machinery sees it. */
export class View extends Fold {
  readonly filter: EventFilter

  constructor(readonly options: ProjectionOptions<unknown>) {
    super(options)
    this.filter = { recursive: true, types: [...this.evolvers.keys()] }
  }

  start(): Progress {
    return { state: this.initial(), position: 0 }
  }

  next({ state }: Progress, event: StoredEvent): Progress {
    return { state: this.evolve(state, event), position: event.position, lastId: event.id }
  }
}

export function viewOf(label: string, projection: unknown): View {
  const view = isObject(projection) ? (projection as { [VIEW]?: View })[VIEW] : undefined
  if (view !== undefined) return view
  throw invalidOptions(label, `needs what defineProjection returns, but got ${quote(projection)}`)
}

/** Handlers are found by the exact type, so a pattern would never run. */
export function checkTypes(label: string, types: readonly string[]): void {
  if (types.length === 0) throw invalidOptions(label, 'needs a function for at least one type of event')
  const pattern = types.find((type) => type.includes('*'))
  if (pattern !== undefined)
    throw invalidOptions(label, `takes whole types, and no pattern such as ${quote(pattern)}`)
}

/**
 * Defines a projection.
 *
 * @example
 * const Takings = defineProjection({
 *   name: 'Takings',
 *   subject: '/orders',
 *   initial: () => 0,
 *   evolve: { 'order.placed': (sum, data: { price: number }) => sum + data.price },
 * })
 */
export function defineProjection<State>(options: ProjectionOptions<State>): Projection<State> {
  checkOptions(
    'defineProjection',
    options,
    { name: NAME, initial: FUNCTION, evolve: FUNCTIONS },
    { subject: TEXT, version: FROM_1, types: OBJECT },
  )
  checkTypes(options.name, Object.keys(options.evolve))
  const view = new View(options as ProjectionOptions<unknown>)
  const projection: Projection<State> = {
    name: options.name,
    replay: (events) =>
      [...events]
        .filter(({ subject }) => isWithin(subject, view.subject))
        .reduce((state, event) => view.evolve(state, event), view.initial()) as State,
  }
  return Object.defineProperty(projection, VIEW, { value: view })
}
