import { AmbitError } from '@ambit/core'
import type { EventStore } from '../../store/contract'
import type { StoredEvent } from '../../store/event'
import { eventIdOf } from '../aggregate/draft'
import { advance, emptyHead, extend, type Head } from '../aggregate/head'
import type { Model } from '../aggregate/model'
import { codeOf } from '../options'
import { backoff } from '../waiting'
import type { Decided, Decisions, Entry } from './decisions'
import type { Link } from './link'
import type { Replica, Settled } from './replica'

/** By these a store says that it will never take the events. After any other failure, an expired token too, they wait. */
const REFUSALS: readonly unknown[] = [
  'append-refused',
  'command-refused',
  'duplicate-id',
  'forbidden',
  'invalid-event',
  'schema-refused',
  'subject-deleted',
  'too-deep',
  'too-large',
]

/** Conflicts on a state that does not move come from a server's own precondition. After this many, it is a refusal. */
const STANDSTILL = 5

/** Events in one append, unless one command has more. */
const BATCH = 200

/** Brings a replica and the store together: it reads what is new, decides the waiting commands on that, and sends them. */
export class Sender {
  private conflicts = 0
  private standstill = { head: undefined as Head | undefined, conflicts: 0 }
  /** After the store has refused an append of several commands, this many go one by one, to find the one at fault. */
  private singles = 0
  private readonly firstIds = new WeakMap<Entry, string>()

  constructor(
    private readonly store: EventStore,
    private readonly model: Model,
    private readonly subject: string,
    private readonly replica: Replica,
    private readonly decisions: Decisions,
    private readonly link: Link,
  ) {}

  async step(signal: AbortSignal): Promise<number | void> {
    const { replica, link } = this
    await replica.keep()
    // The expected version makes it safe to send on an old state. A refusal is final, so it needs the newest.
    const isCurrent = link.isSound && !link.hasNews && this.conflicts === 0
    if (!isCurrent || this.line()[0]?.events.length === 0 || replica.entries.length === 0)
      await this.read(signal)

    const line = this.line()
    if (line.length === 0) return undefined
    const end = line.findIndex(({ events }) => events.length === 0)
    if (end === 0) await this.drop(line[0]!)
    else await this.send(end < 0 ? line : line.slice(0, end))
    if (this.conflicts > 1) return backoff(this.conflicts, 2, 1000)
    return replica.entries.length > 0 ? 0 : undefined
  }

  private line(): Decided[] {
    const { head, entries } = this.replica
    return head === undefined ? [] : this.decisions.all(head, entries.slice(0, this.singles > 0 ? 1 : BATCH))
  }

  private firstIdOf(entry: Entry): string {
    if (!this.firstIds.has(entry)) this.firstIds.set(entry, eventIdOf(this.subject, entry.id, 0))
    return this.firstIds.get(entry)!
  }

  /** Its own commands may be among what it reads: those whose answer was lost, and those that another tab sent. */
  private async read(signal: AbortSignal): Promise<void> {
    const { store, model, subject, replica } = this
    const waiting = new Map(replica.entries.map((entry) => [this.firstIdOf(entry), entry]))
    const stored = new Set<Entry>()
    const onEvent = ({ id }: StoredEvent): void => void (waiting.has(id) && stored.add(waiting.get(id)!))
    const head = await advance(store, model, subject, replica.head ?? emptyHead(model), { signal, onEvent })
    await this.settle(
      head,
      Array.from(stored, (entry) => ({ entry })),
    )
  }

  private async send(line: readonly Decided[]): Promise<void> {
    const { store, model, subject, replica } = this
    const head = replica.head!
    const batch: Decided[] = []
    for (const decided of line) {
      if (batch.length > 0 && decided.after.version - head.version > BATCH) break
      if (!(await replica.hasLost(decided.entry))) batch.push(decided)
      else if (batch.length > 0) break
      else return this.drop({ ...decided, refusal: { error: settledElsewhere() } })
    }

    let stored: StoredEvent[]
    try {
      stored = await store.append(
        batch.flatMap(({ events }) => events),
        { expect: { [subject]: head.version } },
      )
    } catch (error) {
      if (codeOf(error) !== 'conflict' && !REFUSALS.includes(codeOf(error))) throw error
      if (codeOf(error) === 'conflict' && this.mayPass(head)) return undefined
      if (batch.length > 1) return void (this.singles = batch.length)
      return this.drop({ ...batch[0]!, refusal: { error } })
    }
    this.conflicts = 0
    // A repeat gives events from before, which the state either has or will read next.
    const isNext = stored[0]!.predecessorhash === head.hash
    await this.settle(
      isNext ? extend(model, head, stored) : head,
      batch.map(({ entry }) => ({ entry })),
    )
    if (!isNext) this.link.wake()
  }

  /** Counts a conflict, and says whether another try may get past it. */
  private mayPass(head: Head): boolean {
    this.conflicts++
    this.standstill = { head, conflicts: this.standstill.head === head ? this.standstill.conflicts + 1 : 1 }
    return this.standstill.conflicts < STANDSTILL
  }

  /** Ends a command that has nothing to send. It may seem refused only because it has been stored before. */
  private async drop({ entry, refusal }: Decided): Promise<void> {
    const earlier = refusal && (await this.store.getEvent(this.firstIdOf(entry)))
    const head = this.replica.head!
    this.conflicts = 0
    // Then the next read brings it, and the state never shows without it.
    if (earlier !== undefined && earlier.version > head.version) return void this.conflicts++
    await this.settle(head, [{ entry, refusal: earlier ? undefined : refusal }])
  }

  private settle(head: Head, settled: readonly Settled[]): Promise<void> {
    if (settled.length > 0) this.standstill.conflicts = 0
    this.singles = Math.max(0, this.singles - settled.length)
    return this.replica.settle(head, settled)
  }
}

function settledElsewhere(): AmbitError {
  return new AmbitError(
    'command-refused',
    'Another tab has taken the command out of the outbox, and the store does not have it.',
    {
      reason: 'It could not be saved.',
    },
  )
}
