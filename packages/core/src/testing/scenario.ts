import type { Action } from '../domain/action'
import type { DomainRef } from '../domain/definition'
import type { SubscribeOnlyEvent } from '../domain/event'
import type { ExternImpl } from '../domain/extern'
import type { QueryRef } from '../domain/query'
import { createStore, type Store } from '../store/store'
import { type Outcome, verify } from './verify'

export interface ScenarioOptions {
  /** Stand-ins for the services that the domain uses. */
  readonly externs?: readonly ExternImpl[]
  /** `false` leaves the domain's effects unstarted. */
  readonly effects?: boolean
}

type Section<Api, Name extends string> = Api extends Record<Name, infer Members> ? Members : never

/** An exposed event's name, with its value. The value may be left out if there is none. */
type ExpectedEvent<Events> = {
  [Name in keyof Events]: Events[Name] extends SubscribeOnlyEvent<infer T>
    ? undefined extends T
      ? readonly [name: Name, value?: T]
      : readonly [name: Name, value: T]
    : never
}[keyof Events]

type ExpectedQueries<Queries> = {
  readonly [Name in keyof Queries]?: Queries[Name] extends () => QueryRef<infer T> ? T : never
}

/** What is left out is not checked, except that an error must be expected. Values are compared by content. */
export interface Expectation<Api> {
  /** Every exposed event since `when`, in order. */
  readonly events?: readonly ExpectedEvent<Section<Api, 'event'>>[]
  /** By name; or, for queries with an argument, as a function that gives pairs of a query and its value. */
  readonly queries?:
    | ExpectedQueries<Section<Api, 'query'>>
    | ((domain: Api) => readonly (readonly [query: QueryRef, value: unknown])[])
  /** What `when` throws, or else an effect reports: its `code`, a pattern for its message, its class, or itself. */
  readonly error?: string | RegExp | Error | (abstract new (...args: never) => Error)
}

/** Each step returns a new scenario, so one set-up can serve many tests. Nothing runs before `expect`. */
export interface Scenario<Api> {
  /** Sets the scene. Each call is one transaction, and its events are not counted. */
  given(action: (domain: Api) => Action): Scenario<Api>
  /** The action under test. */
  when(action: (domain: Api) => Action): Scenario<Api>
  /** Runs between the steps around it, and is awaited: move fake timers here, or let a stand-in answer. */
  wait(step: (store: Store) => unknown): Scenario<Api>
  /** Runs the scenario on a new store, and rejects if the outcome differs. */
  expect(expectation: Expectation<Api>): Promise<void>
}

interface Step<Api> {
  readonly kind: 'given' | 'when' | 'wait'
  readonly run: (store: Store, domain: Api) => unknown
}

// Taken before a test can put a fake in its place.
const realSetTimeout = setTimeout

/**
 * Tests a domain as given, when, then. It works with any test runner.
 *
 * @example
 * await scenario(CartDomain())
 *   .given(({ command }) => command.BookCommand(6))
 *   .when(({ command }) => command.BookCommand(2))
 *   .expect({ events: [['BookedEvent', 2]], queries: { PriceQuery: 320 } })
 */
export function scenario<Api>(domain: DomainRef<Api>, options: ScenarioOptions = {}): Scenario<Api> {
  const withSteps = (steps: readonly Step<Api>[]): Scenario<Api> => ({
    given: (action) => withSteps([...steps, { kind: 'given', run: (store, api) => store.send(action(api)) }]),
    when: (action) => withSteps([...steps, { kind: 'when', run: (store, api) => store.send(action(api)) }]),
    wait: (step) => withSteps([...steps, { kind: 'wait', run: (store) => step(store) }]),
    expect: (expectation) => play(domain, options, steps, expectation),
  })
  return withSteps([])
}

async function play<Api>(
  domain: DomainRef<Api>,
  { externs, effects = true }: ScenarioOptions,
  steps: readonly Step<Api>[],
  expectation: Expectation<Api>,
): Promise<void> {
  const outcome: Outcome = { events: [], errors: [] }
  const store = createStore({ name: 'scenario', externs, onError: (error) => outcome.errors.push(error) })
  try {
    store.subscribeDomain(domain)
    const api = store.getDomain(domain)
    const { event = {} } = api as { event?: Record<string, SubscribeOnlyEvent<unknown>> }
    for (const [name, handle] of Object.entries(event)) {
      store.subscribeEvent(handle, (value) => outcome.events.push([name, value]))
    }
    if (effects) store.igniteDomain(domain)

    let begun = false
    for (const { kind, run } of steps) {
      // Work that a `wait` is about to finish must not be waited for first.
      await (kind === 'wait' ? nextTurn() : settle(store))
      if (kind === 'when' && !begun) {
        if (outcome.errors.length > 0) throw outcome.errors[0]
        outcome.events.length = 0
        begun = true
      }
      try {
        await run(store, api)
      } catch (error) {
        if (kind !== 'when') throw error
        outcome.errors.push(error)
      }
    }
    await settle(store)
    verify(store, api, outcome, expectation)
  } finally {
    store.discard()
  }
}

/** Lets every promise that is ready run, as those of stand-ins are. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => realSetTimeout(resolve))
}

async function settle(store: Store): Promise<void> {
  await nextTurn()
  await store.settled()
}
