import { AmbitError } from '@ambit/core'
import { causedBy } from '../../store/cause'
import type { EventStore, Write } from '../../store/contract'
import type { EventInput, StoredEvent } from '../../store/event'
import { Draft } from '../aggregate/draft'
import { AGGREGATE_REBASED, collect, standing } from '../aggregate/head'
import { listOf, type Model, ownEventsOf } from '../aggregate/model'
import type { Loader } from '../aggregate/snapshots'
import { newId } from '../ids'
import { codeOf, quote } from '../options'
import { FORMAT } from '../records'
import { EVENT_REVERTED, revertedKeyOf } from './marker'

/** Why one event cannot be taken back. */
export interface RevertBlocker {
  readonly event: StoredEvent
  readonly code: 'already-reverted' | 'no-rule' | 'rebased' | 'refused'
  /** Fit to show to the user. */
  readonly reason: string
}

export interface RevertPreview {
  /** None, if it can be done. */
  readonly blockers: readonly RevertBlocker[]
  /** The event and all that it caused, newest first, without those that were reverted before. */
  readonly events: readonly StoredEvent[]
  /** The events that would make up for them, in order. */
  readonly compensations: readonly {
    readonly subject: string
    readonly type: string
    readonly data: unknown
  }[]
  /** The state of each aggregate that would get one of those. */
  readonly changes: readonly { readonly subject: string; readonly before: unknown; readonly after: unknown }[]
}

/** Makes up for an event of no aggregate. An event without a `subject` goes to that of the reverted one. */
export type RevertRule = (event: StoredEvent) => Compensation | readonly Compensation[] | null
type Compensation = Omit<EventInput, 'subject' | 'id'> & { readonly subject?: string }

export interface Rules {
  readonly aggregates: readonly { readonly model: Model; readonly loader: Loader }[]
  readonly events: ReadonlyMap<string, RevertRule>
}

/** So that the markers and the compensations fit one write. */
const MOST_EVENTS = 1000

/** What reverting one event takes, worked out on the store as it is now. */
export class Plan {
  private readonly blockers: RevertBlocker[] = []
  private readonly events: StoredEvent[] = []
  private readonly inputs: EventInput[] = []
  private readonly drafts = new Map<string, { readonly draft: Draft; readonly rebases: StoredEvent[] }>()
  /** Of every event in the tree, reverted or not. */
  private readonly ids: string[] = []
  private position = 0

  constructor(
    private readonly store: EventStore,
    private readonly rules: Rules,
    private readonly options: { readonly actor?: string; readonly reason?: string } = {},
  ) {}

  async make(id: string): Promise<RevertPreview> {
    this.position = await this.store.lastPosition()
    const root = await this.store.getEvent(id)
    if (root === undefined)
      throw new AmbitError('event-not-found', `The store has no event with the id ${quote(id)}.`)
    await this.trace(root)
    for (const event of this.events) {
      try {
        await this.compensate(event)
      } catch (error) {
        if (codeOf(error) !== 'command-refused') throw error
        this.blockers.push({ event, code: 'refused', reason: (error as AmbitError).reason! })
      }
    }
    const compensations = this.inputs
      .filter(({ type }) => type !== EVENT_REVERTED)
      .map(({ subject, type, data = null }) => ({ subject, type, data }))
    const changes = [...this.drafts.values()]
      .filter(({ draft }) => compensations.some(({ subject }) => subject === draft.subject))
      .map(({ draft }) => ({ subject: draft.subject, before: draft.head.state, after: draft.state }))
    return { blockers: this.blockers, events: this.events, compensations, changes }
  }

  /** It fails if an aggregate has moved, if the tree has grown, or if a part of it was reverted meanwhile. */
  write(): Write {
    const where = { field: 'causationid', op: 'in', value: this.ids } as const
    return {
      events: this.inputs,
      expect: Object.fromEntries(
        Array.from(this.drafts, ([subject, { draft }]) => [subject, draft.head.version]),
      ),
      require: [{ none: { after: this.position, where } }],
      records: this.events.map(({ id }) => ({ key: revertedKeyOf(id), value: { format: FORMAT } })),
    }
  }

  private async trace(root: StoredEvent): Promise<void> {
    const tree = [root]
    for (const event of tree) {
      const limit = MOST_EVENTS + 1
      const caused = await collect(this.store.read('/', { recursive: true, causationid: event.id, limit }))
      const effects = caused.filter(({ type }) => type !== EVENT_REVERTED)
      if (effects.length === caused.length) this.events.push(event)
      else if (event === root)
        return void this.blockers.push({ event, code: 'already-reverted', reason: 'It was reverted before.' })
      this.ids.push(event.id)
      if (tree.push(...effects) <= MOST_EVENTS) continue
      throw new AmbitError(
        'too-large',
        `The event ${quote(root.id)} led to over ${MOST_EVENTS} events. Revert some of those first.`,
      )
    }
    this.events.sort((a, b) => b.position - a.position)
  }

  private async compensate(event: StoredEvent): Promise<void> {
    const { actor, reason } = this.options
    const { id, subject, type } = event
    const data = { id, type, reason }
    const kind = this.rules.aggregates.find(
      ({ model }) => model.reverters.has(type) && model.idOf(subject) !== undefined,
    )
    const rule = this.rules.events.get(type)
    let inputs: EventInput[]

    if (kind !== undefined) {
      const { draft, rebases } = await this.open(kind, subject)
      const history = [event, ...rebases.filter(({ version }) => version > event.version)]
      if (!standing(history).includes(event))
        return void this.blockers.push({ event, code: 'rebased', reason: 'A rebase has set it aside.' })
      const label = `${kind.model.name}'s revert of ${quote(type)}`
      const decided = ownEventsOf(label, kind.model.reverters.get(type)!(draft.state, event.data, event))
      const count = draft.unsaved.length
      draft.add(EVENT_REVERTED, data)
      for (const compensation of decided) draft.record(compensation.type, compensation.data)
      inputs = draft.inputs(count)
    } else if (rule !== undefined) {
      const decided = listOf(`The revert of ${quote(type)}`, rule(event)) as Compensation[]
      inputs = [{ type: EVENT_REVERTED, data } as Compensation, ...decided].map((input) => ({
        actor,
        ...input,
        subject: input.subject ?? subject,
        id: newId(),
      }))
    } else {
      return void this.blockers.push({
        event,
        code: 'no-rule',
        reason: 'It is of a kind that cannot be reverted.',
      })
    }

    const marker = causedBy(event, inputs[0]!)
    const cause = { id: marker.id!, correlationid: event.correlationid }
    this.inputs.push(marker, ...inputs.slice(1).map((input) => causedBy(cause, input)))
  }

  private async open(
    { model, loader }: Rules['aggregates'][number],
    subject: string,
  ): Promise<{ draft: Draft; rebases: StoredEvent[] }> {
    if (!this.drafts.has(subject)) {
      const draft = new Draft(model, subject, await loader.load(subject))
      draft.stamp = { actor: this.options.actor }
      const rebases = await collect(this.store.read(subject, { types: [AGGREGATE_REBASED] }))
      this.drafts.set(subject, { draft, rebases })
    }
    return this.drafts.get(subject)!
  }
}
