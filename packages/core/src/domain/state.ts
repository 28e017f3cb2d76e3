import { AmbitError, prose } from '../errors'
import { tick } from '../graph/clock'
import { get } from '../graph/evaluate'
import { redefine } from '../graph/journal'
import { type Equals, Failure, NO_VALUE, Node, type Role, setValue } from '../graph/node'
import type { SingleAction } from './action'
import type { Change, TrackerEntry } from './commit'
import { defaultCompare } from './compare'
import { Handle, handleOf, wrongHandle } from './handle'
import { assertFunction, assertSchema, type HandleOptions, invalidOptions } from './options'
import type { Host, Owner } from './owner'
import { type Readable, readableFacade } from './read'
import type { Schema } from './schema'

declare const WRITABLE: unique symbol

/** A state or a collection. */
export interface Writable {
  readonly [WRITABLE]: true
}

export interface StateRef<T> extends Readable<T> {
  /** The action that gives the state this value. */
  readonly new: (value: T) => SingleAction
}

/** Private data of a domain. Read it with `get(State())`, and write it by returning `State().new(value)`. */
export interface State<T> extends Writable {
  (): StateRef<T>
}

interface CommonStateOptions<T> extends HandleOptions {
  /** A write of a value that is equal by this function changes nothing. */
  readonly compare?: (previous: T, next: T) => boolean
  /** Checks every write. The default is not checked, so a form may start out empty. */
  readonly schema?: Schema<unknown, T>
  /** Keeps the state out of snapshots. */
  readonly transient?: boolean
}

export type StateOptions<T> = CommonStateOptions<T> &
  (
    | { readonly default: T | (() => T); readonly defer?: false }
    | {
        /** The state has no default, and reading it before its first write is an error. */
        readonly defer: true
        readonly default?: never
      }
  )

/** The value of a deferred state before its first write. */
export class Unwritten extends Failure {
  constructor(private readonly state: Handle) {
    super(undefined)
  }

  private made: AmbitError | undefined

  // Made on demand, so that its stack leads to a reader.
  override get error(): AmbitError {
    return (this.made ??= new AmbitError(
      'state-not-ready',
      prose`${this.state.label()} was read before its first write. Give it a default, or write it first.`,
    ))
  }
}

/** Lets tools show part of a collection without paying for all of it. */
export interface RowsDetails {
  readonly size: number
  slice(start: number, end: number): unknown[]
}

export type ChangeBody = Omit<Change, 'domain' | 'state' | 'target'>

/** What states and collections have in common: one written node. */
export abstract class WritableHandle extends Handle implements Role {
  readonly schema: Schema | undefined
  readonly isTransient: boolean
  abstract readonly node: Node
  /** What users hold. */
  abstract readonly target: Writable
  trackers: readonly TrackerEntry[] | undefined = undefined
  /** Storage or a peer knows this value, or supplied it, so a snapshot must leave it alone. */
  outranksSnapshots = false
  /** It was given its default on purpose. A snapshot must say so, since its reader may hold another value. */
  confirmsDefault = false

  constructor(owner: Owner, options: Omit<CommonStateOptions<unknown>, 'compare'>) {
    super(owner, options)
    assertSchema((this.schema = options.schema), this)
    this.isTransient = options.transient === true
  }

  /** The value for a new instance, and for `reset`. */
  abstract initial(): unknown

  /** What has changed since the node held `before`. */
  abstract changesSince(before: unknown): ChangeBody[]

  /** The node's value as tools should see it, if that is not the value itself. */
  present?(value: unknown): unknown

  /** The way back from `present`. */
  absorb?(presented: unknown): unknown

  /** Gives a new node another value than its default, before anything has read it. It counts as written. */
  startWith(value: unknown): void {
    setValue(this.node, value, tick())
  }

  /** For a collection: the rows in a value of its node. */
  rowsIn?(value: unknown): RowsDetails

  /** Called after the node was given a value, within the transaction. */
  written?(before: unknown): void

  protected makeNode(equals: Equals): Node {
    const node = new Node(this, equals)
    setValue(node, this.initial(), NO_VALUE)
    this.scope.nodeChanged?.('made', node)
    return node
  }

  override nodes(): Node[] {
    return [this.node]
  }

  override retire(): void {
    redefine(this.node, () => get(this.live().node))
    this.scope.nodeChanged?.('freed', this.node)
  }
}

export class StateHandle extends WritableHandle {
  readonly node: Node
  readonly target: State<unknown>
  /** A value, or a function that gives one. That of a deferred state is an `Unwritten`. */
  private readonly default: unknown
  /** The node's own is replaced when the instance is freed. */
  private readonly compare: Equals

  constructor(owner: Owner, options: StateOptions<unknown>) {
    super(owner, options)
    if (options.defer ? options.default !== undefined : !('default' in options)) {
      throw invalidOptions(this.label(), 'needs either a `default` or `defer: true`')
    }
    const { compare = defaultCompare } = options
    assertFunction((this.compare = compare), 'compare', this)
    this.default = options.defer ? new Unwritten(this) : options.default
    this.node = this.makeNode(compare)
    this.target = readableFacade(this, this.node) as unknown as State<unknown>
  }

  get kind(): 'state' {
    return 'state'
  }

  protected get options(): HandleOptions {
    const start = this.default instanceof Unwritten ? { defer: true } : { default: this.default }
    return this.optionsWith({
      ...start,
      compare: this.compare,
      schema: this.schema,
      transient: this.isTransient,
    })
  }

  nodeFor(): Node {
    return this.node
  }

  initial(): unknown {
    const initial = this.default
    return typeof initial === 'function' ? (initial as () => unknown)() : initial
  }

  changesSince(before: unknown): ChangeBody[] {
    const after = this.node.value
    if (!(before instanceof Unwritten)) {
      return [
        after instanceof Unwritten
          ? { kind: 'removed', before, after: undefined }
          : { kind: 'updated', before, after },
      ]
    }
    return [{ kind: 'added', before: undefined, after }]
  }
}

export function createState<T>(owner: Owner, options: StateOptions<T>): State<T> {
  const handle = owner.register(new StateHandle(owner, options as StateOptions<unknown>))
  return handle.target as State<T>
}

export function isWritable(handle: unknown): handle is WritableHandle {
  return handle instanceof WritableHandle
}

/** Checks what a user passed as a state or a collection, and finds its live handle. */
export function writableHandleOf(target: unknown, host: Host): WritableHandle {
  const handle = handleOf(target)
  if (isWritable(handle)) return handle.liveIn(host)
  throw wrongHandle('a state or a collection', target, prose`Pass it without calling it`)
}
