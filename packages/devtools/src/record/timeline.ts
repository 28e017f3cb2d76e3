import {
  applyChanges,
  type Change,
  type DomainInfo,
  invertChanges,
  type Store,
  withOrigin,
} from '@ambit/core'
import { Entry } from './entry'

type Batches = Entry['batches']

/** Older entries go once there are more changes, commands and events than this. The newest always stays. */
const MAX_WEIGHT = 100_000

const weightOf = (batches: Batches): number => batches.reduce((sum, changes) => sum + changes.length, 0)

const inverseOf = (batches: Batches): Batches => batches.toReversed().map((changes) => invertChanges(changes))

function weightOfEntry({ batches, commit, rollback }: Entry): number {
  return weightOf(batches) + ((commit ?? rollback)?.commands.length ?? 0) + (commit?.events.length ?? 0)
}

/**
 * A store's latest transactions, and travel between them. It holds changes, never copies of the state.
 *
 * It is one line that only grows. If the app goes on from the past, the journey there becomes an entry of its own, so
 * the future that was left can still be reached. What hooks and effects do in immediate answer to a journey is part of
 * it, and the next one takes it back: otherwise an app that has any could never stay in the past.
 */
export class Timeline {
  readonly entries: Entry[] = []
  /** The point that the store shows. */
  cursor = 0
  /** The latest point. */
  present = 0

  private weight = 0
  /** The way from the present to the cursor. */
  private detour: Batches = []
  private destination: number | undefined = undefined
  private isTravelling = false
  /** The commit of the last journey, and those that answered it. */
  private readonly journey: Entry[] = []
  /** What those answers changed, as long as the store stays at the cursor. */
  private answers: Batches = []
  private readonly freed = new WeakSet<DomainInfo>()

  constructor(
    private readonly store: Store,
    public limit: number,
  ) {}

  /** The earliest point that can be reached. */
  get start(): number {
    return this.present - this.entries.length
  }

  /** Whether the store shows the past. */
  get isAway(): boolean {
    return this.cursor !== this.present
  }

  at(point: number): Entry | undefined {
    return this.entries[point - this.start - 1]
  }

  ofCommit(id: number | undefined): Entry | undefined {
    if (id === undefined) return undefined
    const isIt = (entry: Entry): boolean => entry.transaction === id
    return this.journey.find(isIt) ?? this.entries.findLast(isIt)
  }

  add(entry: Entry): void {
    if (this.destination !== undefined && entry.commit?.origin === 'devtools') {
      for (const earlier of this.journey.splice(0, Infinity, entry)) earlier.forget()
      return this.arrive(this.destination, entry.commit.changes)
    }
    if (this.isAway && this.isTravelling) {
      this.journey.push(entry)
      if (entry.commit) this.answers = [...this.answers, entry.commit.changes]
      return
    }
    if (this.isAway) {
      const batches = [...this.detour, ...this.answers]
      this.append(Object.assign(new Entry(), { wentBackTo: this.cursor, batches }))
      this.detour = this.answers = []
    }
    if (entry.commit) entry.batches = [entry.commit.changes]
    this.append(entry)
  }

  /** Travel must not make a freed instance again, or hand its data to the one that has taken its place. */
  leaveOut(domain: DomainInfo): void {
    this.freed.add(domain)
  }

  reaches(point: number): boolean {
    return Number.isInteger(point) && point >= this.start && point <= this.present
  }

  /** One commit, which neither undo, storage nor peers record. */
  travelTo(point: number): void {
    const way = [...inverseOf(this.answers), ...this.wayBetween(this.cursor, point)]
    const changes = way.flatMap((batch) => batch.filter(({ domain }) => !this.freed.has(domain)))
    this.destination = point
    this.isTravelling = true
    try {
      this.store.send(withOrigin('devtools', applyChanges(changes)))
      // A journey between equal states makes no commit.
      if (this.destination !== undefined) this.arrive(point, [])
    } finally {
      this.destination = undefined
      this.isTravelling = false
    }
  }

  clear(): void {
    for (const entry of [...this.entries.splice(0), ...this.journey.splice(0)]) entry.forget()
    this.weight = 0
    this.detour = this.answers = []
    this.cursor = this.present
  }

  private arrive(point: number, changes: readonly Change[]): void {
    // The way that was taken is shorter after one long jump, and the direct way after many small ones.
    const taken = [...this.detour, ...this.answers, changes]
    const [from, to] = [point - this.start, this.entries.length]
    const direct = weightOf(this.entries.slice(from, to).flatMap(({ batches }) => batches))
    this.detour = weightOf(taken) < direct ? taken : this.wayBetween(this.present, point)
    this.answers = []
    this.cursor = point
    this.destination = undefined
  }

  private wayBetween(from: number, to: number): Batches {
    const batches = this.entries
      .slice(Math.min(from, to) - this.start, Math.max(from, to) - this.start)
      .flatMap((entry) => entry.batches)
    return from < to ? batches : inverseOf(batches)
  }

  private append(entry: Entry): void {
    const { entries } = this
    entry.point = this.cursor = ++this.present
    entries.push(entry)
    this.weight += weightOfEntry(entry)
    while (entries.length > this.limit || (this.weight > MAX_WEIGHT && entries.length > 1)) {
      const oldest = entries.shift()!
      this.weight -= weightOfEntry(oldest)
      oldest.forget()
    }
  }
}
