import { type Action, AmbitError, type DomainContext } from '@ambit/core'
import type { Head } from '../aggregate/head'
import { Fault } from '../options'
import { Queues } from '../waiting'
import type { Entry } from './decisions'
import type { Link } from './link'
import type { Outbox } from './outbox'

/** How a command has ended: with no refusal, the store has it. */
export interface Settled {
  readonly entry: Entry
  readonly refusal?: { readonly error: unknown }
}

export interface News {
  readonly head: Head | undefined
  /** The commands that still wait. */
  readonly entries: readonly Entry[]
  readonly settled: readonly Settled[]
}

/** What this device knows of one aggregate: its last confirmed state and its waiting commands, shown and kept. */
export class Replica {
  /** `undefined` until the store, the outbox or a snapshot has said. */
  head: Head | undefined
  entries: Entry[] = []

  private readonly line = new Queues<null>()
  private readonly fault: Fault
  private isLoaded = false
  private isStarted = false
  private release: (() => void) | undefined

  constructor(
    private readonly domain: DomainContext,
    private readonly link: Link,
    private readonly outbox: Outbox | undefined,
    private readonly apply: (news: News) => Action,
  ) {
    this.fault = new Fault(link.report)
    domain.onFree(() => void this.reportLoss())
  }

  /** From what the domain holds: a snapshot's state, say, or the commands that a hot reload has carried over. */
  start(head: Head | undefined, entries: readonly Entry[]): void {
    this.head = head
    this.entries = [...entries]
    this.hold()
    this.isStarted = true
  }

  add(entries: readonly Entry[]): void {
    this.entries = [...this.entries, ...entries]
    this.hold()
    if (!this.isStarted) return
    // Not as a part of the next step, which may be waiting for the network.
    void this.keep()
    this.link.wake()
  }

  /** Takes in what the store has said. The outbox hears first, so that a command that was refused cannot come back. */
  async settle(head: Head, settled: readonly Settled[]): Promise<void> {
    const over = new Set(settled.map(({ entry }) => entry))
    this.head = head
    this.entries = this.entries.filter((entry) => !over.has(entry))
    await this.keep()
    this.link.heard(this.apply({ head, entries: this.entries, settled }))
    this.hold()
  }

  /** Brings the outbox up to date, having loaded it first. If it fails, the commands still go to the store. */
  async keep(): Promise<void> {
    const { outbox, fault, link } = this
    if (outbox === undefined) return
    const done = this.domain.pending()
    await this.line.run(null, async () => {
      const before = fault.error
      try {
        if (!this.isLoaded) this.restore(await outbox.load())
        await outbox.save(this.entries, this.head)
        fault.clear()
      } catch (error) {
        fault.note(error)
      }
      if (fault.error !== before) link.show(null, { outboxError: fault.error })
    })
    done()
  }

  async hasLost(entry: Entry): Promise<boolean> {
    return (await this.outbox?.hasLost(entry).catch(() => false)) === true
  }

  private restore({ head, entries }: { head: Head | undefined; entries: Entry[] }): void {
    this.isLoaded = true
    if (head !== undefined && head.version > (this.head?.version ?? -1)) this.head = head
    const ids = new Set(entries.map(({ id }) => id))
    this.entries = [...entries, ...this.entries.filter(({ id }) => !ids.has(id))]
    this.hold()
    this.link.show(this.apply({ head: this.head, entries: this.entries, settled: [] }))
  }

  /** A domain with waiting commands is not freed, or nothing would send them. */
  private hold(): void {
    if (this.entries.length > 0) this.release ??= this.domain.pending({ awaited: false })
    else this.release = void this.release?.()
  }

  private async reportLoss(): Promise<void> {
    const { outbox, entries } = this
    const lost = (): number => entries.filter((entry) => !outbox?.holds(entry)).length
    if (outbox !== undefined && this.isStarted) await this.line.run(null, () => Promise.resolve())
    if (lost() === 0) return
    this.link.report(
      new AmbitError(
        'unsaved-changes',
        `${this.domain.info.id} was discarded with ${lost()} commands that neither the store nor an outbox is known to have. Ignite it, and wait for store.settled() first.`,
      ),
    )
  }
}
