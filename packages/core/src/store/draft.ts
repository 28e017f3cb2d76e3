import type { Change, CommandRecord, Commit, Tracker, TrackerEntry } from '../domain/commit'
import type { Handle } from '../domain/handle'
import { isWritable, type WritableHandle } from '../domain/state'
import { Flag, type Node } from '../graph/node'
import type { Memo } from '../graph/journal'
import type { Transaction } from './transaction'

type Filter = (handle: Handle) => boolean

export const everything: Filter = () => true
export const inspectable: Filter = (handle) => handle.inspectable

export function commandsOf(transaction: Transaction, shown: Filter): CommandRecord[] {
  return (transaction.commands ?? [])
    .filter(({ handle }) => shown(handle))
    .map(({ handle, arg }) => ({ domain: handle.owner.info, name: handle.name, arg }))
}

/** Describes the running transaction as a commit. It is made only for a store that has an audience. */
export class Draft {
  /** Finding a collection's changes takes work, and several trackers may ask. */
  private readonly found = new Map<Memo, { version: number; changes: Change[] }>()

  /** The stages ask for the same, unless one of them has written. */
  private grouped: { writes: number; memos: Map<TrackerEntry, Memo[]> } | undefined = undefined

  constructor(private readonly transaction: Transaction) {}

  commit(
    shown: Filter,
    changes = this.changes(this.written().filter((memo) => shown(handleOf(memo)))),
  ): Commit {
    const { id, origin, events = [], cause, startedAt, runtime } = this.transaction
    const commit = runtime.notices.cause
    return {
      id,
      origin,
      commands: commandsOf(this.transaction, shown),
      events: events
        .filter(({ handle }) => shown(handle))
        .map(({ handle, value }) => ({ domain: handle.owner.info, name: handle.name, value })),
      changes,
      cause: commit === undefined ? { ...cause } : { commit, ...cause },
      duration: startedAt === undefined ? 0 : performance.now() - startedAt,
    }
  }

  /** Visits, once each, the trackers that have this stage and whose states have changed. A visit may write. */
  forEachTracker(stage: keyof Tracker, visit: (entry: TrackerEntry, commit: Commit) => void): void {
    const { transaction } = this
    const visited = new Set<TrackerEntry>()
    let writes: number
    do {
      writes = transaction.writes
      for (const [entry, memos] of this.memosByTracker()) {
        if (entry.tracker[stage] === undefined || visited.has(entry)) continue
        const changes = this.changes(memos)
        if (changes.length === 0) continue
        visited.add(entry)
        visit(entry, this.commit(everything, changes))
        if (transaction.writes !== writes) break
      }
    } while (transaction.writes !== writes)
  }

  writtenNodes(): Node[] {
    return this.written().flatMap((memo) => (this.changes([memo]).length > 0 ? [memo.node] : []))
  }

  private memosByTracker(): Map<TrackerEntry, Memo[]> {
    const { writes } = this.transaction
    if (this.grouped?.writes === writes) return this.grouped.memos
    const written = this.written()
    const result = new Map<TrackerEntry, Memo[]>()
    for (const memo of written) {
      for (const entry of handleOf(memo).trackers ?? []) {
        if (!result.get(entry)?.push(memo)) result.set(entry, [memo])
      }
    }
    for (const entry of this.transaction.runtime.globalTrackers) result.set(entry, written)
    this.grouped = { writes, memos: result }
    return result
  }

  private written(): Memo[] {
    return this.transaction.journal
      .memos()
      .filter(
        ({ node, version }) =>
          isWritable(node.role) && !(node.flags & Flag.Derived) && node.version !== version,
      )
  }

  private changes(memos: Memo[]): Change[] {
    return memos.length === 1 ? this.changesOf(memos[0]!) : memos.flatMap((memo) => this.changesOf(memo))
  }

  private changesOf(memo: Memo): Change[] {
    const { version } = memo.node
    const known = this.found.get(memo)
    if (known?.version === version) return known.changes

    const handle = handleOf(memo)
    const { name: state, owner, target } = handle
    const changes = handle
      .changesSince(memo.value)
      .map((body) => Object.assign({ domain: owner.info, state, target }, body))
    this.found.set(memo, { version, changes })
    return changes
  }
}

/** See `Tracking`. Commands and events are listed on demand, or a transaction of many takes would be quadratic. */
export function takeChanges(transaction: Transaction, handles: ReadonlySet<WritableHandle>): Commit {
  const taken = transaction.taken?.get(handles) ?? new Map<WritableHandle, unknown>()
  if (transaction.open) (transaction.taken ??= new Map()).set(handles, taken)
  const changes = [...handles].flatMap((handle) => {
    const { node, name: state, owner, target } = handle
    if (!(node.flags & Flag.Saved) || node.flags & Flag.Derived) return []
    const before = taken.has(handle) ? taken.get(handle) : node.past!.value
    if (Object.is(before, node.value)) return []
    taken.set(handle, node.value)
    return handle.changesSince(before).map((body) => ({ domain: owner.info, state, target, ...body }))
  })
  let whole: Commit | undefined
  const rest = (): Commit => (whole ??= new Draft(transaction).commit(everything, changes))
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

function handleOf(memo: Memo): WritableHandle {
  return memo.node.role as WritableHandle
}
