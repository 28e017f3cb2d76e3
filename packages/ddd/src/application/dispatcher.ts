import { invalidArgument } from '../error'
import type { DomainEvent } from '../model/aggregate-root'
import { isFailure } from '../result'

/** What a dispatcher needs of an aggregate. */
export interface EventSource {
  readonly pendingEvents: readonly DomainEvent[]
  pullEvents(last?: { readonly id: string }): readonly DomainEvent[]
}

export interface Dispatcher<Events = Record<string, unknown>> {
  /** Hears the events of one type, or with `'*'` all. */
  readonly on: <Type extends (keyof Events & string) | '*'>(
    type: Type,
    handler: (event: DomainEvent<Type extends '*' ? Events : Pick<Events, Type & keyof Events>>) => unknown,
  ) => { readonly unsubscribe: () => void }
  /**
   * Runs `save`, then delivers the events that the aggregates held when it began, and gives what `save` gave.
   * If `save` throws or returns a failed `Result`, nobody hears, and the events stay pending for the next try.
   */
  readonly dispatchAfter: <Outcome>(
    aggregates: EventSource | readonly EventSource[],
    save: () => Outcome,
  ) => Promise<Awaited<Outcome>>
}

export interface DispatcherOptions<Events> {
  /** Hears of a handler that throws, rejects or returns a failed `Result`. By default, the console does. */
  readonly onError?: (error: unknown, event: DomainEvent<Events>) => void
}

interface Subscription {
  readonly type: string
  readonly handler: (event: never) => unknown
}

/** Makes a dispatcher. Two of them share nothing. Handlers run one at a time, in the order they were added. */
export function createDispatcher<Events = Record<string, unknown>>({
  onError = logFailure,
}: DispatcherOptions<Events> = {}): Dispatcher<Events> {
  const subscriptions = new Set<Subscription>()

  function report(error: unknown, event: DomainEvent): void {
    const fallBack = (second: unknown): void =>
      logFailure(new AggregateError([error, second], '`onError` threw.'), event)
    try {
      // It may be async, and a rejection that nobody handles ends a Node process.
      Promise.resolve(onError(error, event as DomainEvent<Events>)).catch(fallBack)
    } catch (second) {
      fallBack(second)
    }
  }

  async function deliver(event: DomainEvent): Promise<void> {
    for (const subscription of [...subscriptions]) {
      const { type, handler } = subscription
      if (!subscriptions.has(subscription) || (type !== '*' && type !== event.type)) continue
      try {
        const outcome = await handler(event as never)
        if (isFailure(outcome)) report(outcome.error, event)
      } catch (error) {
        report(error, event)
      }
    }
  }

  return {
    on(type, handler) {
      if (typeof type !== 'string' || typeof handler !== 'function')
        throw invalidArgument('The arguments of `on`', "be an event's type and a function")
      const subscription = { type, handler }
      subscriptions.add(subscription)
      return { unsubscribe: () => void subscriptions.delete(subscription) }
    },

    async dispatchAfter<Outcome>(
      aggregates: EventSource | readonly EventSource[],
      save: () => Outcome,
    ): Promise<Awaited<Outcome>> {
      // What is recorded while the save is under way is not part of it, and waits for the next.
      const marks = [aggregates].flat().map((source) => ({ source, last: source.pendingEvents.at(-1) }))
      const outcome = await save()
      if (isFailure(outcome)) return outcome
      const saved = marks.flatMap(({ source, last }) => (last ? source.pullEvents(last) : []))
      for (const event of saved) await deliver(event)
      return outcome
    },
  }
}

function logFailure(error: unknown, event: { readonly type: string }): void {
  console.error('[ambit] A handler of %s failed.', JSON.stringify(event.type), error)
}
