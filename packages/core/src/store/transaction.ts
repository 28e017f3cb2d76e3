import type { Action } from '../domain/action'
import type { CommandCall } from '../domain/command'
import type { Cause, Origin } from '../domain/commit'
import type { EventHandle } from '../domain/event'
import type { Handle } from '../domain/handle'
import { type Schema, validate } from '../domain/schema'
import type { WritableHandle } from '../domain/state'
import { Journal } from '../graph/journal'
import { NO_VALUE } from '../graph/node'
import { Rules } from './rules'
import type { Runtime } from './runtime'

export interface Emitted {
  readonly handle: EventHandle
  readonly value: unknown
}

/** What `accept` returns for a value that is left out. */
export const LEFT_OUT = Symbol('left out')

const isSupplier = (origin: Origin | undefined): boolean => origin === 'storage' || origin === 'peer'

/** The running transaction of a store. They never nest, so one object serves them all. */
export class Transaction {
  open = false
  id = 0
  origin: Origin = 'local'
  cause: Cause | undefined = undefined
  startedAt: number | undefined = undefined

  readonly journal = new Journal()
  readonly rules = new Rules()
  /** Listed only for an audience, or to name a loop. */
  commands: CommandCall[] | undefined = undefined
  events: Emitted[] | undefined = undefined
  /** Takes back what was done outside the graph. */
  undos: (() => void)[] | undefined = undefined
  /** Hooks that wait for a local transaction of their own. */
  followUps: (() => Action)[] | undefined = undefined

  /** For each tracker that has taken changes, the values that its states had then. */
  taken: Map<object, Map<WritableHandle, unknown>> | undefined = undefined

  /** The handle whose code ran last, for error messages. */
  actor: Handle | undefined = undefined
  writes = 0
  /** How many of the writes were made inside `withOrigin`. */
  writesUnderOrigin = 0
  /** Set while values that a state once held are put back. They passed its schema then, or were its default. */
  restoring = false
  /** Set when a task starts or is canceled, which plugins should hear of though no state of the user's changes. */
  movesTasks = false
  /** Set while layers are tried. A domain that one of them is the first to use must stay, to show it. */
  keepsDomains = false

  constructor(readonly runtime: Runtime) {}

  begin(cause: Cause | undefined): void {
    this.open = true
    this.id++
    this.cause = cause
    const { audience, notices } = this.runtime
    if (audience > 0) this.startedAt = performance.now()
    if (audience > 0 || notices.cascade.isNearLimit) this.commands = []
    this.journal.open()
    notices.begin()
  }

  end(): void {
    this.open = false
    this.origin = 'local'
    this.actor = this.cause = this.startedAt = undefined
    this.commands = this.events = this.undos = this.followUps = this.taken = undefined
    this.writes = this.writesUnderOrigin = 0
    this.restoring = this.keepsDomains = this.movesTasks = false
  }

  /** Undoes all that the transaction did. `end` must follow. */
  takeBack(): void {
    this.journal.rollback()
    for (const undo of this.undos?.reverse() ?? []) undo()
    this.rules.clear()
    this.runtime.notices.rollback()
  }

  /** Does nothing outside a transaction. */
  onRollback(undo: () => void): void {
    if (this.open) (this.undos ??= []).push(undo)
  }

  /** Whether the changes are facts from outside, which the store may complain about but not refuse. */
  get isExternal(): boolean {
    return this.origin !== 'local' && this.origin !== 'history'
  }

  /** Passes a value through a state's schema. */
  accept(handle: WritableHandle, schema: Schema | undefined, value: unknown): unknown {
    if (schema === undefined || this.restoring) return value
    const result = validate(schema, value, handle)
    if (!result.error) return result.value
    if (!this.isExternal) throw result.error
    this.complain(result.error, 'schema', handle)
    return LEFT_OUT
  }

  /** Reports a fault once the commit stands. */
  complain(error: unknown, source: 'schema' | 'invariant', { owner, name }: Handle): void {
    this.runtime.notices.tell(() => this.runtime.report(error, { source, domain: owner.info, name }))
  }

  set(handle: WritableHandle, value: unknown): void {
    const before = handle.node.value
    this.writes++
    this.journal.write(handle.node, value)
    handle.written?.(before)
    if (handle.node.version === NO_VALUE) this.noteDefault(handle)
    if (this.origin !== 'local' || handle.trackers !== undefined) this.noteSupplier(handle)
  }

  private noteDefault(handle: WritableHandle): void {
    if (handle.confirmsDefault) return
    handle.confirmsDefault = true
    this.onRollback(() => (handle.confirmsDefault = false))
  }

  /** Notes a write that came from storage or a peer, or that will reach one. It need not have changed the value. */
  noteSupplier(handle: WritableHandle): void {
    if (handle.outranksSnapshots) return
    const isSupplied = this.isExternal
      ? isSupplier(this.origin)
      : handle.trackers?.some(({ tracker }) => isSupplier(tracker.origin))
    if (!isSupplied) return
    handle.outranksSnapshots = true
    this.onRollback(() => (handle.outranksSnapshots = false))
  }
}
