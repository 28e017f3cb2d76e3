import type { EventInput } from '../../store/event'
import { extend, type Head } from '../aggregate/head'
import { type AnyAggregate, draftOf, open, run } from '../aggregate/root'

/** A command that waits for the store. It is kept as a command, and not as events, so that it can be decided again. */
export interface Entry {
  readonly id: string
  readonly name: string
  readonly arg: unknown
  /** The argument as the outbox keeps it. */
  readonly text: string
  readonly actor?: string
  readonly time: string
}

export interface Decided {
  readonly entry: Entry
  /** The same ids each time that it is decided, by which it is known when it comes back from the store. */
  readonly events: readonly EventInput[]
  readonly after: Head
  readonly refusal?: { readonly error: unknown }
}

/** Decides the waiting commands of one aggregate, each on top of those before it. */
export class Decisions {
  /** So that a new command at the end of a long line costs one decision. */
  private readonly last = new WeakMap<Entry, { readonly before: Head; readonly decided: Decided }>()

  constructor(
    private readonly aggregate: AnyAggregate,
    private readonly id: string,
  ) {}

  all(head: Head, entries: readonly Entry[]): Decided[] {
    let before = head
    return entries.map((entry) => {
      const decided = this.one(before, entry)
      before = decided.after
      return decided
    })
  }

  one(before: Head, entry: Entry): Decided {
    const last = this.last.get(entry)
    if (last?.before === before) return last.decided
    const decided = this.decide(before, entry)
    this.last.set(entry, { before, decided })
    return decided
  }

  private decide(before: Head, entry: Entry): Decided {
    const root = open(this.aggregate, this.id, before, {
      commandId: entry.id,
      actor: entry.actor,
      time: entry.time,
    })
    const draft = draftOf(root)
    try {
      run(root, entry.name, entry.arg)
    } catch (error) {
      return { entry, events: [], after: before, refusal: { error } }
    }
    // Commands share an append, and would otherwise share its correlation.
    const events = draft.inputs().map((event, _, [first]) => ({ ...event, correlationid: first!.id }))
    return { entry, events, after: extend(draft.model, before, draft.unsaved) }
  }
}
