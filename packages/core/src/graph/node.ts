import type { Edge } from './edge'
import type { Memo } from './journal'

export const enum Flag {
  /** An input may have changed. If a watched node is stale, so are its readers. */
  Stale = 1,
  /** It must be evaluated, whatever its inputs say. Always set together with `Stale`. */
  Dirty = 2,
  /** Derived, and nobody watches it. No write reaches it, so it checks its inputs when the clock has moved. */
  Loose = 4,
  /** It is being refreshed. To meet it again is to have found a cycle. */
  Busy = 8,
  /** Its value is a `Failure`. */
  Failed = 16,
  /** It is computed from other nodes, not written. */
  Derived = 32,
  /** The open journal holds its `past`. */
  Saved = 64,
  /** Its evaluation was cut short to spare the stack. */
  Suspended = 128,
  /** Its role wants to know when it is marked. */
  Heeded = 256,
  /** Its role wants to know when it is evaluated. */
  Reported = 512,
  /** Not a node, but a `Watcher`. */
  Watcher = 1024,
  /** It has been suspended since its refresh began. */
  Retried = 2048,
  /** With none of these, its value can be read as it is. */
  Unsettled = Stale | Loose | Busy | Failed,
}

/** The version of a derived node that holds no result yet. */
export const NO_VALUE = 0

/** What a node means to the layers above the graph. Many nodes may share one role. */
export interface Role {
  /** Nodes read each other only within one scope. */
  readonly scope: object
  label(node: Node): string
  /** For `Heeded` nodes. Returns whether the mark goes on to the node's readers. It must not read the graph. */
  marked?(node: Node): boolean
  /** For `Reported` nodes, after each evaluation. It must not read the graph. */
  evaluated?(node: Node): void
  /** A derived node got its first watched reader, or lost its last. It must not read the graph. */
  watched?(node: Node, watched: boolean): void
}

export type Equals = (previous: unknown, next: unknown) => boolean
export type Compute = (context: { get: (source: never) => unknown }, arg: unknown) => unknown

/** A throw, kept in the place of a value. */
export class Failure {
  constructor(
    private readonly thrown: unknown,
    /** The last value before the failure. */
    readonly previous?: unknown,
  ) {}

  get error(): unknown {
    return this.thrown
  }
}

/** The wish to give a node a value. */
export class Write {
  constructor(
    readonly node: Node,
    readonly value: unknown,
  ) {}
}

/** A value that is written or derived. Both kinds share one class, so that the hot call sites see one shape. */
export class Node {
  flags: number
  /** The tick at which it got this value. It goes back only together with the value. */
  version = NO_VALUE
  /** The run that last read it, so that a run makes one edge however often it reads. */
  readIn = 0
  /** When a loose node was last known to be fresh. While a node runs, the tick that names the run. */
  checkedAt = 0
  value: unknown = undefined
  /** Its inputs, in the order in which they were read. */
  sources: Edge | undefined = undefined
  /** While it runs, the input last read. While its inputs are checked, the way back to its reader. */
  cursor: Edge | undefined = undefined
  /** Its watched readers. Loose readers are not listed, so nothing here keeps them from being collected. */
  readers: Edge | undefined = undefined
  lastReader: Edge | undefined = undefined
  /** What it was before the open transaction, or an earlier result that may be of use again. */
  past: Memo | undefined = undefined

  constructor(
    readonly role: Role,
    public equals: Equals,
    public compute?: Compute,
    readonly arg?: unknown,
    /** What its role files it under. */
    readonly key?: unknown,
  ) {
    this.flags = compute === undefined ? 0 : Flag.Derived | Flag.Loose | Flag.Stale | Flag.Dirty
  }

  new(value: unknown): Write {
    return new Write(this, value)
  }
}

export function setValue(node: Node, value: unknown, version: number): void {
  node.value = value
  node.version = version
  node.flags = value instanceof Failure ? node.flags | Flag.Failed : node.flags & ~Flag.Failed
}

/** Compares two values of a node, either of which may be a failure. */
export function isSame(node: Node, previous: unknown, next: unknown): boolean {
  if (previous instanceof Failure) {
    return previous === next || (next instanceof Failure && previous.error === next.error)
  }
  return !(next instanceof Failure) && node.equals(previous, next)
}

/** The value itself, or the last one before the failure. */
export function lastGood(value: unknown): unknown {
  return value instanceof Failure ? value.previous : value
}
