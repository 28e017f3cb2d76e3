import { isPlainObject } from '../../backend/checks'
import type { StoredEvent } from '../../store/event'

/** Not `structuredClone`, which would strip the classes that an upcaster has put in. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy)
  if (!isPlainObject(value)) return value
  const result = { ...value }
  for (const key of Object.keys(result)) result[key] = copy(result[key])
  return result
}

/** An event for one try of a handler, so that what it changes in place does not reach the next try. */
export function copyOf(event: StoredEvent): StoredEvent {
  return { ...event, data: copy(event.data) }
}
