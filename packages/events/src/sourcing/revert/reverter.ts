import { AmbitError } from '@ambit/core'
import type { EventStore } from '../../store/contract'
import type { StoredEvent } from '../../store/event'
import { modelOf } from '../aggregate/model'
import type { AnyAggregate } from '../aggregate/root'
import { Loader } from '../aggregate/snapshots'
import * as is from '../options'
import { checkOptions, checkStore, type OnError, quote, reporterOf } from '../options'
import { type Retry, retrying } from '../waiting'
import { Plan, type RevertPreview, type RevertRule } from './plan'

export interface ReverterOptions {
  /** Their `revert` rules make up for their events. */
  readonly aggregates?: readonly AnyAggregate[]
  /** Rules for events of no aggregate, by type. One that returns `null` says that nothing need be done. */
  readonly events?: Readonly<Record<string, RevertRule>>
  /** After a conflict or an outage, as for a repository. */
  readonly retry?: Retry
  /** Hears of a snapshot that could not be read or saved. */
  readonly onError?: OnError
}

export interface RevertOptions {
  readonly actor?: string
  /** Kept in each marker. */
  readonly reason?: string
}

/** Takes back an event, by its id, and all that it caused. Every method is usable detached. */
export interface Reverter {
  canRevert(id: string): Promise<boolean>
  /** What `revert` would do now, or what stands in its way. It appends nothing. */
  preview(id: string): Promise<RevertPreview>
  /**
   * Appends a marker for each event, newest first, each followed by its compensations: all at once, or none. If any
   * event cannot be reverted it rejects with `code: 'not-revertible'`, whose `cause` lists the blockers.
   */
  revert(id: string, options?: RevertOptions): Promise<StoredEvent[]>
}

/**
 * Makes a reverter.
 *
 * @example
 * const reverter = createReverter(events, { aggregates: [Account, Transfer] })
 * if (await reverter.canRevert(id)) await reverter.revert(id, { actor })
 */
export function createReverter(store: EventStore, options: ReverterOptions): Reverter {
  const label = 'createReverter'
  checkStore(label, store)
  const optional = { events: is.FUNCTIONS, retry: is.RETRY, onError: is.FUNCTION }
  checkOptions(label, options, {}, { aggregates: ['an array of aggregates', Array.isArray], ...optional })
  const { retry = 10 } = options
  const report = reporterOf('A revert', options.onError)
  const aggregates = (options.aggregates ?? []).map((aggregate) => {
    const model = modelOf(label, aggregate)
    return { model, loader: new Loader(store, model, report) }
  })
  const rules = { aggregates, events: new Map(Object.entries(options.events ?? {})) }
  const preview = (id: string): Promise<RevertPreview> => new Plan(store, rules).make(id)

  return {
    preview,
    canRevert: async (id) => (await preview(id)).blockers.length === 0,
    async revert(id, options = {}) {
      checkOptions('revert', options, {}, { actor: is.TEXT, reason: is.TEXT })
      return retrying(['conflict'], retry, undefined, async () => {
        const plan = new Plan(store, rules, options)
        const { blockers } = await plan.make(id)
        const [first] = blockers
        if (first !== undefined)
          throw new AmbitError(
            'not-revertible',
            `The event ${quote(id)} cannot be reverted, because of a ${quote(first.event.type)}: ${quote(first.reason)}`,
            { reason: first.reason, cause: blockers },
          )
        const write = plan.write()
        return (await retrying(['unavailable'], retry, undefined, () => store.write(write))).events
      })
    },
  }
}
