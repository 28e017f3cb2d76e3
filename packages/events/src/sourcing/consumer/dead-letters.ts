import type { RecordWrite } from '../../store/contract'
import type { StoredEvent } from '../../store/event'
import { codeOf, FROM_1, invalidOptions, messageOf } from '../options'
import { below, FORMAT, sortable } from '../records'
import { type GroupName, labelOf, lettersKeyOf } from './group-record'

/** An event that was set aside after its last try. It holds none of the event's data, so a deletion stays complete. */
export interface DeadLetter {
  readonly id: string
  readonly subject: string
  readonly type: string
  readonly position: number
  /** Of the last failure. */
  readonly error: { readonly message: string; readonly code?: string }
  readonly attempts: number
  /** When it was set aside. */
  readonly time: string
}

const LONGEST_MESSAGE = 2000

export function letterKeyOf(group: GroupName, letter: Pick<DeadLetter, 'position'>): string {
  if (!FROM_1[1](letter?.position))
    throw invalidOptions(labelOf(group), 'needs a dead letter, or its `{ position }`')
  return below(lettersKeyOf(group)) + sortable(letter.position)
}

export function letterOf(
  group: GroupName,
  event: StoredEvent,
  failure: unknown,
  attempts: number,
): RecordWrite {
  const { id, subject, type, position } = event
  const code = codeOf(failure)
  const error = {
    message: messageOf(failure).slice(0, LONGEST_MESSAGE),
    ...(typeof code === 'string' && { code }),
  }
  const letter: DeadLetter = { id, subject, type, position, error, attempts, time: new Date().toISOString() }
  return { key: letterKeyOf(group, event), value: { format: FORMAT, letter } }
}
