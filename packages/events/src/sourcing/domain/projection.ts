import { type DomainContext, type Query, track } from '@ambit/core'
import type { EventStore } from '../../store/contract'
import { digestOf } from '../ids'
import { checkOptions, Fault, NAME, OBJECT, TEXT } from '../options'
import { type Progress, type Projection, View, viewOf } from '../projection/define'
import { keyOf } from '../records'
import { seal, unseal } from '../sealed'
import { storesOf } from './externs'
import { Link, type SyncStatus } from './link'

export interface SourcedProjectionOptions<State> {
  readonly projection: Projection<State>
  /** In the place of the projection's own, as for a domain that shows one customer. */
  readonly subject?: string
  /** What its handles are named after. By default the projection's name. */
  readonly name?: string
}

export interface SourcedProjection<State> {
  readonly query: {
    /** Made from stored events alone. A command shows here once the store has taken it. */
    readonly StateQuery: Query<[], State>
    readonly SyncQuery: Query<[], SyncStatus>
  }
  readonly command: Record<never, never>
  readonly event: Record<never, never>
}

/** Follows a store for one domain, from the copy in the outbox if there is one. */
class Reader {
  progress: Progress | undefined

  private readonly key: string
  private readonly fault: Fault
  private isLoaded = false
  private saved: Progress | undefined

  constructor(
    private readonly stores: { store: EventStore; outbox?: EventStore },
    private readonly view: View,
    private readonly link: Link,
    private readonly write: (progress: Progress) => Parameters<Link['show']>[0],
  ) {
    this.key = keyOf('replicas', digestOf(view.name, view.subject))
    this.fault = new Fault(link.report)
  }

  async step(signal: AbortSignal): Promise<void> {
    const { view, link } = this
    const { store } = this.stores
    if (!this.isLoaded) await this.withOutbox((outbox) => this.load(outbox))
    this.isLoaded = true

    let progress = this.progress ?? view.start()
    // The store may be another than the one that the state came from: one that was wiped, or restored from a backup.
    if (!link.isSound && progress.lastId !== undefined) {
      const last = await store.getEvent(progress.lastId)
      if (last?.position !== progress.position) progress = view.start()
    }
    for await (const event of store.read(view.subject, { ...view.filter, after: progress.position, signal }))
      progress = view.next(progress, event)
    this.progress = progress
    link.heard(this.write(progress))

    if (progress === this.saved) return
    await this.withOutbox((outbox) =>
      outbox.write({ records: [{ key: this.key, value: seal(view, progress) }] }),
    )
    this.saved = progress
  }

  private async load(outbox: EventStore): Promise<void> {
    this.saved = unseal<Progress>(this.view, (await outbox.getRecord(this.key))?.value)
    if (this.saved === undefined || this.saved.position <= (this.progress?.position ?? -1)) return
    this.progress = this.saved
    this.link.show(this.write(this.saved))
  }

  /** The copy is a cache, so its failure stops nothing. */
  private async withOutbox(work: (outbox: EventStore) => Promise<unknown>): Promise<void> {
    try {
      if (this.stores.outbox !== undefined) await work(this.stores.outbox)
    } catch (error) {
      this.fault.note(error)
    }
  }
}

/**
 * Puts a projection into a domain, live. It starts to read when the domain is ignited.
 *
 * @example
 * const takings = sourcedProjection(domain, { projection: Takings })
 */
export function sourcedProjection<State>(
  domain: DomainContext,
  options: SourcedProjectionOptions<State>,
): SourcedProjection<State> {
  const { store, outbox } = storesOf('sourcedProjection', domain)
  const label = `sourcedProjection in ${domain.info.id}`
  checkOptions(label, options, { projection: OBJECT }, { subject: TEXT, name: NAME })
  const defined = viewOf(label, options.projection)
  const view = new View({ ...defined.options, subject: options.subject ?? defined.subject })
  const { name = view.name } = options
  const link = new Link(domain, name, store !== undefined)
  const empty = view.start()
  const ProgressState = domain.state<Progress | null>({
    name: `${name}.ProgressState`,
    default: store ? null : empty,
  })

  if (store !== undefined) {
    const reader = new Reader({ store, outbox }, view, link, (progress) => ProgressState().new(progress))
    track(domain, { name, states: [ProgressState], keepOnReset: true })
    domain.effect({
      name: `${name}.StartEffect`,
      impl({ get }) {
        if (link.isStarted) return null
        reader.progress = get(ProgressState()) ?? undefined
        const position = (): number => reader.progress?.position ?? 0
        link.start({
          store,
          subject: view.subject,
          filter: view.filter,
          position,
          step: (signal) => reader.step(signal),
        })
        return null
      },
    })
  }

  return {
    query: {
      StateQuery: domain.query({
        name: `${name}.StateQuery`,
        impl: ({ get }) => (get(ProgressState()) ?? empty).state as State,
      }),
      SyncQuery: domain.query({
        name: `${name}.SyncQuery`,
        impl: (context) => link.statusOf(context, context.get(ProgressState()) !== null, 0),
      }),
    },
    command: {},
    event: {},
  }
}
