import { AmbitError } from '@ambit/core'
import type { EventStore } from '../../store/contract'
import { type Cause, causedBy } from '../../store/cause'
import type { EventInput, StoredEvent } from '../../store/event'
import { codeOf, quote } from '../options'
import { Queues, type Retry, retrying } from '../waiting'
import { type Draft, eventIdOf } from './draft'
import type { Model } from './model'
import { type AnyAggregate, draftOf, open } from './root'
import type { Loader } from './snapshots'

export interface SaveOptions {
  /** Who did it. */
  readonly actor?: string
  readonly correlationid?: string
  /** Ends the tries. A write that is under way may still be stored. */
  readonly signal?: AbortSignal
}

export interface ExecuteOptions extends SaveOptions {
  /** Makes it safe to repeat: an aggregate takes the events of one `commandId` once, and a repeat gives those. */
  readonly commandId?: string
  /** The version that the aggregate must be at. Any other is a `conflict`, with no retry. */
  readonly expect?: number
}

export interface Executed<Root> {
  readonly aggregate: Root
  readonly events: StoredEvent[]
}

/** How a consumer passes on the event that it handles. No option has this name, so it cannot be set by hand. */
export const CAUSE = /* @__PURE__ */ Symbol.for('ambit.execute.cause')
export type Caused = { readonly [CAUSE]?: Cause }

/** Stores the events of aggregates of one kind. */
export class Writer<A extends AnyAggregate> {
  private readonly queues = new Queues<unknown>()

  constructor(
    private readonly store: EventStore,
    private readonly aggregate: A,
    private readonly model: Model,
    private readonly loader: Loader,
    private readonly retry: Retry,
  ) {}

  /** Runs `attempt` again after a conflict or an outage, behind the earlier work on that subject. */
  queue<T>(subject: string, signal: AbortSignal | undefined, attempt: () => Promise<T>): Promise<T> {
    return this.queues.run(subject, () => retrying(['conflict', 'unavailable'], this.retry, signal, attempt))
  }

  /** Like `queue`, for a write whose conflict is the caller's to hear. */
  behind<T>(line: string | Draft, attempt: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    return this.queues.run(line, () => retrying(['unavailable'], this.retry, signal, attempt))
  }

  save(draft: Draft, options: SaveOptions): Promise<StoredEvent[]> {
    let saved: StoredEvent[] = []
    const attempt = async (): Promise<StoredEvent[]> => {
      // A store knows a repeat only by the very same events, so later ones go in a write of their own.
      saved = saved.concat(await this.append(draft, draft.inDoubt, options))
      return saved.concat(await this.append(draft, draft.unsaved.length, options))
    }
    return this.behind(draft, attempt, options.signal)
  }

  async update(
    id: string,
    decide: (root: InstanceType<A>) => void,
    options: ExecuteOptions & Caused,
    commandId: string,
  ): Promise<Executed<InstanceType<A>>> {
    const { store, aggregate, loader } = this
    const { signal, actor, expect } = options
    const subject = this.model.subjectOf(id)
    let mayBeStored = options.commandId !== undefined

    const outcome = await this.queue(subject, signal, async () => {
      const root = open(aggregate, id, await loader.load(subject, { signal }), { commandId, actor })
      const draft = draftOf(root)
      // After the load: if a twin stores it later than this look, the version has moved and the append fails.
      const first = mayBeStored ? await store.getEvent(eventIdOf(subject, commandId, 0)) : undefined
      if (first !== undefined) return this.repeat(id, first, commandId)
      if (expect !== undefined && draft.head.version !== expect) return draft.head.version
      decide(root)
      try {
        const events = await this.append(draft, draft.unsaved.length, options)
        draft.stamp = {}
        return { aggregate: root, events }
      } catch (error) {
        mayBeStored ||= codeOf(error) === 'unavailable'
        const twin = codeOf(error) === 'duplicate-id' && (await store.getEvent(draft.unsaved[0]!.id))
        if (twin) return this.repeat(id, twin, commandId)
        throw error
      }
    })
    if (typeof outcome !== 'number') return outcome
    throw staleVersion(subject, expect!, outcome)
  }

  private async repeat(
    id: string,
    first: StoredEvent,
    commandId: string,
  ): Promise<Executed<InstanceType<A>>> {
    const { subject, version } = first
    const events: StoredEvent[] = []
    for await (const event of this.store.read(subject, { fromVersion: version })) {
      if (event.id !== eventIdOf(subject, commandId, events.length)) break
      events.push(event)
    }
    return { aggregate: open(this.aggregate, id, await this.loader.load(subject)), events }
  }

  private async append(draft: Draft, count: number, options: SaveOptions & Caused): Promise<StoredEvent[]> {
    if (count === 0) return []
    const { actor, correlationid, [CAUSE]: cause } = options
    const inputs = draft
      .inputs()
      .slice(0, count)
      .map((input): EventInput => ({ ...input, actor: actor ?? input.actor, correlationid }))
      .map((input) => (cause ? causedBy(cause, input) : input))
    try {
      const stored = await this.store.append(inputs, { expect: { [draft.subject]: draft.head.version } })
      draft.confirm(stored)
      return stored
    } catch (error) {
      if (codeOf(error) === 'unavailable') draft.inDoubt = count
      throw error
    }
  }
}

function staleVersion(subject: string, expected: number, actual: number): AmbitError {
  return new AmbitError(
    'conflict',
    `${quote(subject)} is at version ${actual}, and not ${expected}. Load it again, and decide anew.`,
    { reason: 'Someone else has changed it.' },
  )
}
