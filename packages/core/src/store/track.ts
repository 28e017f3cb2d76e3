import type { TrackerEntry, Tracking, TrackOptions } from '../domain/commit'
import type { DomainContext } from '../domain/context'
import { assertNamed, invalidOptions } from '../domain/options'
import { type WritableHandle, writableHandleOf } from '../domain/state'
import { AmbitError, prose, show } from '../errors'
import { instanceBehind } from './context'
import { takeChanges } from './draft'
import type { Instance } from './instance'

/**
 * For modules: takes part in every transaction that changes the given states and collections, for as long as the
 * domain lives.
 *
 * @example
 * track(domain, { name: 'Outbox', states: [Todos], committed: (commit) => outbox.push(commit.changes) })
 */
export function track(domain: DomainContext, options: TrackOptions): Tracking {
  const instance = instanceBehind(domain, 'track')
  const { host, info } = instance
  assertNamed(options, 'tracker', info.name)
  if (!Array.isArray(options.states))
    throw invalidOptions(`${info.name}.${options.name}`, 'needs an array of `states`')
  const handles = new Set(options.states.map((state) => writableHandleOf(state, host)))
  const entry = { tracker: options, domain: info }

  for (const handle of handles)
    for (const other of handle.trackers ?? []) assertCanShare(handle, entry, other)
  if (options.key !== undefined) claimKey(instance, entry)

  for (const handle of handles) handle.trackers = [...(handle.trackers ?? []), entry]
  host.audience++
  instance.addCleanup(() => {
    for (const handle of handles) handle.trackers = handle.trackers?.filter((other) => other !== entry)
    host.audience--
  })
  return { takeChanges: () => takeChanges(host.transaction, handles) }
}

const labelOf = ({ domain, tracker }: TrackerEntry): string => `${domain!.id}.${tracker.name}`

/** Two sources for one state would each overwrite the other, and a plain undo would take back what peers did. */
function assertCanShare(handle: WritableHandle, a: TrackerEntry, b: TrackerEntry): void {
  const origins = [a.tracker.origin, b.tracker.origin]
  if (origins.includes(undefined)) return
  const isShared = origins.includes('peer')
  if (!isShared && origins.includes('history')) return
  const remedy = origins.includes('history')
    ? "Use the binding's own UndoCommand and RedoCommand"
    : isShared && origins.includes('storage')
      ? 'Save the shared document instead, as with y-indexeddb'
      : 'List it in one of them'
  throw new AmbitError(
    'state-taken',
    prose`${handle.label()} cannot be under both ${labelOf(b)} and ${labelOf(a)}. ${remedy}.`,
  )
}

function claimKey(instance: Instance, entry: TrackerEntry): void {
  const { keyedTrackers } = instance.host
  const { origin, key } = entry.tracker
  const claim = `${origin} ${key}`
  const holder = keyedTrackers.get(claim)
  if (holder !== undefined) {
    throw new AmbitError(
      'key-in-use',
      prose`${labelOf(holder)} and ${labelOf(entry)} would both keep their data under ${show(key)}. Give each its own \`key\`.`,
    )
  }
  keyedTrackers.set(claim, entry)
  instance.addCleanup(() => keyedTrackers.delete(claim))
}
