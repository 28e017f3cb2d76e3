import type { EventInput } from './event'

// A symbol, so that neither a typed field nor parsed JSON can carry a cause. Registered, so that two copies of the
// package agree on it.
const CAUSE = /* @__PURE__ */ Symbol.for('ambit.cause')

/** The event that led to another. */
export interface Cause {
  readonly id: string
  readonly correlationid?: string
}

/** Marks an event as caused by another, whose correlation it takes. The mark outlasts a spread, but not JSON. */
export function causedBy<Input extends EventInput>(cause: Cause, event: Input): Input {
  return { ...event, correlationid: event.correlationid ?? cause.correlationid, [CAUSE]: cause.id }
}

/** The id that `causedBy` marked an event with, for a transport to carry and mark again at the other end. */
export function causeOf(event: EventInput): string | undefined {
  return (event as { [CAUSE]?: string })[CAUSE]
}
