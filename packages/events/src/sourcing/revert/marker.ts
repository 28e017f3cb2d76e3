import { digestOf } from '../ids'
import { keyOf } from '../records'

/**
 * The type of the event that says that another was reverted. It follows that one in its subject, and has it as its
 * cause. Its data is `{ id, type }`, with the `reason` if one was given.
 */
export const EVENT_REVERTED = 'ambit.event.reverted'

/** Written with each marker. A saga's step expects it to be absent, which costs less than a query as a precondition. */
export const revertedKeyOf = (id: string): string => keyOf('reverted', digestOf(id))
