import type { Change, CommandRecord, Commit, EventRecord, Tracker, TrackerEntry } from '../domain/commit'
import type { Handle } from '../domain/handle'
import { isWritable, type WritableHandle } from '../domain/state'
import { Flag, type Node } from '../graph/node'
import type { Transaction } from './transaction'

type Filter = (handle: Handle) => boolean

export const everything: Filter = () => true
export const inspectable: Filter = (handle) => handle.inspectable

export function commandsOf(transaction: Transaction, shown: Filter): CommandRecord[] {
  const records: CommandRecord[] = []
  for (const { handle, arg } of transaction.commands ?? [])
    if (shown(handle)) records.push({ domain: handle.owner.info, name: handle.name, arg })
  return records
}

function eventsOf(transaction: Transaction, shown: Filter): EventRecord[] {
  const records: EventRecord[] = []
  for (const { handle, value } of transaction.events ?? [])
    if (shown(handle)) records.push({ domain: handle.owner.info, name: handle.name, value })
  return records
}

/** The running transaction as a commit with these changes. */
export function commitOf(transaction: Transaction, shown: Filter, changes: Change[]): Commit {
  const { id, origin, cause, startedAt, runtime } = transaction
  const commit = runtime.notices.cause
  return {
    id,
    origin,
    commands: commandsOf(transaction, shown),
    events: eventsOf(transaction, shown),
    changes,
    cause: commit === undefined ? { ...cause } : { commit, ...cause },
    duration: startedAt === undefined ? 0 : performance.now() - startedAt,
  }
}

/** What has become of a state or a collection since its node held `before`. */
export function changesOf(handle: WritableHandle, before: unknown): Change[] {
  const { name: state, owner, target } = handle
  return handle.changesSince(before).map((body) => ({ domain: owner.info, state, target, ...body }))
}

/** A state or a collection that the transaction has changed. */
interface Edit {
  readonly handle: WritableHandle
  readonly before: unknown
  readonly version: number
  /** Found on demand and once: it takes work for a collection, and several trackers may ask. */
  changes: Change[] | undefined
}

function changesIn(edits: readonly Edit[]): Change[] {
  const of = (edit: Edit): Change[] => (edit.changes ??= changesOf(edit.handle, edit.before))
  return edits.length === 1 ? of(edits[0]!) : edits.flatMap(of)
}

/** The edits that one tracker follows. */
interface Share {
  readonly entry: TrackerEntry
  readonly edits: Edit[]
}

function sharesOf(edits: Edit[]): Share[] {
  // Most transactions change one state, which takes no map to sort out.
  if (edits.length === 1) return edits[0]!.handle.trackers?.map((entry) => ({ entry, edits })) ?? []
  const shares = new Map<TrackerEntry, Share>()
  for (const edit of edits) {
    for (const entry of edit.handle.trackers ?? []) {
      if (!shares.has(entry)) shares.set(entry, { entry, edits: [] })
      shares.get(entry)!.edits.push(edit)
    }
  }
  return [...shares.values()]
}

/** Describes the running transaction as a commit. It is made only for a store that has an audience. */
export class Draft {
  /** How many writes there had been when the next two were found. Most stages add none. */
  private writes = 0
  private edits: Edit[] = []
  private shares: Share[] = []

  constructor(private readonly transaction: Transaction) {}

  commit(shown: Filter): Commit {
    this.catchUp()
    return commitOf(this.transaction, shown, changesIn(this.edits.filter(({ handle }) => shown(handle))))
  }

  /** Visits, once each, the trackers that have this stage and whose states have changed. A visit may write. */
  forEachTracker(stage: keyof Tracker, visit: (entry: TrackerEntry, commit: Commit) => void): void {
    const { transaction } = this
    const visited: TrackerEntry[] = []
    let earlier: Set<TrackerEntry> | undefined
    for (;;) {
      this.catchUp()
      for (const { entry, edits } of this.shares) {
        if (entry.tracker[stage] === undefined || earlier?.has(entry)) continue
        const changes = changesIn(edits)
        if (changes.length === 0) continue
        visited.push(entry)
        visit(entry, commitOf(transaction, everything, changes))
        if (transaction.writes !== this.writes) break
      }
      if (transaction.writes === this.writes) return
      earlier = new Set(visited)
    }
  }

  writtenNodes(): Node[] {
    this.catchUp()
    return this.edits.filter((edit) => changesIn([edit]).length > 0).map(({ handle }) => handle.node)
  }

  private catchUp(): void {
    const { writes, journal, runtime } = this.transaction
    if (writes === this.writes) return
    const known = this.edits.length > 0 ? new Map(this.edits.map((edit) => [edit.handle, edit])) : undefined
    this.writes = writes
    this.edits = []
    for (const { node, value: before, version } of journal.memos()) {
      const handle = node.role
      if (node.flags & Flag.Derived || node.version === version || !isWritable(handle)) continue
      let edit = known?.get(handle)
      if (edit?.version !== node.version) edit = { handle, before, version: node.version, changes: undefined }
      this.edits.push(edit)
    }
    this.shares = sharesOf(this.edits)
    for (const entry of runtime.globalTrackers) this.shares.push({ entry, edits: this.edits })
  }
}

/** See `Tracking`. Commands and events are listed on demand, or a transaction of many takes would be quadratic. */
export function takeChanges(transaction: Transaction, handles: ReadonlySet<WritableHandle>): Commit {
  const taken = transaction.taken?.get(handles) ?? new Map<WritableHandle, unknown>()
  if (transaction.open) (transaction.taken ??= new Map()).set(handles, taken)
  const changes = [...handles].flatMap((handle) => {
    const { node } = handle
    if (!(node.flags & Flag.Saved) || node.flags & Flag.Derived) return []
    const before = taken.has(handle) ? taken.get(handle) : node.past!.value
    if (Object.is(before, node.value)) return []
    taken.set(handle, node.value)
    return changesOf(handle, before)
  })
  let whole: Commit | undefined
  const rest = (): Commit => (whole ??= commitOf(transaction, everything, changes))
  const commit = transaction.runtime.notices.cause
  return {
    id: transaction.id,
    origin: transaction.origin,
    changes,
    cause: { ...(commit !== undefined && { commit }), ...transaction.cause },
    get commands() {
      return rest().commands
    },
    get events() {
      return rest().events
    },
    get duration() {
      return rest().duration
    },
  }
}
