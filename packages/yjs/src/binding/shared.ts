import {
  type Action,
  type Change,
  inspectState,
  type ReadContext,
  type RowKey,
  type StateDetails,
  type Writable,
} from '@ambit/core'
import type * as Y from 'yjs'
import type { Values } from '../layout/cells'
import { Defaults, type Entry } from '../layout/defaults'
import { pathTo } from '../layout/path'
import type { Sheet } from '../layout/sheet'
import type { Spot } from '../layout/spot'
import type { TextRule } from '../layout/text-rule'
import { type Found, Reader, WrongShape } from '../merge/reader'
import { Writer } from '../merge/writer'

export type Get = ReadContext['get']

/** What the states of one binding have in common. */
export interface Surroundings {
  readonly sheet: Sheet
  readonly values: Values
  /** An action that is worked out when its turn in the transaction comes. */
  readonly later: (decide: (get: Get) => Action) => Action
  /** Reports something in the document that is left out. */
  readonly leaveOut: (where: string, cause?: unknown) => void
}

/** Stands for what is in the document, but cannot be given to the store. */
export const UNREADABLE = Symbol('unreadable')

/** One state or collection, and its place in the document. */
export abstract class Shared {
  protected readonly path: string
  protected readonly label: string
  protected readonly defaults: Defaults
  protected readonly reader: Reader
  /** Whether the store must be given something. */
  protected isDue = true
  /** Whether all of it must be compared, and not only what has changed. */
  protected isStale = true
  /** What the store holds, while that did not come from the document: its default, or a snapshot. */
  private own: StateDetails | undefined
  private isHydrated: boolean
  /** Whether the store has been given anyone's edits. */
  private hasMetRoom = false

  constructor(
    protected readonly around: Surroundings,
    readonly name: string,
    readonly target: Writable,
    protected readonly rule: TextRule | undefined,
  ) {
    const { sheet, values, leaveOut } = around
    const own = (this.own = inspectState(target))
    this.path = pathTo('', name)
    this.label = `${own.domain.name}.${own.name}`
    this.defaults = new Defaults(sheet, this.path, leaveOut)
    this.reader = new Reader(sheet, values, this.defaults)
    this.assertAllStorable(own.value, own)
    // A default that is made anew each time, with an id or a date, differs from the first value too.
    const initial = own.default
    this.isHydrated = !values.same(own.value, initial) && values.same(initial, own.default)
  }

  abstract assertStorable(change: Pick<Change, 'key' | 'before' | 'after'>): void
  /** Notes that the document has changed at a spot of this state. */
  abstract notice(spot: Spot): void
  /** Notes that the store has taken a change that it was given. */
  abstract confirm(change: Change): void
  /** Makes a query depend on the value that `steps` start in, and finds that value in the document. */
  abstract locate(
    get: Get,
    steps: readonly RowKey[],
  ): [Found | undefined, TextRule | undefined, readonly RowKey[]]

  protected abstract assertAllStorable(value: unknown, details: StateDetails): void
  protected abstract entriesOf(details: StateDetails, value: unknown): Entry[]
  protected abstract writeChange(writer: Writer, change: Change, isBehind: boolean): void
  protected abstract news(get: Get): Action[]

  protected get spot(): Spot | undefined {
    return this.around.sheet.root.children?.get(this.name)
  }

  /** Offers the state's default, to a document that has none. */
  start(transaction: Y.Transaction): void {
    this.refreshDefaults()
    if (this.defaults.bases.length > 0 || !this.isBlank()) return
    const own = this.own!
    this.defaults.offer(transaction, this.entriesOf(own, this.isHydrated ? own.default : own.value))
    this.refreshDefaults()
  }

  refreshDefaults(): void {
    if (this.defaults.refresh()) this.invalidate()
    else if (this.own !== undefined) this.isDue = true
  }

  /** Ties the room to the default that it shows, once any state of the binding is edited. */
  settleDefault(): void {
    if (this.defaults.isUsed || (this.own !== undefined && this.isHydrated)) return
    this.defaults.use()
    this.refreshDefaults()
  }

  /** Notes that a snapshot or a tool wrote the state. That is not shared, and lasts until the next edit at most. */
  stray(isSnapshot: boolean): void {
    this.own = inspectState(this.target)
    this.isHydrated = this.isStale = true
    this.isDue ||= isSnapshot
  }

  write(transaction: Y.Transaction, change: Change, mayBeBehind: boolean): void {
    const { own, around } = this
    if (own !== undefined) {
      // The edit was made on this value, which so takes the part of a default.
      if (!this.hasMetRoom)
        this.defaults.use(this.defaults.offer(transaction, this.entriesOf(own, own.value)))
      this.own = undefined
      this.refreshDefaults()
      this.invalidate()
    }
    this.hasMetRoom = true
    const isBehind = mayBeBehind || this.isDue
    this.writeChange(
      new Writer(transaction, around.sheet, around.values, this.reader, isBehind),
      change,
      isBehind,
    )
  }

  get hasNews(): boolean {
    return this.isDue
  }

  /** The actions that bring the store up to date. Each can be sent without the others. */
  collect(get: Get): Action[] {
    if (!this.isDue) return []
    this.isDue = false
    this.hasMetRoom ||= !this.isBlank()
    // A snapshot is a better guess than the default at a room that has not arrived.
    if (this.own !== undefined && this.isHydrated && !this.hasMetRoom) return []
    this.own = undefined
    const actions = this.news(get)
    this.isStale = false
    return actions
  }

  child(found: Found, step: RowKey): Found | undefined {
    return typeof step === 'number' && Array.isArray(found.cell) && found.cell[0] === 'array'
      ? this.reader.members(found.spot, found.base)[step]
      : this.reader.child(found, String(step))
  }

  protected invalidate(): void {
    this.isDue = this.isStale = true
  }

  protected read(found: Found, previous: unknown): unknown {
    try {
      return this.reader.read(found, this.rule, previous)
    } catch (error) {
      if (!(error instanceof WrongShape)) throw error
      this.around.leaveOut(error.path, error.cause)
      return UNREADABLE
    }
  }

  private isBlank(): boolean {
    const { spot } = this
    return !this.defaults.isUsed && (spot === undefined || !this.reader.isEdited(spot))
  }
}
