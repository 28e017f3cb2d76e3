import type { Get, ReadContext } from '../domain/read'
import { depend, freshen, get, peek } from '../graph/evaluate'
import { Node, type Role } from '../graph/node'
import { assertReadable } from '../graph/readable'

/**
 * The queries that a view's `where` has read, for all its rows.
 *
 * An update runs `where` on the changed rows alone, so what it reads is not all that the view depends on. The view
 * depends on a guard instead: one node that reads them all, and is true while none has changed. An update that reads
 * something new adds a link in front, and so costs the same however many there are.
 */
export interface Inputs {
  readonly guard: Node
  /** Those of this link, with the versions that were read. */
  readonly own: ReadonlyMap<Node, number>
  /** Those of the first link. */
  readonly first: ReadonlyMap<Node, number>
  /** How many the later links hold together. */
  readonly added: number
}

/** Whether a view can be updated, rather than rebuilt. */
export function canBuildOn(inputs: Inputs | undefined, rowCount: number): boolean {
  // Links outlive their rows. Rebuilding now and then drops them, at a cost that is small for each edit.
  return inputs === undefined || (inputs.added <= 16 + rowCount && peek(inputs.guard) === true)
}

/** Collects what `where` reads in one run of a view. */
export class InputReader implements ReadContext {
  private read: Map<Node, number> | undefined = undefined

  constructor(
    private readonly role: Role,
    private readonly known: Inputs | undefined,
  ) {}

  readonly get = ((source: unknown): unknown => {
    assertReadable(source, this.role.scope)
    if (!this.read?.has(source) && !this.known?.first.has(source) && !this.known?.own.has(source)) {
      freshen(source)
      ;(this.read ??= new Map()).set(source, source.version)
    }
    return peek(source)
  }) as Get

  /** Makes the running view depend on all that was read, now and before. */
  finish(): Inputs | undefined {
    const inputs = this.read === undefined ? this.known : link(this.role, this.read, this.known)
    if (inputs !== undefined) depend(inputs.guard)
    return inputs
  }
}

function link(role: Role, own: ReadonlyMap<Node, number>, rest: Inputs | undefined): Inputs {
  const earlier = rest?.guard
  const guard = new Node(role, Object.is, () => {
    if (earlier !== undefined && !get(earlier)) return false
    for (const [source, version] of own) {
      depend(source)
      if (source.version !== version) return false
    }
    return true
  })
  return { guard, own, first: rest?.first ?? own, added: rest === undefined ? 0 : rest.added + own.size }
}
