import type { EventStore } from '../../store/contract'
import { SUBJECT_DELETED, type StoredEvent } from '../../store/event'
import type { EventInfo } from '../fold'
import { isObject } from '../options'
import type { Model } from './model'

/** The type of the event that `rebase` appends. Its data is `{ version }`. */
export const AGGREGATE_REBASED = 'ambit.aggregate.rebased'

/** As much of a stored event as a replay needs. */
export type PastEvent = EventInfo & {
  readonly data: unknown
  readonly hash?: string
  readonly position?: number
}

/** An aggregate after some of its stored events. */
export interface Head {
  readonly state: unknown
  readonly version: number
  /** Of the last event. It tells whether a store still has the history that led here. */
  readonly hash?: string
  readonly position?: number
  readonly createdAt?: string
  readonly updatedAt?: string
  readonly deleted?: true
}

export const emptyHead = (model: Model): Head => ({ state: model.initial(), version: 0 })

function headAt(state: unknown, createdAt: string | undefined, last: PastEvent): Head {
  const head = {
    state,
    version: last.version,
    hash: last.hash,
    position: last.position,
    createdAt,
    updatedAt: last.time,
  }
  return last.type === SUBJECT_DELETED ? { ...head, deleted: true } : head
}

/** The version that an event goes back to, if it is a rebase. */
export function targetOf({ type, data, version }: PastEvent): number | undefined {
  if (type !== AGGREGATE_REBASED || !isObject(data)) return undefined
  const target = data.version as number
  return Number.isInteger(target) && target >= 0 && target < version ? target : undefined
}

/** The events of a whole history that no rebase has set aside. */
export function standing<Event extends PastEvent>(history: readonly Event[]): readonly Event[] {
  if (!history.some(({ type }) => type === AGGREGATE_REBASED)) return history
  const kept: Event[] = []
  let limit = Infinity
  for (const event of history.toReversed()) {
    if (event.version > limit) continue
    const target = targetOf(event)
    if (target === undefined) kept.push(event)
    else limit = target
  }
  return kept.reverse()
}

/** Applies events that follow a head, and hold no rebase. */
export function extend(model: Model, head: Head, events: readonly PastEvent[]): Head {
  if (events.length === 0) return head
  let { state } = head
  for (const event of events) state = model.evolve(state, event)
  return headAt(state, head.createdAt ?? events[0]!.time, events.at(-1)!)
}

export function replay(model: Model, history: readonly PastEvent[]): Head {
  const { state } = extend(model, emptyHead(model), standing(history))
  return history.length === 0 ? { state, version: 0 } : headAt(state, history[0]!.time, history.at(-1)!)
}

export interface Reading {
  readonly toVersion?: number
  /** In milliseconds. */
  readonly toTime?: number
  readonly signal?: AbortSignal
  /** Hears each event that is read, perhaps twice. */
  readonly onEvent?: (event: StoredEvent) => void
}

/** Brings a head up to date. One whose history the store does not have is dropped, and all is read afresh. */
export async function advance(
  store: Pick<EventStore, 'read'>,
  model: Model,
  subject: string,
  head: Head,
  reading: Reading = {},
): Promise<Head> {
  const { toVersion, toTime = Infinity, signal, onEvent } = reading
  const isTooLate = (time: string): boolean => toTime !== Infinity && Date.parse(time) > toTime
  let { state, createdAt } = head
  let isTrusted = head.version === 0
  let isRebased = false
  let last: StoredEvent | undefined

  for await (const event of store.read(subject, {
    fromVersion: head.version || undefined,
    toVersion,
    signal,
  })) {
    if (isTooLate(event.time) && event.type !== SUBJECT_DELETED) break
    if (!isTrusted) {
      isTrusted = event.version === head.version && event.hash === head.hash
      if (isTrusted) continue
      break
    }
    onEvent?.(event)
    isRebased ||= targetOf(event) !== undefined
    if (!isRebased) state = model.evolve(state, event)
    createdAt ??= event.time
    last = event
  }

  if (!isTrusted) return advance(store, model, subject, emptyHead(model), reading)
  if (last === undefined) return head
  if (!isRebased) return headAt(state, createdAt, last)
  return replay(model, await collect(store.read(subject, { toVersion: last.version, signal })))
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = []
  for await (const item of items) all.push(item)
  return all
}
